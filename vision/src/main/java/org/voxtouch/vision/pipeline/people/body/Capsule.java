package org.voxtouch.vision.pipeline.people.body;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** The flesh round a bone, or round part of one. */
final class Capsule {
    /** Depth is less sure than a place in the picture, so it counts for less in a distance. */
    static final float DEPTH_WEIGHT = 0.7f;

    /** The bone that names its skin, and the joints that its two ends move with. */
    final Bone bone;

    final BodyJoint first;
    final BodyJoint second;

    final Vector3f from = new Vector3f();
    final Vector3f line = new Vector3f();
    float radius;

    /** The dot product with this gives the share of the line at which a point is nearest, by the weighted distance. */
    private final Vector3f dual = new Vector3f();

    Capsule(Bone bone, BodyJoint first, BodyJoint second) {
        this.bone = bone;
        this.first = first;
        this.second = second;
    }

    Capsule place(Vector3fc start, Vector3fc end, float newRadius) {
        from.set(start);
        end.sub(start, line);
        radius = newRadius;
        line.mul(1, 1, DEPTH_WEIGHT * DEPTH_WEIGHT, dual).div(Math.max(1e-6f, dual.dot(line)));
        return this;
    }

    /** From 0 at its start to 1 at its end. */
    float share(float x, float y, float z) {
        float share = (x - from.x) * dual.x + (y - from.y) * dual.y + (z - from.z) * dual.z;
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }

    /** The weighted distance of a point from its surface, in metres; negative inside. */
    float gap(float x, float y, float z) {
        float share = share(x, y, z);
        float dx = x - from.x - share * line.x;
        float dy = y - from.y - share * line.y;
        float dz = (z - from.z - share * line.z) * DEPTH_WEIGHT;
        return (float) Math.sqrt(dx * dx + dy * dy + dz * dz) - radius;
    }

    float gap(Vector3fc point) {
        return gap(point.x(), point.y(), point.z());
    }
}
