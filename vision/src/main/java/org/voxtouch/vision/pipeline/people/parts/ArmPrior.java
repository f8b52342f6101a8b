package org.voxtouch.vision.pipeline.people.parts;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where an arm was a moment ago, by the model or by the last frame's fit.
 *
 * @param weight the most that it costs to put the hand elsewhere, in the units of {@link LoosePoints#cost}
 * @param ageSeconds how long ago that was
 */
record ArmPrior(Arm arm, float weight, float ageSeconds) {
    /** The model's usual error, in metres. */
    private static final float ERROR = 0.08f;

    /** Within this many metres the depth is more exact than a prior, which then has no say. */
    private static final float DEAD_ZONE = 0.05f;

    /** A brisk hand's, in metres a second. A faster one is found by the depth alone. */
    private static final float SPEED = 1.5f;

    /** A landmark's depth is only read off the avatar, so a miss along its ray counts for less. */
    private static final float DEPTH_WEIGHT = 0.4f;

    /** It levels off, so that a prior which is plainly wrong pulls no further. */
    float cost(Arm other) {
        return weight * (miss(arm.fingertips, other.fingertips) + miss(arm.elbow, other.elbow) / 2);
    }

    private float miss(Vector3fc expected, Vector3fc found) {
        float spread = ERROR + SPEED * ageSeconds;
        float nearer = found.z() / expected.z();
        float distance = Vector3f.length(
                found.x() - expected.x() * nearer,
                found.y() - expected.y() * nearer,
                (found.z() - expected.z()) * DEPTH_WEIGHT);
        float beyond = Math.max(0, distance - DEAD_ZONE);
        return beyond * beyond / (beyond * beyond + spread * spread);
    }
}
