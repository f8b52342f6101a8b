package org.voxtouch.vision.pipeline.rectify;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.joml.Vector3dc;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/**
 * Keeps the views in agreement with each other when the rig no longer agrees with its calibration. It notices exchanged
 * cameras, turns a bumped one back to where it saw the room, and levels the rows. The left view changes only if the left
 * camera has moved.
 */
public final class RigMonitor {
    private static final int PROBES_A_FRAME = 5;
    private static final int THOROUGH_PROBES = 500;
    private static final int QUICK_PROBES = 200;
    private static final int BUMP_CHECK_FRAMES = 6;
    private static final int ROW_CHECK_FRAMES = 24;

    /** A smaller row error is within what the corners can measure, and harms no match. */
    private static final double LEAST_CORRECTED_PIXELS = 0.25;

    /** Cheap rigs drift by up to this much with warmth alone. More means that a camera was turned. */
    private static final double DRIFT_RADIANS = Math.toRadians(0.4);

    /** A view with fewer corners is too dark or too bare to say that it does not line up. */
    private static final int TELLING_CORNERS = 40;

    private static final int HOPELESS_SURVEYS = 2;

    /** A camera has kept its place if this share of its landmarks have; a person may hide the rest. */
    private static final double STEADY_SHARE = 0.3;

    /** Twice what a landmark may be off and still count as in place, so that the other camera cannot have moved alike. */
    private static final double LEAST_BUMP_PIXELS = 1.6;

    private final Rectifier rectifier;
    private final Intrinsics camera;
    private final Notices notices;
    private final RowSurvey survey;
    private final Landmarks[] landmarks;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Set<String> said = new HashSet<>();
    private Mirroring mirroring = new Mirroring();
    private long frames;
    private int failedSurveys;
    private boolean level;
    private boolean swapped;
    private boolean obstructed;
    private boolean lacksLandmarks;
    private volatile float rowError;
    private volatile boolean lost;

    public RigMonitor(Rectifier rectifier, Notices notices) {
        this.rectifier = rectifier;
        this.notices = notices;
        camera = rectifier.intrinsics();
        survey = new RowSurvey(rectifier);
        landmarks = new Landmarks[] {new Landmarks(camera), new Landmarks(camera)};
    }

    /** The pair with left and right as they really are. */
    public StereoPair ordered(StereoPair given) {
        StereoPair seen = mirroring.undo(given);
        return swapped ? seen.swapped() : seen;
    }

    /** Checks the pair that was rectified last. If that changes anything, the pair is rectified again. */
    public void watch(StereoPair given) {
        boolean jumped = rectifier.history(0).pictures() == 1;
        if (lacksLandmarks) {
            lacksLandmarks = false;
            renewLandmarks();
        }
        if (level && (jumped || frames % BUMP_CHECK_FRAMES == 0)) {
            undoBump(given);
        }
        if (level) {
            survey.probeNear(PROBES_A_FRAME);
        }
        if (frames++ % ROW_CHECK_FRAMES == 0) {
            level = level && followDrift(given);
            level = level || search(given);
            survey.clear();
        }
    }

    /** Goes on from where the monitor of the same rig at another size has left off. */
    public void takeOver(RigMonitor other) {
        rectifier.correctLike(other.rectifier);
        said.addAll(other.said);
        level = other.level;
        swapped = other.swapped;
        mirroring = other.mirroring;
        failedSurveys = other.failedSurveys;
        rowError = other.rowError;
        lost = other.lost;
        frames = 1;
        survey.clear();
        lacksLandmarks = true;
    }

    /** Sets the order that holds until the pictures show the other. Call it before the first pair. */
    public void presumeSwapped(boolean presumed) {
        swapped = presumed;
    }

    /** While someone is too near to be in both views, it says nothing that they do not line up. */
    public void setObstructed(boolean isObstructed) {
        obstructed = isObstructed;
    }

