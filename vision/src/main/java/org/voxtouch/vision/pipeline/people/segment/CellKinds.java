package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.cells.Grid;

/** Tells what each cell is to an avatar. Beyond the border there is no avatar. */
public final class CellKinds {
    /** Neither it nor any of its four neighbours is avatar. */
    public static final int APART = 0;

    public static final int OUTLINE = 1;

    /** It and its four neighbours are all avatar, on one surface. */
    public static final int INNER = 2;

    private CellKinds() {}

    /** Writes the kinds of one row, given the avatar's inverse depth. */
    public static void ofRow(Grid grid, float[] cells, int y, int[] kinds) {
        ofRow(grid, cells, y, kinds, CellWarmUp.isDone() && grid.hasInterior(y, 1));
    }

    static void ofRow(Grid grid, float[] cells, int y, int[] kinds, boolean byVectors) {
        kinds[0] = of(grid, cells, 0, y);
        for (int x = byVectors ? KindVectorKernel.classify(grid, cells, y, kinds, 1, grid.width - 1) : 1;
                x < grid.width;
                x++) {
            kinds[x] = of(grid, cells, x, y);
        }
    }

    private static int of(Grid grid, float[] cells, int x, int y) {
        int cell = y * grid.width + x;
        float own = cells[cell];
        float left = x > 0 ? cells[cell - 1] : 0;
        float right = x < grid.width - 1 ? cells[cell + 1] : 0;
        float above = y > 0 ? cells[cell - grid.width] : 0;
        float below = y < grid.height - 1 ? cells[cell + grid.width] : 0;
        if (own > 0) {
            return joins(grid, own, left)
                            && joins(grid, own, right)
                            && joins(grid, own, above)
                            && joins(grid, own, below)
                    ? INNER
                    : OUTLINE;
        }
        return left + right + above + below > 0 ? OUTLINE : APART;
    }

    private static boolean joins(Grid grid, float own, float other) {
        return other > 0 && grid.joins(own, other);
    }
}
