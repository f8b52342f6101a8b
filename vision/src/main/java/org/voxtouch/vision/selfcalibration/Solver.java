package org.voxtouch.vision.selfcalibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** From corners and pictures of the player to a rig. It holds the steps' shared inputs, for one run. */
final class Solver {
    /** Fewer corners, or corners in fewer twelfths of the picture, leave the cameras' roll and zoom open. */
    private static final int LEAST_CORNERS = 40;

    private static final int LEAST_TWELFTHS = 4;

    /** In widths: a pixel of 640. With rows further apart, stereo fails. */
    private static final double WORST_ROW_ERROR = 1.0 / 640;

    /** Most webcams see 50 to 75 degrees across a picture of 4:3 or 16:9. */
    private static final double USUAL_DEGREES = 60;

    // Standard deviations, as shares: of a focal length that is guessed or stated, and of what a tape and an outline
    // measure.
    private static final double GUESSED_FOCAL_ERROR = 0.2;
    private static final double STATED_FOCAL_ERROR = 0.05;
    private static final double DISTANCE_ERROR = 0.02;
    private static final double HEIGHT_ERROR = 0.025;

    /** An adult's shoulders are this far from the hips, as the person model marks them. It only steadies a guessed focal length. */
    private static final double TORSO_METRES = 0.49;

    private static final double TORSO_ERROR = 0.15;

    /** Corners share the error of a lens that bends lines, and would pull the focal length. What is known of lengths counts this much more. */
    private static final double WEIGHT = 4;

    /** The share of corners that may be false, and so seem farther than all the room. */
    private static final double FALSE_SHARE = 0.05;

    /** While the distances are unknown, the farthest corner is given this disparity, in widths. */
    private static final double SPARE_DISPARITY = 0.02;

    /** It takes this {@linkplain Player#lead lead} to overrule the order in which the cameras were named. */
    private static final double SURELY_EXCHANGED = -0.5;

    private static final double OFFSET_FRAMES = 0.3;
    private static final double MATCH_ERROR_PIXELS = 0.25;
    private static final double REACH_METRES = 0.7;

    /** A rig that is this many standard deviations from what was measured does not explain it. */
    private static final double CONTRADICTION = 3;

    private final Measurements known;
    private final @Nullable StereoRig lenses;
    private final @Nullable PersonModel personModel;
    private final List<StereoPair> poses;

    /** The corners of the last of those. */
    private final List<PointPair> lastCorners;

    private final int width;
    private final int height;

    /**
     * @param lenses a rig whose lenses and baseline are kept, with its cameras named as the pictures are; or null
     * @param poses pairs in which the player is as measured
     */
    Solver(
            Measurements known,
            @Nullable StereoRig lenses,
            @Nullable PersonModel personModel,
            List<StereoPair> poses,
            List<PointPair> lastCorners) {
        this.lastCorners = lastCorners;
        this.known = known;
        this.lenses = lenses;
        this.personModel = personModel;
        this.poses = poses;
        width = poses.get(0).left().width();
        height = poses.get(0).left().height();
    }

