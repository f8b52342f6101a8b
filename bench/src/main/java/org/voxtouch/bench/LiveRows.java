package org.voxtouch.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * The command {@code live} from a cold start in a small heap, through the real capture library. The tests' stand-in for
 * Linux's cameras plays real footage to and fro, as JPEGs at 30 a second.
 */
final class LiveRows {
    private static final int FRAMES = 300;
    private static final int RUNS = 3;

    private LiveRows() {}

    static void measure(Figures figures, Path footage) throws IOException {
        Path cameras = Scratch.file("cameras");
        Path library = Scratch.file("v4l2-stand-in.so");
        Path report = Scratch.file("report.json");
        Scratch.run(
                "gcc",
                "-shared",
                "-fPIC",
                "-o",
                library,
                Scratch.ROOT.resolve("demo/src/test/c/v4l2-stand-in.c"),
                "-ldl");
        load(footage, cameras);
        List<Object> command = new ArrayList<>(List.of("env", "LD_PRELOAD=" + library, "STAND_IN=" + cameras));
        command.addAll(List.of("JAVA_OPTS=-Xmx256m", Scratch.LAUNCHER, "live", "--headless", "--frames", FRAMES));
        command.addAll(List.of("--calibration", footage.resolve("rig.yml"), "--report", report));
        for (int run = 0; run < RUNS; run++) {
            Scratch.run(command.toArray());
            Node facts = Documents.readJson(report);
            double dropped = facts.get("droppedFrames").number();
            figures.note(String.format(
                    Locale.ROOT,
                    "`live` starts to play after %.1f s, and then drops %.1f%% of the frames; one takes %.1f ms, with a p99 of %.1f.",
                    facts.get("startSeconds").number(),
                    100 * dropped / (dropped + FRAMES),
                    facts.get("frameMillis").get("p50").number(),
                    facts.get("frameMillis").get("p99").number()));
        }
    }

    private static void load(Path footage, Path cameras) throws IOException {
        try (Footage film = Footage.open(footage.resolve("left.avi"), footage.resolve("right.avi"))) {
            long length = 2 * (film.frameCount() - 1);
            for (StereoPair pair = film.read(); pair != null; pair = film.read()) {
                addFrame(cameras.resolve("video0"), pair.left(), pair.number(), length);
                addFrame(cameras.resolve("video1"), pair.right(), pair.number(), length);
            }
        }
    }

    private static void addFrame(Path camera, RgbImage picture, long number, long length) throws IOException {
        if (number == 0) {
            Files.createDirectories(camera);
            Files.writeString(camera.resolve("bus"), "usb-" + camera.getFileName());
            Files.writeString(camera.resolve("modes"), "MJPG " + picture.width() + " " + picture.height() + " 30");
            Files.writeString(camera.resolve("length"), String.valueOf(length));
        }
        Path file = camera.resolve(number + ".MJPG");
        BufferedImage image = Inputs.buffered(picture);
        ImageIO.write(image, "jpg", file.toFile());
        Files.copy(file, camera.resolve((length - number) + ".MJPG"), StandardCopyOption.REPLACE_EXISTING);
        // These cameras keep their brightness while their exposure is being held.
        if (number < 2) {
            Files.copy(file, camera.resolve("dark" + number + ".MJPG"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
