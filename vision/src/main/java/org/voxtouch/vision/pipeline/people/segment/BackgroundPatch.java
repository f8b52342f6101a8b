package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.cells.Grid;

/** 5x5 cells of the background, to be found in frames. It is compared without its mean and its contrast, which change with the light. */
final class BackgroundPatch {
    static final int RADIUS = 2;
    static final int SIDE = 2 * RADIUS + 1;
    static final int CELLS = SIDE * SIDE;

    /** A patch that is off by this many cells across its edge has a cost of a half. */
    private static final float HALF_COST_CELLS = 0.8f;

    /** A patch that would need more gain is plain where the background is not. */
    private static final float MOST_GAIN = 4;

    /** Of its middle cell. */
    int x;

    int y;

    private final Grid grid;
    private final float[] values = new float[CELLS];
    private final float[] across = new float[CELLS];
    private final float[] down = new float[CELLS];

    /** At the place last compared. */
    private final float[] errors = new float[CELLS];

    /** The sums of the squares of its slopes, and of its values. */
    private float energy;

    private float variance;

    BackgroundPatch(Grid grid) {
        this.grid = grid;
    }

    /** Returns whether its slopes vary, without which a shift does not show. */
    boolean read(float[] signal, int middle) {
        x = middle % grid.width;
        y = middle / grid.width;
        for (int k = 0; k < CELLS; k++) {
            int cell = middle + (k / SIDE - RADIUS) * grid.width + k % SIDE - RADIUS;
            values[k] = signal[cell];
            across[k] = (signal[cell + 1] - signal[cell - 1]) / 2;
            down[k] = (signal[cell + grid.width] - signal[cell - grid.width]) / 2;
        }
        variance = center(values);
        energy = center(across) + center(down);
        return energy > 0;
    }

    /** From 0 for a perfect fit to 1 for none. */
    float cost(float[] seen, RigShift shift) {
        return cost(seen, shift.column(grid, x, y), shift.row(grid, x, y));
    }

    /** The same with its middle at a place of the frame. */
    float cost(float[] seen, float column, float row) {
        if (!(column >= RADIUS
                && row >= RADIUS
                && column < grid.width - RADIUS - 1
                && row < grid.height - RADIUS - 1)) {
            return 1;
        }
        float right = column - (int) column;
        float lower = row - (int) row;
        int first = ((int) row - RADIUS) * grid.width + (int) column - RADIUS;
        for (int k = 0; k < CELLS; k += SIDE, first += grid.width) {
            for (int i = 0; i < SIDE; i++) {
                errors[k + i] = grid.blend(seen, first + i, right, lower);
            }
        }
        float seenVariance = center(errors);
        float gain = seenVariance * MOST_GAIN * MOST_GAIN > variance
                ? (float) Math.sqrt(variance / seenVariance)
                : MOST_GAIN;
        float sum = 0;
        for (int k = 0; k < CELLS; k++) {
            errors[k] = gain * errors[k] - values[k];
            sum += errors[k] * errors[k];
        }
        return sum / (sum + HALF_COST_CELLS * HALF_COST_CELLS * energy);
    }

    /** Adds to the normal equations of the error in a shift: right, down, and the roll at half the picture's width. */
    void addEquations(float[] seen, RigShift shift, Matrix3f normal, Vector3f sums) {
        float fit = 1 - cost(seen, shift);
        float weight = fit * fit * fit / energy;
        float aside = (x - grid.width / 2f) / (grid.width / 2f);
        float below = (y - grid.height / 2f) / (grid.width / 2f);
        for (int k = 0; k < CELLS; k++) {
            float turn = down[k] * aside - across[k] * below;
            normal.m00 += weight * across[k] * across[k];
            normal.m01 = normal.m10 += weight * across[k] * down[k];
            normal.m02 = normal.m20 += weight * across[k] * turn;
            normal.m11 += weight * down[k] * down[k];
            normal.m12 = normal.m21 += weight * down[k] * turn;
            normal.m22 += weight * turn * turn;
            sums.add(weight * errors[k] * across[k], weight * errors[k] * down[k], weight * errors[k] * turn);
        }
    }

    /** Takes the mean off some values, and returns the sum of their squares then. */
    private static float center(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        float mean = sum / CELLS;
        float squares = 0;
        for (int k = 0; k < CELLS; k++) {
            values[k] -= mean;
            squares += values[k] * values[k];
        }
        return squares;
    }
}
