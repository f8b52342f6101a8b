package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.testing.MockRig;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.World;
import org.voxtouch.performer.room.Noise;
import org.voxtouch.performer.room.Room;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Scenery;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.RoomSurvey;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.settings.VisionSettings;

class SegmentationTest {
    private static final int STANDING = 60;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void maskMatchesTheTruthAndTheFloorIsFound(int seed) {
        try (Show show = new Show(new Performer(PerformerSettings.flawless(seed)))) {
            show.script = frame -> 20 + 9 * frame;
            double overlap = IntStream.range(0, 24)
                    .mapToDouble(i -> show.overlap())
                    .average()
                    .orElseThrow();
            System.out.println(">> Intersection over union: " + overlap);
            assertThat(overlap).isGreaterThan(0.9);
            Floor floor = show.pipeline.layout().floor();
            assertThat(floor.height()).isCloseTo(-Room.FLOOR_Y, within(0.04f));
            assertThat(floor.tiltDegrees()).isCloseTo(0, within(1f));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.3, 1", "1, 1.3", "0.77, 1"})
    void oneCamerasGainJumpingMakesNoPhantomAndLosesNobody(double leftGain, double rightGain) {
        try (Show show = new Show(new Performer(PerformerSettings.flawless(0)))) {
            show.script = frame -> frame < 5 ? -20 - frame : STANDING;
            show.fault = pair -> new StereoPair(
                    MockRig.brightened(pair.left(), leftGain),
                    MockRig.brightened(pair.right(), rightGain),
                    pair.time(),
                    pair.number());
            IntStream.range(0, 5)
                    .forEach(i -> assertThat(show.pipeline.read().depth()).containsOnly(0));
            assertThat(show.overlap()).isGreaterThan(0.88);
        }
    }

    /** Walking in, someone is in one view some frames before the other, which is no lag between the cameras. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void someoneWhoWalksInBeforeFlawedCamerasIsWholeAfterASecond(int seed) {
        try (Show show = new Show(new Performer(seed))) {
            IntStream.range(0, 30).forEach(i -> show.pipeline.read());
            assertThat(IntStream.range(0, 20)
                            .mapToDouble(i -> show.overlap())
                            .min()
                            .orElseThrow())
                    .isGreaterThan(0.83);
            assertThat(show.notes).noneMatch(note -> note.contains("held back"));
        }
    }

    @Test
    void slowUnevenLightAndASuddenShadowMakeNoPhantom() {
        try (Show show = new Show(new Performer(PerformerSettings.flawless(0).withSize(320, 240)))) {
            show.script = frame -> -20 - frame;
            show.fault = pair -> new StereoPair(
                    relit(pair.left(), pair.number(), 0),
                    relit(pair.right(), pair.number(), 8),
                    pair.time(),
                    pair.number());
            IntStream.range(0, 200)
                    .forEach(i -> assertThat(show.pipeline.read().depth()).containsOnly(0));
        }
    }

    /** Dims one side and warms the light over time, and in the end casts a hard shadow on the back wall. */
    private static RgbImage relit(RgbImage image, long frame, int wallDisparity) {
        RgbImage copy = image.copyInto(null);
        for (int i = 0; i < copy.bytes().length; i++) {
            int x = i / 3 % 320 + wallDisparity;
            int y = i / 3 / 320;
            double shadow = frame > 150 && x > 120 && x < 180 && y > 40 && y < 150 ? 0.5 : 1;
            copy.bytes()[i] = (byte)
                    ((copy.bytes()[i] & 0xff) * shadow * (1 - frame / 200.0 * (0.45 * x / 320 + 0.07 * (i % 3))));
        }
        return copy;
    }

    @Test
    void someoneWhoStandsStillForAMinuteDoesNotFade() {
        try (Show show = new Show(new Performer(PerformerSettings.flawless(0).withSize(320, 240)))) {
            show.script = frame -> STANDING;
            double first = show.overlap();
            show.framesPerSecond = 5;
            IntStream.range(0, 300).forEach(i -> show.pipeline.read());
            assertThat(show.overlap()).isGreaterThan(0.8).isGreaterThan(first - 0.01);
        }
    }

    @Test
    void plainClothingLeavesNoHoleThatABallFallsThrough() {
        try (Show show = new Show(new Performer(PerformerSettings.flawless(0).withScenery(Scenery.PLAIN_CLOTHES)))) {
            show.script = frame -> 48 + 12 * frame;
            World world = World.create();
            for (int frame = 0; frame < 15; frame++) {
                world.step(show.pipeline.read());
                for (float y = -0.2f; y < 0.4f; y += 0.03f) {
                    for (float x = -0.07f; x < 0.07f; x += 0.03f) {
                        assertThat(world.avatar()
                                        .castSphere(
                                                new Vector3f(x, y, -1.9f),
                                                0.02f,
                                                new Vector3f(0, 0, -1),
                                                0.5f,
                                                new Hit()))
                                .as("a ball at %s, %s in frame %s", x, y, frame)
                                .isTrue();
                    }
                }
            }
        }
    }

    /** At 0.6 m the disparity is 205 px. */
    @Test
    void someoneCloseBeforeALongLensIsSeen() {
        Lens lens = new Lens(640, 480, 1025, 1025, 319.5, 239.5, 0, Distortion.NONE);
        StereoSource source = new StereoSource() {
            private int next;

            @Override
            public StereoPair read() {
                return new StereoPair(view(0), view(1), 0.1 * next, next++);
            }

            private RgbImage view(int side) {
                RgbImage image = new RgbImage(640, 480);
                Vector3f at = new Vector3f();
                for (int i = 0; i < 640 * 480; i++) {
                    int row = i / 640;
                    int onPerson = i % 640 + 205 * side;
                    boolean person = next >= RoomSurvey.LIVE_FRAMES && onPerson > 300 && onPerson < 560 && row > 100;
                    int level = (int) (128
                            + 50 * Noise.at(at.set(person ? onPerson : i % 640 + 41 * side, row, person ? 90 : 0), 5));
                    image.setRgb(i, person ? 0x010100 * level : 0x010101 * level);
                }
                return image;
            }

            @Override
            public void close() {}
        };
        StereoRig rig = new StereoRig(lens, lens, new Matrix3d(), new Vector3d(-0.12, 0, 0));
        try (AvatarSource avatar = AvatarSource.fromStereo(
                source,
                Calibration.of(rig),
                VisionSettings.DEFAULT.withCountdownSeconds(0).withNotices(Notices.IGNORED),
                null)) {
            float[] depth = avatar.read().depth();
            assertThat(depth[300 * 640 + 430]).isCloseTo(0.6f, within(0.005f));
            assertThat(depth[50 * 640 + 430]).isZero();
        }
    }
}
