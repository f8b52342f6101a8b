package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.MockCamera;
import org.voxtouch.demo.testing.MockRig;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.World;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraSettings;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.settings.VisionSettings;

/** Live capture, on mock devices behind webcam-capture's own driver interface. */
@Timeout(120)
class CamerasTest {
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final CameraSettings settings = CameraSettings.DEFAULT.withNotices(notes::add);
    private final long start = System.nanoTime();

    /** Its pictures hold the frame's number in the first pixel of each half, and the camera's in the second. */
    private MockCamera numbered(String name, int camera, double framesPerSecond, long delayMillis) {
        return new MockCamera(name, start + 1_000_000 * delayMillis, framesPerSecond, frame -> {
            RgbImage image = new RgbImage(64, 16);
            image.setRgb(0, (int) frame);
            image.setRgb(1, camera);
            image.setRgb(33, camera + 100);
            return image;
        });
    }

    @Test
    void camerasAtThirtyAndTwentyFourFramesTwelveMillisecondsApartPairByTime() {
        MockCamera.install(numbered("A", 1, 30, 0), numbered("B", 2, 24, 12));
        try (StereoCameras cameras = StereoCameras.open("A", "B", settings)) {
            double[] skews = IntStream.range(0, 40)
                    .mapToObj(i -> cameras.read())
                    .mapToDouble(pair ->
                            Math.abs(pair.left().rgb(0) / 30.0 - pair.right().rgb(0) / 24.0 - 0.012))
                    .sorted()
                    .toArray();
            assertThat(skews[30]).as("within half the slower camera's interval").isLessThan(0.0209);
            assertThat(cameras.skewSeconds()).isBetween(0.002, 0.03);
        }
    }

    @Test
    void slowConsumerGetsTheNewestPairAndNeverFallsBehind() throws InterruptedException {
        MockCamera left = numbered("A", 1, 30, 0);
        MockCamera.install(left, numbered("B", 2, 30, 5));
        try (StereoCameras cameras = StereoCameras.open("0", "1", settings)) {
            long[] lags = new long[15];
            for (int i = 0; i < lags.length; i++) {
                Thread.sleep(100);
                lags[i] = left.currentFrame() - cameras.read().left().rgb(0);
            }
            assertThat(Arrays.stream(lags, 10, 15).min().orElseThrow()).isLessThanOrEqualTo(1);
            assertThat(cameras.droppedFrames()).isGreaterThan(15);
        }
    }

    @ParameterizedTest
    @CsvSource({"Twin, Twin, 1, 2", "Twin#2, Twin#1, 2, 1", "2, 1, 2, 1", "built, 1, 9, 1", "1, 1, 1, 101"})
    void camerasAreChosenByIndexNameOrIdAndTwoOfOneNameBothOpen(
            String left, String right, int leftCamera, int rightCamera) {
        MockCamera.install(numbered("Built-in", 9, 30, 0), numbered("Twin", 1, 30, 0), numbered("Twin", 2, 30, 0));
        try (StereoCameras cameras = StereoCameras.open(left, right, settings)) {
            StereoPair pair = cameras.read();
            assertThat(List.of(pair.left().rgb(1), pair.right().rgb(1))).containsExactly(leftCamera, rightCamera);
        }
        assertThat(Cli.succeed("cameras").out()).contains("2  Twin", "id: Twin#2", "64x16");
        assertThatThrownBy(() -> StereoCameras.open("0", "7", settings))
                .hasMessageContaining("no camera \"7\"")
                .hasMessageContaining("Built-in");
    }

