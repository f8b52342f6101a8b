package org.voxtouch.vision.pipeline.people.segment;

import static org.voxtouch.vision.pipeline.people.segment.BackgroundPatch.CELLS;
import static org.voxtouch.vision.pipeline.people.segment.BackgroundPatch.RADIUS;
import static org.voxtouch.vision.pipeline.people.segment.BackgroundPatch.SIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector2f;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * Patches on the background's steadiest corners, one for each block of the picture. They are of its brightness,
 * or of its inverse depth where the colours are not used.
 */
final class BackgroundPatches {
    private static final int BLOCK = 15;
    private static final int MARGIN = 4;

    /** A patch must slope by this many grey levels from cell to cell, beyond this share of what it wavers by. */
    private static final float LEAST_LEVELS = 1.5f;

    private static final float DEVIATION_SHARE = 0.5f;

    /** The slope across an edge counts by this share, and that along it in full: an edge holds a shift only one way. */
    private static final float EDGE_SHARE = 0.15f;

    private final Grid grid;
    private final boolean usesColor;
    private final List<BackgroundPatch> all = new ArrayList<>();
    private final List<BackgroundPatch> visible = new ArrayList<>();
    private int count;

    BackgroundPatches(Grid grid) {
        this.grid = grid;
        usesColor = grid.sensor.hasAlignedColor();
    }

    private float[] signalOf(BackgroundModel background) {
        return usesColor ? background.color.brightness : background.depth.inverseDepth;
    }

    /** Chooses the patches anew. What a screen shows wavers more than it slopes, so it has none. */
    void choose(BackgroundModel background) {
        count = 0;
        for (int top = MARGIN; top + BLOCK <= grid.height - MARGIN; top += BLOCK) {
            for (int left = MARGIN; left + BLOCK <= grid.width - MARGIN; left += BLOCK) {
                int cell = cornerIn(background, left, top);
                if (cell >= 0) {
                    if (count == all.size()) {
                        all.add(new BackgroundPatch(grid));
                    }
                    count += all.get(count).read(signalOf(background), cell) ? 1 : 0;
                }
            }
        }
    }

    private int cornerIn(BackgroundModel background, int left, int top) {
        float[] deviation = usesColor ? background.color.deviation : background.depth.deviation;
        float best = usesColor ? LEAST_LEVELS : EDGE_SHARE * grid.sensor.noise();
        int found = -1;
        for (int y = top; y < top + BLOCK; y += SIDE) {
            for (int i = y * grid.width + left, end = i + BLOCK; i < end; i += SIDE) {
                float score = cornerness(signalOf(background), i) - DEVIATION_SHARE * deviation[i];
                if (score > best && isKnown(background, i)) {
                    best = score;
                    found = i;
                }
            }
        }
        return found;
    }

    /** By the eigenvalues of the structure tensor, after Shi and Tomasi. */
    private float cornerness(float[] signal, int middle) {
        float xx = 0;
        float xy = 0;
        float yy = 0;
        for (int k = 0; k < CELLS; k++) {
            int cell = middle + (k / SIDE - RADIUS) * grid.width + k % SIDE - RADIUS;
            float across = (signal[cell + 1] - signal[cell - 1]) / 2;
            float down = (signal[cell + grid.width] - signal[cell - grid.width]) / 2;
            xx += across * across;
            xy += across * down;
            yy += down * down;
        }
        float mean = (xx + yy) / (2 * CELLS);
        float spread = Vector2f.length((xx - yy) / 2, xy) / CELLS;
        return (float) (Math.sqrt(Math.max(0, mean - spread)) + EDGE_SHARE * Math.sqrt(mean + spread));
    }

    /** Valid until the next call. */
    ShiftFit fitTo(CellFrame frame, IntPredicate isHidden) {
        visible.clear();
        for (BackgroundPatch patch : all.subList(0, count)) {
            if (!isHidden.test(patch.y * grid.width + patch.x)) {
                visible.add(patch);
            }
        }
        return new ShiftFit(grid, visible, usesColor ? frame.brightness : frame.inverseDepth);
    }

    private boolean isKnown(BackgroundModel background, int cell) {
        boolean[] unseen = background.depth.unseen;
        int down = (RADIUS + 1) * grid.width;
        return !(unseen[cell]
                || unseen[cell - down - RADIUS]
                || unseen[cell - down + RADIUS]
                || unseen[cell + down - RADIUS]
                || unseen[cell + down + RADIUS]);
    }
}
