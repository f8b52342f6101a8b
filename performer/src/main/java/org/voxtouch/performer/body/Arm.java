package org.voxtouch.performer.body;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The joints of an arm, from the hips: x out to the arm's own side, y up and z forwards.
 *
 * @param fingers the direction in which they point
 */
record Arm(Vector3fc elbow, Vector3fc wrist, Vector3fc fingers) {
    static final Vector3fc SHOULDER = new Vector3f(0.19f, 0.47f, 0);

    private static final float UPPER_ARM = 0.29f;
    private static final float FOREARM = 0.26f;
    private static final float WRIST_TO_PALM = 0.075f;
    private static final Vector3fc BEND = new Vector3f(0.5f, -0.7f, -0.5f);

    /** Each round leaves about a third of the palm's error. */
    private static final int ROUNDS = 8;

    static Arm withWristAt(Vector3fc target) {
        Vector3f wrist = Joints.withinReach(SHOULDER, target, UPPER_ARM + FOREARM);
        Vector3f elbow = Joints.between(SHOULDER, wrist, UPPER_ARM, FOREARM, BEND);
        Vector3f along = new Vector3f(wrist).sub(elbow).normalize();
        // A hand that reaches forwards is raised, and shows its palm.
        return new Arm(
                elbow, wrist, along.add(0, 1.2f * Math.max(0, along.z), 0).normalize());
    }

    static Arm withPalmAt(Vector3fc target) {
        Arm arm = withWristAt(target);
        for (int round = 0; round < ROUNDS; round++) {
            arm = withWristAt(target.fma(-WRIST_TO_PALM, arm.fingers, new Vector3f()));
        }
        return arm;
    }

    Vector3f palm() {
        return onHand(WRIST_TO_PALM);
    }

    /** The point this far from the wrist towards the fingertips. */
    Vector3f onHand(float metres) {
        return wrist.fma(metres, fingers, new Vector3f());
    }
}