    @Test
    void secondCameraThatNeverStreamsGetsAdviceOnUsbBandwidth() {
        MockCamera starved = numbered("B", 2, 30, 0);
        starved.starved = true;
        MockCamera.install(numbered("A", 1, 30, 0), starved);
        assertThatThrownBy(() -> StereoCameras.open("A", "B", settings.withPatienceSeconds(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("right camera 1 (B)")
                .hasMessageContaining("USB")
                .hasMessageContaining("bandwidth");
        assertThat(starved.isOpen()).isFalse();
    }

    @Test
    void noCameraAtAllPointsToTheDemo() {
        MockCamera.install();
        Cli live = Cli.run("live", "--left", "0", "--right", "1", "--calibration", "rig.yml");
        assertThat(live.status()).isEqualTo(1);
        assertThat(live.err()).hasLineCount(1).contains("voxtouch demo");
    }

    @Test
    void unpluggedCameraEndsItsContactsShowsAMessageAndResumes(@TempDir Path folder) {
        MockRig rig = new MockRig(folder);
        StereoCameras cameras = StereoCameras.open("Webcam", "Webcam", settings);
        try (AvatarSource source = AvatarSource.fromStereo(
                cameras,
                Calibration.read(rig.calibration),
                VisionSettings.DEFAULT.withCountdownSeconds(0.2).withNotices(notes::add))) {
            World world = World.create();
            Body ball = world.add(Shape.sphere(0.15f)).moveTo(0, 0.2f, -2);
            Consumer<BooleanSupplier> playUntil = done ->
                    Cli.await("the ball's state", () -> world.step(source.read()) != null && done.getAsBoolean());
            rig.enter();
            playUntil.accept(ball::isTouching);
            rig.right.plugged = false;
            playUntil.accept(cameras::isStalled);
            assertThat(ball.isTouching()).isFalse();
            assertThat(notes)
                    .anyMatch(note -> note.contains("right camera") && note.contains("has stopped"))
                    .anyMatch(note -> note.contains("Step out of view"));
            playUntil.accept(() -> !rig.right.isOpen());
            rig.right.plugged = true;
            playUntil.accept(ball::isTouching);
            assertThat(notes).contains("The cameras are back.");
        }
    }

    @Test
    void liveRunOnSwappedCamerasSaysSoAndItsRecordingReplaysTheSameEvents(@TempDir Path folder) throws Exception {
        MockRig rig = new MockRig(folder);
        Path recording = folder.resolve("take");
        CompletableFuture<Cli> run = CompletableFuture.supplyAsync(() -> Cli.succeed(
                "live",
                "--left",
                1,
                "--right",
                0,
                "--calibration",
                rig.calibration,
                "--countdown",
                0,
                "--headless",
                "--frames",
                90,
                "--record",
                recording,
                "--events",
                folder.resolve("live.jsonl"),
                "--report",
                folder.resolve("report.json")));
        Cli.await("the recording", () -> run.isDone() || Files.exists(recording));
        rig.enter();
        assertThat(run.get().err()).contains("swapped", "Learned the empty room");
        assertThat(Documents.readJson(folder.resolve("report.json"))
                        .get("latencyMillis")
                        .get("p50")
                        .number())
                .isPositive();

        Cli.succeed("replay", recording, "--headless", "--events", folder.resolve("replay.jsonl"));
        assertThat(folder.resolve("replay.jsonl"))
                .isNotEmptyFile()
                .hasSameTextualContentAs(folder.resolve("live.jsonl"));
    }

    @Test
    void realFootagePlayedByMocksCalibratesAndRunsLive(@TempDir Path folder) throws IOException {
        Path hand = RealFiles.path("footage/usb-stereo-hand");
        PicturePairs boards =
                PicturePairs.find(hand.resolve("chessboard"), hand.resolve("chessboard"), Notices.IGNORED);
        MockCamera.install(held("left", boards.left()), held("right", boards.right()));
        Path rig = folder.resolve("rig.yml");
        Cli.succeed(
                "calibrate",
                "--left",
                "left",
                "--right",
                "right",
                "--board",
                "8x11",
                "--square",
                "2cm",
                "--shots",
                7,
                "--headless",
                "-o",
                rig);
        assertThat(Calibration.read(rig).rig().baseline()).isCloseTo(0.06, withinPercentage(3));

        List<StereoPair> pairs = new ArrayList<>();
        try (Footage footage = Footage.open(hand.resolve("left_video.avi"), hand.resolve("right_video.avi"))) {
            IntStream.range(0, 40).forEach(i -> pairs.add(footage.read().copyInto(null)));
        }
        MockCamera.install(
                new MockCamera(
                        "USB", start, 15, frame -> pairs.get((int) (frame % 40)).left()),
                new MockCamera(
                        "USB", start, 15, frame -> pairs.get((int) (frame % 40)).right()));
        // The hand never leaves the view. Whenever it paused, it would be learned as part of the room.
        Path scene = Files.writeString(
                folder.resolve("scene.json"),
                "{volume: {center: [0, 0, -0.6], size: 0.6}, objects: [{sphere: 0.04, position: [-0.1, 0, -0.68]}]}");
        Cli.succeed(
                "live",
                "--calibration",
                rig,
                "--segment",
                "range",
                "--scene",
                scene,
                "--headless",
                "--frames",
                40,
                "--events",
                folder.resolve("events.jsonl"));
        assertThat(Cli.events(folder.resolve("events.jsonl"))).isNotEmpty();
    }

    /** Shows each picture for half a second. One pixel counts the frames, since a real sensor never repeats itself. */
    private MockCamera held(String name, List<Path> files) {
        List<RgbImage> images = files.stream().map(ImageFiles::readColor).toList();
        return new MockCamera(name, start, 30, frame -> {
            RgbImage image = images.get((int) (frame / 15 % images.size()));
            image.setRgb(0, (int) frame);
            return image;
        });
    }
}
