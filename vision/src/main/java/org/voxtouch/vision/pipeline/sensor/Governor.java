package org.voxtouch.vision.pipeline.sensor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Chooses how much detail a live input can afford, from the time that its frames take. Level 0 is the most, and each level
 * after it halves the pictures' sides. It starts at the last level, since Java is still compiling then. Times are in seconds.
 */
final class Governor {
    /** A frame is late if it is done this many frame periods after it came: 47 ms at 30 a second. At 2, one is dropped. */
    private static final double LATE_PERIODS = 1.4;

    /** Detail falls when so many frames are late within this time. Fewer may be one pause of the garbage collector. */
    private static final int MOST_LATE = 3;

    private static final double MEMORY_SECONDS = 2;

    /** Four times the pixels take about this many times as long. */
    private static final double DETAIL_COST = 3;

    /** Detail rises if the median frame would then still fit this share of its period, which leaves room for the slow ones. */
    private static final double AFFORDABLE_LOAD = 0.75;

    /** How long no frame must have been late before detail rises. It doubles whenever a rise has to be taken back. */
    private static final double FIRST_PATIENCE_SECONDS = 2;

    private static final double MOST_PATIENCE_SECONDS = 64;

    private static final int WINDOW_FRAMES = 48;
    private static final int SETTLING_FRAMES = 4;

    private final int lastLevel;
    private final double[] intervals = new double[WINDOW_FRAMES];

    /** What each frame would have taken with more detail. */
    private final double[] forecasts = new double[WINDOW_FRAMES];

    private final double[] sorted = new double[WINDOW_FRAMES];
    private final Deque<Double> lateTimes = new ArrayDeque<>();
    private int level;
    private int settling;
    private long frames;
    private double lastTime = Double.NaN;
    private double period;

    /** How long the next frame has been waiting by the time that it is read. */
    private double backlog;

    private double calmSince;
    private double roseAt = Double.NEGATIVE_INFINITY;
    private double patience = FIRST_PATIENCE_SECONDS;

    Governor(int levels) {
        lastLevel = levels - 1;
        level = lastLevel;
    }

    /** The level that the next frames should have. */
    int wanted() {
        return level;
    }

    /**
     * Takes the next frame.
     *
     * @param used its level
     * @param time when it came
     * @param pixelWork what it took of the work that grows with its pixels
     * @param otherWork all else from its reading to the next frame's, the caller's work included
     */
    void add(int used, double time, double pixelWork, double otherWork) {
        double interval = time - lastTime;
        lastTime = time;
        // A change takes some frames to prepare, and its first frames fill buffers.
        settling = used == level ? Math.max(0, settling - 1) : SETTLING_FRAMES;
        if (!(interval > 0) || settling > 0) {
            backlog = 0;
            calmSince = time;
            return;
        }
        int slot = (int) (frames++ % WINDOW_FRAMES);
        intervals[slot] = interval;
        forecasts[slot] = DETAIL_COST * pixelWork + otherWork;
        // Dropped frames make intervals longer, and jitter makes only a few shorter.
        period = quantile(intervals, 0.25);
        double latency = backlog + pixelWork + otherWork;
        backlog = Math.max(0, Math.min(period, latency - period));
        if (latency > LATE_PERIODS * period) {
            noteLate(time, pixelWork);
        } else if (level > 0 && time - calmSince >= patience && quantile(forecasts, 0.5) <= AFFORDABLE_LOAD * period) {
            roseAt = time;
            change(level - 1, time);
        }
    }

    private void noteLate(double time, double pixelWork) {
        // Less detail cannot mend what hardly depends on it, such as a caller that reads only now and then.
        if (DETAIL_COST * pixelWork < period && level < lastLevel) {
            return;
        }
        calmSince = time;
        lateTimes.removeIf(earlier -> time - earlier > MEMORY_SECONDS);
        lateTimes.add(time);
        if (lateTimes.size() >= MOST_LATE && level < lastLevel) {
            patience = time - roseAt < MOST_PATIENCE_SECONDS
                    ? Math.min(MOST_PATIENCE_SECONDS, 2 * patience)
                    : FIRST_PATIENCE_SECONDS;
            change(level + 1, time);
        }
    }

    private void change(int next, double time) {
        level = next;
        settling = SETTLING_FRAMES;
        calmSince = time;
        lateTimes.clear();
    }

    private double quantile(double[] values, double share) {
        int count = (int) Math.min(frames, WINDOW_FRAMES);
        System.arraycopy(values, 0, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
        return sorted[(int) (share * count)];
    }
}
