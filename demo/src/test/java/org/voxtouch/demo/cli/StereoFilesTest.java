package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.testing.Card;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Documents;

/** Stereo footage as people have it. Each form must put the card at its distance. */
class StereoFilesTest {
    private static final StereoPair PAIR = Card.seenBy(Card.RIG);

    @TempDir
    Path folder;

    private Path picture(String name, RgbImage image) {
        OutputFiles.write(folder.resolve(name), ImageEncoder.png(image));
        return folder.resolve(name).getParent();
    }

    private Cli replay(Path rig, Object... inputs) {
        return Cli.succeed(Card.command(
                folder,
                Stream.concat(Stream.of("replay", "--calibration", rig), Arrays.stream(inputs))
                        .toArray()));
    }

    /** Both views in a frame of a size, each pixel the mean of those that it covers. */
    private static RgbImage packed(Packing packing, int width, int height) {
        RgbImage both = new RgbImage(width, height);
        int viewWidth = packing == Packing.SIDE_BY_SIDE ? width / 2 : width;
        int viewHeight = packing == Packing.SIDE_BY_SIDE ? height : height / 2;
        int stepX = 320 / viewWidth;
        int stepY = 240 / viewHeight;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                RgbImage view = x < viewWidth && y < viewHeight ? PAIR.left() : PAIR.right();
                int at = y % viewHeight * stepY * 320 + x % viewWidth * stepX;
                int sum = (view.rgb(at) & 0xff) + (view.rgb(at + (stepY - 1) * 320 + stepX - 1) & 0xff);
                both.setRgb(y * width + x, 0x010101 * (sum / 2));
            }
        }
        return both;
    }

    @ParameterizedTest
    @CsvSource({
        "SIDE_BY_SIDE, 640, 240, Assuming 30 fps",
        "SIDE_BY_SIDE, 320, 240, half their width",
        "TOP_BOTTOM, 320, 480, one above the other",
        "TOP_BOTTOM, 320, 240, half their height"
    })
    void packedViewsAreToldByTheirShapeAndLikeness(Packing packing, int width, int height, String note)
            throws IOException {
        Path both = picture("both/0.png", packed(packing, width, height));

        assertThat(replay(Card.writeRig(folder, Card.RIG), "--left", both).err())
                .contains(note)
                .doesNotContain("look alike");
        Card.assertTouched(folder, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "%d_L, %d_R",
        "l%d, r%d",
        "imgL%d, imgR%d",
        "upright_left_%d, upright_right_%d",
        "cam0_%d, cam1_%d",
        "%d_0, %d_1",
        "Left/%d, Right/%d"
    })
    void oneFolderHoldsBothCamerasUnderAnyNames(String left, String right) throws IOException {
        for (int frame = 0; frame < 3; frame++) {
            picture("take/" + left.formatted(frame) + ".png", PAIR.left());
            picture("take/" + right.formatted(frame) + ".png", PAIR.right());
        }

        assertThat(replay(Card.writeRig(folder, Card.RIG), "--left", folder.resolve("take"))
                        .out())
                .startsWith("3 frames");
        Card.assertTouched(folder, 1);
    }

    @Test
    void stampedPicturesPairByTimeAndThoseWithoutAPartnerAreCounted() throws IOException {
        RgbImage blank = new RgbImage(320, 240);
        Map.of(100, PAIR.left(), 200, blank, 300, PAIR.left(), 400, PAIR.left())
                .forEach((millis, image) -> picture("a/1700000000" + millis + ".png", image));
        Map.of(102, PAIR.right(), 302, PAIR.right(), 402, PAIR.right(), 502, blank)
                .forEach((millis, image) -> picture("b/1700000000" + millis + ".png", image));

        Cli run =
                replay(Card.writeRig(folder, Card.RIG), "--left", folder.resolve("a"), "--right", folder.resolve("b"));

        assertThat(run.out()).startsWith("3 frames").contains("2 unpaired frames skipped");
        assertThat(Documents.readJson(folder.resolve("report.json"))
                        .get("skippedFrames")
                        .number())
                .isEqualTo(2);
        Card.assertTouched(folder, 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void calibrationThatWasSwappedServesEitherNaming(boolean namedAsThen) throws IOException {
        Path rig = Files.writeString(
                folder.resolve("rig.yml"), Calibration.of(Card.RIG.swapped()).toYaml());
        StereoPair named = namedAsThen ? PAIR.swapped() : PAIR;

        Cli run = replay(rig, "--left", picture("a/0.png", named.left()), "--right", picture("b/0.png", named.right()));

        Card.assertTouched(folder, 1);
        assertThat(run.err()).contains("remembers");
        assertThat(run.err().contains("named rightly")).isEqualTo(!namedAsThen);
    }

    @ParameterizedTest
    @CsvSource({"FISHEYE, a fisheye's", "RADIAL_TANGENTIAL, k1"})
    void picturesDecideWhatFourTermsMean(Distortion.Model model, String verdict) throws IOException {
        Lens lens = new Lens(320, 240, 170, 170, 159.5, 119.5, 0, Distortion.of(model, 0.012, 0.005, -0.006, 0.0005));
        StereoRig rig = new StereoRig(lens, lens, new Matrix3d(), new Vector3d(-0.2, 0, 0));
        StereoPair pair = Card.seenBy(rig);
        String camera = "{K: [170, 0, 159.5, 0, 170, 119.5, 0, 0, 1], D: [0.012, 0.005, -0.006, 0.0005]}";
        Path file = Files.writeString(
                folder.resolve("rig.json"),
                "{left: " + camera + ", right: " + camera + ", R: [0, 0, 0], T: [-0.2, 0, 0]}");

        Cli run = replay(file, "--left", picture("a/0.png", pair.left()), "--right", picture("b/0.png", pair.right()));

        assertThat(run.err()).contains("rig.json are " + verdict);
        Card.assertTouched(folder, 1);
        assertThat(Cli.succeed("rig", file).err()).contains("four distortion terms", "distortion_model: fisheye");
    }

    @Test
    void resultThatCannotBeWrittenIsAnError() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();

        assertThat(Main.run(closed, new PrintWriter(err), "rig", "../test-data/rig-format-1.yml"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Standard output cannot be written");
    }

    @Test
    void storedCalibrationsKeepTheirOrder() {
        assertThat(Calibration.read(Path.of("../test-data/rig-format-1.yml")).isSwapped())
                .isFalse();
        Calibration swapped = Calibration.read(Path.of("../test-data/rig-format-1-swapped.yml"));
        assertThat(swapped.isSwapped()).isTrue();
        assertThat(swapped.rig().translation().x()).isNegative();
    }

    @Test
    void realBoardsNamedTheWrongWayRoundAreRemembered() {
        Path boards = RealFiles.path("people/two-webcams/boards");
        Path rig = folder.resolve("rig.yml");

        Cli.succeed(
                "calibrate",
                "--left",
                boards.resolve("right"),
                "--right",
                boards.resolve("left"),
                "--board",
                "8x6",
                "-o",
                rig);

        assertThat(Calibration.read(rig).isSwapped()).isTrue();
        assertThat(Calibration.read(rig).rig().isSwapped()).isFalse();
    }
}
