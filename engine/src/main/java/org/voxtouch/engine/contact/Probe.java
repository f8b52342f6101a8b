package org.voxtouch.engine.contact;

import org.joml.Matrix3f;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.shape.Box;
import org.voxtouch.engine.shape.Capsule;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.shape.Sphere;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Surfel;

/** A shape placed in the world. */
public final class Probe {
    /** The step of the differences that give a gradient, in metres. */
    private static final float GRADIENT_METRES = 0.002f;

    /** A line is followed through a shape in steps of at least this length, and no more than this many on its way out. */
    private static final float SHORTEST_STEP_METRES = 0.004f;

    private static final int EXIT_STEPS = 48;

    final Vector3f position = new Vector3f();
    private final Matrix3f toWorld = new Matrix3f();
    private final Vector3f start = new Vector3f();
    private final Vector3f direction = new Vector3f();

    /** Null for a ball, which has a closed form and may have no radius at all. */
    private @Nullable Shape shape;

    private float radius;

    public Probe set(Shape shape, Vector3fc position, Quaternionfc rotation) {
        return set(shape, shape.boundingRadius(), position, rotation);
    }

    Probe set(@Nullable Shape shape, float boundingRadius, Vector3fc position, Quaternionfc rotation) {
        setBall(position, boundingRadius);
        if (shape != null && !(shape instanceof Sphere)) {
            this.shape = shape;
            toWorld.set(rotation);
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

    /** Null for a ball. */
    @Nullable
    Shape shape() {
        return shape;
    }

    /** Turns a vector from the shape's own space into the world's, in place. A ball is never turned. */
    Vector3f turnToWorld(Vector3f vector) {
        return shape == null ? vector : toWorld.transform(vector);
    }

    float distance(Vector3fc point) {
        return distance(point.x(), point.y(), point.z());
    }

    private float distance(float x, float y, float z) {
        start.set(x, y, z).sub(position);
        if (shape == null) {
            return start.length() - radius;
        }
        toWorld.transformTranspose(start);
        return shape.distance(start.x, start.y, start.z);
    }

    /** Whether the shape is certainly farther than {@code limit} from all that is in some bounds, moved by an offset. */
    boolean isBeyond(Bounds bounds, Vector3f offset, float limit) {
        float reach = Math.max(0, radius + limit);
        if (bounds.distanceSquared(position.x - offset.x, position.y - offset.y, position.z - offset.z)
                > reach * reach) {
            return true;
        }
        return shape != null && distance(bounds.center(direction).add(offset)) - bounds.radius() > limit;
    }

    /** Writes the unit direction from a point into the shape, or none at its very middle. */
    Vector3f inward(Vector3fc point, Vector3f dest) {
        float x = point.x();
        float y = point.y();
        float z = point.z();
        float h = GRADIENT_METRES;
        if (shape == null) {
            position.sub(point, dest);
        } else {
            dest.set(
                    distance(x - h, y, z) - distance(x + h, y, z),
                    distance(x, y - h, z) - distance(x, y + h, z),
                    distance(x, y, z - h) - distance(x, y, z + h));
        }
        return dest.lengthSquared() > 0 ? dest.normalize() : dest;
    }

    /** The metres that a point inside must go against a unit direction to leave the shape, or at least {@code limit}. */
    float depthAlong(Vector3fc point, Vector3fc against, float limit) {
        if (shape == null) {
            float ahead = point.sub(position, start).dot(against);
            return ahead + (float) Math.sqrt(Math.max(0, radius * radius - start.lengthSquared() + ahead * ahead));
        }
        float gone = 0;
        for (int step = 0; step < EXIT_STEPS && gone < limit; step++) {
            float distance = distance(point.fma(-gone, against, direction));
            if (!(distance < 0)) {
                return distance < SHORTEST_STEP_METRES ? gone - distance : gone;
            }
            gone += Math.max(SHORTEST_STEP_METRES, -distance);
        }
        return gone;
    }

    /**
     * The gap to a surfel's rod, moved by an offset; negative if they overlap. Up to {@code limit} it is exact, and
     * {@code dest} gets how far along its axis the rod comes nearest. Beyond, it is only greater than the limit.
     */
    float gap(Surfel rod, Vector3f offset, float limit, Spot dest) {
        start.set(
                rod.x + rod.radius * rod.rayX + offset.x - position.x,
                rod.y + rod.radius * rod.rayY + offset.y - position.y,
                rod.z + rod.radius * rod.rayZ + offset.z - position.z);
        return gap(rod.ray(direction), rod.length, rod.radius, limit, dest);
    }

    /** The same for any rod, given by the start, unit direction and length of its axis. */
    float gap(Vector3fc from, Vector3fc ray, float length, float rodRadius, float limit, Spot dest) {
        from.sub(position, start);
        return gap(direction.set(ray), length, rodRadius, limit, dest);
    }

    private float gap(Vector3f ray, float length, float rodRadius, float limit, Spot dest) {
        float middle = -start.dot(ray);
        float along = clamp(middle, 0, length);
        float squared =
                Vector3f.lengthSquared(start.x + along * ray.x, start.y + along * ray.y, start.z + along * ray.z);
        float reach = radius + rodRadius + limit;
        if (squared > reach * reach) {
            return Float.POSITIVE_INFINITY;
        }
        if (shape == null) {
            dest.along = along;
            return (float) Math.sqrt(squared) - radius - rodRadius;
        }
        toWorld.transformTranspose(start);
        toWorld.transformTranspose(ray);
        if (shape instanceof Capsule capsule) {
            return betweenAxes(capsule.length() / 2, length, dest) - capsule.radius() - rodRadius;
        }
        float from = clamp(middle - reach, 0, length);
        float to = clamp(middle + reach, 0, length);
        return march(shape, from, to, Math.max(rodRadius, SHORTEST_STEP_METRES), limit + rodRadius, dest) - rodRadius;
    }

    /** The distance between the rod's axis and the y axis from -half to half. */
    private float betweenAxes(float half, float length, Spot dest) {
        float flat = 1 - direction.y * direction.y;
        float along = flat < 1e-6f ? 0 : clamp(-(start.x * direction.x + start.z * direction.z) / flat, 0, length);
        float height = clamp(start.y + along * direction.y, -half, half);
        dest.along = clamp(height * direction.y - start.dot(direction), 0, length);
        return start.fma(dest.along, direction).sub(0, height, 0).length();
    }

    /** Walks the axis in steps so short that no distance below both the least yet and the limit is stepped over. */
    private float march(Shape solid, float from, float to, float shortestStep, float limit, Spot dest) {
        boolean convex = solid instanceof Box;
        float least = Float.POSITIVE_INFINITY;
        float t = from;
        while (true) {
            float distance =
                    solid.distance(start.x + t * direction.x, start.y + t * direction.y, start.z + t * direction.z);
            if (distance < least) {
                least = distance;
                dest.along = t;
            } else if (convex || Float.isNaN(distance)) {
                return least;
            }
            if (t >= to) {
                return least;
            }
            t = clamp(t + clamp(distance - (least < limit ? least : limit), shortestStep, to), from, to);
        }
    }

    private static float clamp(float value, float least, float most) {
        return value < least ? least : value > most ? most : value;
    }
}
