package org.voxtouch.vision.align;

import static org.voxtouch.vision.track.Plane.CELL;
import static org.voxtouch.vision.track.Plane.PATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.rectify.Rectification;
import org.voxtouch.vision.track.BlockMatcher;
import org.voxtouch.vision.track.FlowField;
import org.voxtouch.vision.track.History;
import org.voxtouch.vision.track.Match;
import org.voxtouch.vision.track.Patch;
import org.voxtouch.vision.track.Plane;

/**
 * Reads from moving corners how much later one camera's latest picture is than the other's. Lengths are in pixels at half
 * the size.
 *
 * <p>A corner that moves up or down is on another row in the earlier picture, by its speed times the offset. One that moves
 * sideways only seems nearer or farther, which says nothing until it speeds up or slows down: then the earlier camera
 * still sees the earlier speed. A true change of depth looks the same, so that reading is the weaker one.
 */
final class OffsetProbe {
    /** What the corners of one frame say: by their rows, and by their sideways speeds. */
    record Readings(List<Reading> byRows, List<Reading> bySpeeds) {}

    private static final int CORNERS = 14;
    private static final int CANDIDATES = 5;
    private static final float LEAST_SPEED = 1;
    private static final float LEAST_ACCELERATION = 0.8f;
    private static final float LEAST_CORNERNESS = 0.3f;
    private static final float LEAST_CORRELATION = 0.8f;

    /** The error of a match or a step. It grows with the blur, and with how far a path is from a parabola. */
    private static final double ERROR = 0.25;

    private static final double ERROR_PER_SPEED = 0.03;
    private static final double ERROR_PER_ACCELERATION = 0.12;

    /** How far a limb is likely to come nearer in a frame. */
    private static final double APPROACH_METRES = 0.04;

    /** Rows are searched for offsets of up to this many intervals between pictures. */
    private static final float WIDEST_OFFSET = 1.3f;

    private final float depthTimesDisparity;
    private final SplittableRandom random = new SplittableRandom(0);
    private final BlockMatcher matcher = new BlockMatcher();
    private final Patch patch = new Patch();
    private final int[] movingCells;
    private final List<Reading> byRows = new ArrayList<>();
    private final List<Reading> bySpeeds = new ArrayList<>();

    OffsetProbe(Rectification rectification, Plane half) {
        depthTimesDisparity = rectification.depthTimesDisparity() / 2;
        movingCells = new int[half.columns * half.rows];
    }

    /**
     * @param towards the sign of x from a point in the first camera's view to the same in the other's
     * @param steady whether both cameras' last three pictures are a frame apart
     */
    Readings read(History first, FlowField flow, History other, int towards, boolean steady) {
        int count = 0;
        for (int cell = 0; cell < flow.active.length; cell++) {
            if (first.changed(cell) && Math.abs(flow.x[cell]) + Math.abs(flow.y[cell]) > LEAST_SPEED) {
                movingCells[count++] = cell;
            }
        }
        byRows.clear();
        bySpeeds.clear();
        int corners = Math.min(CORNERS, count / 2);
        for (int i = 0; i < corners; i++) {
            int cell = pick(first, flow, i * count / corners, (i + 1) * count / corners);
            if (cell >= 0) {
                probe(first, other, cell, new Vector2f(flow.x[cell], flow.y[cell]), towards, steady);
            }
        }
        return new Readings(List.copyOf(byRows), List.copyOf(bySpeeds));
    }

    /** Of a few of a run of moving cells, the one that is most a corner, fast, and unlike the background; or -1. */
    private int pick(History camera, FlowField flow, int from, int to) {
        Plane half = camera.latest().half();
        int best = -1;
        double highest = 0;
        for (int i = 0; i < CANDIDATES; i++) {
            int cell = movingCells[random.nextInt(from, to)];
            int x = half.patchLeft(cell % half.columns);
            int y = half.patchTop(cell / half.columns);
            float cornerness = Patch.cornerness(half, x, y);
            int unlike = half.compare(x + 2, y + 2, camera.background().half(), x + 2, y + 2);
            double merit = Math.sqrt(cornerness) * unlike * (Math.abs(flow.x[cell]) + 2 * Math.abs(flow.y[cell]));
            if (cornerness > LEAST_CORNERNESS && merit > highest) {
                highest = merit;
                best = cell;
            }
        }
        return best;
    }

