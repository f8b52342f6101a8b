package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Matrix3f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * Patches of 5x5 cells on the background's steadiest corners, one for each block of the picture. They are of its brightness,
 * or of its inverse depth where the colours are not used.
 */
final class BackgroundPatches {
    private static final int BLOCK = 15;
    private static final int MARGIN = 4;
    private static final int RADIUS = 2;
    private static final int SIDE = 2 * RADIUS + 1;
    private static final int CELLS = SIDE * SIDE;

    /** A patch must slope by this many grey levels from cell to cell, beyond this share of what it wavers by. */
    private static final float LEAST_LEVELS = 1.5f;

    private static final float DEVIATION_SHARE = 0.5f;

    /** The slope across an edge counts by this share, and that along it in full: an edge holds a shift only one way. */
    private static final float EDGE_SHARE = 0.15f;

    /** A patch that is off by about this many cells across its edge does not fit at all. */
    private static final float FITTING_CELLS = 0.8f;

    /** A patch that would need more gain is plain where the background is not. */
    private static final float MOST_GAIN = 4;

    /** One patch. It is compared without its mean and its contrast, which change with the light. */
    final class Patch {
        int x;
        int y;
        private final float[] values = new float[CELLS];
        private final float[] across = new float[CELLS];
        private final float[] down = new float[CELLS];
        private final float[] errors = new float[CELLS];
        private float energy;
        private float variance;

        private void read(float[] signal) {
            energy = variance = 0;
            for (int k = 0; k < CELLS; k++) {
                int cell = (y + k / SIDE - RADIUS) * grid.width + x + k % SIDE - RADIUS;
                values[k] = signal[cell];
                across[k] = (signal[cell + 1] - signal[cell - 1]) / 2;
                down[k] = (signal[cell + grid.width] - signal[cell - grid.width]) / 2;
            }
            center(values);
            center(across);
            center(down);
            for (int k = 0; k < CELLS; k++) {
                variance += values[k] * values[k];
                energy += across[k] * across[k] + down[k] * down[k];
            }
        }

        /** From 0 for a perfect fit to 1 for none. */
        float cost(float[] seen, int right, int below) {
            for (int k = 0; k < CELLS; k++) {
                errors[k] = seen[grid.nearestCell(x + right + k % SIDE - RADIUS, y + below + k / SIDE - RADIUS)];
            }
            return costOfErrors();
        }

        float cost(float[] seen, RigShift shift) {
            float column = shift.column(grid, x, y);
            float row = shift.row(grid, x, y);
            for (int k = 0; k < CELLS; k++) {
                int below = k / SIDE - RADIUS;
                errors[k] = grid.interpolate(seen, column + k % SIDE - RADIUS, row + below);
            }
            return costOfErrors();
        }

        /** Turns the values that were seen into their errors. */
        private float costOfErrors() {
            center(errors);
            float seenVariance = 0;
            for (float value : errors) {
                seenVariance += value * value;
            }
            float gain = seenVariance * MOST_GAIN * MOST_GAIN > variance
                    ? (float) Math.sqrt(variance / seenVariance)
                    : MOST_GAIN;
            float sum = 0;
            for (int k = 0; k < CELLS; k++) {
                errors[k] = gain * errors[k] - values[k];
                sum += errors[k] * errors[k];
            }
            return sum / (sum + FITTING_CELLS * FITTING_CELLS * energy);
        }

        /** Adds to the normal equations of the error in a shift: right, down, and the roll at half the picture's width. */
        void addEquations(float[] seen, RigShift shift, Matrix3f normal, Vector3f sums) {
            float fit = 1 - cost(seen, shift);
            float weight = fit * fit * fit / energy;
            for (int k = 0; k < CELLS; k++) {
                float turn = (down[k] * (x - grid.width / 2f) - across[k] * (y - grid.height / 2f)) / (grid.width / 2f);
                normal.m00 += weight * across[k] * across[k];
                normal.m01 = normal.m10 += weight * across[k] * down[k];
                normal.m02 = normal.m20 += weight * across[k] * turn;
                normal.m11 += weight * down[k] * down[k];
                normal.m12 = normal.m21 += weight * down[k] * turn;
                normal.m22 += weight * turn * turn;
                sums.add(weight * errors[k] * across[k], weight * errors[k] * down[k], weight * errors[k] * turn);
            }
        }
    }

