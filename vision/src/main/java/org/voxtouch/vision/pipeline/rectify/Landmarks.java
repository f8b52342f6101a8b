package org.voxtouch.vision.pipeline.rectify;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.align.track.Pyramid;
import org.voxtouch.vision.pipeline.rectify.LinearFit.Equation;

/**
 * Corners of the room as one camera learned them. When they all move at once, the camera has turned, and they tell by how
 * much. That includes yaw, which two views of one moment cannot tell from a change of depth.
 */
final class Landmarks {
    private static final int WANTED = 48;
    private static final int FEWEST = 8;

    /** Pixels by which a corner may miss its place, or the place that a turn gives it. */
    private static final double TOLERANCE = 0.8;

    /** The likely size of a turn, in radians. */
    private static final double TURN = 0.05;

    private final Intrinsics camera;
    private final List<Corner> corners = new ArrayList<>();

    Landmarks(Intrinsics camera) {
        this.camera = camera;
    }

    void forget() {
        corners.clear();
    }

    /** Replaces those that are not in their places. So they gather on the room, and leave whoever moves in it. */
    void renew(History view, SplittableRandom random) {
        corners.removeIf(corner -> !isInPlace(corner, view.latest()));
        for (int i = 0; i < 3 * WANTED && corners.size() < WANTED; i++) {
            Corner corner = Corner.pick(view, random);
            if (corner != null) {
                corners.add(corner);
            }
        }
    }

    /** The share that are where they were; 0 if there are too few to tell. */
    double shareInPlace(Pyramid view) {
        double inPlace =
                corners.stream().filter(corner -> isInPlace(corner, view)).count();
        return corners.size() < FEWEST ? 0 : inPlace / corners.size();
    }

    private static boolean isInPlace(Corner corner, Pyramid view) {
        Match match = corner.find(view, 0, 0, 0);
        return match != null && 2 * Math.hypot(match.x() - corner.left, match.y() - corner.top) < TOLERANCE;
    }

    /**
     * The turn that brings them back, as {@link Correction#turned} takes it; null unless many agree on one, from
     * across the view, and next to none have stayed. Otherwise it is a person who has moved.
     *
     * @param reach how far they may have moved, in pixels
     */
    @Nullable
    Vector3dc turn(Pyramid view, int reach) {
        List<Correspondence> found = find(view, reach);
        List<Correspondence> most = List.of();
        for (int i = 0; i < found.size(); i++) {
            List<Correspondence> two = List.of(found.get(i), found.get((i + 1) % found.size()));
            List<Correspondence> agreeing = agreeing(found, fit(agreeing(found, fit(two), 2 * TOLERANCE)), TOLERANCE);
            most = agreeing.size() > most.size() ? agreeing : most;
        }
        DoubleSummaryStatistics across =
                most.stream().mapToDouble(Correspondence::x).summaryStatistics();
        boolean allOver = (across.getMax() - across.getMin()) * camera.fx() > camera.width() / 2.0;
        boolean many = most.size() >= Math.max(FEWEST, corners.size() * Math.max(1 / 3.0, 5 * shareInPlace(view)));
        return allOver && many ? new Vector3d(fit(most)) : null;
    }

    private List<Correspondence> find(Pyramid view, int reach) {
        List<Correspondence> found = new ArrayList<>();
        for (Corner corner : corners) {
            Match match = corner.find(view, reach, reach, reach);
            if (match != null) {
                found.add(Correspondence.of(corner.left, corner.top, match, camera));
            }
        }
        return found;
    }

    private List<Correspondence> agreeing(List<Correspondence> found, double[] turn, double tolerance) {
        return found.stream()
                .filter(one -> Math.abs(across(one).residual(turn)) < tolerance
                        && Math.abs(down(one).residual(turn)) < tolerance)
                .toList();
    }

    private double[] fit(List<Correspondence> found) {
        List<Equation> equations = new ArrayList<>();
        for (Correspondence one : found) {
            equations.add(across(one));
            equations.add(down(one));
        }
        return LinearFit.solve(equations, TURN, TURN, TURN);
    }

    private Equation across(Correspondence one) {
        double focal = camera.fx();
        double x = one.x() - one.across() / (2 * focal);
        double y = one.y() - one.down() / (2 * focal);
        return new Equation(one.across(), one.error(), -focal * x * y, focal * (1 + x * x), -focal * y);
    }

    private Equation down(Correspondence one) {
        double focal = camera.fx();
        double x = one.x() - one.across() / (2 * focal);
        double y = one.y() - one.down() / (2 * focal);
        return new Equation(one.down(), one.error(), -focal * (1 + y * y), focal * x * y, focal * x);
    }
}
