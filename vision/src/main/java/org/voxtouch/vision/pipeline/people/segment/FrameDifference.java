package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/** Where the picture and the depth have changed since a frame a little earlier, in the ways that motion changes them. */
final class FrameDifference {
    private static final int BLOCK = 4;

    /** The noise of a difference between two pictures, and what their exposures may be off by. */
    private static final float NOISE_LEVELS = 5;

    private static final float NOISE_SHARE = 0.04f;

    /** An outline has passed over a cell if its depth has changed by this much. */
    private static final float STEP_METRES = 0.12f;

    /** And its brightness by this much more than noise. */
    private static final float OUTLINE_LEVELS = 10;

    /** Where the pattern has shifted. That makes a block both lighter and darker; a shadow or a lamp does only one. */
    final boolean[] shifted;

    private final Grid grid;
    private final Rows rows;
    private final float[] brightness;
    private final float[] inverseDepth;
    private final boolean[] measured;
    private float gain = 1;

    FrameDifference(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        shifted = new boolean[grid.size];
        brightness = new float[grid.size];
        inverseDepth = new float[grid.size];
        measured = new boolean[grid.size];
    }

    /** Makes a frame the earlier one. */
    void remember(CellFrame frame) {
        System.arraycopy(frame.brightness, 0, brightness, 0, grid.size);
        System.arraycopy(frame.inverseDepth, 0, inverseDepth, 0, grid.size);
        System.arraycopy(frame.measured, 0, measured, 0, grid.size);
    }

    /** @param tremor how far the whole picture may be off, in cells, which makes a fine pattern flicker */
    void compare(CellFrame frame, float tremor) {
        float now = 1;
        float before = 1;
        for (int i = 0; i < grid.size; i += 7) {
            now += frame.brightness[i];
            before += brightness[i];
        }
        gain = now / before;
        rows.forEachOf(grid.sensor.hasAlignedColor() ? grid.height / BLOCK : 0, blockRow -> {
            for (int first = BLOCK * blockRow * grid.width, end = first + grid.width - BLOCK;
                    first <= end;
                    first += BLOCK) {
                boolean hasShifted = hasShifted(frame, first, tremor);
                for (int row = first; row < first + BLOCK * grid.width; row += grid.width) {
                    Arrays.fill(shifted, row, row + BLOCK, hasShifted);
                }
            }
        });
    }

    /** Only within one surface: at an outline, the shift may be of what passes before it. */
    private boolean hasShifted(CellFrame frame, int first, float tremor) {
        int lighter = 0;
        int darker = 0;
        for (int row = first; row < first + BLOCK * grid.width; row += grid.width) {
            for (int i = row; i < row + BLOCK; i++) {
                if (!grid.joins(frame.inverseDepth[i], frame.inverseDepth[first])
                        || !grid.joins(inverseDepth[i], frame.inverseDepth[first])) {
                    return false;
                }
                int change = change(frame, i, tremor * steepest(i, first));
                lighter += change & 1;
                darker += change >> 1;
            }
        }
        return lighter > 0 && darker > 0 && lighter + darker > 2;
    }

    /** The larger step in the earlier picture from a cell to its neighbours towards the middle of its block. */
    private float steepest(int cell, int first) {
        int beside = (cell - first) % grid.width < BLOCK / 2 ? cell + 1 : cell - 1;
        int over = cell - first < BLOCK / 2 * grid.width ? cell + grid.width : cell - grid.width;
        return gain
                * Math.max(
                        Math.abs(brightness[beside] - brightness[cell]), Math.abs(brightness[over] - brightness[cell]));
    }

    /** 1 if a cell has become lighter, 2 if darker, and otherwise 0. */
    int change(CellFrame frame, int cell) {
        return change(frame, cell, 0);
    }

    private int change(CellFrame frame, int cell, float allowance) {
        float change = frame.brightness[cell] - gain * brightness[cell];
        float noise = allowance + NOISE_LEVELS + NOISE_SHARE * frame.brightness[cell];
        return change > noise ? 1 : change < -noise ? 2 : 0;
    }

    /** Whether an outline has come over a cell. Stereo's outlines flicker, but without a change in the picture. */
    boolean isNewlyCovered(CellFrame frame, int cell) {
        float before = inverseDepth[cell];
        return measured[cell]
                && frame.measured[cell]
                && before < Grid.behind(frame.inverseDepth[cell], STEP_METRES) - 2 * grid.tolerance(before)
                && change(frame, cell, OUTLINE_LEVELS) != 0;
    }
}
