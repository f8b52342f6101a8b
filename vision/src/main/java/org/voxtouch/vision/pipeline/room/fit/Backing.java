package org.voxtouch.vision.pipeline.room.fit;

import java.util.function.IntPredicate;

/** Tells floors, walls and ceilings from furniture: they are large, and little is seen behind them. */
public final class Backing {
    /** A doorway or a window may take up this share of the view. */
    private static final double MOST_BEHIND = 0.25;

    private static final double LEAST_SQUARE_METRES = 0.7;

    /** A smeared edge has a large area too, but is seen edge-on. */
    private static final double LEAST_OF_VIEW = 0.02;

    private static final double BEHIND_TOLERANCES = 3;
    private static final int SAMPLE_STEP = 23;

    private Backing() {}

    /** For each group, whether it bounds the room. */
    public static boolean[] of(Groups groups) {
        int[][] cells = groups.cells();
        boolean[] bounds = new boolean[cells.length];
        for (int group = 0; group < cells.length; group++) {
            bounds[group] =
                    groups.forms.get(group) instanceof PlaneForm plane && bounds(groups.relief, plane, cells[group]);
        }
        return bounds;
    }

    static boolean bounds(Relief relief, PlaneForm plane, int[] cells) {
        return cells.length >= LEAST_OF_VIEW * relief.size
                && area(relief, plane, cells) >= LEAST_SQUARE_METRES
                && shareBehind(relief, plane, cell -> true) < MOST_BEHIND;
    }

    /** Of all that is known, counting only some cells as behind. */
    public static double shareBehind(Relief relief, PlaneForm plane, IntPredicate counts) {
        int known = 0;
        int behind = 0;
        for (int cell = 0; cell < relief.size; cell += SAMPLE_STEP) {
            if (relief.nearness[cell] > 0) {
                known++;
                behind += isBehind(relief, cell, plane) && counts.test(cell) ? 1 : 0;
            }
        }
        return behind / (double) Math.max(1, known);
    }

    public static boolean isBehind(Relief relief, int cell, PlaneForm plane) {
        return relief.nearness[cell] > 0 && relief.misfit(cell, plane) < -BEHIND_TOLERANCES;
    }

    /** In square metres. */
    public static double area(Relief relief, PlaneForm plane, int[] cells) {
        double area = 0;
        for (int cell : cells) {
            area += plane.cellArea(relief.x(cell), relief.y(cell), relief.camera());
        }
        return area;
    }
}