    SelfCalibration solve(RoughRig rough, CornerMatcher matcher) {
        checkCorners(rough, matcher);
        List<PointPair> corners = rough.inliers();
        List<PointPair> supported = rough.supported(width);
        List<PointPair> sure = supported.isEmpty() ? corners : supported;
        double degrees = Double.isNaN(known.fieldOfView) ? USUAL_DEGREES : known.fieldOfView;
        RigModel model = new RigModel(
                lenses != null
                        ? lenses
                        : rough.toRig(
                                width, height, width / (2 * Math.tan(Math.toRadians(degrees) / 2)), known.baseline),
                focalError() == GUESSED_FOCAL_ERROR ? GUESSED_FOCAL_ERROR / WEIGHT : focalError());
        StereoRig level = levelled(model, corners, sure);
        List<Player> players = players(level);
        // With the cameras exchanged, the player seems to stand behind the room.
        if (median(players, Player::lead) < SURELY_EXCHANGED) {
            model = model.reversed();
            level = levelled(model, corners, sure);
            players = players(level);
        }
        PointPair far = farthest(level, sure);
        // The player is measured again, in pictures that are rectified as they will be. Those give finer corners too.
        StereoRig near = RigFit.solve(model, corners, withTorso(facts(players, far), players));
        players = players(near);
        List<PointPair> fine = FineCorners.of(new MatchedView(poses.get(poses.size() / 2), near));
        List<RigFit.Fact> facts = facts(players, far);
        StereoRig rig = RigFit.solve(model, corners, fine, withTorso(facts, players));
        Triangulation geometry = new Triangulation(rig);
        if (facts.stream().anyMatch(fact -> Math.abs(fact.residual(geometry)) > CONTRADICTION)) {
            throw new InputException(
                    "The pictures do not fit what was measured. Check the baseline between the lenses, the player's distance or height, and any field of view.");
        }
        double rowError =
                median(fine.size() < LEAST_CORNERS ? corners : fine, corner -> Math.abs(geometry.rowError(corner)));
        if (!(rowError < WORST_ROW_ERROR * width)) {
            throw new InputException("The rows of the two pictures stay " + Numbers.format(rowError, 1)
                    + " px apart. Keep the rig still meanwhile. Lenses that bend straight lines need the board.");
        }
        double distance = 1 / median(players, player -> geometry.inverseDepth(player.chest()));
        return new SelfCalibration(
                Calibration.of(rig),
                corners.size(),
                rowError,
                distance,
                Math.hypot(
                        error(rig, distance),
                        distance * motionError(players, rig.left().fx() * rig.baseline() / distance)));
    }

    private void checkCorners(RoughRig rough, CornerMatcher matcher) {
        int mirrored = RoughRig.of(matcher.match(poses.get(poses.size() - 1), true), width, height)
                .inliers()
                .size();
        if (mirrored > 2 * lastCorners.size() && 2 * mirrored > LEAST_CORNERS) {
            throw new InputException("One camera's picture is mirrored. Turn mirroring off in its software.");
        }
        if (rough.inliers().size() < LEAST_CORNERS || rough.coveredTwelfths(width, height) < LEAST_TWELFTHS) {
            throw new InputException(
                    "The two pictures have too little in common: "
                            + rough.inliers().size() + " corners, in " + rough.coveredTwelfths(width, height)
                            + " twelfths of the view. Point both cameras at the same furnished, well lit place, and move about before them.");
        }
        if (median(rough.inliers(), pair -> pair.left().distance(pair.right())) < 0.1) {
            throw new InputException(
                    "The left and the right pictures were taken from the same place. Check that --left and --right name different cameras.");
        }
    }

    private double focalError() {
        return lenses != null ? 0 : Double.isNaN(known.fieldOfView) ? GUESSED_FOCAL_ERROR : STATED_FOCAL_ERROR;
    }

    /** A rig whose rows are level, and before which all the room lies. */
    private StereoRig levelled(RigModel model, List<PointPair> corners, List<PointPair> sure) {
        StereoRig first = RigFit.solve(model, corners, List.of());
        PointPair far = farthest(first, sure);
        double pixels = first.left().fx() * first.baseline();
        return RigFit.solve(model, corners, List.of(rig -> rig.inverseDepth(far) * pixels - SPARE_DISPARITY * width));
    }

    private static PointPair farthest(StereoRig rig, List<PointPair> corners) {
        return corners.stream()
                .sorted(Comparator.comparingDouble(new Triangulation(rig)::inverseDepth))
                .toList()
                .get((int) (FALSE_SHARE * corners.size()));
    }

