package org.voxtouch.vision.pipeline.people.rematch;

import static org.voxtouch.vision.pipeline.people.rematch.CostVolume.lesser;

import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * The census sees only brightness, in a window that does not know where a limb ends. So it loses a blurred hand before a
 * wall that is as bright, and carries a hand's depth out over a plain shirt. Once the outline is known, colours can be
 * compared over a hand's width within it. The first match counts as a cost too, and decides where colour does not.
 */
public final class BodyMatcher {
    /** In levels: a difference that is noise, and one from which on a cell is taken to be hidden from the other camera. */
    private static final float NOISE = 3;

    private static final float HIGHEST_COST = 16;

    /** The cost for each cell of disparity away from the first match, where that was measured and where it was filled in. */
    private static final float MEASURED_PULL = 1.3f;

    private static final float FILLED_PULL = 0.33f;

    /** In cells. Beyond this the first match is simply wrong, and pulls no further. */
    private static final float LONGEST_PULL = 2.25f;

    /** Two matches that are this many cells apart at most have found the same surface, and are averaged. */
    private static final float SAME_SURFACE = 0.55f;

    private static final int CELLS_PER_GAIN_SAMPLE = 3;

    private final Grid grid;
    private final float scale;
    private final CellColors left;
    private final CellColors right;
    private final FarCells far;
    private final Blocks blocks;
    private final float[] found;
    private final Gains.Estimator estimator = new Gains.Estimator();
    private final CostVolume volume = new CostVolume();
    private final float[] result;

    /** @param depthTimesDisparity in metres and pixels */
    public BodyMatcher(Grid grid, float depthTimesDisparity, CellColors left, CellColors right) {
        this.grid = grid;
        this.left = left;
        this.right = right;
        scale = depthTimesDisparity / grid.step;
        far = new FarCells(grid, scale);
        blocks = new Blocks(grid);
        found = new float[blocks.blocks.length];
        result = new float[grid.size];
    }

    /**
     * Returns the people's inverse depth, mended. It is valid until the next call.
     *
     * @param people their inverse depth at each cell, and 0 elsewhere
     * @param measured the cells whose first match the pictures bear out
     */
    public float[] match(float[] people, boolean[] measured) {
        if (!far.choose(people) || !readColors(people, measured)) {
            return people;
        }
        blocks.fill(far, left);
        volume.reset(blocks.count, far.disparities);
        for (int place = 0; place < far.count; place++) {
            int cell = far.cells[place];
            pull(
                    blocks.ofCells[place],
                    people[cell] * scale - far.leastDisparity,
                    measured[cell] ? MEASURED_PULL : FILLED_PULL);
            if (far.isInner(cell)) {
                compare(blocks.ofCells[place], cell);
            }
        }
        volume.aggregate(blocks, 2 * far.cellMetres);
        return merge(people);
    }

    private float[] merge(float[] people) {
        for (int place = 0; place < blocks.count; place++) {
            found[place] = (far.leastDisparity + volume.best(place)) / scale;
        }
        System.arraycopy(people, 0, result, 0, grid.size);
        for (int place = 0; place < far.count; place++) {
            int cell = far.cells[place];
            float second = found[blocks.ofCells[place]];
            result[cell] =
                    Math.abs(second - people[cell]) * scale > SAME_SURFACE ? second : (second + people[cell]) / 2;
        }
        return result;
    }

    /** Returns whether the right view's could be brought to the left one's exposure. */
    private boolean readColors(float[] people, boolean[] measured) {
        for (int y = 0; y < grid.height; y++) {
            left.read(y, far.starts[y], far.ends[y]);
            right.read(y, rightStart(y), far.ends[y] - far.leastDisparity);
        }
        estimator.clear();
        for (int place = 0; place < far.count; place += CELLS_PER_GAIN_SAMPLE) {
            int cell = far.cells[place];
            if (measured[cell]) {
                estimator.add(left, cell, right, cell - Math.round(people[cell] * scale));
            }
        }
        if (!estimator.hasEnough()) {
            return false;
        }
        Gains gains = estimator.gains();
        for (int y = 0, row = 0; y < grid.height; y++, row += grid.width) {
            right.scale(row + rightStart(y), row + far.ends[y] - far.leastDisparity, gains);
        }
        return true;
    }

    private int rightStart(int y) {
        return Math.max(0, far.starts[y] - far.leastDisparity - far.disparities);
    }

    private void pull(int place, float first, float weight) {
        for (int d = 0, at = place * far.disparities; d < far.disparities; d++) {
            volume.costs[at + d] += weight * lesser(Math.abs(d - first), LONGEST_PULL);
        }
    }

    private void compare(int place, int cell) {
        float brightness = left.brightness[cell];
        float red = left.red[cell];
        float blue = left.blue[cell];
        for (int d = 0, at = place * far.disparities, other = cell - far.leastDisparity; d < far.disparities; d++) {
            float difference = CellColors.difference(
                    brightness - right.brightness[other - d], red - right.red[other - d], blue - right.blue[other - d]);
            volume.costs[at + d] += lesser(difference, NOISE + HIGHEST_COST) - lesser(difference, NOISE);
        }
    }
}