    /** Whether the pictures showed left and right to be exchanged. */
    public boolean isSwapped() {
        return swapped;
    }

    /** How far the rows are apart by the calibration alone, in pixels, where that is worst. */
    public float rowError() {
        return rowError;
    }

    /** Whether the views cannot be brought to agree. */
    public boolean needsCalibration() {
        return lost;
    }

    private void undoBump(StereoPair given) {
        double left = landmarks[0].shareInPlace(rectifier.history(0).latest());
        double right = landmarks[1].shareInPlace(rectifier.history(1).latest());
        int side = left < right ? 0 : 1;
        if (Math.min(left, right) >= STEADY_SHARE) {
            if (Math.min(left, right) < 2 * STEADY_SHARE) {
                renewLandmarks();
            }
            return;
        }
        Vector3dc turn = Math.max(left, right) < STEADY_SHARE
                ? null
                : landmarks[side].turn(rectifier.history(side).latest(), RowSurvey.reach(camera));
        if (turn == null || turn.length() * camera.fx() < LEAST_BUMP_PIXELS) {
            // The whole rig has moved or trembles, or the light has changed, or someone fills the view.
            renewLandmarks();
            return;
        }
        rectifier.correct(side, rectifier.correction(side).turned(turn.x(), turn.y(), turn.z()));
        takeEffect(given);
        if (turn.length() > DRIFT_RADIANS / 2 && said.add("bump " + side)) {
            notices.note("The " + (side == 0 ? "left" : "right") + " camera was turned by "
                    + Numbers.format(Math.toDegrees(turn.length()), 1) + " degrees. That is corrected.");
        }
    }

    private void renewLandmarks() {
        landmarks[0].renew(rectifier.history(0), random);
        landmarks[1].renew(rectifier.history(1), random);
    }

    /** Returns whether the rows are still near enough to be followed. */
    private boolean followDrift(StereoPair given) {
        RowFit fit = survey.fit();
        if (!fit.isSound()) {
            return survey.corners() < TELLING_CORNERS;
        }
        if (fit.rowError() > 1.4 * LEAST_CORRECTED_PIXELS) {
            refine(given);
        }
        return true;
    }

    /** Looks for the rows with no trust in what was found before. Returns whether they are level now. */
    private boolean search(StereoPair given) {
        RowFit asIs = survey.clear().probeWide(QUICK_PROBES).fit();
        boolean telling = survey.corners() >= TELLING_CORNERS;
        RowFit best = isBeyondDoubt(asIs) ? asIs : betterOrder(given, asIs);
        best = best.isSound() || !telling || obstructed || failedSurveys > 0 ? best : unmirrored(given, best);
        if (!best.isSound()) {
            failedSurveys += telling && !obstructed ? 1 : 0;
            lost = failedSurveys >= HOPELESS_SURVEYS;
            if (lost && said.add("lost")) {
                notices.warn("The two images do not line up at all: a camera was moved far or covered, or the"
                        + " calibration is another rig's. Recalibrate with voxtouch calibrate.");
            }
            return false;
        }
        failedSurveys = 0;
        lost = false;
        if (best.rowError() > 2) {
            apply(survey.clear().probeWide(THOROUGH_PROBES).fit(), given);
        }
        survey.clear();
        refine(given);
        renewLandmarks();
        return true;
    }

    private static boolean isBeyondDoubt(RowFit fit) {
        return fit.inFront() > 0.8 * fit.inliers.size() && fit.rowError() < 3;
    }

