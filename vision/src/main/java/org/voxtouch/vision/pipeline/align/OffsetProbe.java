package org.voxtouch.vision.pipeline.align;

import static org.voxtouch.vision.pipeline.align.track.Plane.CELL;
import static org.voxtouch.vision.pipeline.align.track.Plane.PATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.align.Trail.Step;
import org.voxtouch.vision.pipeline.align.track.FlowField;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.align.track.Patch;
import org.voxtouch.vision.pipeline.align.track.Plane;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/**
 * Reads from moving corners how much later one camera's latest picture is than the other's. Lengths are in pixels at half
 * the size.
 *
 * <p>A corner that moves up or down is on another row in the earlier picture, by its speed times the offset. One that moves
 * sideways only seems nearer or farther, which says nothing until it speeds up or slows down: then the earlier camera
 * still sees the earlier speed. A true change of depth looks the same, so that reading is the weaker one.
 */
final class OffsetProbe {
    /** What the corners of one frame say: by their rows, by their sideways speeds, and whether any is fast sideways. */
    record Readings(List<Reading> byRows, List<Reading> bySpeeds, boolean sawSweep) {}

    /** How many corners are followed, and what rise counts: so many pixels a frame, and so many times its own error. */
    enum Effort {
        /** Takes in the bob of someone's walk. Many such corners give a rough offset within a few frames. */
        FINDING(48, 0.4f, 1.2f),
        /** Waits for fast limbs, beside whose rise an error of the rig's rows is small. */
        FOLLOWING(14, 1, 3);

        final int corners;
        final float leastRise;
        final float leastErrors;

        Effort(int corners, float leastRise, float leastErrors) {
            this.corners = corners;
            this.leastRise = leastRise;
            this.leastErrors = leastErrors;
        }
    }

    private static final int CANDIDATES = 5;
    private static final float LEAST_SPEED = 1;
    private static final float LEAST_ACCELERATION = 0.8f;
    private static final float LEAST_CORNERNESS = 0.3f;
    private static final float LEAST_CORRELATION = 0.8f;

    /** How far rows may be apart where the rig monitor has levelled them. */
    private static final double ROW_ERROR = 0.2;

    /** The share by which a speed, or an acceleration, changes within a frame. */
    private static final double UNEVENNESS = 0.2;

    /** A patch on a forearm that swings sideways slides along it, by about this share of its speed. */
    private static final double SLIDING = 0.08;

    /** An acceleration must be this many times its error to say anything. */
    private static final double TELLING = 3;

    /** Accelerations in the two cameras that differ by this much are of a sudden turn. */
    private static final double KINK = 2;

    /** How far a limb is likely to come nearer in a frame. */
    private static final double APPROACH_METRES = 0.04;

    /** Rows are searched for offsets of up to this many intervals between pictures. */
    private static final float WIDEST_OFFSET = 1.3f;

    private final float depthTimesDisparity;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Trail.Tracker tracker = new Trail.Tracker();
    private final Patch patch = new Patch();
    private final int[] movingCells;
    private final List<Reading> byRows = new ArrayList<>();
    private final List<Reading> bySpeeds = new ArrayList<>();
    private final List<Reversals.Sample> samples = new ArrayList<>();
    private final Reversals reversals = new Reversals(this::approach);
    private float hardest;
    private Effort effort = Effort.FINDING;

    OffsetProbe(Rectification rectification, Plane half) {
        depthTimesDisparity = rectification.depthTimesDisparity() / 2;
        movingCells = new int[half.columns * half.rows];
    }

    /**
     * @param towards the sign of x from a point in the first camera's view to the same in the other's
     * @param hardestAcceleration that a limb can have; 0 unless both cameras' last three pictures are a frame apart
     */
    Readings read(History first, FlowField flow, History other, int towards, float hardestAcceleration, Effort wanted) {
        hardest = hardestAcceleration;
        effort = wanted;
        int count = 0;
        for (int cell = 0; cell < flow.active.length; cell++) {
            if (first.changed(cell) && Math.abs(flow.x[cell]) + Math.abs(flow.y[cell]) > LEAST_SPEED) {
                movingCells[count++] = cell;
            }
        }
        byRows.clear();
        bySpeeds.clear();
        samples.clear();
        int corners = Math.min(effort.corners, count / 2);
        for (int i = 0; i < corners; i++) {
            int cell = pick(first, flow, i * count / corners, (i + 1) * count / corners);
            if (cell >= 0) {
                probe(first, other, cell, new Vector2f(flow.x[cell], flow.y[cell]), towards);
            }
        }
        List<Reading> speeds = new ArrayList<>(seconded(bySpeeds));
        speeds.addAll(reversals.read(samples));
        return new Readings(seconded(byRows), speeds, samples.stream().anyMatch(Reversals.Sample::sweeps));
    }

