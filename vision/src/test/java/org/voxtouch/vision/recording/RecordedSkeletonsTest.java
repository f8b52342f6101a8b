package org.voxtouch.vision.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.room.Layout;

class RecordedSkeletonsTest {
    private static final Intrinsics CAMERA = new Intrinsics(8, 6, 7, 7, 3.5f, 2.5f);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** One skeleton of random numbers, and one of the hardest: signed zero, the extremes, and one that rounds twice. */
    private static DepthFrame frame(int number) {
        Random random = new Random(number);
        Skeleton.Builder whole = Skeleton.builder(7).height(1 + random.nextFloat());
        for (BodyJoint joint : BodyJoint.values()) {
            Vector3f place = new Vector3f(random.nextFloat(), random.nextFloat(), -random.nextFloat());
            whole.joint(joint, place, new Vector3f(place).div(3), random.nextFloat());
        }
        Skeleton odd = Skeleton.builder(-3)
                .height(1.5f)
                .joint(BodyJoint.HEAD, new Vector3f(-0f, Float.MIN_VALUE, 7.038531e-26f), 0.25f)
                .joint(BodyJoint.NECK, new Vector3f(Float.MAX_VALUE, 1e-5f, 1e7f), new Vector3f(), 1)
                .build();
        DepthFrame frame = new DepthFrame(CAMERA).setNumber(number).setTime(number / 30.0);
        Arrays.fill(frame.depth(), 2);
        byte[] owners = new byte[CAMERA.pixelCount()];
        byte[] parts = new byte[owners.length];
        Arrays.fill(parts, BodyPart.TORSO.code());
        IntStream.range(0, owners.length).forEach(i -> owners[i] = (byte) ((i + number) % 3));
        return frame.setSkeletons(List.of(whole.build(), odd)).setOwners(owners).setParts(parts);
    }

    private Recorder recorder() {
        return Recorder.create(folder, Layout.of(Volume.DEFAULT), CameraPose.ORIGIN, Recorder.Existing.OVERWRITE);
    }

    private List<DepthFrame> record(int count) {
        return record(
                IntStream.range(0, count).mapToObj(RecordedSkeletonsTest::frame).toList());
    }

    private List<DepthFrame> record(List<DepthFrame> frames) {
        try (Recorder recorder = recorder()) {
            frames.forEach(frame -> recorder.add(frame, null));
        }
        return frames;
    }

    private List<DepthFrame> replay() {
        Notices notices = new Notices() {
            @Override
            public void note(String message) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        List<DepthFrame> frames = new ArrayList<>();
        try (Recording recording = Recording.open(folder, RecordingOptions.DEFAULT.withNotices(notices))) {
            recording.forEach(frame -> frames.add(frame.copy()));
        }
        return frames;
    }

    @Test
    void skeletonsAndOwnersComeBackBitForBitAndNobodyDiffersFromNoTracker() {
        List<DepthFrame> frames =
                IntStream.range(0, 10).mapToObj(RecordedSkeletonsTest::frame).toList();
        frames.get(6).setSkeletons(null).setOwners(null);
        frames.get(7).setSkeletons(List.of()).setOwners(null);
        frames.get(8).setOwners(null);
        record(frames);

        List<DepthFrame> replayed = replay();

        assertThat(replayed)
                .usingRecursiveComparison()
                .withEqualsForType(Float::equals, Float.class)
                .isEqualTo(frames);
        Skeleton odd = replayed.get(0).skeletons().get(1);
        assertThat(Float.floatToRawIntBits(odd.position(BodyJoint.HEAD).x())).isEqualTo(Integer.MIN_VALUE);
        assertThat(odd.hasVelocity(BodyJoint.HEAD)).isFalse();
        assertThat(odd.hasVelocity(BodyJoint.NECK)).isTrue();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "confidence": 1.0}}}]} | "conf                                  | JSON
            "skeletons"            | "people"                               | has no "skeletons"
            "id": -3               | "id": 7                                | an id of their own
            "height": 1.5,         | "height": 0,                           | must be positive
            "confidence": 0.25}    | "confidence": 25}                      | from 0 to 1
            "neck"                 | "nose"                                 | is no joint
            "neck"                 | "head"                                 | is there twice
            [0.0, 0.0, 0.0]        | [0.0, 0.0]                             | must hold 3 numbers
            """)
    void damagedFilesGiveOneWarningAndTheirFramesGoOnWithout(String good, String bad, String cause) throws IOException {
        record(4);
        for (String name : List.of("000001.json", "000002.json")) {
            Path file = folder.resolve("skeletons").resolve(name);
            Files.writeString(file, Files.readString(file).replace(good, bad));
        }

        List<DepthFrame> replayed = replay();

        assertThat(replayed).extracting(frame -> frame.skeletons() != null).containsExactly(true, false, false, true);
        assertThat(replayed).extracting(frame -> frame.owners() != null).containsExactly(true, false, false, true);
        assertThat(warnings).singleElement().asString().contains("000001.json", cause, "copy the recording again");
    }

    @Test
    void storedRecordingGivesTwoPeopleOneOfWhomThrows() {
        folder = Path.of("../test-data/recording-format-1-skeletons");
        List<DepthFrame> frames = replay();
        assertThat(frames).extracting(DepthFrame::number).containsExactly(84L, 85L);
        List<Skeleton> people = frames.get(0).skeletons();
        assertThat(people).extracting(Skeleton::height).containsExactly(1.75f, 1.61f);
        assertThat(people.get(0).position(BodyJoint.NECK)).isEqualTo(new Vector3f(-0.85f, 0.38000003f, -2.1f));
        assertThat(people.get(0).velocity(BodyJoint.LEFT_HAND).length()).isBetween(2.8f, 3.3f);
        DepthFrame frame = frames.get(0);
        for (int i = 0; i < frame.depth().length; i++) {
            assertThat(frame.owners()[i]).isEqualTo((byte) (frame.depth()[i] == 0 ? 0 : i % 320 < 160 ? 1 : 2));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void damagedOwnersLeaveTheSkeletons() throws IOException {
        record(1);
        Files.writeString(folder.resolve("owners/000000.png"), "no picture");
        DepthFrame frame = replay().get(0);
        assertThat(frame.owners()).isNull();
        assertThat(frame.skeletons()).hasSize(2);
        assertThat(warnings).singleElement().asString().contains("000000.png", "without the owners");
    }

    @Test
    void overwritingLeavesNoSkeletonsOfTheOldTake() {
        record(3);
        record(List.of(frame(0).setSkeletons(null).setOwners(null)));
        assertThat(folder.resolve("skeletons")).isEmptyDirectory();
        assertThat(folder.resolve("owners")).isEmptyDirectory();
    }

    @Test
    void frameIsNotFinishedUntilItsSkeletonsAreWritten() throws IOException {
        Recorder recorder = recorder();
        Files.createDirectories(folder.resolve("skeletons/.000002.json.partial/blocked"));
        IntStream.range(0, 4).forEach(i -> recorder.offer(frame(i), null));
        assertThatThrownBy(recorder::close).hasMessageContaining("000002.json");
        assertThat(replay())
                .hasSize(2)
                .allSatisfy(frame -> assertThat(frame.skeletons()).hasSize(2));
    }
}
