package org.voxtouch.performer.body;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Inverse kinematics for two bones. */
final class Joints {
    private Joints() {}

    static Vector3f withinReach(Vector3fc root, Vector3fc target, float reach) {
        Vector3f offset = target.sub(root, new Vector3f());
        return offset.normalize(Math.min(offset.length(), 0.999f * reach)).add(root);
    }

    /** The elbow or knee between two ends, bent towards one side. */
    static Vector3f between(Vector3fc root, Vector3fc tip, float first, float second, Vector3fc bend) {
        float span = root.distance(tip);
        Vector3f axis = tip.sub(root, new Vector3f()).normalize();
        float along = (first * first - second * second + span * span) / (2 * span);
        float aside = (float) Math.sqrt(Math.max(0, first * first - along * along));
        return new Vector3f(bend)
                .fma(-bend.dot(axis), axis)
                .normalize(aside)
                .fma(along, axis)
                .add(root);
    }
}
