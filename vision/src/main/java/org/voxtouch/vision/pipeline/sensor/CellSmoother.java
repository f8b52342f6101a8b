package org.voxtouch.vision.pipeline.sensor;

import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Evens out the depth of people who are so far that stereo's noise is centimetres. Neighbours on one surface count in
 * opposite pairs, so that a slope keeps its depth up to its edge.
 */
final class CellSmoother {
    /** Bumps narrower than about twice this are noise. A wrist is wider. */
    private static final float REACH_METRES = 0.03f;

    private static final int MOST_CELLS = 5;

    private final Grid grid;
    private final Rows rows;
    private final float[] across;
    private final float[] result;

    CellSmoother(Grid grid, Workers workers) {
        this.grid = grid;
        rows = new Rows(grid, workers);
        across = new float[grid.size];
        result = new float[grid.size];
    }

    /**
     * The cells' inverse depth, evened out where it is below a limit. Valid until the next call.
     */
    float[] smooth(float[] cells, float limit) {
        rows.forEach(y -> {
            for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                across[i] = cells[i] > 0 && cells[i] < limit
                        ? mean(cells, i, 1, Math.min(x, grid.width - 1 - x))
                        : cells[i];
            }
        });
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                result[i] = across[i] > 0 && across[i] < limit
                        ? mean(across, i, grid.width, Math.min(y, grid.height - 1 - y))
                        : across[i];
            }
        });
        return result;
    }

    private float mean(float[] values, int cell, int step, int room) {
        float own = values[cell];
        int reach = Math.min(Math.min(room, MOST_CELLS), (int) (REACH_METRES * own * grid.camera.fx() + 0.5f));
        float sum = own;
        int count = 1;
        for (int k = 1;
                k <= reach && grid.joins(own, values[cell - k * step]) && grid.joins(own, values[cell + k * step]);
                k++) {
            sum += values[cell - k * step] + values[cell + k * step];
            count += 2;
        }
        return sum / count;
    }
}
