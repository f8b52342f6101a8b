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

/** Hold up the hand that is behind, and a ball is lobbed to it. These are the rules; {@link VolleyView} draws. */
public final class Volley implements AutoCloseable {
    static final float RADIUS = 0.14f;

    /** In metres a second squared: a beach ball's, which the air holds up. */
    private static final float GRAVITY = 5;

    private static final float FLIGHT_SECONDS = 0.5f;
    private static final float ROUND_SECONDS = 1.5f;

    /** A hand is held up if it is above this, in metres, and slower than that, in metres a second. */
    private static final float RAISED = 1.2f;

    private static final float STILL = 0.5f;

    final AvatarMesh avatar = new AvatarMesh();
    final Body ball;
    final Vector3fc focus;
    int left;
    int right;

    private final World world;
    private final DepthFeed feed;
    private final Bounce bounce;
    private final Hit hit = new Hit();
    private double nextServe;

    private Volley(World world, DepthFeed feed, Layout layout) {
        this.world = world;
        this.feed = feed;
        focus = layout.focus();
        ball = world.add(Shape.sphere(RADIUS)).moveTo(focus.x() + 1, 1, focus.z());
        bounce = new Bounce(ball, 0.7f);
    }

    public static void main(String[] args) {
        FullSpeed.restart(args);
        if (args.length != 0 && args.length != 3) {
            System.err.println("Give nothing for the performer, or two cameras and their calibration, like: 0 1 rig.yml");
            return;
        }
        World world = World.create().setCameraPose(CameraPose.ORIGIN.withMirrored(true));
        try {
            VolleyView.show(args.length == 3 ? onWebcams(world, args) : onPerformer(world));
        } catch (InputException e) {
            System.err.println(e.getMessage());
        }
    }

    private static Volley onPerformer(World world) {
        Layout layout = Performers.LAYOUT.applyTo(world);
        DepthFeed feed = DepthFeed.start(Performers.trueDepth(0));
        return new Volley(world, feed, layout);
    }

    /** On two cameras, or two folders of their pictures, and their calibration. */
    private static Volley onWebcams(World world, String[] args) {
        Calibration calibration = Calibration.read(Path.of(args[2]));
        StereoSource cameras = Files.isDirectory(Path.of(args[0]))
                ? Footage.open(Path.of(args[0]), Path.of(args[1]))
                : StereoCameras.open(args[0], args[1], CameraSettings.DEFAULT);
        AvatarSource source = AvatarSource.fromStereo(cameras, calibration, VisionSettings.DEFAULT);
        DepthFeed feed = DepthFeed.start(source, world);
        Layout layout = feed.layout();
        return new Volley(world, feed, layout);
    }

    /** Plays on, and returns whether the avatar's mesh has changed. */
    boolean step(float seconds) {
        if (world.time() >= nextServe) {
            BodyPart behind = right <= left ? BodyPart.RIGHT_HAND : BodyPart.LEFT_HAND;
            world.avatar().people().stream()
                    .flatMap(person -> world.avatar().locate(person.id(), behind).stream())
                    .filter(this::isHeldUp)
                    .findFirst()
                    .ifPresent(this::serve);
        }
        Vector3fc velocity = ball.velocity();
        boolean lands = ball.position().y() + velocity.y() * seconds < RADIUS && velocity.y() < 0;
        ball.setVelocity(velocity.x(), lands ? -0.7f * velocity.y() : velocity.y() - GRAVITY * seconds, velocity.z());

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

    private boolean isHeldUp(Vector3fc hand) {
        return hand.y() > RAISED && world.avatar().nearest(hand, hit) && hit.avatarVelocity().length() < STILL;
    }

    private void serve(Vector3fc target) {
        nextServe = world.time() + ROUND_SECONDS;
        ball.teleportTo(target.x(), 0.9f, target.z() + 1.6f);
        Vector3f velocity = target.sub(ball.position(), new Vector3f()).div(FLIGHT_SECONDS);
        ball.setVelocity(velocity.x, velocity.y + GRAVITY * FLIGHT_SECONDS / 2, velocity.z);
    }

    @Override
    public void close() {
        feed.close();
    }
}