    private final Grid grid;
    private final boolean usesColor;
    private final List<Patch> all = new ArrayList<>();
    private final List<Patch> visible = new ArrayList<>();
    private int count;

    BackgroundPatches(Grid grid) {
        this.grid = grid;
        usesColor = grid.sensor.hasAlignedColor();
    }

    float[] signalOf(CellFrame frame) {
        return usesColor ? frame.brightness : frame.inverseDepth;
    }

    private float[] signalOf(BackgroundModel background) {
        return usesColor ? background.color.brightness : background.depth.inverseDepth;
    }

    /** Chooses the patches anew. What a screen shows wavers more than it slopes, so it has none. */
    void choose(BackgroundModel background) {
        count = 0;
        for (int top = MARGIN; top + BLOCK <= grid.height - MARGIN; top += BLOCK) {
            for (int left = MARGIN; left + BLOCK <= grid.width - MARGIN; left += BLOCK) {
                int cell = cornerIn(background, left, top);
                if (cell >= 0) {
                    if (count == all.size()) {
                        all.add(new Patch());
                    }
                    all.get(count).x = cell % grid.width;
                    all.get(count++).y = cell / grid.width;
                }
            }
        }
    }

    private int cornerIn(BackgroundModel background, int left, int top) {
        float[] deviation = usesColor ? background.color.deviation : background.depth.deviation;
        float best = usesColor ? LEAST_LEVELS : EDGE_SHARE * grid.sensor.noise();
        int found = -1;
        for (int y = top; y < top + BLOCK; y += SIDE) {
            for (int i = y * grid.width + left, end = i + BLOCK; i < end; i += SIDE) {
                float score = cornerness(signalOf(background), i) - DEVIATION_SHARE * deviation[i];
                if (score > best && isKnown(background, i)) {
                    best = score;
                    found = i;
                }
            }
        }
        return found;
    }

    /** By the eigenvalues of the structure tensor, after Shi and Tomasi. */
    private float cornerness(float[] signal, int middle) {
        float xx = 0;
        float xy = 0;
        float yy = 0;
        for (int k = 0; k < CELLS; k++) {
            int cell = middle + (k / SIDE - RADIUS) * grid.width + k % SIDE - RADIUS;
            float across = (signal[cell + 1] - signal[cell - 1]) / 2;
            float down = (signal[cell + grid.width] - signal[cell - grid.width]) / 2;
            xx += across * across;
            xy += across * down;
            yy += down * down;
        }
        float mean = (xx + yy) / (2 * CELLS);
        float spread = Vector2f.length((xx - yy) / 2, xy) / CELLS;
        return (float) (Math.sqrt(Math.max(0, mean - spread)) + EDGE_SHARE * Math.sqrt(mean + spread));
    }

    /** Those whose middle cell is not hidden, as the background has them now. Valid until the next call. */
    List<Patch> visible(BackgroundModel background, IntPredicate isHidden) {
        visible.clear();
        for (Patch patch : all.subList(0, count)) {
            int cell = patch.y * grid.width + patch.x;
            if (!isHidden.test(cell) && isKnown(background, cell)) {
                patch.read(signalOf(background));
                if (patch.energy > 0) {
                    visible.add(patch);
                }
            }
        }
        return visible;
    }

    private boolean isKnown(BackgroundModel background, int cell) {
        boolean[] unseen = background.depth.unseen;
        int down = (RADIUS + 1) * grid.width;
        return !(unseen[cell]
                || unseen[cell - down - RADIUS]
                || unseen[cell - down + RADIUS]
                || unseen[cell + down - RADIUS]
                || unseen[cell + down + RADIUS]);
    }

    private static void center(float[] values) {
        float mean = 0;
        for (float value : values) {
            mean += value / CELLS;
        }
        for (int k = 0; k < CELLS; k++) {
            values[k] -= mean;
        }
    }
}
