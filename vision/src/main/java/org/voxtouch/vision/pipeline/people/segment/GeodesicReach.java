package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;

/** How much of a surface belongs with the places where it has moved, when it also runs on into furniture. */
final class GeodesicReach {
    private static final float METRES = 0.15f;

    /** An edge in the picture uses that up, by this much for each grey level beyond noise. */
    private static final float METRES_PER_LEVEL = 0.002f;

    private static final float NOISE_LEVELS = 8;

    /** The widest body, and how far beyond an outline a depth camera has left it behind. */
    private static final float SLENDER_METRES = 0.75f;

    private static final int SMEAR_CELLS = 4;

    private final Grid grid;
    private final boolean[] slender;
    private final float[] distances;

    GeodesicReach(Grid grid) {
        this.grid = grid;
        slender = new boolean[grid.size];
        distances = new float[grid.size];
    }

    void clear() {
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
    }

    void startAt(int cell) {
        distances[cell] = 0;
    }

    boolean covers(int cell) {
        return distances[cell] <= METRES;
    }

    /** Whether a cell's run stands out like a body. */
    boolean isSlender(int cell) {
        return slender[cell];
    }

    /** Goes out from the starts along their surfaces, by sweeps down the picture and back. */
    void spread(CellFrame frame, Regions surfaces) {
        markSlender(frame, surfaces);
        for (int round = 0; round < 2; round++) {
            for (int i = grid.width; i < grid.size; i++) {
                relax(frame, surfaces, i, i - 1);
                relax(frame, surfaces, i, i - grid.width);
            }
            for (int i = grid.size - grid.width - 1; i >= 0; i--) {
                relax(frame, surfaces, i, i + 1);
                relax(frame, surfaces, i, i + grid.width);
            }
        }
    }

    /**
     * Runs no wider than a body, with something farther on both sides, use up none of the reach. Only a sensor without mismatches has
     * runs that are whole enough to tell.
     */
    private void markSlender(CellFrame frame, Regions surfaces) {
        Arrays.fill(slender, false);
        for (int run = 0; !grid.sensor.mismatches() && run < surfaces.runCount(); run++) {
            int start = surfaces.start(run);
            int end = surfaces.end(run);
            boolean isNarrow = (end - start) * grid.metres(frame.inverseDepth[start]) <= SLENDER_METRES;
            Arrays.fill(
                    slender,
                    start,
                    end,
                    isNarrow && fallsAway(frame, start, -SMEAR_CELLS) && fallsAway(frame, end - 1, SMEAR_CELLS));
        }
    }

    private boolean fallsAway(CellFrame frame, int cell, int step) {
        int beyond = cell % grid.width + step;
        return beyond >= 0 && beyond < grid.width && frame.inverseDepth[cell + step] < frame.inverseDepth[cell];
    }

    private void relax(CellFrame frame, Regions surfaces, int cell, int from) {
        if (distances[from] < METRES && surfaces.labels[cell] == surfaces.labels[from]) {
            float edge = grid.sensor.hasAlignedColor() ? Math.max(0, frame.contrast(cell, from) - NOISE_LEVELS) : 0;
            float way = slender[cell] ? 0 : grid.metres(frame.inverseDepth[cell]);
            distances[cell] = Math.min(distances[cell], distances[from] + way + METRES_PER_LEVEL * edge);
        }
    }
}
