package org.voxtouch.bench.work;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraSettings;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.launch.FullSpeed;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * A user's game from a cold start, in a JVM of its own. It prints a JSON object of figures for its first frames.
 */
public final class GameRun {
    private static final int FRAMES = 570;

    private GameRun() {}

    /** Takes whether to have our line in {@code main}, and a folder: of a film, or of the cameras' stand-in. */
    public static void main(String[] args) {
        if (Boolean.parseBoolean(args[0])) {
            FullSpeed.restart(args);
        }
        Path folder = Path.of(args[1]);
        StereoSource images = Files.exists(folder.resolve("left.avi"))
                ? Footage.open(folder.resolve("left.avi"), folder.resolve("right.avi"))
                : StereoCameras.open("0", "1", CameraSettings.DEFAULT);
        try (AvatarSource source =
                AvatarSource.fromStereo(images, Calibration.read(folder.resolve("rig.yml")), VisionSettings.DEFAULT)) {
            World world = World.create().setVolume(source.layout().volume());
            for (int i = 0; i < FilmRun.BODIES; i++) {
                world.add(Shape.sphere(FilmRun.RADIUS)).moveTo(0, 0, FilmRun.placeOf(i));
            }
            play(images, source, world);
        }
    }

    private static void play(StereoSource images, AvatarSource source, World world) {
        double[] millis = new double[FRAMES];
        int reduced = 0;
        long start = System.nanoTime();
        for (int i = 0; i < FRAMES; i++) {
            if (images instanceof Seekable film && i % film.frameCount() == 0) {
                film.seek(0);
            }
            DepthFrame frame = requireNonNull(source.read());
            long seen = System.nanoTime();
            world.step(frame);
            millis[i] = (System.nanoTime()
                            - seen
                            + source.stageNanos().values().stream()
                                    .mapToLong(Long::longValue)
                                    .sum())
                    / 1e6;
            reduced += requireNonNull(source.stereo()).reduction() > 1 ? 1 : 0;
        }
        double rate = FRAMES * 1e9 / (System.nanoTime() - start);
        Arrays.sort(millis);
        System.out.println("{\"p50\": " + millis[FRAMES / 2] + ", \"p99\": " + millis[FRAMES * 99 / 100]
                + ", \"rate\": " + rate + ", \"reduced\": " + 100.0 * reduced / FRAMES + "}");
    }
}
