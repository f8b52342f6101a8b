package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Surface;

/** Two frames in a row, between which motion is looked for. */
final class FramePair {
    /** The most by which a swat's move changes from one frame to the next: 10 g at 30 frames a second, and noise. */
    static final float SHARPEST_CHANGE_METRES = 0.15f;

    /** In metres a second: the hand of a thrower, and the trunk of someone who runs. */
    private static final float FASTEST_LIMB = 15;

    private static final float FASTEST_TRUNK = 6.5f;

    /** More than this shows of no arm or leg. */
    private static final float LIMB_SQUARE_METRES = 0.15f;

    /** Farther apart than this, two sightings are no evidence of one thing, however long the interval. */
    private static final float LONGEST_MOVE_METRES = 0.5f;

    /** A blurred hand may fit this badly if it goes on as it was going. A sudden jump must fit better, down to the second. */
    private static final float WORST_MISFIT = 0.85f;

    private static final float WORST_SUDDEN_MISFIT = 0.15f;
    private static final float MISFIT_PER_SUDDEN_METRE = 4f;

    final Features features = new Features();
    Surface now = new Surface();
    Surface before = now;
    float seconds;

    FramePair set(Surface now, Surface before, float seconds) {
        this.now = now;
        this.before = before;
        this.seconds = seconds;
        features.pick(now);
        return this;
    }

    /** The worst misfit that bears out a move which differs by so many metres from the one before it. */
    static float worstMisfit(float change) {
        return Math.max(WORST_SUDDEN_MISFIT, WORST_MISFIT - MISFIT_PER_SUDDEN_METRE * change);
    }

    /** The metres that so many square metres of a body can have moved. */
    float longestMove(float area) {
        return Math.min(LONGEST_MOVE_METRES, seconds * (area > LIMB_SQUARE_METRES ? FASTEST_TRUNK : FASTEST_LIMB));
    }
}