    private void probe(History first, History other, int cell, Vector2fc motion, int towards, boolean steady) {
        Plane half = first.latest().half();
        int x = half.patchLeft(cell % half.columns);
        int y = half.patchTop(cell / half.columns);
        Trail here = Trail.follow(first, x, y, motion, matcher);
        Match match = here == null ? null : find(first, other, x, y, towards, Math.abs(motion.y()));
        if (here == null || match == null) {
            return;
        }
        float pace = (float) other.interval() / first.interval();
        Trail there = Trail.follow(
                other, Math.round(match.x()), Math.round(match.y()), motion.mul(pace, new Vector2f()), matcher);
        if (there == null) {
            return;
        }
        Vector2f gain = steady ? acceleration(here, there) : null;
        double error = Math.hypot(
                ERROR + ERROR_PER_SPEED * motion.length(), gain == null ? 0 : ERROR_PER_ACCELERATION * gain.length());
        double rise =
                gain == null ? here.last().y() : (here.last().y() + there.last().y() + gain.y) / 2;
        if (Math.abs(rise) > LEAST_SPEED) {
            byRows.add(new Reading(y - match.y(), Math.hypot(error, match.rowError())).times(first.interval() / rise));
        }
        if (gain != null && Math.abs(gain.x) > LEAST_ACCELERATION) {
            double disparity = x - match.x();
            double doubt = Math.hypot(error, APPROACH_METRES * disparity * disparity / depthTimesDisparity);
            bySpeeds.add(new Reading(here.last().x() - there.last().x(), doubt).times(1 / gain.x));
        }
    }

    /** The mean of both cameras', so that its error does not go with that of the difference between them. */
    private static @Nullable Vector2f acceleration(Trail here, Trail there) {
        Vector2fc before = here.before();
        Vector2fc otherBefore = there.before();
        return before == null || otherBefore == null
                ? null
                : new Vector2f(here.last())
                        .add(there.last())
                        .sub(before)
                        .sub(otherBefore)
                        .div(2);
    }

    /** Looks for a patch in the other camera's view, among the places where something moves. */
    private @Nullable Match find(History first, History other, int x, int y, int towards, float rise) {
        Plane quarter = other.latest().quarter();
        int coarseX = Math.max(0, Math.min(quarter.width - PATCH, x / 2 - PATCH / 4));
        int coarseY = Math.max(0, Math.min(quarter.height - PATCH, y / 2 - PATCH / 4));
        patch.set(first.latest().quarter(), coarseX, coarseY);
        int rows = 1 + (int) (WIDEST_OFFSET * rise / 2);
        int columns = Math.min(Kernel.MAX_DISPARITIES / 4, 2 * quarter.width / 5);
        Plane half = other.latest().half();
        float best = 0;
        int bestX = -1;
        int bestY = -1;
        for (int atY = y - 2 * rows; atY <= y + 2 * rows; atY += 2) {
            for (int step = -columns / 8; step <= columns; step++) {
                int atX = x + 2 * towards * step;
                if (half.holds(atX, atY) && other.changed((atY / CELL + 1) * half.columns + atX / CELL + 1)) {
                    float correlation = patch.correlation(quarter, coarseX + (atX - x) / 2, coarseY + (atY - y) / 2);
                    if (correlation > best) {
                        best = correlation;
                        bestX = atX;
                        bestY = atY;
                    }
                }
            }
        }
        Match match = bestX < 0 ? null : patch.set(first.latest().half(), x, y).peakNear(half, bestX, bestY);
        return match != null && match.correlation() > LEAST_CORRELATION ? match : null;
    }
}
