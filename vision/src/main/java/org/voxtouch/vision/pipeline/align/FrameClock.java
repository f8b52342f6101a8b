package org.voxtouch.vision.pipeline.align;

import org.voxtouch.vision.image.StereoPair;

/**
 * Tells from numbers and times whether a pair follows the last one, and when it was taken. A camera ticks evenly, but its
 * pictures arrive a few milliseconds early or late, which would be a tenth of every velocity.
 */
final class FrameClock {
    /** Over longer gaps things move too far to be followed. */
    private static final int LONGEST_GAP_FRAMES = 3;

    private static final double LONGEST_GAP_SECONDS = 0.35;

    /** The frame time is a mean over up to this many. */
    private static final int MEMORY = 32;

    /** A time this near the even beat is taken as it is: files keep theirs, even if rounded to milliseconds. */
    private static final double PUNCTUAL_SECONDS = 0.0007;

    /** A time that is off by more than this share of a frame is no jitter: the beat has changed. */
    private static final double MOST_JITTER = 0.2;

    /** The share of the jitter that the beat follows. */
    private static final double FOLLOWED = 0.25;

    private long number;
    private double arrival = Double.NaN;
    private double time;
    private double frameSeconds;
    private int intervals;

    /** Returns whether the pair follows the last. */
    boolean tick(StereoPair pair) {
        long frames = pair.number() - number;
        double seconds = pair.time() - arrival;
        double late = pair.time() - (time + frames * frameSeconds);
        number = pair.number();
        arrival = pair.time();
        boolean follows = frames >= 1 && frames <= LONGEST_GAP_FRAMES && seconds > 0 && seconds <= LONGEST_GAP_SECONDS;
        boolean jittered = Math.abs(late) > PUNCTUAL_SECONDS && Math.abs(late) < MOST_JITTER * frameSeconds;
        time = follows && jittered && intervals > MEMORY / 4 ? arrival - (1 - FOLLOWED) * late : arrival;
        if (follows) {
            double interval = seconds / frames;
            boolean otherRate = interval > 1.5 * frameSeconds || 1.5 * interval < frameSeconds;
            intervals = Math.min(MEMORY, (otherRate ? intervals / 8 : intervals) + 1);
            frameSeconds += (interval - frameSeconds) / intervals;
        }
        return follows;
    }

    /** When the last pair was taken, in seconds. */
    double time() {
        return time;
    }

    /** 0 until two pairs have followed one another. */
    double frameSeconds() {
        return frameSeconds;
    }
}
