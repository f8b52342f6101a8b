package org.voxtouch.vision.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.testing.Mutations;

class DepthFoldersTest {
    private static final int WIDTH = 8;
    private static final int HEIGHT = 6;

    @TempDir
    Path folder;

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private RecordingOptions options =
            RecordingOptions.DEFAULT.withNotices(notes::add).withIntrinsics("10,10,4,3");

    private static byte[] depthPng(int value) {
        short[] values = new short[WIDTH * HEIGHT];
        Arrays.fill(values, (short) value);
        return ImageEncoder.png(WIDTH, HEIGHT, values);
    }

    private void depth(String name, int value) {
        OutputFiles.write(folder.resolve(name), depthPng(value));
    }

    private void color(String name, int rgb) {
        RgbImage image = new RgbImage(WIDTH, HEIGHT);
        image.setRgb(0, rgb);
        OutputFiles.write(folder.resolve(name), ImageEncoder.png(image));
    }

    private List<DepthFrame> frames() {
        List<DepthFrame> frames = new ArrayList<>();
        try (Recording recording = Recording.open(folder, options)) {
            recording.forEach(frame -> frames.add(frame.copy()));
        }
        return frames;
    }

    private List<Float> depths() {
        return frames().stream().map(frame -> frame.depth()[0]).toList();
    }

