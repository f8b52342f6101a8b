package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.tracking.MotionField;

/**
 * Where each patch is during a step, as an offset from where the latest frame shows it. It goes in a straight line, from
 * where the step before left it. Moments run from 0, the start of the step, to 1, its end.
 */
final class SkinPath {
    /** Skin is carried on across one lost frame and no more, and never for longer than a hand takes to turn back. */
    private static final float CARRIED_PERIODS = 2;

    private static final float LONGEST_CARRY_SECONDS = 0.1f;

    /** A frame is overdue from this share of a period, which allows for rounding. */
    private static final float DUE_PERIODS = 0.99f;

    private final Pool<Vector3f> starts = new Pool<>(Vector3f::new);
    private final Pool<Vector3f> ends = new Pool<>(Vector3f::new);
    private float period;
    private float age;
    private boolean atRest;

    /** The step ends on a frame. */
    void arrive(MotionField motion, int patchCount, float framePeriod) {
        float carried = carriedSeconds();
        starts.clear();
        ends.clear();
        for (int i = 0; i < patchCount; i++) {
            motion.of(i).earlierCarry.mul(carried, starts.add()).sub(motion.of(i).move);
            ends.add().zero();
        }
        period = framePeriod;
        age = 0;
        atRest = false;
    }

    /** The step has no frame. Returns whether anything has changed. */
    boolean carryOn(MotionField motion, float seconds) {
        boolean wasAtRest = atRest;
        atRest = isStale();
        age += seconds;
        float carried = carriedSeconds();
        for (int i = 0; i < ends.size() && !wasAtRest; i++) {
            starts.get(i).set(ends.get(i));
            motion.of(i).carry.mul(carried, ends.get(i));
        }
        return !wasAtRest;
    }

    /** The seconds for which the skin has been carried on past the latest frame. */
    float carriedSeconds() {
        return Math.min(age, longestCarry());
    }

    private float longestCarry() {
        return Math.min(LONGEST_CARRY_SECONDS, CARRIED_PERIODS * period);
    }

    /** Whether the camera has been silent for so long that the skin has stopped. */
    boolean isStale() {
        return age > longestCarry();
    }

    /** The seconds since the latest frame, while the next is not yet due; otherwise 0. */
    float secondsAwaitingFrame() {
        return age < DUE_PERIODS * period ? age : 0;
    }

    Vector3f start(int patch) {
        return starts.get(patch);
    }

    Vector3f end(int patch) {
        return ends.get(patch);
    }

    Vector3f at(int patch, float moment, Vector3f dest) {
        return end(patch).lerp(start(patch), 1 - moment, dest);
    }
}
