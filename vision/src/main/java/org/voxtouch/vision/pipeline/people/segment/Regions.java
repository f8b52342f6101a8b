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
        for (int start = from, end; start < to; start = end) {
            // The first cell that differs from the next; the library compares many at once.
            int last = Arrays.mismatch(members, start, to - 1, members, start + 1, to);
            end = last < 0 ? to : start + last + 1;
            if (members[start]) {
                addSurfaces(start, end);
            }
        }
    }

    /** Parts a run of members where its depth steps. */
    private void addSurfaces(int from, int to) {
        float[] surface = nearness;
        int start = from;
        for (int i = from + 1; surface != null && i < to; i++) {
            if (!grid.joins(surface[i], surface[i - 1])) {
                runs.add(start, i, i - start);
                start = i;
            }
        }
        runs.add(start, to, to - start);
    }

    private boolean joinsAbove(int cell) {
        return nearness == null || grid.joins(nearness[cell], nearness[cell - grid.width]);
    }
}