    /**
     * Tries the other order, and keeps the better. In the wrong one the room lies behind the cameras, or, with each picture
     * under the other's lens, the rows are far apart.
     */
    private RowFit betterOrder(StereoPair given, RowFit asIs) {
        rectifier.restart(ordered(given).swapped());
        RowFit other = survey.clear().probeWide(QUICK_PROBES).fit();
        boolean exchange = other.inFront() > 2 * asIs.inFront() + 8
                || (2 * other.inFront() > asIs.inFront() + 8 && 3 * other.rowError() + 2 < asIs.rowError());
        if (!exchange) {
            rectifier.restart(ordered(given));
            return asIs;
        }
        // Two mirrored pictures look exchanged too. Only what differs between the lenses tells the two apart.
        RowFit mirrored = fitWith(given, 3 ^ mirroring.sides());
        if (2 * mirrored.inFront() > other.inFront() && 2 * mirrored.rowError() + 1 < other.rowError()) {
            return keepMirroring(mirrored);
        }
        mirroring.set(3 ^ mirroring.sides());
        swapped = !swapped;
        rectifier.restart(ordered(given));
        if (said.add("swapped")) {
            notices.note(
                    swapped
                            ? "Left and right are swapped in the images, or both are mirrored. A swap is corrected; exchange --left and --right, or turn mirroring off, to be rid of this note."
                            : "The pictures show that left and right are named rightly, so they are not exchanged.");
        }
        return other;
    }

    /** Tries each picture mirrored, and keeps a way in which the rows agree. */
    private RowFit unmirrored(StereoPair given, RowFit asIs) {
        int before = mirroring.sides();
        int best = before;
        int most = 0;
        for (int sides : new int[] {before ^ 1, before ^ 2}) {
            int inFront = fitWith(given, sides).inFront();
            best = inFront > most ? sides : best;
            most = Math.max(most, inFront);
        }
        RowFit fit = fitWith(given, best);
        return best == before ? asIs : keepMirroring(fit);
    }

    private RowFit fitWith(StereoPair given, int mirroredSides) {
        mirroring.set(mirroredSides);
        rectifier.restart(ordered(given));
        return survey.clear().probeWide(QUICK_PROBES).fit();
    }

    private RowFit keepMirroring(RowFit fit) {
        if (mirroring.sides() != 0 && said.add("mirrored")) {
            notices.note(mirroring.describe());
        }
        return fit;
    }

    /** Adds many corners to the survey's, and levels the rows by them. */
    private void refine(StereoPair given) {
        RowFit fit = survey.probeNear(THOROUGH_PROBES).fit();
        if (fit.rowError() > LEAST_CORRECTED_PIXELS) {
            apply(fit, given);
            renewLandmarks();
        }
    }

    private void apply(RowFit fit, StereoPair given) {
        if (!fit.isSound()) {
            return;
        }
        rectifier.correct(0, fit.correctLeft(rectifier.correction(0)));
        rectifier.correct(1, fit.correctRight(rectifier.correction(1)));
        landmarks[0].forget();
        landmarks[1].forget();
        takeEffect(given);
        String apart = "The cameras' rows are up to " + Numbers.format(rowError, 1) + " px apart. That is corrected";
        if (fit.rowError() > DRIFT_RADIANS * camera.fx() && said.add("turned")) {
            notices.warn(
                    apart + ", but a camera was turned, and if it also turned sideways then distances are wrong."
                            + " Mend it with D in the window of live, or with voxtouch calibrate --mend FILE --distance LENGTH.");
        } else if (fit.rowError() * rectifier.scale > 1 && !said.contains("turned") && said.add("drifted")) {
            notices.note(apart + ".");
        }
    }

    private void takeEffect(StereoPair given) {
        rectifier.restart(ordered(given));
        survey.clear();
        double worst = 0;
        for (int place = 0; place < 9; place++) {
            int column = place % 3;
            int row = place / 3;
            double x = ((0.1 + 0.4 * column) * camera.width() - camera.cx()) / camera.fx();
            double y = ((0.1 + 0.4 * row) * camera.height() - camera.cy()) / camera.fy();
            worst = Math.max(
                    worst,
                    Math.abs(rectifier.correction(1).shift(x, y).y
                            - rectifier.correction(0).shift(x, y).y));
        }
        rowError = (float) (worst * camera.fy() * rectifier.scale);
    }
}
