package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Grid;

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

    /** The cells that are still to be filled, as marks and as a list. */
    private final boolean[] isHole;

    private final int[] holes;
    private int count;

    HoleFiller(Grid grid) {
        this.grid = grid;
        sums = new float[grid.size];
        weights = new float[grid.size];
        isHole = new boolean[grid.size];
        holes = new int[grid.size];
    }

    /** Forgets the holes that could not be filled. */
    void clear() {
        Arrays.fill(isHole, false);
        count = 0;
    }

    /** Notes as holes the cells of a run that have no inverse depth. */
    void add(float[] inverseDepth, int from, int to) {
        for (int i = from; i < to; i++) {
            if (inverseDepth[i] == 0) {
                isHole[i] = true;
                holes[count++] = i;
            }
        }
    }

    /** Fills those holes in place. */
    void fill(float[] inverseDepth) {
        for (int round = 0, before = -1; round < MOST_ROUNDS && count != before; round++) {
            before = count;
            for (int i = 0; i < count; i++) {
                spanFrom(holes[i], inverseDepth);
            }
            settle(inverseDepth);
        }
    }

    /** Weighs in the gaps that start at a hole. */
    private void spanFrom(int hole, float[] inverseDepth) {
        int row = hole - hole % grid.width;
        if (hole == row || !isHole[hole - 1]) {
            span(hole, 1, row, row + grid.width, inverseDepth);
        }
        if (row == 0 || !isHole[hole - grid.width]) {
            span(hole, grid.width, grid.width - 1, grid.size, inverseDepth);
        }
    }

    /** The line has a cell before those above {@code first}, and its cells lie below {@code end}. */
    private void span(int start, int step, int first, int end, float[] inverseDepth) {
        int length = 1;
        int after = start + step;
        for (; after < end && isHole[after]; after += step) {
            length++;
        }
        fillGap(
                start,
                step,
                length,
                start > first ? inverseDepth[start - step] : 0,
                after < end ? inverseDepth[after] : 0);
    }

    /** Takes the round's results, and keeps the holes that have none. */
    private void settle(float[] inverseDepth) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            int hole = holes[i];
            if (weights[hole] > 0) {
                inverseDepth[hole] = sums[hole] / weights[hole];
                sums[hole] = weights[hole] = 0;
                isHole[hole] = false;
            } else {
                holes[left++] = hole;
            }
        }
        count = left;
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
