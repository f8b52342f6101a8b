package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Grid;

/** Spreads the known values of a grid over its gaps, by ever coarser means (Gortler's pull-push). */
final class PullPush {
    private static final int BLOCK_SHIFT = 2;

    private final Grid grid;
    private final int[] widths;
    private final int[] heights;
    private final float[][] sums;
    private final float[][] counts;

    PullPush(Grid grid) {
        this.grid = grid;
        int levels = Math.max(
                1, 1 + Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(grid.width, grid.height)) - BLOCK_SHIFT);
        widths = new int[levels];
        heights = new int[levels];
        sums = new float[levels][];
        counts = new float[levels][];
        for (int level = 0; level < levels; level++) {
            widths[level] = ((grid.width - 1) >> (level + BLOCK_SHIFT)) + 1;
            heights[level] = ((grid.height - 1) >> (level + BLOCK_SHIFT)) + 1;
            sums[level] = new float[widths[level] * heights[level]];
            counts[level] = new float[sums[level].length];
        }
    }

    /** @param values 0 where unknown */
    void fit(float[] values) {
        for (int level = 0; level < sums.length; level++) {
            Arrays.fill(sums[level], 0);
            Arrays.fill(counts[level], 0);
        }
        for (int y = 0; y < grid.height; y += 2) {
            for (int x = 0; x < grid.width; x += 2) {
                int block = (y >> BLOCK_SHIFT) * widths[0] + (x >> BLOCK_SHIFT);
                sums[0][block] += values[y * grid.width + x];
                counts[0][block] += values[y * grid.width + x] > 0 ? 1 : 0;
            }
        }
        for (int level = 1; level < sums.length; level++) {
            pull(level);
        }
        for (int level = sums.length - 1; level >= 0; level--) {
            push(level);
        }
    }

    /** Writes the result for each cell. */
    void write(float[] out) {
        for (int y = 0; y < grid.height; y++) {
            if (y % (1 << BLOCK_SHIFT) == 0) {
                writeRow(sums[0], (y >> BLOCK_SHIFT) * widths[0], out, y * grid.width);
            } else {
                System.arraycopy(out, (y - 1) * grid.width, out, y * grid.width, grid.width);
            }
        }
    }

    private void writeRow(float[] means, int first, float[] out, int row) {
        for (int x = 0; x < grid.width; x++) {
            out[row + x] = means[first + (x >> BLOCK_SHIFT)];
        }
    }

    private void pull(int level) {
        for (int y = 0, i = 0; y < heights[level - 1]; y++) {
            for (int x = 0; x < widths[level - 1]; x++, i++) {
                sums[level][y / 2 * widths[level] + x / 2] += sums[level - 1][i];
                counts[level][y / 2 * widths[level] + x / 2] += counts[level - 1][i];
            }
        }
    }

    /** Turns a level's sums into means. */
    private void push(int level) {
        for (int y = 0, i = 0; y < heights[level]; y++) {
            for (int x = 0; x < widths[level]; x++, i++) {
                float count = counts[level][i];
                sums[level][i] =
                        count > 0 ? sums[level][i] / count : level + 1 < sums.length ? coarser(level + 1, x, y) : 0;
            }
        }
    }

    private float coarser(int level, int x, int y) {
        float[] means = sums[level];
        int width = widths[level];
        int beside = Math.max(0, Math.min(width - 1, x / 2 + 2 * (x & 1) - 1));
        int over = Math.max(0, Math.min(heights[level] - 1, y / 2 + 2 * (y & 1) - 1));
        return (9 * means[y / 2 * width + x / 2]
                        + 3 * (means[y / 2 * width + beside] + means[over * width + x / 2])
                        + means[over * width + beside])
                / 16;
    }
}
