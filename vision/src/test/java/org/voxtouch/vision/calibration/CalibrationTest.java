package org.voxtouch.vision.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.sensor.StereoSensor;
import org.voxtouch.vision.testing.Mutations;

class CalibrationTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final CalibrationOptions options = CalibrationOptions.DEFAULT.withNotices(notes::add);

    private Calibration read(String text) throws IOException {
        return Calibration.read(List.of(Files.writeString(folder.resolve("rig"), text)), options);
    }

    static Set<String> formats() {
        return RigSamples.ALL.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatIsToldByContentHoweverItWasSaved(String format) throws IOException {
        String text = RigSamples.ALL.get(format);
        String windows = text.replace("\n", "\r\n");
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + windows).getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + windows).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16BE),
                text.strip().replace('\n', '\r').getBytes(StandardCharsets.UTF_8))) {
            StereoRig rig = Calibration.read(List.of(Files.write(folder.resolve("rig.txt"), bytes)), options)
                    .rig();
            assertThat(rig.translation().x()).isCloseTo(-0.1, within(1e-4));
            assertThat(rig.left().fx()).isEqualTo(500);
        }
        assertThat(notes).noneMatch(note -> note.contains("swapped"));
    }

    @Test
    void unitIsInferredSaidAndCanBeOverruled() throws IOException {
        read(RigSamples.OPENCV_YAML);
        assertThat(notes).singleElement().asString().contains("millimetres", "--baseline-unit");
        assertThat(Calibration.read(List.of(folder.resolve("rig")), options.withBaselineUnit(LengthUnit.CM))
                        .rig()
                        .baseline())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void swappedCalibrationIsSaidAndCorrected() throws IOException {
        StereoRig rig = read(RigSamples.OPENCV_YAML.replace("-100.", "100.")).rig();
        assertThat(notes).anyMatch(note -> note.contains("swapped"));
        assertThat(rig.left().fx()).isEqualTo(510);
        assertThat(rig.translation().x()).isNegative();
    }

    @Test
    void anotherResolutionIsScaledAndAnotherShapeRefused() throws IOException {
        Calibration calibration = read(RigSamples.OPENCV_YAML);
        assertThat(calibration.rigFor(1280, 960).left())
                .extracting(Lens::fx, Lens::cx)
                .containsExactly(1000.0, 640.5);
        assertThatThrownBy(() -> calibration.rigFor(1280, 720))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("made for 640x480")
                .hasMessageContaining("another shape");
    }

    /** The expected pixels are from OpenCV 4.6's projectPoints and fisheye.projectPoints. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-.2,.05,.001,-.002,.01,.02,-.01,.005,.001,-.002,.003,.001,.02,-.03 | radtan | 568.979614 | 89.891119",
                "-.2,.05,.001,-.002 | fisheye | 553.679918 | 98.555250"
            })
    void noDistortionTermIsDropped(String terms, String model, double u, double v) throws IOException {
        String text = RigSamples.OPENCV_YAML
                        .replace("-0.1, 0.02, 0, 0, 0", terms)
                        .replace("510, 0, 322, 0, 510, 238", "600, 0, 330, 0, 610, 235")
                + "distortion_model: " + model;
        Lens lens = read(text).rig().right();
        assertThat(lens.project(new Vector3d(0.5, -0.3, 1.2), new Vector2d()).distance(u, v))
                .isLessThan(1e-4);
        assertThat(lens.unproject(u, v, new Vector3d()).mul(1.2).distance(0.5, -0.3, 1.2))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T: [ -100., 0., 0. ] | '' | has no T",
                "-100., 0., 0. | 0, 0, 0 | no usable distance",
                "510, 238 | 510, oops | 'line 12: \"M2\" holds \"oops\"'",
                "R: [ 1, | R: [ 2, | not a rotation",
                "D2: [ -0.1, 0.02, 0, 0, 0 ] | D2: [ -0,1, 0,02, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 ] | has 15 terms",
                "D1: [ | D1: [[ | not valid YAML",
                "image_width: 640 | image_width: 99999 | from 2 to 8192"
            })
    void faultsAreNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> read(RigSamples.OPENCV_YAML.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(folder.toString())
                .hasMessageContaining(message);
    }

    @Test
    void hostileDocumentsAreRefusedAtOnce() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "42");
        assertThatThrownBy(() -> read("<!DOCTYPE a [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]><a><T>&x;</T></a>"))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read("a: " + "[".repeat(100_000))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read("<a>".repeat(100_000))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read(" ".repeat(5 << 20))).hasMessageContaining("limit of 4 MB");
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("a0: &a0 x\n" + doubling)).hasMessageContaining("more values than the limit");
        assertThat(read(RigSamples.OPENCV_YAML + "x: !!java.io.File [name]\n")
                        .rig()
                        .baseline())
                .isCloseTo(0.1, within(1e-9));
    }

    @Property(seed = "8", tries = 3000)
    void mutatedFileGivesARigOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> samples = List.copyOf(RigSamples.ALL.values());
        Mutations.check(
                samples.get(random.nextInt(samples.size())).getBytes(StandardCharsets.UTF_8),
                random,
                file -> StereoSensor.rectification(
                        Calibration.read(List.of(file), options).rigFor(640, 480), 1, file.toString()));
    }

    @Property(seed = "9", tries = 500)
    void mutatedIntrinsicsGiveACameraOrOurOwnError(@ForAll long seed) throws IOException {
        String text = seed % 2 == 0
                ? "{\"width\": 640, \"height\": 480, \"intrinsic_matrix\": [500, 0, 0, 0, 500, 0, 320, 240, 1]}"
                : "{\"depth\": {\"width\": 640, \"height\": 480, \"fx\": 500, \"fy\": 500, \"ppx\": 320, \"ppy\": 240, \"coeffs\": [0, 0, 0, 0, 0]}}";
        Mutations.check(
                text.getBytes(StandardCharsets.UTF_8),
                new Random(seed),
                file -> CameraFiles.read(file, 640, 480, options));
    }
}
