package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.RunSets;

/** The connected regions of a grid, numbered from 0 in reading order. */
final class Regions {
    static final int NONE = -1;

    /** The region of each cell. */
    final int[] labels;

    private final Grid grid;
    private final RunSets runs = new RunSets();
    private final RunSets.Link link = this::joinsAbove;
    private float @Nullable [] nearness;

    Regions(Grid grid) {
        this.grid = grid;
        labels = new int[grid.size];
    }

    /**
     * Finds the regions of some cells, and returns how many there are.
     *
     * @param surface null to join all neighbours; or their nearness, to join only those on one surface
     */
    int label(boolean[] members, float @Nullable [] surface) {
        connect(members, surface);
        Arrays.fill(labels, NONE);
        int count = 0;
        for (int run = 0; run < runs.count(); run++) {
            int root = runs.root(run);
            Arrays.fill(labels, runs.start(run), runs.end(run), root == run ? count++ : labels[runs.start(root)]);
        }
        return count;
    }

    /** The same for one who needs only the runs, and no labels. */
    void connect(boolean[] members, float @Nullable [] surface) {
        nearness = surface;
        runs.clear();
        for (int y = 0, firstAbove = 0; y < grid.height; y++) {
            int firstInRow = runs.count();
            addRuns(members, y * grid.width, (y + 1) * grid.width);
            runs.joinRows(firstAbove, firstInRow, grid.width, link);
            firstAbove = firstInRow;
        }
    }

    /** The cells of all regions lie in this many runs along rows. */
    int runCount() {
        return runs.count();
    }

    int start(int run) {
        return runs.start(run);
    }

    int end(int run) {
        return runs.end(run);
    }

    /** Whether a run is the first of its region. */
    boolean isFirst(int run) {
        return runs.root(run) == run;
    }

    /** The first cell of a run's region. */
    int firstCellWith(int run) {
        return runs.start(runs.root(run));
    }

    /** How many cells the region of a run has. */
    int cellsWith(int run) {
        return (int) runs.setSize(run);
    }

    private void addRuns(boolean[] members, int from, int to) {
        for (int i = from; i < to; ) {
            int start = i++;
            if (members[start]) {
                while (i < to && members[i] && joins(i, i - 1)) {
                    i++;
                }
                runs.add(start, i, i - start);
            }
        }
    }

    private boolean joinsAbove(int cell) {
        return joins(cell, cell - grid.width);
    }

    private boolean joins(int cell, int other) {
        return nearness == null || grid.joins(nearness[cell], nearness[other]);
    }
}
