package org.voxtouch.vision.parts;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An arm from its shoulder on, with a straight wrist. Lengths are an adult's, in metres, times the person's scale. */
final class Arm {
    static final float UPPER_LENGTH = 0.29f;

    /** From the elbow to the fingertips. */
    static final float LOWER_LENGTH = 0.43f;

    static final float HAND_LENGTH = 0.19f;
    static final float UPPER_RADIUS = 0.05f;
    static final float LOWER_RADIUS = 0.04f;

    final Vector3f elbow = new Vector3f();
    final Vector3f fingertips = new Vector3f();

    Arm set(Arm other) {
        elbow.set(other.elbow);
        fingertips.set(other.fingertips);
        return this;
    }

    void move(Vector3fc shift) {
        elbow.add(shift);
        fingertips.add(shift);
    }

    /** The point so many metres from the fingertips towards the elbow. */
    Vector3f beforeFingertips(float metres, Vector3f dest) {
        return fingertips.lerp(elbow, metres / Math.max(HAND_LENGTH, fingertips.distance(elbow)), dest);
    }
}
