package org.voxtouch.vision.pipeline.cells;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.RunSets;

/** The connected regions of a grid, numbered from 0 in reading order. */
public final class Regions {
    public static final int NONE = -1;

    /** The region of each cell. */
    public final int[] labels;

    private final Grid grid;
    private final Rows rows;
    /** For each row, the columns at which its runs start and end, and how many such columns there are. */
    private final char[][] bounds;

    private final int[] boundCounts;
    private final RunSets runs = new RunSets();
    private final RunSets.Link link = this::joinsAbove;
    private float @Nullable [] inverseDepth;

    public Regions(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        bounds = new char[grid.height][2 * grid.width];
        boundCounts = new int[grid.height];
        labels = new int[grid.size];
    }

    /**
     * Finds the regions of some cells, and returns how many there are.
     *
     * @param surface null to join all neighbours; or their inverse depth, to join only those on one surface
     */
    public int label(boolean[] members, float @Nullable [] surface) {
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
    public void connect(boolean[] members, float @Nullable [] surface) {
        inverseDepth = surface;
        rows.forEach(y -> split(members, y));
        runs.clear();
        for (int y = 0, firstAbove = 0; y < grid.height; y++) {
            int firstInRow = runs.count();
            for (int i = 0; i < boundCounts[y]; i += 2) {
                runs.add(
                        y * grid.width + bounds[y][i],
                        y * grid.width + bounds[y][i + 1],
                        bounds[y][i + 1] - bounds[y][i]);
            }
            runs.joinRows(firstAbove, firstInRow, grid.width, link);
            firstAbove = firstInRow;
        }
    }

    /** The cells of all regions lie in this many runs along rows. */
    public int runCount() {
        return runs.count();
    }

    public int start(int run) {
        return runs.start(run);
    }

    public int end(int run) {
        return runs.end(run);
    }

    /** Whether a run is the first of its region. */
    public boolean isFirst(int run) {
        return firstWith(run) == run;
    }

    /** The first run of a run's region. */
    public int firstWith(int run) {
        return runs.root(run);
    }

    /** The first cell of a run's region. */
    public int firstCellWith(int run) {
        return start(firstWith(run));
    }

    /** How many cells the region of a run has. */
    public int cellsWith(int run) {
        return (int) runs.setSize(run);
    }

    private void split(boolean[] members, int y) {
        int from = y * grid.width;
        int to = from + grid.width;
        int count = 0;
        for (int start = from, end; start < to; start = end) {
            // The first cell that differs from the next; the library compares many at once.
            int last = Arrays.mismatch(members, start, to - 1, members, start + 1, to);
            end = last < 0 ? to : start + last + 1;
            if (members[start]) {
                count = splitSurfaces(from, start - from, end - from, bounds[y], count);
            }
        }
        boundCounts[y] = count;
    }

    /** Parts a run of members where its depth steps, and returns the new count of the row's bounds. */
    private int splitSurfaces(int row, int from, int to, char[] columns, int known) {
        float[] surface = inverseDepth;
        int count = known;
        columns[count++] = (char) from;
        for (int x = from + 1; surface != null && x < to; x++) {
            if (!grid.joins(surface[row + x], surface[row + x - 1])) {
                columns[count++] = (char) x;
                columns[count++] = (char) x;
            }
        }
        columns[count++] = (char) to;
        return count;
    }

    private boolean joinsAbove(int cell) {
        return inverseDepth == null || grid.joins(inverseDepth[cell], inverseDepth[cell - grid.width]);
    }
}
