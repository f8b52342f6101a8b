package org.voxtouch.vision.selfcalibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;

/**
 * How two cameras lie to each other, to within some degrees, from corners of which many are false.
 *
 * @param quarterTurns by which the right camera is rolled: 2 for one that hangs upside down beside an upright one
 * @param isStacked whether the line between the cameras runs down the left picture, and not across it
 * @param zoom the right camera's focal length over the left one's
 * @param inliers the corners that agree with this, one for each place
 */
record RoughRig(int quarterTurns, boolean isStacked, double zoom, List<PointPair> inliers) {
    private static final int DRAWS = 400;

    /** Of the picture's width: what a lens's distortion and the cameras' tilt may bend a row by. */
    private static final double TOLERANCE = 0.005;

    /** Corners within this share of the width of each other, in both pictures, are one that was seen in several frames. */
    private static final double SAME_PLACE = 0.005;

    /** A flat scene fits either direction, so the rare one must fit this much better. */
    private static final double STACKED_LEAD = 1.15;

    /** So many corners at this share of the width from one, and neither in its row nor in its column, must bear it out. */
    private static final int SUPPORTERS = 3;

    private static final double NEIGHBORS_FROM = 0.015;
    private static final double NEIGHBORS_TO = 0.08;

    private static final double MOST_ZOOM = 2;
    private static final double MOST_ROLL_RADIANS = 0.25;

    static RoughRig of(List<CornerMatcher.Corner> corners, int width, int height) {
        Vector2d turn = new Vector2d();
        corners.forEach(corner -> turn.add(Math.cos(corner.turn()), Math.sin(corner.turn())));
        int quarters = Math.floorMod(Math.round(Math.atan2(turn.y, turn.x) / (Math.PI / 2)), 4);
        Map<List<Long>, PointPair> places = new LinkedHashMap<>();
        for (CornerMatcher.Corner corner : corners) {
            PointPair pixels = corner.pixels();
            places.putIfAbsent(
                    DoubleStream.of(
                                    pixels.left().x(),
                                    pixels.left().y(),
                                    pixels.right().x(),
                                    pixels.right().y())
                            .mapToObj(value -> Math.round(value / (SAME_PLACE * width)))
                            .toList(),
                    pixels);
        }
        List<PointPair> all = List.copyOf(places.values());
        Vector2d middle = new Vector2d(width - 1, height - 1).div(2);
        RoughRig beside = consensus(all, middle, quarters, false);
        RoughRig stacked = consensus(all, middle, quarters, true);
        return stacked.inliers.size() > STACKED_LEAD * beside.inliers.size() ? stacked : beside;
    }

    /** RANSAC. Across the baseline, a corner's place in the right picture is linear in its place in the left one, at any depth. */
    private static RoughRig consensus(List<PointPair> all, Vector2dc middle, int quarters, boolean isStacked) {
        Matrix2d back = new Matrix2d().rotation(-quarters * Math.PI / 2);
        int across = isStacked ? 0 : 1;
        List<Vector4d> rows = all.stream()
                .map(pair -> {
                    Vector2d left = pair.left().sub(middle, new Vector2d());
                    return new Vector4d(
                            1,
                            left.get(across),
                            left.get(1 - across),
                            back.transform(pair.right().sub(middle, new Vector2d()))
                                    .get(across));
                })
                .toList();
        SplittableRandom random = new SplittableRandom(0);
        RoughRig best = new RoughRig(quarters, isStacked, 1, List.of());
        for (int draw = 0; draw < DRAWS && !rows.isEmpty(); draw++) {
            Matrix3d terms = new Matrix3d();
            Vector3d fit = new Vector3d();
            for (int i = 0; i < 3; i++) {
                Vector4d row = rows.get(random.nextInt(rows.size()));
                terms.setRow(i, row.x, row.y, row.z);
                fit.setComponent(i, row.w);
            }
            terms.invert().transform(fit);
            if (fit.y > 1 / MOST_ZOOM && fit.y < MOST_ZOOM && Math.abs(fit.z) < MOST_ROLL_RADIANS) {
                List<PointPair> inliers = IntStream.range(0, rows.size())
                        .filter(i -> Math.abs(rows.get(i).dot(fit.x, fit.y, fit.z, -1)) < 2 * TOLERANCE * middle.x())
                        .mapToObj(all::get)
                        .toList();
                best = inliers.size() > best.inliers.size() ? new RoughRig(quarters, isStacked, fit.y, inliers) : best;
            }
        }
        return best;
    }

    /**
     * The inliers that have moved like another close by. On a long edge or a pattern that repeats, a false match lies on the right
     * row too, but at any depth.
     */
    List<PointPair> supported(int width) {
        return inliers.stream()
                .filter(corner -> inliers.stream()
                                .filter(other -> {
                                    double apart = corner.left().distance(other.left());
                                    return apart > NEIGHBORS_FROM * width
                                            && apart < NEIGHBORS_TO * width
                                            && Math.abs(corner.right().distance(other.right()) - zoom * apart)
                                                    < TOLERANCE * width
                                            && Math.abs(corner.left().y()
                                                                    - other.left()
                                                                            .y())
                                                            * Math.abs(corner.left()
                                                                            .x()
                                                                    - other.left()
                                                                            .x())
                                                    > apart * apart / 4;
                                })
                                .limit(SUPPORTERS)
                                .count()
                        == SUPPORTERS)
                .toList();
    }

    /** How many twelfths of the left picture have a corner. */
    long coveredTwelfths(int width, int height) {
        return inliers.stream()
                .map(pair -> (int) (4 * pair.left().x() / width)
                        + 4 * (int) (3 * pair.left().y() / height))
                .distinct()
                .count();
    }

    /** A rig to start from, whose cameras are parallel. The one called right is taken to be on the right, or below. */
    StereoRig toRig(int width, int height, double focal, double baseline) {
        Matrix3d roll = new Matrix3d().rotationZ(quarterTurns * Math.PI / 2);
        return new StereoRig(
                lens(width, height, focal),
                lens(width, height, zoom * focal),
                roll,
                roll.transform(isStacked ? new Vector3d(0, -baseline, 0) : new Vector3d(-baseline, 0, 0)));
    }

    private static Lens lens(int width, int height, double focal) {
        return new Lens(width, height, focal, focal, (width - 1) / 2.0, (height - 1) / 2.0, 0, Distortion.NONE);
    }
}
