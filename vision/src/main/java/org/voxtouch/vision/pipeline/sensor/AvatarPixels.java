package org.voxtouch.vision.pipeline.sensor;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.people.segment.CellKinds;
import org.voxtouch.vision.pipeline.stereo.BusyCells;

/**
 * Takes an avatar from cells to pixels, in bands of rows. An avatar fills little of the picture, so only its own cells and
 * those beside them are visited, and only those are cleared again.
 */
final class AvatarPixels {
    static final int BANDS = 8;

    /** Knows the depth within the cells. */
    @FunctionalInterface
    interface CellPainter {
        /**
         * Writes the depth of the pixels that are avatar, in a run of cells along a row.
         *
         * @param areInner whether each and its four neighbours are all avatar, on one surface
         */
        void paint(int y, int from, int to, boolean areInner);
    }

    /** Takes the indices of a stretch of pixels along a row. */
    @FunctionalInterface
    interface SpanVisitor {
        void visit(int from, int to);
    }

    final DepthFrame frame;
    private final Grid grid;
    private final float[] depth;
    private final int width;

    /** For each row of cells, the columns of those that were visited last. */
    private final int[] starts;

    private final int[] ends;

    /** For each band, the kinds of the row in hand. */
    private final int[][] kinds;

    AvatarPixels(Grid grid, DepthFrame frame) {
        this.grid = grid;
        this.frame = frame;
        depth = frame.depth();
        width = frame.intrinsics().width();
        starts = new int[grid.height];
        ends = new int[grid.height];
        kinds = new int[BANDS][grid.width];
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

    /** Adds the cells that were painted last. */
    void mark(BusyCells busy) {
        for (int y = 0; y < grid.height; y++) {
            busy.add(y, starts[y], ends[y]);
        }
    }

    /** Bands may be painted at the same time. */
    void paintBand(int band, float[] cells, CellPainter painter) {
        for (int y = grid.height * band / BANDS; y < grid.height * (band + 1) / BANDS; y++) {
            clearRow(y);
            CellKinds.ofRow(grid, cells, y, kinds[band]);
            paintRow(y, kinds[band], painter);
        }
    }

    /** Visits each row of pixels in a band, from the first that was painted to the last. */
    void forEachSpan(int band, SpanVisitor visitor) {
        for (int y = grid.height * band / BANDS; y < grid.height * (band + 1) / BANDS; y++) {
            for (int v = y * grid.step; v < (y + 1) * grid.step && starts[y] < ends[y]; v++) {
                visitor.visit(v * width + starts[y] * grid.step, v * width + ends[y] * grid.step);
            }
        }
    }

    private void paintRow(int y, int[] row, CellPainter painter) {
        for (int from = 0, to; from < row.length; from = to) {
            // The first cell that differs from the next; the library compares many at once.
            int last = Arrays.mismatch(row, from, row.length - 1, row, from + 1, row.length);
            to = last < 0 ? row.length : from + last + 1;
            if (row[from] != CellKinds.APART) {
                starts[y] = ends[y] == 0 ? from : starts[y];
                ends[y] = to;
                painter.paint(y, from, to, row[from] == CellKinds.INNER);
            }
        }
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
