package org.voxtouch.engine.surface;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;

/**
 * How far the body reaches behind what is seen: the same everywhere, or following its shape.
 *
 * <p>A body is taken to be an ellipse in section, half as deep as it is wide: at distances a and b from the two ends of a
 * run across it, a line of sight stays inside for sqrt(ab). Of four directions, the one with the least result is the one
 * that crosses a limb. Where the front is curved, the back mirrors it: a round arm is nearly as deep as it is wide, and a shoulder
 * that falls away in front does so behind.
 */
public final class Thickness {
    /** The upper half of an arm or a hand is at least this deep right up to its outline, which makes a shelf for a ball to rest on. */
    private static final float SHELF_METRES = 0.055f;

    private static final float ARM_HALF_METRES = 0.065f;

    /** The ellipse is squared off by this much, as an outline is only known to about that. */
    private static final float LEDGE_METRES = 0.01f;

    /** A body is twice as deep as its front bulges, and the steepest third of that bulge is never seen. */
    private static final float BULGES = 3;

    /** Smeared edges bulge without end, so a body counts as no deeper than this many of its ellipses. */
    private static final float ROUNDEST = 1.4f;

    /** The body thins by the fall of its front and as much behind, and sensors show only about two thirds of that fall. */
    private static final float THINNING = 3;

    /** A slanted body falls away too, but is no thinner for it. So this much of the ellipse stays, as a share or in metres. */
    private static final float KEPT_SHARE = 0.4f;

    private static final float KEPT_METRES = 0.03f;

    /** What is too thin to hold a sample is a finger. */
    private static final float FINGER_METRES = 0.015f;

    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

    private final float metres;
    private final boolean taper;
    private final Runs ahead = new Runs();
    private final Runs behind = new Runs();
    private final LimbThickness limbs = new LimbThickness();
    private int[] samples = new int[0];

    /** For each sample's block, the least ellipse so far and the thickness that follows from it, in metres. */
    private float[] ellipses = new float[0];

    private float[] totals = new float[0];

    public Thickness(float metres, boolean taper) {
        this.metres = metres;
        this.taper = taper;
    }

    boolean isTapered() {
        return taper;
    }

    /** Measures the body in a grid, for {@link #behind}. */
    void fit(DepthGrid grid, float focal) {
        if (!taper) {
            return;
        }
        int count = listSamples(grid);
        for (int[] direction : DIRECTIONS) {
            ahead.measure(grid, focal, samples, count, direction[0], direction[1]);
            behind.measure(grid, focal, samples, count, -direction[0], -direction[1]);
            float spacingAtOneMetre =
                    Runs.SPACING * grid.pitch() * (float) Math.hypot(direction[0], direction[1]) / focal;
            for (int i = 0; i < count; i++) {
                int block = grid.block(samples[2 * i], samples[2 * i + 1]);
                offerSection(block, grid.depth(block), spacingAtOneMetre * grid.depth(block), direction[1] > 0);
            }
        }
        smooth(grid, count, totals, ellipses);
        smooth(grid, count, ellipses, totals);
    }

    /** Neighbours may have chosen different directions, which would leave pits in the back. */
    private void smooth(DepthGrid grid, int count, float[] from, float[] dest) {
        int down = grid.step(0, Runs.SPACING);
        for (int i = 0; i < count; i++) {
            int block = grid.block(samples[2 * i], samples[2 * i + 1]);
            dest[block] = from[block] + (bend(grid, from, block, Runs.SPACING) + bend(grid, from, block, down)) / 5;
        }
    }

    /** Neighbours count in opposite pairs, so that the outline keeps its thickness. */
    private static float bend(DepthGrid grid, float[] values, int block, int step) {
        float depth = grid.depth(block);
        boolean between = DepthGrid.agrees(grid.depth(block - step), depth, grid.tolerance(depth))
                && DepthGrid.agrees(grid.depth(block + step), depth, grid.tolerance(depth));
        return between ? values[block - step] + values[block + step] - 2 * values[block] : 0;
    }

    private int listSamples(DepthGrid grid) {
        if (ellipses.length < grid.capacity()) {
            ellipses = new float[grid.capacity()];
            totals = new float[grid.capacity()];
            samples = new int[grid.capacity()];
        }
        int count = 0;
        for (int row = 0; row < grid.rows(); row += Runs.SPACING) {
            for (int i = grid.filledBefore(row); i < grid.filledBefore(row + 1); i++) {
                int column = grid.filledBlock(i) - grid.block(0, row);
                if (column % Runs.SPACING == 0) {
                    ellipses[grid.filledBlock(i)] = Float.POSITIVE_INFINITY;
                    samples[2 * count] = column;
                    samples[2 * count++ + 1] = row;
                }
            }
        }
        return count;
    }

    private void offerSection(int block, float depth, float spacing, boolean downwards) {
        float a = spacing * ahead.length(block);
        float b = spacing * behind.length(block);
        float round = (float) Math.sqrt(a * b);
        float half = (a + b) / 2;
        float ellipse = half < round + LEDGE_METRES ? half : round + LEDGE_METRES;
        if (ellipse < ellipses[block]) {
            float bulge = (b * ahead.endDepth(block) + a * behind.endDepth(block)) / (a + b) - depth;
            float fall = depth - Math.min(ahead.crest(block), behind.crest(block));
            float fallen =
                    Math.max(Math.max(KEPT_METRES, KEPT_SHARE * ellipse), Math.min(half, metres) - THINNING * fall);
            ellipses[block] = ellipse;
            float shelf = downwards && a >= b && half < ARM_HALF_METRES ? Math.min(SHELF_METRES, 1.5f * half) : 0;
            totals[block] =
                    Math.max(Math.max(shelf, Math.min(ellipse, fallen)), Math.min(ROUNDEST * round, BULGES * bulge));
        }
    }

    /** The thickness in metres of a labelled surfel, at a depth near a block of the grid that was fitted. */
    float behind(DepthGrid grid, int column, int row, float depth, Surfel surfel, @Nullable Armature owner) {
        if (!taper) {
            return metres;
        }
        float sum = 0;
        int count = 0;
        for (int y = row & -Runs.SPACING; y <= row + 1; y += Runs.SPACING) {
            for (int x = column & -Runs.SPACING; x <= column + 1; x += Runs.SPACING) {
                int block = grid.block(x, y);
                if (DepthGrid.agrees(grid.depth(block), depth, grid.tolerance(depth))) {
                    sum += totals[block];
                    count++;
                }
            }
        }
        return Math.min(metres, limbs.behind(surfel, owner, count == 0 ? FINGER_METRES : sum / count));
    }
}
