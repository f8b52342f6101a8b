package org.voxtouch.engine.contact;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.shape.Sphere;

/** A shape on its way through one step, against skin that moves as well or is held where the step leaves it. */
public final class Sweep {
    final Vector3f from = new Vector3f();
    final Vector3f travel = new Vector3f();
    private final Quaternionf fromRotation = new Quaternionf();
    private final Quaternionf rotation = new Quaternionf();
    private final Vector3f axis = new Vector3f();
    private final Vector3f position = new Vector3f();
    private @Nullable Shape shape;
    private float radius;
    private float angle;
    private boolean skinMoves;

    /** The skin is held until {@link #withMovingSkin}. */
    public Sweep set(Shape shape, Travel path) {
        setBall(path.from, path.to, shape.boundingRadius());
        this.shape = shape;
        fromRotation.set(path.fromRotation);
        if (!(shape instanceof Sphere) && !path.fromRotation.equals(path.toRotation)) {
            path.toRotation.mul(fromRotation.conjugate(rotation), rotation);
            // The sine tells a small angle far better than the cosine does, which matters at the end of a long beam.
            float sine = axis.set(rotation.x, rotation.y, rotation.z).length();
            angle = 2 * (float) Math.atan2(sine, Math.abs(rotation.w));
            axis.div(Math.copySign(Math.max(sine, Float.MIN_NORMAL), rotation.w));
        }
        return this;
    }

    public Sweep setBall(Vector3fc start, Vector3fc end, float radius) {
        from.set(start);
        end.sub(start, travel);
        shape = null;
        this.radius = radius;
        angle = 0;
        skinMoves = false;
        return this;
    }

    public Sweep withMovingSkin() {
        skinMoves = true;
        return this;
    }

    /** The moment of the skin's path that goes with one of the shape's. */
    public float skinMoment(float moment) {
        return skinMoves ? moment : 1;
    }

    public boolean isStill() {
        return angle == 0 && travel.lengthSquared() == 0;
    }

    float boundingRadius() {
        return radius;
    }

    /** The most metres that the turn carries a point which is at most this far from the shape's origin. */
    float turnMetres(float distance) {
        return angle * Math.min(radius, distance);
    }

    public Probe place(float moment, Probe dest) {
        return dest.set(
                shape,
                radius,
                from.fma(moment, travel, position),
                rotationBy(moment).mul(fromRotation));
    }

    private Quaternionf rotationBy(float share) {
        return angle == 0 ? rotation.identity() : rotation.fromAxisAngleRad(axis, share * angle);
    }

    /** Writes how far the point of the shape that is at {@code point} at some moment goes in the rest of the step. */
    Vector3f remainingTravel(Vector3fc point, float moment, Vector3f dest) {
        point.sub(from.fma(moment, travel, position), dest);
        return rotationBy(1 - moment).transformUnit(dest).add(from).add(travel).sub(point);
    }
}
