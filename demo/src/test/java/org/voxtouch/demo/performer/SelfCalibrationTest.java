package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.performer.Performers;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.read.imagefile.OneSize;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.selfcalibration.Measurements;
import org.voxtouch.vision.selfcalibration.SelfCalibration;
import org.voxtouch.vision.selfcalibration.SelfCalibrator;
import org.voxtouch.vision.settings.Quality;
import org.voxtouch.vision.settings.VisionSettings;

/** Rigs as people build them, calibrated from the performer without a board, and judged by the performer's true geometry. */
class SelfCalibrationTest {
    /** He stands upright, with his arms down. */
    private static final int STILL_FRAME = 50;

    /** Distances must be within 6% of the truth. */
    private static final double MOST_ERROR = 0.06;

    private static final double REACH_METRES = 0.7;

    private static final Performer PERFORMER = new Performer(PerformerSettings.of(0));
    private static final StereoRig TRUTH = PERFORMER.rig();
    private static final List<StereoPair> FILM = IntStream.of(70, 100, 130, STILL_FRAME)
            .mapToObj(frame -> PERFORMER.frame(frame).copyInto(null))
            .toList();
    private static final DepthFrame STILL = PERFORMER.trueDepth().copy();
    private static final Measurements BASELINE = Measurements.NONE.withBaseline(TRUTH.baseline());

    private final List<String> notes = new ArrayList<>();

    private static double chestDistance() {
        double[] depths = IntStream.range(0, STILL.depth().length)
                .mapToDouble(i -> STILL.depth()[i])
                .filter(depth -> depth > 0)
                .sorted()
                .toArray();
        return depths[depths.length / 2];
    }

    private static Measurements distanceAndWrongView() {
        return BASELINE.withDistance(chestDistance())
                .withFieldOfView(
                        1.05 * Math.toDegrees(2 * Math.atan(320 / TRUTH.left().fx())));
    }

    private SelfCalibration calibrate(SelfCalibrator calibrator, UnaryOperator<StereoPair> rigging) {
        assumeModel();
        FILM.forEach(pair -> calibrator.addView(rigging.apply(pair)));
        return calibrator.addPlayer(rigging.apply(FILM.get(FILM.size() - 1))).calibrate();
    }

    private SelfCalibration calibrate(Measurements known, UnaryOperator<StereoPair> rigging) {
        return calibrate(new SelfCalibrator(known, notes::add), rigging);
    }

    private static void assumeModel() {
        try (PersonModel model = PersonModel.installed(Notices.IGNORED)) {
            assumeTrue(model != null || System.getenv("CI") != null, "The person model's weights are missing");
        }
    }

    /** Places within arm's reach of the player come out at their true depth, and on one row. */
    private static void assertTrue(StereoRig found, UnaryOperator<Vector2d> toLeft, UnaryOperator<Vector2d> toRight) {
        Rectification view = new Rectification(found);
        for (int way = 0; way < 6; way++) {
            Vector3d point = new Vector3d()
                    .setComponent(way / 2, way % 2 == 0 ? REACH_METRES : -REACH_METRES)
                    .add(0, 0, chestDistance());
            Vector2d left = toLeft.apply(TRUTH.left().project(point, new Vector2d()));
            Vector2d right = toRight.apply(TRUTH.right()
                    .project(
                            TRUTH.rotation().transform(point, new Vector3d()).add(TRUTH.translation()),
                            new Vector2d()));
            Vector2d apart =
                    view.rectify(view.left(), left.x, left.y).sub(view.rectify(view.right(), right.x, right.y));

            assertThat(view.depthTimesDisparity() / apart.x)
                    .as("depth of %s", point)
                    .isCloseTo(point.z, within(MOST_ERROR * point.z));
            assertThat(apart.y).as("rows of %s", point).isCloseTo(0, within(1.5));
        }
    }

