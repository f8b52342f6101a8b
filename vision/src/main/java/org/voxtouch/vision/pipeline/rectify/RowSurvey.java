package org.voxtouch.vision.pipeline.rectify;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** Picks still corners in the left view and finds them in the right one, searching up and down as well. */
final class RowSurvey {
    /** Rows searched each way where the cameras are thought to be level. */
    private static final int NEAR_ROWS = 4;

    /** Radians. With pitch and roll together, 2 degrees of each are well inside. */
    private static final double WIDEST_TURN = Math.toRadians(3.5);

    private final Rectifier rectifier;
    private final Intrinsics camera;
    private final SplittableRandom random = new SplittableRandom(0);
    private final List<Correspondence> found = new ArrayList<>();
    private int corners;

    RowSurvey(Rectifier rectifier) {
        this.rectifier = rectifier;
        camera = rectifier.intrinsics();
    }

    /** How far a camera that was bumped may have moved its picture, in pixels. */
    static int reach(Intrinsics camera) {
        return (int) Math.min(camera.height() / 4.0, 4 + WIDEST_TURN * camera.fx());
    }

    RowSurvey clear() {
        found.clear();
        corners = 0;
        return this;
    }

    /** Adds corners that lie on nearly the same row, in front of the cameras. */
    RowSurvey probeNear(int probes) {
        return probe(probes, 2 * NEAR_ROWS, NEAR_ROWS);
    }

    /** Adds corners wherever they lie: on far rows, and behind the cameras too. */
    RowSurvey probeWide(int probes) {
        return probe(probes, mostDisparity(), reach(camera));
    }

    private RowSurvey probe(int probes, int rightwards, int rows) {
        for (int i = 0; i < probes; i++) {
            Corner corner = Corner.pick(rectifier.history(0), random);
            if (corner == null) {
                continue;
            }
            corners++;
            Match match = corner.find(rectifier.history(1).latest(), mostDisparity(), rightwards, rows);
            if (match != null) {
                found.add(Correspondence.of(corner.left, corner.top, match, camera));
            }
        }
        return this;
    }

    private int mostDisparity() {
        return Math.min(Kernel.MAX_DISPARITIES, camera.width() / 3);
    }

    /** How many were looked for. */
    int corners() {
        return corners;
    }

    RowFit fit() {
        return RowFit.of(found, corners, camera.fx());
    }
}
