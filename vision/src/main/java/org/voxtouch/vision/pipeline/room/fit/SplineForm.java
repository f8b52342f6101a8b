package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;

/**
 * A uniform bicubic B-spline of nearness over the grid, which makes a rational B-spline surface in space. Past its cells
 * it runs on as straight as it can.
 */
public final class SplineForm implements Form {
    /** No fit is asked to be closer than this, or than the sensor's noise allows. */
    private static final double LEAST_TOLERANCE_METRES = 0.02;

    /** Knots are added until this share of the points is within tolerance. */
    private static final double WANTED_SHARE = 0.97;

    private static final int WIDEST_SPAN_CELLS = 32;

    /** A finer net follows the noise, and starts to ripple. */
    private static final int FINEST_SPAN_CELLS = 4;

    private static final int MOST_CONTROL_POINTS = 1200;

    /** The weight of the net's second differences, against 1 for a point. */
    private static final double STIFFNESS = 0.1;

    /** How far it may extend past the nearest and the farthest of its points, as a factor. */
    private static final double OVERSHOOT = 1.05;

    private final int left;
    private final int top;
    private final int span;
    private final int columns;
    private final int rows;
    private final double farthest;
    private final double nearest;
    private final double tolerance;
    private final double[] net;

    private SplineForm(Relief relief, int[] cells, int span) {
        this.span = span;
        var xs = Arrays.stream(cells).map(relief::x).summaryStatistics();
        var ys = Arrays.stream(cells).map(relief::y).summaryStatistics();
        var near = Arrays.stream(cells).mapToDouble(cell -> relief.smooth[cell]).summaryStatistics();
        left = xs.getMin() - 2;
        top = ys.getMin() - 2;
        columns = (xs.getMax() + 2 - left) / span + 4;
        rows = (ys.getMax() + 2 - top) / span + 4;
        farthest = near.getMin() / OVERSHOOT;
        nearest = near.getMax() * OVERSHOOT;
        tolerance = Math.max(
                LEAST_TOLERANCE_METRES, relief.toleranceAt(near.getAverage()) / Math.pow(near.getAverage(), 2));
        net = solve(relief, cells);
    }

    /** The coarsest that keeps its tolerance, or else the finest. */
    static SplineForm fit(Relief relief, int[] cells) {
        SplineForm spline = new SplineForm(relief, cells, WIDEST_SPAN_CELLS);
        while (spline.span > FINEST_SPAN_CELLS
                && 3 * spline.net.length <= MOST_CONTROL_POINTS
                && spline.within(relief, cells).length < WANTED_SHARE * cells.length) {
            spline = new SplineForm(relief, cells, spline.span / 2);
        }
        return spline;
    }

    /** In metres of depth. */
    public double tolerance() {
        return tolerance;
    }

    /** Those of some known cells that are within its tolerance. */
    int[] within(Relief relief, int[] cells) {
        return Arrays.stream(cells).filter(cell -> holds(relief, cell)).toArray();
    }

    boolean holds(Relief relief, int cell) {
        return Math.abs(1 / nearness(relief.x(cell), relief.y(cell)) - 1 / relief.smooth[cell]) <= tolerance;
    }

    private double[] solve(Relief relief, int[] cells) {
        NormalEquations equations = new NormalEquations(columns * rows, 3 * columns + 3);
        int[] controls = new int[16];
        double[] weights = new double[16];
        for (int cell : cells) {
            double u = (relief.x(cell) - left) / (double) span;
            double v = (relief.y(cell) - top) / (double) span;
            for (int i = 0; i < 16; i++) {
                controls[i] = ((int) v + i / 4) * columns + (int) u + i % 4;
                weights[i] = basis(i % 4, u - (int) u) * basis(i / 4, v - (int) v);
            }
            equations.add(controls, weights, relief.smooth[cell]);
        }
        double[] bending = {STIFFNESS, -2 * STIFFNESS, STIFFNESS};
        for (int i = 0; i < columns * rows; i++) {
            if (i % columns >= 2) {
                equations.add(new int[] {i - 2, i - 1, i}, bending, 0);
            }
            if (i >= 2 * columns) {
                equations.add(new int[] {i - 2 * columns, i - columns, i}, bending, 0);
            }
        }
        return equations.solve();
    }

    @Override
    public double nearness(double x, double y) {
        double u = Math.max(0, Math.min(columns - 3.001, (x - left) / span));
        double v = Math.max(0, Math.min(rows - 3.001, (y - top) / span));
        double sum = 0;
        for (int row = 0; row < 4; row++) {
            double along = 0;
            for (int column = 0; column < 4; column++) {
                along += basis(column, u - (int) u) * net[((int) v + row) * columns + (int) u + column];
            }
            sum += basis(row, v - (int) v) * along;
        }
        return Math.max(farthest, Math.min(nearest, sum));
    }

    private static double basis(int index, double t) {
        double s = index < 2 ? t : 1 - t;
        return index == 0 || index == 3 ? (1 - s) * (1 - s) * (1 - s) / 6 : (3 * s * s * s - 6 * s * s + 4) / 6;
    }
}
