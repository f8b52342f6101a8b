package org.voxtouch.vision.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.DepthFeed;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.room.Layout;

class RecorderTest {
    private static final Intrinsics CAMERA = new Intrinsics(80, 60, 70.1f, 70.2f, 39.5f, 29.5f);
    private static final RecordingOptions QUIET = RecordingOptions.DEFAULT.withNotices(Notices.IGNORED);

    @TempDir
    Path folder;

    /** A board that comes closer, at depths and times that no decimal holds. */
    private static DepthFrame frame(int number) {
        DepthFrame frame = new DepthFrame(CAMERA)
                .setTime(1e6 + number / 29.97)
                .setNumber(number)
                .setColors(new int[CAMERA.pixelCount()]);
        for (int y = 15; y < 45; y++) {
            Arrays.fill(frame.depth(), 80 * y + 30, 80 * y + 50, 2.3f - number / 23f - y / 997f);
            Arrays.fill(frame.colors(), 80 * y + 30, 80 * y + 50, 0x123456 + number);
        }
        return frame;
    }

    private static World world() {
        World world = World.create().setCameraPose(CameraPose.at(0, 1, 0).withMirrored(true));
        world.add(Shape.sphere(0.1f)).moveTo(0, 1, -2);
        return world;
    }

    private static List<Object> facts(ContactEvent event) {
        return List.of(
                event.type(), event.time(), event.point(), event.normal(), event.penetration(), event.avatarVelocity());
    }

    private List<Object> record(int count) {
        List<Object> events = new ArrayList<>();
        World world = world();
        try (Recorder recorder = Recorder.create(folder, world)) {
            for (int i = 0; i < count; i++) {
                DepthFrame frame = frame(i);
                recorder.add(frame, null);
                world.step(frame).forEach(event -> events.add(facts(event)));
            }
        }
        return events;
    }

    @Test
    void replayGivesTheVeryEventsAndColours() {
        List<Object> live = record(20);
        List<Object> replayed = new ArrayList<>();
        try (Recording recording = Recording.open(folder, QUIET)) {
            World world = world();
            assertThat(recording.cameraPose()).isEqualTo(world.cameraPose());
            assertThat(recording.layout().volume()).isEqualTo(world.volume());
            for (DepthFrame frame : recording) {
                assertThat(frame.colors()).isEqualTo(frame((int) frame.number()).colors());
                world.step(frame).forEach(event -> replayed.add(facts(event)));
            }
        }
        assertThat(replayed).hasSize(2).isEqualTo(live);
    }

    private static DepthFrame labelled(int number) {
        DepthFrame frame = frame(number).setParts(new byte[CAMERA.pixelCount()]);
        for (int i = 0; i < CAMERA.pixelCount(); i++) {
            frame.parts()[i] =
                    frame.depth()[i] > 0 ? BodyPart.ofCode((i + number) % 11).code() : 0;
        }
        return frame;
    }