    /** A limb has many corners. Where only one or two move in a telling way, they were followed falsely. */
    private static List<Reading> seconded(List<Reading> readings) {
        return readings.size() > 2 ? List.copyOf(readings) : List.of();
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
            // What is at a side of the view may have been outside it a frame ago.
            boolean isInside = x >= PATCH && x <= half.width - 2 * PATCH;
            if (isInside && cornerness > LEAST_CORNERNESS && merit > highest) {
                highest = merit;
                best = cell;
            }
        }
        return best;
    }

    private void probe(History first, History other, int cell, Vector2fc motion, int towards) {
        boolean steady = hardest > 0;
        Plane half = first.latest().half();
        int x = half.patchLeft(cell % half.columns);
        int y = half.patchTop(cell / half.columns);
        Trail here = tracker.follow(first, x, y, motion);
        Match match = here == null ? null : find(first, other, x, y, towards, Math.abs(motion.y()));
        if (here == null || match == null) {
            return;
        }
        Step last = here.last();
        double rowError = Math.hypot(ROW_ERROR, match.rowError());
        Trail there = steady ? tracker.follow(other, Math.round(match.x()), Math.round(match.y()), motion) : null;
        Step gain = there == null ? null : acceleration(here, there);
        if (steady && (there == null || Math.abs(last.y() - there.last().y()) > hardest)) {
            return;
        }
        if (steady && (gain == null || Math.hypot(gain.x(), gain.y()) > hardest)) {
            // A corner that was followed falsely seems fast, and yet on its row: it would speak for no offset at all.
            return;
        }
        if (there == null || gain == null) {
            double riseError = Math.hypot(Math.hypot(last.errorY(), UNEVENNESS * last.y()), SLIDING * last.x());
            addRow(y - match.y(), rowError, last.y() / first.interval(), riseError / first.interval());
        } else {
            // The speed halfway between the two pictures, if the path is a parabola.
            double rise = (last.y() + there.last().y() + gain.y()) / 2;
            double riseError = Math.hypot(Math.hypot(gain.errorY(), UNEVENNESS * gain.y()), SLIDING * last.x());
            addRow(y - match.y(), rowError, rise, riseError);
            addSpeed(last, there.last(), gain, x - match.x());
            if (gain.errorX() < KINK) {
                double speed = (last.x() + there.last().x() + gain.x()) / 2;
                samples.add(new Reversals.Sample(first.frame(), x, y, speed, x - match.x()));
            }
        }
    }

    private void addRow(double rows, double error, double rise, double riseError) {
        if (Math.abs(rise) > Math.max(effort.leastRise, effort.leastErrors * riseError)) {
            byRows.add(new Reading(rows, error, rise, riseError));
        }
    }

    private void addSpeed(Step here, Step there, Step gain, double disparity) {
        float size = Math.abs(gain.x());
        if (size > Math.max(LEAST_ACCELERATION, TELLING * gain.errorX())) {
            double error = Math.hypot(Math.hypot(here.errorX(), there.errorX()), approach(disparity));
            double gainError = Math.hypot(gain.errorX(), UNEVENNESS * gain.x());
            bySpeeds.add(new Reading(here.x() - there.x(), error, gain.x(), gainError));
        }
    }

    /**
     * The mean of both cameras', so that its error does not go with that of the difference between them. Where they
     * disagree, the path has a kink.
     */
    private static @Nullable Step acceleration(Trail here, Trail there) {
        Step before = here.before();
        Step otherBefore = there.before();
        if (before == null || otherBefore == null) {
            return null;
        }
        Step last = here.last();
        Step otherLast = there.last();
        Vector2f gain = new Vector2f(last.x() - before.x(), last.y() - before.y());
        Vector2f otherGain = new Vector2f(otherLast.x() - otherBefore.x(), otherLast.y() - otherBefore.y());
        float errorX = (last.errorX() + otherLast.errorX() + before.errorX() + otherBefore.errorX()) / 4;
        float errorY = (last.errorY() + otherLast.errorY() + before.errorY() + otherBefore.errorY()) / 4;
        return new Step(
                (gain.x + otherGain.x) / 2,
                (gain.y + otherGain.y) / 2,
                Math.max(errorX, Math.abs(gain.x - otherGain.x)),
                Math.max(errorY, Math.abs(gain.y - otherGain.y) / 2));
    }

    /** By how much a disparity is likely to change in a frame. */
    private double approach(double disparity) {
        return APPROACH_METRES * disparity * disparity / depthTimesDisparity;
    }

    /** Looks for a patch in the other camera's view, among the places where something moves. */
    private @Nullable Match find(History first, History other, int x, int y, int towards, float rise) {
        Plane quarter = other.latest().quarter();
        int coarseX = Math.max(0, Math.min(quarter.width - PATCH, x / 2 - PATCH / 4));
        int coarseY = Math.max(0, Math.min(quarter.height - PATCH, y / 2 - PATCH / 4));
        patch.setForeground(first.latest().quarter(), first.background().quarter(), coarseX, coarseY);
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
        Match match = bestX < 0
                ? null
                : patch.setForeground(first.latest().half(), first.background().half(), x, y)
                        .peakNear(half, bestX, bestY);
        return match != null && match.correlation() > LEAST_CORRELATION ? match : null;
    }
}
