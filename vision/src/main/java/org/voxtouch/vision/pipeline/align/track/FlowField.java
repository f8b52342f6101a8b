package org.voxtouch.vision.pipeline.align.track;

import java.util.Arrays;

/** For each cell of a plane: how far what it shows has come since the picture before, in the plane's pixels. */
public final class FlowField {
    public final int columns;
    public final int rows;

    /** Where this is false nothing was seen to move, and the motion is 0. */
    public final boolean[] active;

    public final float[] x;
    public final float[] y;

    /** How much better the motion explains the cell than none does. */
    final int[] gains;

    FlowField(Plane plane) {
        columns = plane.columns;
        rows = plane.rows;
        active = new boolean[columns * rows];
        x = new float[active.length];
        y = new float[active.length];
        gains = new int[active.length];
    }

    void clear() {
        Arrays.fill(active, false);
        Arrays.fill(x, 0);
        Arrays.fill(y, 0);
        Arrays.fill(gains, 0);
    }

    void set(FlowField other) {
        System.arraycopy(other.active, 0, active, 0, active.length);
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.gains, 0, gains, 0, gains.length);
    }

    /** Gives each active cell its parent's motion. */
    void enlarge(FlowField parents) {
        for (int row = 0, cell = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, cell++) {
                if (active[cell]) {
                    int parent = parents.cell(column / 2, row / 2);
                    x[cell] = 2 * parents.x[parent];
                    y[cell] = 2 * parents.y[parent];
                    gains[cell] = parents.gains[parent];
                }
            }
        }
    }

    /** The mean length of the motions that are longer than some least one. */
    public float meanLength(float least) {
        float sum = 0;
        int count = 0;
        for (int cell = 0; cell < x.length; cell++) {
            float squared = x[cell] * x[cell] + y[cell] * y[cell];
            if (squared > least * least) {
                sum += (float) Math.sqrt(squared);
                count++;
            }
        }
        return sum / Math.max(1, count);
    }

    /** Gives a cell the motion between its four nearest parents, if they agree to a pixel. Returns whether they do. */
    boolean inherit(FlowField parents, int column, int row) {
        int own = parents.cell(column / 2, row / 2);
        float sumX = 0;
        float sumY = 0;
        for (int i = 0; i < 4; i++) {
            int parent = parents.cell(beside(column, i & 1), beside(row, i >> 1));
            if (!parents.active[parent]
                    || Math.abs(parents.x[parent] - parents.x[own]) > 1
                    || Math.abs(parents.y[parent] - parents.y[own]) > 1) {
                return false;
            }
            int weight = (3 - 2 * (i & 1)) * (3 - (i & 2));
            sumX += weight * parents.x[parent];
            sumY += weight * parents.y[parent];
        }
        int cell = row * columns + column;
        x[cell] = sumX / 8;
        y[cell] = sumY / 8;
        gains[cell] = parents.gains[own];
        return true;
    }

    /** The column or row of a cell's parent, so many steps towards the side of it that the cell is on. */
    static int beside(int child, int steps) {
        return child / 2 + steps * (2 * (child & 1) - 1);
    }

    /** Takes where a finer flow's cells will be if they go on as they did. The one with the highest gain wins a place. */
    void predict(FlowField finer, int levelsFiner) {
        clear();
        for (int from = 0; from < finer.active.length; from++) {
            if (finer.gains[from] == 0) {
                continue;
            }
            int column = from % finer.columns + Math.round(finer.x[from] / Plane.CELL);
            int row = from / finer.columns + Math.round(finer.y[from] / Plane.CELL);
            int to = cell(column >> levelsFiner, row >> levelsFiner);
            if (finer.gains[from] > gains[to]) {
                active[to] = true;
                gains[to] = finer.gains[from];
                x[to] = finer.x[from] / (1 << levelsFiner);
                y[to] = finer.y[from] / (1 << levelsFiner);
            }
        }
    }

    /** Of a cell and the eight around it, the one whose motion is nearest to the others', weighed by their gains. */
    int median(int column, int row) {
        int best = cell(column, row);
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < 9; i++) {
            int one = cell(column + i % 3 - 1, row + i / 3 - 1);
            float sum = gains[one] > 0 ? distances(one, column, row) : least;
            if (sum < least) {
                least = sum;
                best = one;
            }
        }
        return best;
    }

    private float distances(int one, int column, int row) {
        float sum = 0;
        for (int atRow = Math.max(0, row - 1); atRow <= Math.min(rows - 1, row + 1); atRow++) {
            for (int at = cell(column - 1, atRow), last = cell(column + 1, atRow); at <= last; at++) {
                sum += gains[at] * (Math.abs(x[at] - x[one]) + Math.abs(y[at] - y[one]));
            }
        }
        return sum;
    }

    /** The index of a cell, or of the nearest one at the border. */
    public int cell(int column, int row) {
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }
}
