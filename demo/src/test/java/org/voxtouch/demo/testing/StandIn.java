package org.voxtouch.demo.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Two cameras that film the {@link Card}, beneath the real capture library. v4l2-stand-in.c explains its files. */
public final class StandIn {
    private static final Path LIBRARY = Path.of("target", "v4l2-stand-in.so").toAbsolutePath();

    private final Path folder;

    /** @param modes as in "MJPG 320 240 30" */
    public StandIn(Path folder, String... modes) throws IOException {
        this.folder = folder;
        StereoPair pair = Card.seenBy(Card.RIG);
        for (int camera = 0; camera < 2; camera++) {
            set(camera, "modes", String.join("\n", modes));
            set(camera, "bus", "usb-" + camera);
            // A real sensor never repeats itself, so there are two frames of each kind.
            for (Map.Entry<String, Double> gain :
                    Map.of("0", 1.0, "1", 1.02, "dark0", 0.3, "dark1", 0.31).entrySet()) {
                RgbImage frame = MockRig.brightened(camera == 0 ? pair.left() : pair.right(), gain.getValue());
                Files.write(file(camera, gain.getKey() + ".RGB3"), frame.bytes());
                ImageIO.write(
                        ImageIO.read(new ByteArrayInputStream(ImageEncoder.png(frame))),
                        "jpg",
                        file(camera, gain.getKey() + ".MJPG").toFile());
            }
        }
    }

    /** Compiles the stand-in. Outside CI, the tests are skipped where that cannot be done. */
    public static void build() throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("CI") != null
                        || Stream.of("/usr/bin/gcc", "/usr/include/linux/videodev2.h")
                                .map(Path::of)
                                .allMatch(Files::exists),
                "The stand-in for V4L2 needs Linux, gcc and the C headers");
        Files.createDirectories(LIBRARY.getParent());
        Process gcc = new ProcessBuilder(
                        "gcc",
                        "-Wall",
                        "-Werror",
                        "-shared",
                        "-fPIC",
                        "-o",
                        LIBRARY.toString(),
                        "src/test/c/v4l2-stand-in.c",
                        "-ldl")
                .redirectErrorStream(true)
                .start();
        String said = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(gcc.waitFor()).as(said).isZero();
    }

    public Path file(int camera, String name) {
        return folder.resolve("video" + camera).resolve(name);
    }

    public void set(int camera, String name, String content) {
        OutputFiles.write(file(camera, name), content);
    }

    public List<String> calls(int camera) {
        return Files.exists(file(camera, "calls"))
                ? read(file(camera, "calls")).lines().toList()
                : List.of();
    }

    public Process start(Object... args) throws IOException {
        return startOn("", args);
    }

    /** On an X display, or on none if that is empty. It works in the cameras' folder. */
    public Process startOn(String display, Object... args) throws IOException {
        ProcessBuilder builder = Cli.process(args)
                .directory(folder.toFile())
                .redirectErrorStream(false)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "LD_PRELOAD",
                        LIBRARY.toString(),
                        "STAND_IN",
                        folder.toString(),
                        "DISPLAY",
                        display,
                        "WAYLAND_DISPLAY",
                        ""));
        return builder.start();
    }

    public Cli finish(Process process) throws InterruptedException {
        return new Cli(process.waitFor(), read(folder.resolve("out")), read(folder.resolve("err")));
    }

    public void awaitSaid(String words) {
        Cli.await(words, () -> read(folder.resolve("err")).contains(words));
    }

    private static String read(Path file) {
        return TextFiles.read(file, 1 << 20);
    }

    /** Has the cameras play some frames of the performer to and fro, in place of the card. */
    public StandIn film(Performer performer, int first, int count) throws IOException {
        int length = 2 * (count - 1);
        for (int frame = 0; frame < count; frame++) {
            StereoPair pair = performer.frame(first + frame);
            for (int camera = 0; camera < 2; camera++) {
                RgbImage picture = camera == 0 ? pair.left() : pair.right();
                BufferedImage image =
                        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
                image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.bytes());
                ImageIO.write(image, "jpg", file(camera, frame + ".MJPG").toFile());
                for (String copy : List.of(String.valueOf(length - frame), "dark" + frame % 2)) {
                    Files.copy(
                            file(camera, frame + ".MJPG"),
                            file(camera, copy + ".MJPG"),
                            StandardCopyOption.REPLACE_EXISTING);
                }
                set(camera, "length", String.valueOf(length));
            }
        }
        return this;
    }
}
