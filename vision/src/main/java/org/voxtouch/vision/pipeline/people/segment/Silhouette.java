package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/** One sighting on the grid. It is a buffer to refill. */
final class Silhouette {
    /** So many of its cells give its median depth. */
    private static final int MEDIAN_CELLS = 101;

    /** For each cell, from 0 to 1. */
    final float[] likelihoods;

    /** The cells that are surely the person's, and have a measured depth. */
    final CellList core;

    /** The median of the core's; 0 if that is empty. */
    float inverseDepth;

    /** The first and the last column and row of the cells that are likely the person's. */
    int left;

    int right;
    int top;
    int bottom;

    private final float[] sorted = new float[MEDIAN_CELLS];

    Silhouette(Grid grid) {
        likelihoods = new float[grid.size];
        core = new CellList();
    }

    /** @param scale the sighting's pixels for each cell */
    Silhouette fill(Sighting sighting, float scale, CellFrame frame) {
        Grid grid = frame.grid;
        core.clear();
        left = grid.width;
        top = grid.height;
        right = bottom = 0;
        for (int y = 0; y < grid.height; y++) {
            fillRow(sighting, scale, frame, y);
        }
        int count = Math.min(core.size(), MEDIAN_CELLS);
        for (int k = 0; k < count; k++) {
            sorted[k] = frame.inverseDepth[core.get(k * core.size() / count)];
        }
        Arrays.sort(sorted, 0, count);
        inverseDepth = count == 0 ? 0 : sorted[count / 2];
        return this;
    }

    private void fillRow(Sighting sighting, float scale, CellFrame frame, int y) {
        for (int x = 0, i = y * frame.grid.width; x < frame.grid.width; x++, i++) {
            likelihoods[i] = sighting.likelihood((int) ((x + 0.49f) * scale), (int) ((y + 0.49f) * scale));
            if (likelihoods[i] > 0.5f) {
                left = Math.min(left, x);
                right = Math.max(right, x);
                top = Math.min(top, y);
                bottom = y;
                if (likelihoods[i] > PoseMask.SURE && frame.measured[i]) {
                    core.add(i);
                }
            }
        }
    }
}
