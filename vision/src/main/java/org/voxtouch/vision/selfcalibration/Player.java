package org.voxtouch.vision.selfcalibration;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Joint;

/**
 * The player in one pair.
 *
 * @param torso from the shoulders to the hips; null unless both are in view
 * @param stature from the top of the head to the soles; null unless they stand upright, and all of them is in view
 * @param lead from 1 if they are nearer than all around them to -1 if farther, as they seem with left and right exchanged
 * @param column the mean of their pixels' places along the baseline
 */
record Player(
        PointPair chest, @Nullable Span torso, @Nullable Span stature, double lead, double column) {
    /** The chest is this far from the shoulders to the hips. */
    private static final double CHEST = 0.25;

    /** A place's disparity is the median over this share of the person around it. */
    private static final double PATCH_SHARE = 0.12;

    /** An arm's radius, in the torso's lengths. */
    private static final double ARM_RADIUS = 0.2;

    /** Someone who is upright is this straight from the head over the hips and knees to the ankles. */
    private static final double STRAIGHT = 0.97;

    /** Their legs are at least this many torsos long. Those of someone who sits and faces the cameras look shorter. */
    private static final double LEAST_LEGS = 1.2;

    /** An outline this near to the border, in pixels, may go on beyond it. */
    private static final int BORDER = 2;

    /** Without a person model, the player is the nearest part of the picture's middle that has this share of it. */
    private static final double NEAREST_SHARE = 0.25;

    /** Two points of the body. */
    record Span(PointPair from, PointPair to) {
        double metres(Triangulation rig) {
            return rig.point(from).distance(rig.point(to));
        }
    }

    /**
     * Null if their chest is not seen by both cameras.
     *
     * @param corners of the same pair
     */
    static @Nullable Player of(Figure figure, MatchedView view, List<PointPair> corners) {
        if (!figure.joints().keySet().containsAll(EnumSet.allOf(Joint.class))) {
            return nearest(view);
        }
        Vector2d shoulders = figure.between(Joint.LEFT_SHOULDER, Joint.RIGHT_SHOULDER);
        Vector2d hips = figure.between(Joint.LEFT_HIP, Joint.RIGHT_HIP);
        double armRadius = ARM_RADIUS * shoulders.distance(hips);
        Figure trunk = new Figure(
                IntStream.of(figure.pixels())
                        .filter(pixel -> !isOnArm(figure, view.place(pixel), armRadius))
                        .toArray(),
                figure.joints(),
                figure.seen());
        PointPair chest = on(trunk, view, shoulders.lerp(hips, CHEST, new Vector2d()));
        if (!(view.disparityOf(chest) <= view.place(view.pixelOf(chest)).x)) {
            return null;
        }
        boolean showsTorso = figure.seen()
                .containsAll(List.of(Joint.LEFT_SHOULDER, Joint.RIGHT_SHOULDER, Joint.LEFT_HIP, Joint.RIGHT_HIP));
        return new Player(
                chest,
                showsTorso ? new Span(on(figure, view, shoulders), on(figure, view, hips)) : null,
                showsTorso ? stature(figure, view, shoulders, hips) : null,
                lead(figure, view, chest, corners),
                IntStream.of(figure.pixels())
                        .map(pixel -> pixel % view.picture.width())
                        .average()
                        .orElseThrow());
    }

    /** People hide what is near them in the picture, so most of the corners there lie behind them. */
    private static double lead(Figure figure, MatchedView view, PointPair chest, List<PointPair> corners) {
        Set<Integer> body = IntStream.of(figure.pixels()).boxed().collect(Collectors.toSet());
        List<PointPair> room = corners.stream()
                .filter(corner -> !body.contains(view.pixelOf(corner)))
                .sorted(Comparator.comparingDouble(corner -> corner.left().distance(chest.left())))
                .toList();
        return room.stream()
                .limit((room.size() + 1) / 2)
                .mapToDouble(corner -> Math.signum(view.disparityOf(chest) - view.disparityOf(corner)))
                .average()
                .orElse(0);
    }

    /** Whether a place is on an arm, which may be well before the chest. */
    private static boolean isOnArm(Figure figure, Vector2dc place, double radius) {
        return Stream.of(
                        List.of(Joint.LEFT_SHOULDER, Joint.LEFT_ELBOW, Joint.LEFT_HAND),
                        List.of(Joint.RIGHT_SHOULDER, Joint.RIGHT_ELBOW, Joint.RIGHT_HAND))
                .anyMatch(arm -> figure.seen().contains(arm.get(1))
                        && (figure.distance(place, arm.get(0), arm.get(1)) < radius
                                || figure.distance(place, arm.get(1), arm.get(2)) < radius));
    }

    /** For want of a person model. Null if nothing there has a depth. */
    static @Nullable Player nearest(MatchedView view) {
        Vector2d middle = new Vector2d(view.picture.width(), view.picture.height()).div(2);
        int[] central = IntStream.range(0, view.disparities.length)
                .filter(pixel -> Float.isFinite(view.disparities[pixel])
                        && view.place(pixel).distance(middle) < middle.y / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(pixel -> -view.disparities[pixel]))
                .mapToInt(Integer::intValue)
                .toArray();
        double disparity = view.disparityOf(IntStream.of(central).limit((long) (NEAREST_SHARE * central.length)));
        return Double.isNaN(disparity) ? null : new Player(view.toCameras(middle, disparity), null, null, 0, middle.x);
    }

    private static @Nullable Span stature(Figure figure, MatchedView view, Vector2dc shoulders, Vector2dc hips) {
        Vector2d head = figure.between(Joint.LEFT_EAR, Joint.RIGHT_EAR);
        Vector2d knees = figure.between(Joint.LEFT_KNEE, Joint.RIGHT_KNEE);
        Vector2d ankles = figure.between(Joint.LEFT_ANKLE, Joint.RIGHT_ANKLE);
        double path = head.distance(hips) + hips.distance(knees) + knees.distance(ankles);
        if (head.distance(ankles) < STRAIGHT * path || hips.distance(ankles) < LEAST_LEGS * hips.distance(shoulders)) {
            return null;
        }
        Vector2d up = head.sub(ankles, new Vector2d()).normalize();
        // A raised hand is not the top of the head.
        double headRadius = 1.2 * head.distance(shoulders);
        Comparator<Vector2d> byHeight = Comparator.comparingDouble(up::dot);
        Vector2d top = IntStream.of(figure.pixels())
                .mapToObj(view::place)
                .filter(place -> place.distance(head) < headRadius
                        && Math.abs(place.sub(head, new Vector2d()).dot(new Vector2d(up).perpendicular()))
                                < headRadius / 3)
                .max(byHeight)
                .orElse(head);
        Vector2d toes = IntStream.of(figure.pixels())
                .mapToObj(view::place)
                .min(byHeight)
                .orElseThrow();
        if (!isInside(top, view.picture) || !isInside(toes, view.picture) || !isInside(ankles, view.picture)) {
            return null;
        }
        // The toes are nearer than the body's axis, and so lower in the picture than the floor under it. The ankles are
        // above that.
        Vector2d soles = new Vector2d(ankles).fma(0.6 * toes.sub(ankles).dot(up), up);
        Span span = new Span(on(figure, view, top), on(figure, view, soles));
        return span.from.right().isFinite() && span.to.right().isFinite() ? span : null;
    }

    private static boolean isInside(Vector2dc place, RgbImage picture) {
        return Math.min(place.x(), place.y()) >= BORDER
                && place.x() < picture.width() - BORDER
                && place.y() < picture.height() - BORDER;
    }

    /** A place of the view, at the disparity of the person around it. */
    private static PointPair on(Figure figure, MatchedView view, Vector2dc place) {
        IntStream near = IntStream.of(figure.pixels())
                .filter(pixel -> Float.isFinite(view.disparities[pixel]))
                .boxed()
                .sorted(Comparator.comparingDouble(pixel -> view.place(pixel).distanceSquared(place)))
                .limit(1 + (long) (PATCH_SHARE * figure.pixels().length))
                .mapToInt(Integer::intValue);
        Vector2d inView = new Vector2d(view.picture.width() - 1, view.picture.height() - 1)
                .min(place)
                .max(new Vector2d());
        return view.toCameras(inView, view.disparityOf(near));
    }
}
