package org.voxtouch.vision.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.testing.Mutations;
import org.voxtouch.vision.testing.RealData;

/** The files that depth cameras write themselves. */
class CameraRecordingsTest {
    private static final Path KINECT = Path.of("../test-data/foreign/kinect.mkv");

    @TempDir
    Path folder;

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final RecordingOptions options = RecordingOptions.DEFAULT.withNotices(notes::add);

    private List<DepthFrame> frames(Path file) {
        List<DepthFrame> frames = new ArrayList<>();
        try (Recording recording = Recording.open(file, options)) {
            recording.forEach(frame -> frames.add(frame.copy()));
        }
        return frames;
    }

    private Path save(byte[] bag) throws IOException {
        return Files.write(folder.resolve("a.bag"), bag);
    }

    private static BagWriter threeWalls(String compression) throws IOException {
        return new BagWriter(compression).frame(5000, 1).frame(5040, 2).frame(5120, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "lz4"})
    void bagBringsItsLensScaleAndTimesAndItsColourIsAligned(String compression) throws IOException {
        Path bag = save(threeWalls(compression).closed());
        List<DepthFrame> frames = frames(bag);

        assertThat(frames).extracting(frame -> frame.depth()[0]).containsExactly(1f, 2f, 4f);
        assertThat(frames).extracting(frame -> Math.round(1000 * frame.time())).containsExactly(0L, 40L, 120L);
        assertThat(frames.get(0).intrinsics()).isEqualTo(new Intrinsics(16, 12, 16, 16, 7.5f, 5.5f));
        // Column 8 is seen at 8 + 1 - 16 * 0.25 / depth.
        assertThat(frames).extracting(frame -> frame.colors()[8] >> 16).containsExactly(5, 7, 8);
        assertThat(notes).singleElement().asString().doesNotContain("assumed");
        try (Recording recording = Recording.open(bag, options)) {
            for (int frame : new int[] {2, 0, 1}) {
                recording.seek(frame);
                assertThat(recording.read().depth()).isEqualTo(frames.get(frame).depth());
            }
        }
    }

    @Test
    void bagThatWasNeverClosedPlaysAsFarAsItGoes() throws IOException {
        assertThat(frames(save(threeWalls("none").crashed(5160)))).hasSize(4);
        byte[] whole = threeWalls("lz4").closed();
        assertThat(frames(save(Arrays.copyOf(whole, whole.length - 300)))).hasSize(2);
        assertThat(notes).filteredOn(note -> note.contains("never closed")).hasSize(2);
    }

    @Test
    void whatIsNotReadIsNamedWithAWayOut() throws IOException {
        Path packed = save(threeWalls("bz2").closed());
        assertThatThrownBy(() -> frames(packed)).hasMessageContaining("bz2").hasMessageContaining("rosbag decompress");
        assertThatThrownBy(() -> frames(folder)).hasMessageContaining("Name that file");
        Path newer = Files.writeString(folder.resolve("a.mcap"), "x");
        assertThatThrownBy(() -> frames(newer)).hasMessageContaining("ROS 2");
        assertThatThrownBy(() -> frames(Path.of("../test-data/videos/count.mkv")))
                .hasMessageContaining("no track of 16-bit depth");
    }

    @Test
    void chunkPastTheLimitIsRefusedBeforeItIsUnpacked() throws IOException {
        byte[] bag = threeWalls("lz4").closed();
        bag[new String(bag, StandardCharsets.ISO_8859_1).indexOf("size=") + 8] = 0x7f;
        assertThatThrownBy(() -> frames(save(bag))).hasMessageContaining("limit of 64 MB");
    }

    @Test
    void kinectIsUndistortedWithItsModesLensAndItsColourIsAligned() {
        List<DepthFrame> frames = frames(KINECT);

        assertThat(frames).extracting(frame -> frame.depth()[165 * 320 + 160]).containsExactly(1.5f, 1.6f, 1.7f);
        assertThat(frames.get(2).time()).isCloseTo(0.4, within(1e-6));
        DepthFrame first = frames.get(0);
        assertThat(first.intrinsics()).isEqualTo(new Intrinsics(320, 288, 256, 256, 159.5f, 165.5f));
        // The lens shows the wall's edge 100 px from the centre, and x (1 - 0.3 x^2) = 100 / 256 at 105.3 px.
        assertThat(Arrays.copyOfRange(first.depth(), 165 * 320 + 264, 165 * 320 + 266))
                .containsExactly(1.5f, 0);
        // The colour camera looks at the wall 0.15 m to the right, which is 25.6 px.
        assertThat(first.colors()[165 * 320 + 178] >> 16).isGreaterThan(200);
        assertThat(first.colors()[165 * 320 + 194] & 0xff).isGreaterThan(200);
    }

    @Test
    void realFilesGiveTheirKnownFigures() {
        List<DepthFrame> bag = frames(RealData.path("depth/realsense-bag/single_depth_color_640x480.bag"));
        assertThat(bag).extracting(CameraRecordingsTest::median).containsExactly(1.471f, 1.478f);
        assertThat(bag.get(1).time()).isCloseTo(0.168, within(0.001));
        assertThat(bag.get(0).intrinsics().fx()).isCloseTo(390.43f, within(0.01f));
        assertThat(bag.get(0).colors()).isNotNull();

        DepthFrame kinect =
                frames(RealData.path("depth/azure-kinect-mkv/recording.mkv")).get(0);
        assertThat(kinect.intrinsics().fx()).isCloseTo(504.6f, within(0.1f));
        assertThat(median(kinect)).isCloseTo(1.491f, within(0.1f));
    }

    private static float median(DepthFrame frame) {
        double[] known = IntStream.range(0, frame.depth().length)
                .mapToDouble(i -> frame.depth()[i])
                .filter(depth -> depth > 0)
                .sorted()
                .toArray();
        return (float) known[known.length / 2];
    }

    @Property(seed = "12", tries = 600)
    void mutatedBagGivesFramesOrOurOwnError(@ForAll long seed) throws IOException {
        Mutations.check(threeWalls(seed % 2 == 0 ? "none" : "lz4").closed(), new Random(seed), this::frames);
    }

    @Property(seed = "13", tries = 60)
    void mutatedKinectFileGivesFramesOrOurOwnError(@ForAll long seed) throws IOException {
        Mutations.check(Files.readAllBytes(KINECT), new Random(seed), this::frames);
    }
}
