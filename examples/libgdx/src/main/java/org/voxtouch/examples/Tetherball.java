package org.voxtouch.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Bounce;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.mesh.AvatarMesh;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.Performers;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.DepthFeed;
import org.voxtouch.vision.launch.FullSpeed;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraSettings;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.settings.VisionSettings;

/** A ball on an elastic cord, and a point for the hand that swats it. These are the rules; {@link TetherballScreen} draws. */
public final class Tetherball implements AutoCloseable {
    static final float RADIUS = 0.16f;

    /** The cord's pull for each metre, in metres a second squared, and the share of speed that the air takes in a second. */
    private static final float STIFFNESS = 25;

    private static final float DRAG = 1.5f;

    final AvatarMesh avatar = new AvatarMesh();
    final Vector3fc focus;
    final Vector3fc home;
    final Body ball;
    int left;
    int right;

    private final World world;
    private final DepthFeed feed;
    private final Bounce bounce;
    private final Hit hit = new Hit();
    private final Vector3f velocity = new Vector3f();

    private Tetherball(World world, DepthFeed feed, Layout layout) {
        this.world = world;
        this.feed = feed;
        focus = layout.focus();
        home = new Vector3f(focus.x(), 1.35f, focus.z() + 0.45f);
        ball = world.add(Shape.sphere(RADIUS)).moveTo(home);
        bounce = new Bounce(ball, 0.7f);
    }

    public static void main(String[] args) {
        FullSpeed.restart(args);
        if (args.length != 0 && args.length != 3) {
            System.err.println("Give nothing for the performer, or two cameras and their calibration, like: 0 1 rig.yml");
            return;
        }
        World world = World.create().setCameraPose(CameraPose.ORIGIN.withMirrored(true));
        try (Tetherball game = args.length == 3 ? onWebcams(world, args) : onPerformer(world)) {
            TetherballScreen.show(game);
        } catch (InputException e) {
            System.err.println(e.getMessage());
        }
    }

    private static Tetherball onPerformer(World world) {
        Layout layout = Performers.LAYOUT.applyTo(world);
        DepthFeed feed = DepthFeed.start(Performers.trueDepth(0));
        return new Tetherball(world, feed, layout);
    }

    /** On two cameras, or two folders of their pictures, and their calibration. */
    private static Tetherball onWebcams(World world, String[] args) {
        Calibration calibration = Calibration.read(Path.of(args[2]));
        StereoSource cameras = Files.isDirectory(Path.of(args[0]))
                ? Footage.open(Path.of(args[0]), Path.of(args[1]))
                : StereoCameras.open(args[0], args[1], CameraSettings.DEFAULT);
        AvatarSource source = AvatarSource.fromStereo(cameras, calibration, VisionSettings.DEFAULT);
        DepthFeed feed = DepthFeed.start(source, world);
        Layout layout = feed.layout();
        return new Tetherball(world, feed, layout);
    }

    /** Plays on, and returns whether the avatar's mesh has changed. */
    boolean step(float seconds) {
        home.sub(ball.position(), velocity).mul(STIFFNESS * seconds).fma(1 - DRAG * seconds, ball.velocity());
        ball.setVelocity(velocity.x, velocity.y, velocity.z);

        DepthFrame frame = feed.poll();
        world.step(seconds, frame);
        if (bounce.apply(hit)) {
            left += hit.part() == BodyPart.LEFT_HAND ? 1 : 0;
            right += hit.part() == BodyPart.RIGHT_HAND ? 1 : 0;
            System.out.println(hit.part() + ": left " + left + ", right " + right);
        }
        if (frame != null) {
            avatar.fill(frame, world.cameraPose());
        }
        return frame != null;
    }

    @Override
    public void close() {
        feed.close();
    }
}
