package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;

/** Sums scores over the 5x5 window around each pixel, as the rows come in. Outside the image they are 0. */
public final class WindowSums {
    /** The sums lag this many rows behind the scores. */
    public static final int RADIUS = 2;

    public static final int PIXELS = 25;

    private static final int SIDE = 2 * RADIUS + 1;

    private final int width;

    /** The scores of the last rows, in a ring, and their sums down each column with a margin on both sides. */
    private final int[][] rows;

    private final int[] columns;
    private final int[] sums;
    private int next;

    public WindowSums(int width) {
        this.width = width;
        rows = new int[SIDE][width];
        columns = new int[width + SIDE];
        sums = new int[width];
    }

    public void clear() {
        Arrays.fill(columns, 0);
        for (int[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Takes the next row's scores, and returns the sums around the row {@link #RADIUS} above it. */
    public int[] add(int[] scores) {
        int[] oldest = rows[next];
        next = (next + 1) % SIDE;
        for (int x = 0; x < width; x++) {
            columns[x + RADIUS] += scores[x] - oldest[x];
        }
        System.arraycopy(scores, 0, oldest, 0, width);
        for (int x = 0; x < width; x++) {
            sums[x] = columns[x] + columns[x + 1] + columns[x + 2] + columns[x + 3] + columns[x + 4];
        }
        return sums;
    }
}
