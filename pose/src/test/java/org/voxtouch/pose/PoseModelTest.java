package org.voxtouch.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Sighting;

class PoseModelTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    @Test
    void missingWeightsAreExplainedInOneLine() {
        assertThatThrownBy(() -> PoseProvider.open("absent.tflite", "absent.tflite"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("weights are missing", "Install npm", "geometry alone")
                .hasMessageNotContaining("\n");
    }

    @Test
    void blankAndNoisyPicturesOfAnySizeShowNobody() {
        try (PersonModel model = open()) {
            for (int[] size : new int[][] {{1, 1}, {WIDTH, HEIGHT}, {3, 500}}) {
                RgbImage picture = new RgbImage(size[0], size[1]);
                assertThat(model.look(picture)).isEmpty();
                new Random(1).nextBytes(picture.bytes());
                model.forget();
                assertThat(model.look(picture)).isEmpty();
            }
        }
    }

    @Test
    void closedModelRefusesToLookRatherThanReadFreedMemory() {
        PersonModel model = open();
        model.close();
        model.close();
        assertThatThrownBy(() -> model.look(new RgbImage(8, 8))).hasMessageContaining("closed");
    }

    @Test
    void modelWritesNothingToTheConsole() throws IOException, InterruptedException {
        open().close();
        assumeTrue(!System.getProperty("os.name").startsWith("Windows"), "Its Windows library cannot be silenced");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OneLook.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("[]");
        assertThat(process.waitFor()).isZero();
    }

    static final class OneLook {
        private OneLook() {}

        public static void main(String[] args) {
            try (PersonModel model = new PoseProvider().open()) {
                System.out.print(model.look(new RgbImage(8, 8)));
            }
        }
    }

    @Test
    void twoPeopleAreBothFollowedAndTheSameOnEveryRun() throws IOException {
        List<RgbImage> pictures = pictures("depth/realsense-two-people/color", 12);
        List<Object> landmarks = new ArrayList<>();
        try (PersonModel model = open()) {
            for (int run = 0; run < 2; run++) {
                model.forget();
                for (RgbImage picture : pictures) {
                    List<Sighting> people = model.look(picture);
                    assertThat(people).hasSize(2).allSatisfy(PoseModelTest::assertFacesTheCamera);
                    assertThat(Math.abs(at(people.get(0), Joint.NOSE).x()
                                    - at(people.get(1), Joint.NOSE).x()))
                            .isGreaterThan(50);
                    landmarks.add(people.stream().map(Sighting::landmarks).toList());
                }
            }
        }
        assertThat(landmarks.subList(0, 12)).isEqualTo(landmarks.subList(12, 24));
    }

    @Test
    void seatedManIsFoundAloneInEachStillInColourAndInGrey() throws IOException {
        List<RgbImage> stills = pictures("people/office/left", 10);
        try (PersonModel model = open()) {
            for (int i = 0; i < stills.size(); i++) {
                byte[] rgb = stills.get(i).bytes();
                for (int at = 0; i % 2 == 1 && at < rgb.length; at += 3) {
                    Arrays.fill(rgb, at, at + 3, rgb[at + 1]);
                }
                model.forget();
                assertThat(model.look(stills.get(i))).singleElement().satisfies(PoseModelTest::assertFacesTheCamera);
            }
        }
    }

    private static void assertFacesTheCamera(Sighting person) {
        Sighting.Landmark left = at(person, Joint.LEFT_SHOULDER);
        Sighting.Landmark right = at(person, Joint.RIGHT_SHOULDER);
        assertThat(left.x()).isGreaterThan(right.x() + 20);
        assertThat(at(person, Joint.NOSE).y()).isLessThan(right.y());
        assertThat(person.likelihood((int) (left.x() + right.x()) / 2, (int) (left.y() + right.y()) / 2))
                .isGreaterThan(0.9f);
        assertThat(person.likelihood(WIDTH - 5, HEIGHT / 2)).isLessThan(0.1f);
    }

    private static Sighting.Landmark at(Sighting person, Joint joint) {
        return person.landmarks().get(joint);
    }

    private static PersonModel open() {
        assumeTrue(PoseProvider.class.getResource("detector.tflite") != null, "The build has no weights");
        return Objects.requireNonNull(PersonModel.installed(note -> {
            throw new AssertionError(note);
        }));
    }

    private static List<RgbImage> pictures(String folder, int count) throws IOException {
        String root = System.getenv("VOXTOUCH_DATA");
        assumeTrue(root != null, "Real pictures need VOXTOUCH_DATA");
        List<RgbImage> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(root, folder))) {
            for (Path file : files.sorted().limit(count).toList()) {
                Image reduced =
                        ImageIO.read(file.toFile()).getScaledInstance(WIDTH, HEIGHT, Image.SCALE_AREA_AVERAGING);
                BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
                image.getGraphics().drawImage(reduced, 0, 0, null);
                RgbImage picture = new RgbImage(WIDTH, HEIGHT);
                for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
                    picture.setRgb(pixel, image.getRGB(pixel % WIDTH, pixel / WIDTH));
                }
                pictures.add(picture);
            }
        }
        return pictures;
    }
}
