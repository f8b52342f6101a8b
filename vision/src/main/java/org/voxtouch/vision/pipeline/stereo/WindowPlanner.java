package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** Covers the marked cells of an image, and a margin around them, with a few windows. */
public final class WindowPlanner {
    /** A cell's side, in pixels. */
    public static final int CELL = 8;

    private static final int BANDS = 4;
    private static final int LOWEST_BAND_CELLS = 6;

    /** Runs closer than this share a window: the kernel widens each to whole blocks, and they must not overlap. */
    private static final int LEAST_GAP = Kernel.BLOCK;

    private final int width;
    private final int height;
    private final int columns;
    private final int rows;
    private final int margin;
    private final int leastHits;
    private final int[] hits;
    private final SearchPlan plan = new SearchPlan();

    /**
     * @param margin cells added on each side
     * @param leastHits how many hits mark a cell
     */
    public WindowPlanner(int width, int height, int margin, int leastHits) {
        this.width = width;
        this.height = height;
        this.margin = margin;
        this.leastHits = leastHits;
        columns = (width + CELL - 1) / CELL;
        rows = (height + CELL - 1) / CELL;
        hits = new int[columns * rows];
    }

    public void hit(int x, int y) {
        hits[y / CELL * columns + x / CELL]++;
    }

    /** Plans for the hits so far, with the same disparities in every window, and forgets them. */
    public SearchPlan plan(int disparities) {
        plan.clear();
        int first = 0;
        int end = rows;
        while (first < end && !isMarked(0, columns, first - margin, first + margin + 1)) {
            first++;
        }
        while (first < end && !isMarked(0, columns, end - 1 - margin, end + margin)) {
            end--;
        }
        int bands = Math.max(1, Math.min(BANDS, (end - first) / LOWEST_BAND_CELLS));
        for (int band = 0; band < bands && first < end; band++) {
            planBand(first + (end - first) * band / bands, first + (end - first) * (band + 1) / bands, disparities);
        }
        Arrays.fill(hits, 0);
        return plan;
    }

    private void planBand(int top, int bottom, int disparities) {
        int left = -1;
        int right = -1;
        for (int column = 0; column < columns; column++) {
            if (isMarked(column, column + 1, top - margin, bottom + margin)) {
                int from = Math.max(0, (column - margin) * CELL);
                if (left >= 0 && from - right >= LEAST_GAP) {
                    addWindow(left, right, top, bottom, disparities);
                    left = -1;
                }
                left = left < 0 ? from : left;
                right = Math.min(width, (column + 1 + margin) * CELL);
            }
        }
        if (left >= 0) {
            addWindow(left, right, top, bottom, disparities);
        }
    }

    private void addWindow(int left, int right, int top, int bottom, int disparities) {
        plan.add(left, top * CELL, right, Math.min(height, bottom * CELL), 0, disparities);
    }

    private boolean isMarked(int fromColumn, int toColumn, int fromRow, int toRow) {
        for (int row = Math.max(0, fromRow); row < Math.min(rows, toRow); row++) {
            for (int column = fromColumn; column < toColumn; column++) {
                if (hits[row * columns + column] >= leastHits) {
                    return true;
                }
            }
        }
        return false;
    }
}
