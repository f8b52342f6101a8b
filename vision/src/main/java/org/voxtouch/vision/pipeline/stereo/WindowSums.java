package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;

/** Sums scores over the 5x5 window around each pixel, as the rows come in. Outside the image they are 0. */
public final class WindowSums {
    /** The sums lag this many rows behind the scores. */
    public static final int RADIUS = 2;

    public static final int PIXELS = 25;

    private static final int SIDE = 2 * RADIUS + 1;

    private final int width;

    /** The scores of the last rows, in a ring, and their sums down each column. */
    private final int[][] rows;

    private final int[] columns;

    /** Those sums, moved sideways by each step of the window: loops are vectorised only if all arrays share an index. */
    private final int[][] moved;

    private final int[] sums;
    private int next;

    public WindowSums(int width) {
        this.width = width;
        rows = new int[SIDE][width];
        columns = new int[width];
        moved = new int[SIDE - 1][width];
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
        replace(columns, oldest, scores);
        for (int step = 1; step <= RADIUS && step < width; step++) {
            System.arraycopy(columns, step, moved[2 * step - 2], 0, width - step);
            System.arraycopy(columns, 0, moved[2 * step - 1], step, width - step);
        }
        sum(columns, moved[0], moved[1], moved[2], moved[3], sums);
        return sums;
    }

    private static void replace(int[] columns, int[] oldest, int[] scores) {
        for (int x = 0; x < columns.length; x++) {
            columns[x] += scores[x] - oldest[x];
        }
        System.arraycopy(scores, 0, oldest, 0, oldest.length);
    }

    private static void sum(int[] a, int[] b, int[] c, int[] d, int[] e, int[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] + b[x] + c[x] + d[x] + e[x];
        }
    }
}
