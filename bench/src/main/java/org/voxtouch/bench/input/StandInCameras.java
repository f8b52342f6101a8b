package org.voxtouch.bench.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;

/**
 * Two simulated Linux webcams that play a film to and fro as JPEGs, through the real capture library. They are the tests'
 * stand-in for V4L2.
 */
public record StandInCameras(Path folder) {
    /** Takes some frames of a source, and closes it. */
    public static StandInCameras load(String name, StereoSource film, long frames, Calibration rig, int rate)
            throws IOException {
        StandInCameras cameras = new StandInCameras(Scratch.file(name));
        try (film) {
            for (long number = 0; number < frames; number++) {
                StereoPair pair = requireNonNull(film.read());
                addFrame(cameras.camera(0), pair.left(), number, 2 * (frames - 1), rate);
                addFrame(cameras.camera(1), pair.right(), number, 2 * (frames - 1), rate);
            }
        }
        Files.writeString(cameras.calibration(), rig.toYaml());
        return cameras;
    }

    private static void addFrame(Path camera, RgbImage picture, long number, long length, int rate) throws IOException {
        if (number == 0) {
            Files.createDirectories(camera);
            Files.writeString(camera.resolve("bus"), "usb-" + camera.getFileName());
            Files.writeString(camera.resolve("modes"), "MJPG " + picture.width() + " " + picture.height() + " " + rate);
            Files.writeString(camera.resolve("length"), String.valueOf(length));
        }
        Path file = camera.resolve(number + ".MJPG");
        ImageIO.write(Inputs.buffered(picture), "jpg", file.toFile());
        Files.copy(file, camera.resolve((length - number) + ".MJPG"), StandardCopyOption.REPLACE_EXISTING);
        // These cameras keep their brightness while their exposure is being held.
        if (number < 2) {
            Files.copy(file, camera.resolve("dark" + number + ".MJPG"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private Path camera(int index) {
        return folder.resolve("video" + index);
    }

    public Path calibration() {
        return folder.resolve("rig.yml");
    }

    /** While this file exists, the right camera is unplugged. */
    public Path unplugged() {
        return camera(1).resolve("unplugged");
    }

    /** The start of a command line whose program sees these cameras. */
    public List<Object> environment() {
        Path library = Scratch.file("v4l2-stand-in.so");
        if (!Files.exists(library)) {
            Scratch.run(
                    "gcc",
                    "-shared",
                    "-fPIC",
                    "-o",
                    library,
                    Scratch.ROOT.resolve("demo/src/test/c/v4l2-stand-in.c"),
                    "-ldl");
        }
        return new ArrayList<>(List.of("env", "LD_PRELOAD=" + library, "STAND_IN=" + folder));
    }
}