    @Test
    void bodyPartsComeBackForTheFramesThatHadThemAndDamagedOnesAreNamed() throws IOException {
        try (Recorder recorder = Recorder.create(folder, world())) {
            for (int i = 0; i < 9; i++) {
                recorder.add(i == 5 ? frame(i) : labelled(i), null);
            }
        }
        Files.writeString(folder.resolve("parts/000007.png"), "no picture");
        List<String> warnings = new ArrayList<>();
        Notices notices = new Notices() {
            @Override
            public void note(String message) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        try (Recording recording = Recording.open(folder, RecordingOptions.DEFAULT.withNotices(notices))) {
            for (int i = 0; i < 9; i++) {
                assertThat(recording.read().parts())
                        .isEqualTo(i == 5 || i == 7 ? null : labelled(i).parts());
            }
        }
        assertThat(warnings).singleElement().asString().contains("000007.png", "without body parts");
    }

    @ParameterizedTest
    @CsvSource({"80, 60, 53, 22", "60, 80, 40, 30", "80, 60, 20, 30", "80, 60, -35, 200"})
    void cameraComesBackExactlyAndWithoutDoubtsWhereverItsCentreIs(int width, int height, float cx, float cy) {
        Intrinsics camera = new Intrinsics(width, height, 70.1f, 90.2f, cx, cy);
        try (Recorder recorder = Recorder.create(folder, world())) {
            recorder.add(new DepthFrame(camera), null);
        }
        List<String> said = new ArrayList<>();

        try (Recording recording = Recording.open(folder, RecordingOptions.DEFAULT.withNotices(said::add))) {
            assertThat(recording.read().intrinsics()).isEqualTo(camera);
        }
        assertThat(said).noneMatch(message -> message.contains("intrinsic.json"));
    }

    @Test
    void existingWorkIsNeverOverwrittenUnasked() throws IOException {
        record(3);
        Path notes = Files.writeString(folder.resolve("depth/notes.txt"), "mine");
        assertThatThrownBy(() -> record(1)).isInstanceOf(InputException.class).hasMessageContaining("--overwrite");
        assertThatThrownBy(() -> Recorder.create(
                        folder.resolve("depth"),
                        Layout.of(Volume.DEFAULT),
                        CameraPose.ORIGIN,
                        Recorder.Existing.OVERWRITE))
                .hasMessageContaining("is no recording");
        try (Recorder recorder =
                Recorder.create(folder, Layout.of(Volume.DEFAULT), CameraPose.ORIGIN, Recorder.Existing.OVERWRITE)) {
            recorder.add(frame(0), null);
        }
        assertThat(Recording.open(folder, QUIET).frameCount()).isEqualTo(1);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void failingDiskStopsTheRecordingButNotALiveRunAndKeepsWhatWasFinished() throws IOException {
        Recorder recorder = Recorder.create(folder, world());
        Files.createDirectories(folder.resolve("depth/.000004.png.partial/blocked"));
        IntStream.range(0, 10).forEach(i -> recorder.offer(frame(i), null));
        assertThatThrownBy(recorder::close)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("000004.png")
                .hasMessageContaining("before it are saved");
        assertThat(recorder.offer(frame(10), null)).isFalse();
        assertThat(Recording.open(folder, QUIET).frameCount()).isEqualTo(4);
    }

    @Test
    void listCutInMidLineStillOpens() throws IOException {
        record(3);
        Files.writeString(folder.resolve("depth.txt"), "1000000.1 depth/0000", StandardOpenOption.APPEND);
        assertThat(Recording.open(folder, QUIET).frameCount()).isEqualTo(3);
    }

    @Test
    void newerFormatIsRefusedInWords() throws IOException {
        record(1);
        Path manifest = folder.resolve("voxtouch.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"format\": 1", "\"format\": 2"));
        assertThatThrownBy(() -> Recording.open(folder, QUIET)).hasMessageContaining("Use a newer Voxtouch");
    }

    @Test
    void feedHandsTheGameTheNewestFrameAndNeverMakesItWait() throws InterruptedException {
        Semaphore allowed = new Semaphore(0);
        CountDownLatch closed = new CountDownLatch(1);
        DepthSource source = new DepthSource() {
            private int next;

            @Override
            public DepthFrame read() {
                allowed.acquireUninterruptibly();
                return next < 5 ? frame(next++) : null;
            }

            @Override
            public void close() {
                closed.countDown();
            }
        };
        try (DepthFeed feed = DepthFeed.start(source)) {
            assertThat(feed.poll()).isNull();
            allowed.release(6);
            closed.await();
            assertThat(feed.isFinished()).isFalse();
            assertThat(feed.poll().number()).isEqualTo(4);
            assertThat(feed.poll()).isNull();
            assertThat(feed.droppedFrames()).isEqualTo(4);
            assertThat(feed.isFinished()).isTrue();
        }
    }
}
