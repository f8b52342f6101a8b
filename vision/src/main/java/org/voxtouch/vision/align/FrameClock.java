package org.voxtouch.vision.align;

import org.voxtouch.vision.image.StereoPair;

/** Tells from numbers and times whether a pair follows the last one, and how long a frame is. */
final class FrameClock {
    /** Over longer gaps things move too far to be followed. */
    private static final int LONGEST_GAP_FRAMES = 3;

    private static final double LONGEST_GAP_SECONDS = 0.35;

    /** The frame time is a mean over about this many, which evens out the jitter of their arrival. */
    private static final int MEMORY = 16;

    private long number;
    private double time = Double.NaN;
    private double frameSeconds;
    private int intervals;

    /** Returns whether the pair follows the last. */
    boolean tick(StereoPair pair) {
        long frames = pair.number() - number;
        double seconds = pair.time() - time;
        number = pair.number();
        time = pair.time();
        boolean follows = frames >= 1 && frames <= LONGEST_GAP_FRAMES && seconds > 0 && seconds <= LONGEST_GAP_SECONDS;
        if (follows) {
            double interval = seconds / frames;
            boolean otherRate = interval > 2 * frameSeconds || 2 * interval < frameSeconds;
            intervals = otherRate && intervals < MEMORY ? 1 : Math.min(MEMORY, intervals + 1);
            frameSeconds += (interval - frameSeconds) / intervals;
        }
        return follows;
    }

    /** 0 until two pairs have followed one another. */
    double frameSeconds() {
        return frameSeconds;
    }
}