    @Test
    void folderAsPeopleLeaveItPlaysInOrderWithTheRightColours() {
        depth("Depth/my frame_10.PNG", 40_000);
        depth("Depth/my frame_2.png", 2000);
        depth("Depth/my frame_7.png", 65_535);
        OutputFiles.write(folder.resolve("Depth/._my frame_2.png"), "resource fork");
        OutputFiles.write(folder.resolve("Depth/Thumbs.db"), "x");
        color("Depth/thumbnail.png", 0);
        IntStream.of(1, 2, 3, 7, 10, 11).forEach(i -> color("rgb/my frame_" + i + ".png", i));

        assertThat(depths()).containsExactly(2f, 65.535f, 40f);
        assertThat(frames()).extracting(frame -> frame.colors()[0]).containsExactly(2, 7, 10);
        assertThat(notes.get(0)).contains("1000 units a metre (assumed", "30 fps (assumed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "depth.txt | timestamp filename\\n100.0 depth/a.png\\n100.25 depth/b.png",
                "associations.txt | 100.0 depth/a.png 100.01 rgb/a.png\\r\\n100.25\\tdepth\\b.png 100.2 rgb/b.png\\r\\n",
                "rgb-depth-synced.txt | # a remark\\n100.01 rgb/a.png 100.0 depth/a.png\\n\\n100.2 rgb/b.png 100.25 depth/b.png\\n"
            })
    void tumListsInAnyColumnOrderGiveTheirTimesAndScale(String list, String lines) {
        depth("depth/a.png", 10_000);
        depth("depth/b.png", 5000);
        OutputFiles.write(
                folder.resolve(list),
                lines.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t"));

        assertThat(depths()).containsExactly(2f, 1f);
        assertThat(frames()).extracting(DepthFrame::time).containsExactly(0.0, 0.25);
    }

    @Test
    void pgmAndPfmAndOpen3dMetadataAreRead() {
        byte[] header = "P5\n# made by hand\n8 6\n65535\n".getBytes(StandardCharsets.US_ASCII);
        OutputFiles.write(
                folder.resolve("0.pgm"),
                ByteBuffer.allocate(header.length + 2 * WIDTH * HEIGHT)
                        .put(header)
                        .putShort((short) 40_000)
                        .array());
        OutputFiles.write(
                folder.resolve("camera.json"),
                "{\"width\": 16, \"height\": 12, \"intrinsic_matrix\": [40, 0, 0, 0, 40, 0, 7.5, 5.5, 1], \"depth_scale\": 10000, \"fps\": 15}");
        options = options.withIntrinsics(null);
        assertThat(depths()).containsExactly(4f);
        assertThat(frames().get(0).intrinsics()).isEqualTo(new Intrinsics(WIDTH, HEIGHT, 20, 20, 3.5f, 2.5f));
        assertThat(notes).anyMatch(note -> note.contains("15 fps"));

        float[] metres = new float[WIDTH * HEIGHT];
        metres[0] = 1.25f;
        metres[1] = Float.POSITIVE_INFINITY;
        OutputFiles.write(folder.resolve("depth/0.pfm"), ImageEncoder.pfm(WIDTH, HEIGHT, metres));
        options = options.withIntrinsics("10,10,4,3");
        assertThat(frames().get(0).depth()).startsWith(1.25f, 0f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ramp-16.tif", "ramp-float.tif", "ramp-16.npy", "ramp-columns.npy"})
    void whatOpenCvAndNumpyWriteIsRead(String name) throws IOException {
        Files.copy(Path.of("../test-data/foreign", name), folder.resolve(name));
        DepthFrame frame = frames().get(0);
        int width = frame.intrinsics().width();
        for (int i = 0; i < frame.depth().length; i++) {
            int row = i / width;
            assertThat(frame.depth()[i]).isEqualTo((1000 + 300 * (i % width) + row) / 1000f);
        }
    }

    @Test
    void twoCamerasInOneFolderAreSaidAndCanBeChosen() {
        for (int frame = 0; frame < 3; frame++) {
            depth("depth1_" + frame + ".png", 1000);
            depth("depth2_" + frame + ".png", 2000);
            color("rgb1_" + frame + ".png", 1);
            color("rgb2_" + frame + ".png", 2);
        }
        assertThat(depths()).containsExactly(1f, 1f, 1f);
        assertThat(notes.get(0)).contains("depth1, depth2", "--choose");

        OutputFiles.write(folder.resolve("K.txt"), "10 0 4\n0 10 3\n0 0 1\n");
        options = options.withIntrinsics(null).withChoice("depth2");
        assertThat(depths()).containsExactly(2f, 2f, 2f);
        assertThat(frames()).extracting(frame -> frame.colors()[0]).containsOnly(2);
    }

    @Test
    void namesInNanosecondsGiveTheTimesAndPairTheColours() {
        depth("depth/1403636579000000000.png", 1000);
        depth("depth/1403636579250000000.png", 1000);
        color("rgb/1403636579010000000.png", 1);
        color("rgb/1403636579130000000.png", 2);
        color("rgb/1403636579240000000.png", 3);
        assertThat(frames())
                .extracting(frame -> Math.round(1000 * frame.time()))
                .containsExactly(0L, 250L);
        assertThat(frames()).extracting(frame -> frame.colors()[0]).containsExactly(1, 3);
    }

    @ParameterizedTest
    @CsvSource({"0.exr, OpenEXR", "0.raw, raw data"})
    void framesThatAreNotReadAreNamedWithAWayOut(String name, String format) {
        OutputFiles.write(folder.resolve("depth").resolve(name), "x");
        assertThatThrownBy(this::frames).hasMessageContaining(format).hasMessageContaining("16-bit PNG");
    }

    @Test
    void damagedFramesAreNamedSkippedAndCounted() {
        byte[] flipped = depthPng(2000);
        flipped[flipped.length - 24] ^= 1;
        OutputFiles.write(folder.resolve("0.png"), Arrays.copyOf(depthPng(1000), 50));
        depth("1.png", 1500);
        OutputFiles.write(folder.resolve("2.png"), flipped);
        OutputFiles.write(folder.resolve("3.png"), ImageEncoder.png(2, 2, new short[4]));
        depth("4.png", 2500);
        try (Recording recording = Recording.open(folder, options)) {
            List<Long> numbers = new ArrayList<>();
            recording.forEach(frame -> numbers.add(frame.number()));
            assertThat(numbers).containsExactly(1L, 4L);
            assertThat(recording.skippedFrames()).isEqualTo(3);
        }
        assertThat(String.join("\n", notes))
                .contains("0.png is damaged: it is cut short", "2.png is damaged: its checksum", "3.png is 2x2");
    }

    @Test
    void whatCannotWorkIsRefusedWithItsMend() {
        assertThatThrownBy(this::frames)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds no depth frames");
        color("0.png", 0);
        assertThatThrownBy(this::frames).hasMessageContaining("8-bit").hasMessageContaining("16-bit PNG");
        OutputFiles.write(folder.resolve("0.png"), "P5 60000 60000 65535 ");
        assertThatThrownBy(this::frames).hasMessageContaining("limit");
        depth("0.png", 1000);
        options = options.withIntrinsics(null);
        assertThatThrownBy(this::frames).hasMessageContaining("--intrinsics fx,fy,cx,cy");
        options = options.withIntrinsics("1,2,3");
        assertThatThrownBy(this::frames).hasMessageContaining("four numbers");
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1000, false", "100000, true"})
    void implausibleScaleDrawsAWarning(double unitsPerMetre, boolean warned) {
        depth("0.png", 2000);
        options = options.withUnitsPerMetre(unitsPerMetre);
        frames();
        assertThat(notes.stream().anyMatch(note -> note.contains("implausible")))
                .isEqualTo(warned);
    }

    @Property(seed = "10", tries = 1500)
    void mutatedPictureGivesValuesOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<byte[]> samples = List.of(
                depthPng(1234),
                Files.readAllBytes(Path.of("../test-data/foreign/ramp-16.tif")),
                Files.readAllBytes(Path.of("../test-data/foreign/ramp-16.npy")),
                ImageEncoder.pfm(2, 2, new float[4]),
                "P2 2 2 999 1 2 3 4".getBytes(StandardCharsets.US_ASCII),
                "P6 2 1 255\nabcdef".getBytes(StandardCharsets.US_ASCII),
                "P5 1 2 9999\nabcd".getBytes(StandardCharsets.US_ASCII));
        Mutations.check(
                samples.get(random.nextInt(samples.size())),
                random,
                file -> random.nextBoolean() ? ImageFiles.readDepth(file, null) : ImageFiles.readColor(file));
    }

    @Property(seed = "11", tries = 600)
    void mutatedListOrManifestGivesFramesOrOurOwnError(@ForAll long seed) throws IOException {
        String manifest = new Manifest(Layout.of(Volume.DEFAULT), CameraPose.ORIGIN).toJson();
        String list = "# depth\n1.5 depth/a.png 1.5 rgb/a.png\n2.5 depth/b.png 2.5 rgb/b.png\n";
        boolean first = seed % 2 == 0;
        Mutations.check(
                (first ? manifest : list).getBytes(StandardCharsets.UTF_8),
                new Random(seed),
                "-associations.txt",
                file -> first ? Manifest.read(file) : TumIndex.read(file.getParent(), List.of(file)));
    }
}
