package org.voxtouch.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import org.voxtouch.engine.World;
import org.voxtouch.engine.loop.GameLoop;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.DepthFeed;
import org.voxtouch.vision.launch.FullSpeed;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraSettings;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.settings.VisionSettings;

/** A game at 144 Hz on two cameras at 30, or on two folders of their pictures. */
public final class Webcams {
    private Webcams() {}

    public static void main(String[] args) {
        FullSpeed.restart(args);
        if (args.length != 3) {
            System.err.println("Give the left camera, the right camera and their calibration, like: 0 1 rig.yml");
            return;
        }
        try {
            Calibration calibration = Calibration.read(Path.of(args[2]));
            play(Files.exists(Path.of(args[0])) ? Footage.open(Path.of(args[0]), Path.of(args[1])) : StereoCameras.open(args[0], args[1], CameraSettings.DEFAULT), calibration);
        } catch (InputException e) {
            System.err.println(e.getMessage());
        }
    }

    private static void play(StereoSource cameras, Calibration calibration) {
        AvatarSource avatar = AvatarSource.fromStereo(cameras, calibration, VisionSettings.DEFAULT);
        World world = World.create();
        try (DepthFeed feed = DepthFeed.start(avatar, world)) {
            world.add(Shape.sphere(0.2f)).moveTo(feed.layout().focus());
            new GameLoop(144).run(seconds -> {
                world.step(seconds, feed.poll()).forEach(System.out::println);
                return !feed.isFinished();
            });
        }
    }
}
