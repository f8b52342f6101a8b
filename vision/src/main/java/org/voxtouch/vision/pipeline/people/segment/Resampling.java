package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.cells.Grid;

/** Takes the values of one grid's cells to those of another over the same picture, each from the cell at its centre. */
final class Resampling {
    private final int[] sources;

    Resampling(Grid from, Grid to) {
        sources = to.cellsIn(from);
    }

    int sourceOf(int cell) {
        return sources[cell];
    }

    void copy(float[] from, float[] to) {
        for (int i = 0; i < sources.length; i++) {
            to[i] = from[sources[i]];
        }
    }
}
