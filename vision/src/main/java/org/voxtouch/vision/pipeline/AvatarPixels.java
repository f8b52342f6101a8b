package org.voxtouch.vision.pipeline;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.pipeline.people.segment.Grid;

/**
 * Takes an avatar from cells to pixels, in bands of rows. An avatar fills little of the picture, so only its own cells and
 * those beside them are visited, and only those are cleared again.
 */
final class AvatarPixels {
    static final int BANDS = 8;

    /** Knows the depth within one cell. */
    @FunctionalInterface
    interface CellPainter {
        /**
         * Writes the depth of a cell's pixels that are avatar.
         *
         * @param isInner whether it and its four neighbours are all avatar, on one surface
         */
        void paint(int x, int y, boolean isInner);
    }

    private final Grid grid;
    private final float[] depth;
    private final int width;

    /** For each row of cells, the columns of those that were visited last. */
    private final int[] starts;

    private final int[] ends;

    AvatarPixels(Grid grid, DepthFrame frame) {
        this.grid = grid;
        depth = frame.depth();
        width = frame.intrinsics().width();
        starts = new int[grid.height];
        ends = new int[grid.height];
    }

    void clear() {
        for (int y = 0; y < grid.height; y++) {
            clearRow(y);
        }
    }

    private void clearRow(int y) {
        for (int v = y * grid.step; v < (y + 1) * grid.step && starts[y] < ends[y]; v++) {
            Arrays.fill(depth, v * width + starts[y] * grid.step, v * width + ends[y] * grid.step, 0);
        }
        starts[y] = ends[y] = 0;
    }

    /** Bands may be painted at the same time. */
    void paintBand(int band, float[] cells, CellPainter painter) {
        for (int y = grid.height * band / BANDS; y < grid.height * (band + 1) / BANDS; y++) {
            clearRow(y);
            int up = y > 0 ? -grid.width : 0;
            int down = y < grid.height - 1 ? grid.width : 0;
            for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                float own = cells[i];
                float left = cells[x > 0 ? i - 1 : i];
                float right = cells[x < grid.width - 1 ? i + 1 : i];
                if (own + left + right + cells[i + up] + cells[i + down] > 0) {
                    starts[y] = ends[y] == 0 ? x : starts[y];
                    ends[y] = x + 1;
                    painter.paint(
                            x,
                            y,
                            own > 0
                                    && joins(own, left)
                                    && joins(own, right)
                                    && joins(own, cells[i + up])
                                    && joins(own, cells[i + down]));
                }
            }
        }
    }

    private boolean joins(float own, float other) {
        return other > 0 && grid.joins(own, other);
    }

    /** The cell beside one, on the side of its row where a pixel lies in it; the cell itself at the border. */
    int beside(int x, int y, int u) {
        return y * grid.width + toward(x, u, grid.width);
    }

    /** The same above or below. */
    int over(int x, int y, int v) {
        return toward(y, v, grid.height) * grid.width + x;
    }

    private int toward(int cell, int pixel, int count) {
        return Math.max(0, Math.min(count - 1, 2 * (pixel - cell * grid.step) < grid.step ? cell - 1 : cell + 1));
    }
}
