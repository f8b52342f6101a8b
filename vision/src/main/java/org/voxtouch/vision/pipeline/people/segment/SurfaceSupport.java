package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.layout.FloorFinder;
import org.voxtouch.vision.room.Floor;

/**
 * Carries evidence along surfaces, to where the background cannot tell: it was never seen there, or was learned too near.
 *
 * <p>A surface that is not the background has credit, in seconds, and is supported while it has any. It gets some when it is
 * first found to move, or is sighted by the person model. It earns more while it stands before the background, or its pattern
 * shifts. Without those it uses its credit up, so that a piece of room that was once mistaken for a person is learned again.
 */
final class SurfaceSupport {
    /** A sign of life counts if it shows on this much of a surface's measured cells. */
    private static final float LEAST_SHARE = 0.2f;

    private static final int LEAST_CELLS = 12;
    private static final float SHIFTED_SHARE = 0.02f;

    /** How far a person may have come or gone since the last frame. */
    private static final float STRIDE_METRES = 0.2f;

    /** The credit at first, what each second of life adds to it, and the most. */
    static final float FIRST_SECONDS = 3;

    private static final float EARNING_RATE = 20;
    static final float MOST_SECONDS = 3600;

    /** The counts of a run's cells. Those of a surface's first run take up the others. */
    private static final class Tally {
        int measured;
        int inFront;
        int sighted;
        int shifted;
        int credited;
        float seconds;

        void add(Tally part) {
            measured += part.measured;
            inFront += part.inFront;
            sighted += part.sighted;
            shifted += part.shifted;
            credited += part.credited;
            seconds += part.seconds;
        }
    }

    private final Grid grid;
    private final Rows rows;
    private final Regions surfaces;
    private final boolean[] supported;
    private final float[] credit;
    private float[] floorLimits;
    private final List<Tally> tallies = new ArrayList<>();

    SurfaceSupport(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        surfaces = new Regions(grid, rows);
        supported = new boolean[grid.size];
        credit = new float[grid.size];
        floorLimits = FloorFinder.limits(grid, null);
    }

    /** The floor joins everyone who stands on it, so it is part of no surface. */
    void setFloor(@Nullable Floor floor) {
        floorLimits = FloorFinder.limits(grid, floor);
    }

    /**
     * The cells on supported surfaces. Valid until the next call.
     *
     * @param avatar the inverse depth of whoever was found last
     * @param seconds since then
     */
    boolean[] find(
            CellFrame frame,
            Residuals residuals,
            float[] opinions,
            MovedSurfaces.Motion motion,
            float[] avatar,
            float seconds) {
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                supported[i] = frame.inverseDepth[i] > floorLimits[i]
                        && residuals.depth[i] != Residuals.AT
                        && !residuals.hasSamePattern(i);
            }
        });
        surfaces.connect(supported, frame.inverseDepth);
        while (tallies.size() < surfaces.runCount()) {
            tallies.add(new Tally());
        }
        rows.forEachOf(surfaces.runCount(), run -> count(run, frame, residuals, opinions, motion, avatar));
        for (int run = 0; run < surfaces.runCount(); run++) {
            if (!surfaces.isFirst(run)) {
                tallies.get(surfaces.firstWith(run)).add(tallies.get(run));
            }
        }
        Arrays.fill(credit, 0);
        for (int run = 0; run < surfaces.runCount(); run++) {
            float left = creditOf(tallies.get(surfaces.firstWith(run)), seconds);
            if (left > 0) {
                Arrays.fill(credit, surfaces.start(run), surfaces.end(run), left);
            } else {
                Arrays.fill(supported, surfaces.start(run), surfaces.end(run), false);
            }
        }
        return supported;
    }

    private void count(
            int run,
            CellFrame frame,
            Residuals residuals,
            float[] opinions,
            MovedSurfaces.Motion motion,
            float[] avatar) {
        Tally tally = tallies.get(run);
        tally.seconds = tally.measured = tally.inFront = tally.sighted = tally.shifted = tally.credited = 0;
        for (int i = surfaces.start(run), end = surfaces.end(run); i < end; i++) {
            if (frame.measured[i]) {
                float seen = frame.inverseDepth[i];
                float kept = Math.abs(seen - avatar[i]) <= STRIDE_METRES * seen * avatar[i] ? credit[i] : 0;
                float seconds = kept > motion.credit()[i] ? kept : motion.credit()[i];
                tally.measured++;
                tally.inFront += residuals.depth[i] == Residuals.IN_FRONT && !residuals.looksSame(i) ? 1 : 0;
                tally.sighted += opinions[i] > PoseEvidence.SIGHTED ? 1 : 0;
                tally.shifted += motion.shifted()[i] ? 1 : 0;
                tally.credited += seconds > 0 ? 1 : 0;
                tally.seconds += seconds;
            }
        }
    }

    /** Keeps the credit of one on another grid. */
    void takeOver(SurfaceSupport other, Resampling cells) {
        cells.copy(other.credit, credit);
    }

    private static float creditOf(Tally surface, float passed) {
        float least = Math.max(LEAST_CELLS, LEAST_SHARE * surface.measured);
        boolean isAlive = surface.inFront >= least || surface.shifted > SHIFTED_SHARE * surface.measured;
        float kept = surface.credited == 0 || surface.credited + surface.inFront < least
                ? 0
                : Math.min(MOST_SECONDS, surface.seconds / surface.credited + (isAlive ? EARNING_RATE : -1) * passed);
        return Math.max(kept, Math.max(surface.sighted, surface.inFront) >= least ? FIRST_SECONDS : 0);
    }
}
