package org.voxtouch.vision.pipeline.people.parts;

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

    /** How far a fit's fingertips can be from the true ones, along the forearm and across it. */
    private static final float MAX_SNAP = 0.08f;

    private static final float HAND_REACH = 0.06f;

    /** The last point is on average this far short of the end: a third of a cell. */
    private static final float TIP_MARGIN = 0.01f;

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

    /** Moves the fingertips along the forearm to where the avatar ends, if it does so near them. */
    void snapFingertips(DepthGrid grid) {
        Vector3f direction = fingertips.sub(elbow, new Vector3f()).normalize();
        Vector3f offset = new Vector3f();
        float furthest = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < grid.pointCount(); i++) {
            float along = grid.point(i, offset).sub(fingertips).dot(direction);
            if (along > furthest
                    && along < 2 * MAX_SNAP
                    && offset.lengthSquared() - along * along < HAND_REACH * HAND_REACH) {
                furthest = along;
            }
        }
        if (Math.abs(furthest) < MAX_SNAP) {
            fingertips.fma(furthest + TIP_MARGIN, direction);
        }
    }

    /** The point so many metres from the fingertips towards the elbow. */
    Vector3f beforeFingertips(float metres, Vector3f dest) {
        return fingertips.lerp(elbow, metres / Math.max(HAND_LENGTH, fingertips.distance(elbow)), dest);
    }
}
