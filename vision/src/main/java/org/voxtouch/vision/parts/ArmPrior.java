package org.voxtouch.vision.parts;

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

    /** A brisk hand's, in metres a second. A faster one is found by the depth alone. */
    private static final float SPEED = 2;

    /** It levels off, so that a prior which is plainly wrong pulls no further. */
    float cost(Arm other) {
        return weight * (miss(arm.fingertips, other.fingertips) + miss(arm.elbow, other.elbow) / 2);
    }

    private float miss(Vector3fc expected, Vector3fc found) {
        float spread = ERROR + SPEED * ageSeconds;
        float squared = expected.distanceSquared(found);
        return squared / (squared + spread * spread);
    }
}