    private static void assertTrue(SelfCalibration result) {
        assertTrue(result.calibration().rig(), UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** @param source for each pixel of the result, the one that it shows */
    private static RgbImage rearranged(RgbImage image, int width, int height, IntBinaryOperator source) {
        RgbImage out = new RgbImage(width, height);
        IntStream.range(0, width * height)
                .forEach(pixel -> out.setRgb(pixel, image.rgb(source.applyAsInt(pixel % width, pixel / width))));
        return out;
    }

    private static RgbImage onEnd(RgbImage image) {
        return rearranged(image, 480, 640, (x, y) -> (479 - x) * 640 + y);
    }

    @Test
    void distanceAndARoughFieldOfViewSufficeAndExchangedCamerasAreRemembered() {
        SelfCalibration result = calibrate(distanceAndWrongView(), StereoPair::swapped);

        assertTrue(result);
        assertThat(result.calibration().isSwapped()).isTrue();
        assertThat(result.errorMetres()).isBetween(0.01, MOST_ERROR * chestDistance());
    }

    @Test
    void heightWithADistanceGivesTheFocalLength() {
        double height =
                PERFORMER.trueSkeletons(PERFORMER.momentOf(STILL_FRAME)).get(0).height();
        SelfCalibration result = calibrate(
                BASELINE.withDistance(chestDistance())
                        .withHeight(height)
                        .withFieldOfView(1.1
                                * Math.toDegrees(
                                        2 * Math.atan(320 / TRUTH.left().fx()))),
                UnaryOperator.identity());

        assertTrue(result);
        assertThat(result.calibration().rig().left().fx())
                .isCloseTo(TRUTH.left().fx(), within(MOST_ERROR * TRUTH.left().fx()));
    }

    @Test
    void cameraThatHangsUpsideDownAndHasMorePixelsWorks() {
        OneSize sizes = new OneSize();
        SelfCalibration result = calibrate(
                distanceAndWrongView(),
                pair -> sizes.pair(
                        pair.left(),
                        rearranged(pair.right(), 1280, 960, (x, y) -> (479 - y / 2) * 640 + 639 - x / 2),
                        pair.time(),
                        pair.number()));

        assertTrue(
                result.calibration().rig(),
                UnaryOperator.identity(),
                pixel -> pixel.negate().add(639, 479));
        assertThat(Calibration.doubts(result.calibration().rig())).isEmpty();
    }

    @Test
    void camerasOneAboveTheOtherWork() {
        Measurements known = BASELINE.withDistance(chestDistance())
                .withFieldOfView(Math.toDegrees(2 * Math.atan(240 / TRUTH.left().fx())));
        SelfCalibration result = calibrate(
                known, pair -> new StereoPair(onEnd(pair.left()), onEnd(pair.right()), pair.time(), pair.number()));

        UnaryOperator<Vector2d> turn = pixel -> new Vector2d(479 - pixel.y, pixel.x);
        assertTrue(result.calibration().rig(), turn, turn);
        assertThat(new Rectification(result.calibration().rig()).intrinsics().width())
                .isEqualTo(640);
    }

    @Test
    void rigThatWasTurnedSidewaysIsNoticedBySizeAndMendedByOneDistance() {
        assumeModel();
        Calibration turned = Calibration.of(new StereoRig(
                TRUTH.left(),
                TRUTH.right(),
                new Matrix3d().rotationY(Math.toRadians(-1.3)).mul(TRUTH.rotation()),
                TRUTH.translation()));
        try (AvatarSource source = AvatarSource.fromStereo(
                Performers.cameras(0),
                turned,
                VisionSettings.DEFAULT
                        .withCountdownSeconds(0)
                        .withQuality(Quality.FAST)
                        .withNotices(notes::add))) {
            IntStream.range(0, 70).forEach(i -> source.read());
            assertThat(source.stereo().sizeRatio()).isGreaterThan(1.3f);
        }
        assertThat(notes).anyMatch(note -> note.contains("times the size of an adult"));

        SelfCalibration result = calibrate(
                new SelfCalibrator(Measurements.NONE.withDistance(chestDistance()), notes::add).keepLenses(turned),
                UnaryOperator.identity());

        assertTrue(result);
        assertThat(result.calibration().rig().right()).isEqualTo(TRUTH.right());
    }

    @Test
    void picturesThatSupportNoCalibrationAreRefusedWithTheCause() {
        Measurements known = distanceAndWrongView();
        RgbImage wall = new RgbImage(640, 480);
        Arrays.fill(wall.bytes(), (byte) 180);
        StereoPair empty = new Performer(PerformerSettings.of(0)).frame(-1);

        assertThatThrownBy(() -> calibrate(known, pair -> new StereoPair(wall, wall, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too little in common");
        assertThatThrownBy(() -> calibrate(known, pair -> empty)).hasMessageContaining("nobody's chest");
        assertThatThrownBy(() -> calibrate(known, pair -> new StereoPair(pair.left(), pair.left(), 0, 0)))
                .hasMessageContaining("the same place");
        assertThatThrownBy(() -> calibrate(
                        known,
                        pair -> new StereoPair(
                                pair.left(), rearranged(pair.right(), 640, 480, (x, y) -> y * 640 + 639 - x), 0, 0)))
                .hasMessageContaining("mirrored");
        assertThatThrownBy(() -> calibrate(known.withDistance(8), UnaryOperator.identity()))
                .hasMessageContaining("do not fit what was measured");
    }

    @Test
    void pictureThatIsMirroredAfterCalibratingIsNamedAndTurnedBack() {
        Views views = new Views(PERFORMER);
        StereoPair pair = FILM.get(0);

        views.aligned.fill(
                new StereoPair(pair.left(), rearranged(pair.right(), 640, 480, (x, y) -> y * 640 + 639 - x), 0, 0));

        assertThat(views.notes).anyMatch(note -> note.startsWith("The right picture is mirrored"));
        assertThat(views.aligned.pair().right().bytes()).isEqualTo(pair.right().bytes());
    }
}
