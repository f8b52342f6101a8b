package org.voxtouch.vision.pipeline.people.rematch;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Grid;

/** The cells of people who are far, in reading order, and the disparities at which their limbs can be. */
final class FarCells {
    static final int NONE = -1;

    /** From this side of a cell on, the census' window is over half as wide as a hand, and sees more than the hand. */
    private static final float FAR_CELL_METRES = 0.006f;

    /** A hand that the census missed is up to this far before the body, and a limb this far behind it. */
    private static final float BEFORE_METRES = 0.75f;

    private static final float BEHIND_METRES = 0.4f;

    /** This share of the cells at each end of the disparities may be mismatches, and does not widen the range. */
    private static final float STRAY_SHARE = 0.05f;

    private static final int MOST_DISPARITIES = 24;

    final int[] cells;

    /** For each cell of the grid its place among these, or {@link #NONE}. Those at the grid's border are left out. */
    final int[] places;

    /** For each row, the first column that has any, and the one after the last. */
    final int[] starts;

    final int[] ends;

    int count;

    /** In cells. */
    int leastDisparity;

    int disparities;

    /** The side of a cell at their median distance. */
    float cellMetres;

    private final Grid grid;
    private final float scale;
    private final int[] histogram;

    /** @param scale the disparity, in cells, at one metre */
    FarCells(Grid grid, float scale) {
        this.grid = grid;
        this.scale = scale;
        cells = new int[grid.size];
        places = new int[grid.size];
        Arrays.fill(places, NONE);
        starts = new int[grid.height];
        ends = new int[grid.height];
        histogram = new int[grid.width];
    }

    /** Chooses from the inverse depth of all people. Returns whether enough of them are far. */
    boolean choose(float[] people) {
        for (int i = 0; i < count; i++) {
            places[cells[i]] = NONE;
        }
        count = 0;
        int total = survey(people);
        float median = (percentile(total, 0.5f) + 0.5f) / scale;
        cellMetres = 1 / (median * grid.camera.fx());
        if (total == 0 || cellMetres < FAR_CELL_METRES) {
            return false;
        }
        int most = Math.max(percentile(total, 1 - STRAY_SHARE) + 2, disparity(median, -BEFORE_METRES) + 1);
        int least = Math.min(percentile(total, STRAY_SHARE) - 1, disparity(median, BEHIND_METRES));
        leastDisparity = Math.max(1, least);
        disparities = Math.min(MOST_DISPARITIES, most + 1 - leastDisparity);
        for (int y = 1; y < grid.height - 1; y++) {
            listRow(people, y);
        }
        return count > 0;
    }

    /** Counts the disparities of every second cell of every second row. */
    private int survey(float[] people) {
        Arrays.fill(histogram, 0);
        int total = 0;
        for (int row = 0; row < grid.size; row += 2 * grid.width) {
            for (int i = row; i < row + grid.width; i += 2) {
                if (people[i] > 0) {
                    histogram[Math.min(histogram.length - 1, (int) (people[i] * scale))]++;
                    total++;
                }
            }
        }
        return total;
    }

    private int percentile(int total, float share) {
        int disparity = 0;
        for (int below = histogram[0]; below < share * total; below += histogram[disparity]) {
            disparity++;
        }
        return disparity;
    }

    private int disparity(float inverseDepth, float metresBehind) {
        return (int) (scale / Math.max(0.5f / inverseDepth, 1 / inverseDepth + metresBehind));
    }

    /** Left of the column that equals the most disparity, the right camera does not see all that a cell may be. */
    private void listRow(float[] people, int y) {
        int beyond = leastDisparity + disparities;
        starts[y] = grid.width;
        ends[y] = 0;
        for (int x = beyond, i = y * grid.width + x; x < grid.width - 1; x++, i++) {
            if (people[i] > 0 && people[i] * scale >= leastDisparity && people[i] * scale < beyond - 1) {
                starts[y] = Math.min(x, starts[y]);
                ends[y] = x + 1;
                places[i] = count;
                cells[count++] = i;
            }
        }
    }

    /** Whether a cell's four neighbours are among these too. One on the outline is partly room. */
    boolean isInner(int cell) {
        return (places[cell - 1] | places[cell + 1] | places[cell - grid.width] | places[cell + grid.width]) >= 0;
    }
}
