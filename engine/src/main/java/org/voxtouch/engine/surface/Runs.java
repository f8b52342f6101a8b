package org.voxtouch.engine.surface;

/**
 * For every second block of every second row, how far its surface runs in one direction of the image, and the depth at
 * which it ends. A run goes on across holes and behind whatever is nearer, since neither is an outline of the body.
 */
final class Runs {
    /** The blocks from one sample to the next. */
    static final int SPACING = 2;

    /** A gap this narrow is a crack in the depth, or lies between fingers. */
    private static final float CRACK_METRES = 0.02f;

    /** A gap up to this wide is a hole if it is as narrow the other way too; that between two legs is not. */
    private static final float HOLE_METRES = 0.12f;

    /** How far a surface is looked for behind something nearer, and taken to go on past the image's border. */
    private static final float HIDDEN_METRES = 0.2f;

    /** Neighbouring samples are on one surface within this many of the grid's tolerances. */
    private static final float STEP_TOLERANCES = 1.3f;

    private float[] lengths = new float[0];
    private float[] endDepths = new float[0];
    private float[] crests = new float[0];
    private int right;
    private int down;

    /** The samples from a block to where its run ends, which is half a sample past the last. */
    float length(int block) {
        return lengths[block];
    }

    /** The least depth from a block to where its run ends. */
    float crest(int block) {
        return crests[block];
    }

    float endDepth(int block) {
        return endDepths[block];
    }

    /**
     * Measures the runs towards one of the eight neighbours.
     *
     * @param samples the column and row of each sample, in reading order
     */
    void measure(DepthGrid grid, float focal, int[] samples, int count, int towardsRight, int towardsBottom) {
        if (lengths.length < grid.capacity()) {
            lengths = new float[grid.capacity()];
            endDepths = new float[grid.capacity()];
            crests = new float[grid.capacity()];
        }
        right = SPACING * towardsRight;
        down = SPACING * towardsBottom;
        int step = grid.step(right, down);
        float samplesPerMetre = focal / (grid.pitch() * (float) Math.sqrt(right * right + down * down));
        for (int k = 0; k < count; k++) {
            // The neighbour comes first.
            int i = step < 0 ? k : count - 1 - k;
            int block = grid.block(samples[2 * i], samples[2 * i + 1]);
            float depth = grid.depth(block);
            if (DepthGrid.agrees(grid.depth(block + step), depth, STEP_TOLERANCES * grid.tolerance(depth))) {
                lengths[block] = lengths[block + step] + 1;
                endDepths[block] = endDepths[block + step];
                crests[block] = crests[block + step] < depth ? crests[block + step] : depth;
            } else {
                crossGap(grid, samples[2 * i], samples[2 * i + 1], samplesPerMetre / depth);
            }
        }
    }

    private void crossGap(DepthGrid grid, int column, int row, float samplesPerMetre) {
        int block = grid.block(column, row);
        float depth = grid.depth(block);
        float tolerance = STEP_TOLERANCES * grid.tolerance(depth);
        lengths[block] = 0.5f;
        endDepths[block] = crests[block] = depth;
        int open = 0;
        for (int k = 1; k <= 1 + HIDDEN_METRES * samplesPerMetre && open <= HOLE_METRES * samplesPerMetre; k++) {
            if (!isInside(grid, column + k * right, row + k * down)) {
                lengths[block] += open == 0 ? HIDDEN_METRES * samplesPerMetre : 0;
                return;
            }
            int other = grid.block(column + k * right, row + k * down);
            float seen = grid.depth(other);
            if (DepthGrid.agrees(seen, depth, tolerance)) {
                boolean covered = open < k - 1;
                int reach = (int) (HOLE_METRES * samplesPerMetre);
                if (covered
                        || open <= CRACK_METRES * samplesPerMetre
                        || isEnclosed(grid, column + k / 2 * right, row + k / 2 * down, reach)) {
                    lengths[block] = lengths[other] + k;
                    endDepths[block] = endDepths[other];
                    crests[block] = Math.min(depth, crests[other]);
                }
                return;
            }
            if (seen > depth) {
                return;
            }
            open += seen == 0 ? 1 : 0;
            lengths[block] += open == 0 ? 1 : 0;
        }
    }

    /** Whether an empty place has surface to both sides of the run, at most {@code reach} samples apart. */
    private boolean isEnclosed(DepthGrid grid, int column, int row, int reach) {
        int left = reach;
        for (int side = -1; side <= 1; side += 2) {
            int x = column - side * down;
            int y = row + side * right;
            for (; left > 0 && isInside(grid, x, y) && grid.depth(grid.block(x, y)) == 0; left--) {
                x -= side * down;
                y += side * right;
            }
        }
        return left > 0;
    }

    private static boolean isInside(DepthGrid grid, int column, int row) {
        return column >= 0 && row >= 0 && column < grid.columns() && row < grid.rows();
    }
}
