package org.voxtouch.engine.contact;

import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Surfel;

/** A shape placed in the world. */
public final class Probe {
    public final Vector3f position = new Vector3f();

    /** Where on its axis the rod last measured came nearest, in metres from the axis's start. */
    float along;

    private final Quaternionf inverse = new Quaternionf();
    private final Matrix3f toLocal = new Matrix3f();
    private final Vector3f start = new Vector3f();
    private final Vector3f direction = new Vector3f();

    /** Null for a ball, which has a closed form and may have no radius at all. */
    private @Nullable Shape shape;

    private float radius;

    public Probe set(Shape shape, Vector3fc position, Quaternionfc rotation) {
        setBall(position, shape.boundingRadius());
        if (!(shape instanceof Sphere)) {
            this.shape = shape;
            toLocal.set(rotation.conjugate(inverse));
        }
        return this;
    }

    public Probe setBall(Vector3fc center, float radius) {
        this.shape = null;
        this.radius = radius;
        position.set(center);
        return this;
    }

    float boundingRadius() {
        return radius;
    }

    boolean isBall() {
        return shape == null;
    }

    float distance(float x, float y, float z) {
        start.set(x, y, z).sub(position);
        if (shape == null) {
            return start.length() - radius;
        }
        toLocal.transform(start);
        return shape.distance(start.x, start.y, start.z);
    }

    /** Whether the shape is certainly farther than {@code limit} from all that is in the bounds. */
    boolean isBeyond(Bounds bounds, float limit) {
        float outside = bounds.distance(position);
        if (outside > 0 && outside - radius > limit) {
            return true;
        }
        if (shape == null) {
            return false;
        }
        bounds.center(direction);
        return distance(direction.x, direction.y, direction.z) - bounds.radius() > limit;
    }

    /** Writes the unit direction from a point into the shape. */
    Vector3f inward(Vector3fc point, Vector3f dest) {
        float x = point.x();
        float y = point.y();
        float z = point.z();
        float h = 0.002f;
        dest.set(
                distance(x - h, y, z) - distance(x + h, y, z),
                distance(x, y - h, z) - distance(x, y + h, z),
                distance(x, y, z - h) - distance(x, y, z + h));
        return dest.lengthSquared() > 0 ? dest.normalize() : dest;
    }

    /** The gap to a surfel's rod, negative if they overlap. Only gaps up to {@code limit} need be exact. */
    float gap(Surfel surfel, float limit) {
        return gap(
                surfel.axisPoint(0, start),
                direction.set(surfel.rayX, surfel.rayY, surfel.rayZ),
                surfel.length,
                surfel.radius,
                limit);
    }

    /** The same for any rod, given by the start, unit direction and length of its axis. */
    float gap(Vector3fc from, Vector3fc ray, float length, float rodRadius, float limit) {
        from.sub(position, start);
        if (shape == null) {
            along = Math.max(0, Math.min(length, -start.dot(ray)));
            return start.fma(along, ray).length() - radius - rodRadius;
        }
        toLocal.transform(start);
        toLocal.transform(ray, direction);
        return march(shape, length, rodRadius, limit + rodRadius) - rodRadius;
    }

    /** Walks the axis in steps so short that no distance below both the least yet and the limit is stepped over. */
    private float march(Shape solid, float length, float shortestStep, float limit) {
        float least = Float.POSITIVE_INFINITY;
        float t = 0;
        while (true) {
            float distance =
                    solid.distance(start.x + t * direction.x, start.y + t * direction.y, start.z + t * direction.z);
            if (distance < least) {
                least = distance;
                along = t;
            }
            if (t >= length || Float.isNaN(distance)) {
                return least;
            }
            t = Math.min(length, t + Math.max(shortestStep, distance - Math.min(least, limit)));
        }
    }
}
