package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/**
 * Fills the holes of blobs from the depth around them: along rows and along columns, each between the two ends of its
 * gap, and the shorter gap weighs more. So a plane is filled exactly.
 */
final class HoleFiller {
    /** Ends farther apart than this are two surfaces. The hole is then what the nearer hides of the farther. */
    private static final float STEP_METRES = 0.15f;

    /** A gap with only one end weighs this much less. */
    private static final float OPEN_WEIGHT = 0.2f;

    /** Each round gets round one more corner of a blob. */
    private static final int MOST_ROUNDS = 4;

    private final Grid grid;
    private final float[] sums;
    private final float[] weights;
    private final boolean[] openRows;
    private final boolean[] openColumns;

    HoleFiller(Grid grid) {
        this.grid = grid;
        sums = new float[grid.size];
        weights = new float[grid.size];
        openRows = new boolean[grid.height];
        openColumns = new boolean[grid.width];
    }

    /** Fills in place the cells that have a label and no nearness. */
    void fill(int[] labels, float[] nearness) {
        Arrays.fill(openRows, true);
        settle(labels, nearness);
        for (int round = 0, filled = 1; round < MOST_ROUNDS && filled > 0; round++) {
            for (int y = 0; y < grid.height; y++) {
                if (openRows[y]) {
                    fillLine(labels, nearness, y * grid.width, 1, grid.width);
                }
            }
            for (int x = 0; x < grid.width; x++) {
                if (openColumns[x]) {
                    fillLine(labels, nearness, x, grid.width, grid.height);
                }
            }
            filled = settle(labels, nearness);
        }
    }

    /** Takes the round's results, notes the lines that still have holes, and returns how many cells were filled. */
    private int settle(int[] labels, float[] nearness) {
        int filled = 0;
        Arrays.fill(openColumns, false);
        for (int y = 0; y < grid.height; y++) {
            boolean open = false;
            for (int x = 0, i = y * grid.width; openRows[y] && x < grid.width; x++, i++) {
                if (labels[i] != Regions.NONE && nearness[i] == 0) {
                    if (weights[i] > 0) {
                        nearness[i] = sums[i] / weights[i];
                        sums[i] = weights[i] = 0;
                        filled++;
                    } else {
                        open = openColumns[x] = true;
                    }
                }
            }
            openRows[y] = open;
        }
        return filled;
    }

    private void fillLine(int[] labels, float[] nearness, int first, int step, int count) {
        int end = first + count * step;
        for (int i = first; i < end; i += step) {
            if (labels[i] != Regions.NONE && nearness[i] == 0) {
                int start = i;
                while (i < end && labels[i] != Regions.NONE && nearness[i] == 0) {
                    i += step;
                }
                fillGap(
                        start,
                        step,
                        (i - start) / step,
                        start > first ? nearness[start - step] : 0,
                        i < end ? nearness[i] : 0);
            }
        }
    }

    private void fillGap(int start, int step, int length, float before, float after) {
        if (before == 0 && after == 0) {
            return;
        }
        boolean isSpanned = before > 0
                && after > 0
                && Math.abs(before - after) <= STEP_METRES * before * after + grid.tolerance(before);
        boolean fromBefore = after == 0 || (before > 0 && before < after);
        for (int k = 1, i = start; k <= length; k++, i += step) {
            int back = length + 1 - k;
            float value = isSpanned ? (before * back + after * k) / (length + 1) : fromBefore ? before : after;
            float weight = isSpanned ? 1f / k + 1f / back : OPEN_WEIGHT / (fromBefore ? k : back);
            sums[i] += weight * value;
            weights[i] += weight;
        }
    }
}
