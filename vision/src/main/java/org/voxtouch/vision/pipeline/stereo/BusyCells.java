package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;

/** The cells whose depth may have changed, as one span of columns in each row. */
public final class BusyCells {
    /** A match is poor this near to the side of its window, where its slanting paths begin. */
    static final int SEAM = 4;
    /** What moves also changes the match this many cells around it. */
    private static final int MARGIN = 4;

    private final int width;
    private final int[] starts;
    private final int[] ends;

    /** All are busy at first. */
    public BusyCells(int width, int height) {
        this.width = width;
        starts = new int[height];
        ends = new int[height];
        addAll();
    }

    public void clear() {
        Arrays.fill(starts, width);
        Arrays.fill(ends, 0);
    }

    public void addAll() {
        Arrays.fill(starts, 0);
        Arrays.fill(ends, width);
    }

    public void add(int y, int from, int to) {
        if (from < to && y < starts.length) {
            starts[y] = Math.min(starts[y], from);
            ends[y] = Math.max(ends[y], to);
        }
    }

    /** Adds to a plan the window that covers the busy cells of a band, unless it has none. */
    void cover(Window band, SearchPlan plan) {
        int from = width;
        int to = 0;
        for (int y = Math.max(0, band.top - MARGIN); y < Math.min(starts.length, band.bottom + MARGIN); y++) {
            from = Math.min(from, starts[y]);
            to = Math.max(to, ends[y]);
        }
        if (from < to) {
            plan.addWidened(band, from - MARGIN - SEAM, to + MARGIN + SEAM);
        }
    }
}