    private List<Player> players(StereoRig rig) {
        List<Player> players = new ArrayList<>();
        for (StereoPair pair : poses) {
            MatchedView view = new MatchedView(pair, rig);
            Figure figure = personModel == null ? null : Figure.find(personModel, view.picture);
            Player player = personModel == null
                    ? Player.nearest(view)
                    : figure == null ? null : Player.of(figure, view, lastCorners);
            if (player != null) {
                players.add(player);
            }
        }
        if (players.isEmpty()) {
            throw new InputException(
                    "At the moment of measuring, nobody's chest is seen by both cameras. Stand in the middle of their view, and face them. For a film, --at names that frame.");
        }
        return players;
    }

    private List<RigFit.Fact> facts(List<Player> players, PointPair far) {
        List<RigFit.Fact> facts = new ArrayList<>();
        if (!Double.isNaN(known.distance)) {
            facts.add(rig -> (median(players, player -> rig.inverseDepth(player.chest())) * known.distance - 1)
                    / (DISTANCE_ERROR / WEIGHT));
        }
        List<Player.Span> statures =
                players.stream().map(Player::stature).filter(Objects::nonNull).toList();
        if (!Double.isNaN(known.height) && statures.isEmpty()) {
            throw new InputException(
                    personModel == null
                            ? "A height can only be used with the person model. Give the distance to the player's chest instead."
                            : "For a height, the player must stand upright, in view from head to foot. Step back, or give the distance to the chest instead.");
        } else if (!Double.isNaN(known.height)) {
            facts.add(rig -> (known.height / median(statures, span -> span.metres(rig)) - 1) / (HEIGHT_ERROR / WEIGHT));
        }
        // Nothing lies beyond infinity. A deviation is a fiftieth of the player's inverse depth.
        facts.add(rig -> 50
                * Math.min(0, rig.inverseDepth(far))
                / Math.max(0.1, rig.inverseDepth(players.get(0).chest())));
        return facts;
    }

    /**
     * The facts, and for want of a field of view or a height, that the player's torso is no longer than an adult's. A short one
     * says nothing: it may be a child's, or bent, or partly hidden.
     */
    private List<RigFit.Fact> withTorso(List<RigFit.Fact> facts, List<Player> players) {
        List<Player.Span> torsos =
                players.stream().map(Player::torso).filter(Objects::nonNull).toList();
        List<RigFit.Fact> all = new ArrayList<>(facts);
        if (focalError() == GUESSED_FOCAL_ERROR && Double.isNaN(known.height) && !torsos.isEmpty()) {
            all.add(rig -> Math.max(0, Math.log(median(torsos, span -> span.metres(rig)) / TORSO_METRES))
                    / (TORSO_ERROR / WEIGHT));
        }
        return all;
    }

    /** What was measured is off by its own error. An error of the focal length grows with the way from there. */
    private double error(StereoRig rig, double distance) {
        boolean hasBoth = !Double.isNaN(known.distance) && !Double.isNaN(known.height);
        double focal = hasBoth ? Math.min(focalError(), Math.hypot(DISTANCE_ERROR, HEIGHT_ERROR)) : focalError();
        double measured = Double.isNaN(known.distance) ? Math.hypot(HEIGHT_ERROR, focal) : DISTANCE_ERROR;
        double reach = Math.min(REACH_METRES, distance / 2);
        return Vector3d.length(
                measured * distance,
                focal * reach * (1 + reach / distance),
                MATCH_ERROR_PIXELS * distance * distance / (rig.left().fx() * rig.baseline()));
    }

    /** As a share of the distance. The cameras fire up to half a frame apart, so a move along their baseline reads as depth. */
    private double motionError(List<Player> players, double disparity) {
        double way = Math.abs(
                players.get(0).column() - players.get(players.size() - 1).column());
        return OFFSET_FRAMES
                * way
                / Math.max(
                        1, poses.get(poses.size() - 1).number() - poses.get(0).number())
                / disparity;
    }

    private static <T> double median(List<T> all, ToDoubleFunction<T> value) {
        return all.stream().mapToDouble(value).sorted().toArray()[all.size() / 2];
    }
}
