package org.voxtouch.engine.tracking;

import java.util.Arrays;

/**
 * Tells how long passed between two frames. Cameras fire evenly but are often stamped on arrival, so one late frame makes
 * a long interval and then a short one, by which any move would be a swat. The camera's own period is trusted over that.
 */
final class FrameClock {
    /** Assumed until the frames tell, in seconds. */
    private static final double USUAL_PERIOD = 1 / 30.0;

    /** No depth camera runs faster than 250 Hz, and after half a second the frame before says nothing. */
    private static final double SHORTEST_PERIOD = 0.004;

    private static final double LONGEST_INTERVAL = 0.5;

    /** An interval this share of a period from a whole number of them is that number. */
    private static final double JITTER = 0.35;

    private static final int REMEMBERED = 9;

    /** Each is the mean of two intervals in a row, in which a late frame cancels. */
    private final double[] periods = new double[REMEMBERED];

    private final double[] sorted = new double[REMEMBERED];
    private int count;
    private double lastInterval = Double.NaN;
    private double period = USUAL_PERIOD;

    /** The seconds from frame to frame, as far as they are known. */
    double period() {
        return period;
    }

    /**
     * Takes the next pair of frames, and returns the seconds between them; NaN if the second does not continue the first.
     *
     * @param stamped the difference of their times
     * @param numbered the difference of their numbers, which is 0 if they have none
     */
    double interval(double stamped, long numbered) {
        if (!(stamped >= 0 && stamped <= LONGEST_INTERVAL) || (stamped == 0 && Double.isNaN(lastInterval))) {
            count = 0;
            lastInterval = Double.NaN;
            return Double.NaN;
        }
        boolean known = !Double.isNaN(lastInterval);
        if (stamped > 0) {
            learn(stamped / Math.max(1, numbered));
        }
        if (!known) {
            return stamped < SHORTEST_PERIOD ? USUAL_PERIOD : stamped;
        }
        double whole = period * Math.max(1, Math.rint(stamped / period));
        return Math.abs(stamped - whole) <= JITTER * period ? whole : Math.max(stamped, period);
    }

    private void learn(double interval) {
        double mean = Double.isNaN(lastInterval) ? interval : (interval + lastInterval) / 2;
        lastInterval = interval;
        periods[count % REMEMBERED] = mean;
        count = count + 1 == 2 * REMEMBERED ? REMEMBERED : count + 1;
        int size = Math.min(count, REMEMBERED);
        System.arraycopy(periods, 0, sorted, 0, size);
        Arrays.sort(sorted, 0, size);
        period = sorted[size / 2] < SHORTEST_PERIOD ? USUAL_PERIOD : sorted[size / 2];
    }
}
