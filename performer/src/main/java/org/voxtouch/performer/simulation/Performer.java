package org.voxtouch.performer.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.performer.body.Choreography;
import org.voxtouch.performer.body.MovingBody;
import org.voxtouch.performer.script.Bump;
import org.voxtouch.performer.script.Flaw;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.webcam.Eye;
import org.voxtouch.performer.webcam.SimulatedWebcam;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.stereo.RectifiedRig;

/**
 * The built-in performer as two cameras see it. Like a live source it starts with the empty room: those frames have
 * negative numbers and times. Frames come as fast as they are asked for, without end.
 *
 * <p>A frame stands for its {@linkplain #momentOf moment}: the middle of the exposure of the left camera's middle row. The right
 * camera's is {@link #trueOffset} later, and the pair's own time is off by the {@linkplain Flaw#JITTER jitter}. The truth
 * is in the space of the rectified left camera, as it stood before any bump.
 */
public final class Performer implements StereoSource {
    public static final double FRAMES_PER_SECOND = PerformerSettings.USUAL_FRAMES_PER_SECOND;

    /** The frames of the entrance and one round of the routine, at the usual rate. */
    public static final int ROUTINE_FRAMES = 240;

    /** The frames of the empty room that {@link #read} gives first. */
    public static final int ROOM_FRAMES = 8;

    /** The middle of where the performer acts. */
    public static final Vector3fc FOCUS = new Vector3f(0, 0.1f, -Choreography.DISTANCE_METRES);

    private static final double ROOM_FRAME_SECONDS = 0.1;
    private static final double JITTER_SECONDS = 0.0015;

    private final PerformerSettings settings;
    private final StereoRig rig;
    private final RectifiedRig geometry;
    private final MovingBody body;
    private final TrueBody truth;
    private final TrueSkeletons skeletons;
    private final SimulatedWebcam left;
    private final SimulatedWebcam right;
    private @Nullable SimulatedWebcam bumped;
    private double lastMoment;
    private long next = -ROOM_FRAMES;

    /** See {@link PerformerSettings#of}. */
    public Performer(long seed) {
        this(PerformerSettings.of(seed));
    }

    public Performer(long seed, int width, int height) {
        this(PerformerSettings.of(seed).withSize(width, height));
    }

    public Performer(PerformerSettings settings) {
        this.settings = settings;
        rig = rigOf(settings);
        geometry = new RectifiedRig(rig);
        body = new MovingBody(settings);
        truth = new TrueBody(settings, geometry.intrinsics());
        skeletons = new TrueSkeletons(settings);
        CompletableFuture<SimulatedWebcam> other = CompletableFuture.supplyAsync(
                () -> webcam(Bump.Camera.RIGHT, Matrix3d::new), task -> new Thread(task).start());
        left = webcam(Bump.Camera.LEFT, Matrix3d::new);
        right = other.join();
    }

    private SimulatedWebcam webcam(Bump.Camera camera, UnaryOperator<Matrix3dc> turn) {
        boolean isLeft = camera == Bump.Camera.LEFT;
        Eye eye = isLeft
                ? new Eye(rig.left(), turn.apply(geometry.leftRotation()), 0)
                : new Eye(rig.right(), turn.apply(geometry.rightRotation()), (float) rig.baseline());
        return new SimulatedWebcam(eye, isLeft ? 1 : 0.88f, 2 * settings.seed() + (isLeft ? 0 : 1), settings);
    }

    /** The {@link #rig} of a performer with these settings. */
    public static StereoRig rigOf(PerformerSettings settings) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        int width = settings.width();
        int height = settings.height();
        Matrix3d turn = new Matrix3d()
                .rotateXYZ(
                        random.nextDouble(-0.012, 0.012),
                        random.nextDouble(-0.015, 0.015),
                        random.nextDouble(-0.01, 0.01));
        Vector3d offset = new Vector3d(-0.14, random.nextDouble(-0.002, 0.002), random.nextDouble(-0.002, 0.002));
        return new StereoRig(lens(random, width, height), lens(random, width, height), turn, offset);
    }

    private static Lens lens(SplittableRandom random, int width, int height) {
        double focal = height * random.nextDouble(0.91, 0.93);
        Distortion distortion = Distortion.of(
                Distortion.Model.RADIAL_TANGENTIAL,
                random.nextDouble(-0.13, -0.09),
                0.03,
                random.nextDouble(-0.001, 0.001),
                random.nextDouble(-0.001, 0.001),
                0);
        return new Lens(
                width,
                height,
                focal,
                focal,
                width * random.nextDouble(0.49, 0.51),
                height * random.nextDouble(0.49, 0.51),
                0,
                distortion);
    }

    /** The cameras' true calibration. */
    public StereoRig rig() {
        return rig;
    }

    @Override
    public StereoPair read() {
        return frame(next++);
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    /** Any frame, valid until the next is asked for. */
    public StereoPair frame(long number) {
        lastMoment = momentOf(number);
        MovingBody present = number < 0 ? null : body;
        return new StereoPair(
                asBumped(Bump.Camera.LEFT, left).shoot(present, lastMoment, number),
                asBumped(Bump.Camera.RIGHT, right).shoot(present, lastMoment + trueOffset(lastMoment), number),
                lastMoment + jitter(number),
                number);
    }

    private SimulatedWebcam asBumped(Bump.Camera camera, SimulatedWebcam untouched) {
        Bump bump = settings.bump();
        if (bump == null || bump.camera() != camera || lastMoment < bump.seconds()) {
            return untouched;
        }
        if (bumped == null) {
            bumped = webcam(camera, bump::turn);
        }
        return bumped;
    }

    private double jitter(long number) {
        SplittableRandom random = new SplittableRandom(31 * number + settings.seed());
        return settings.has(Flaw.JITTER) ? JITTER_SECONDS * (random.nextDouble(-1, 1) + random.nextDouble(-1, 1)) : 0;
    }

    /** The moment that a frame stands for, in seconds. */
    public double momentOf(long number) {
        return number < 0 ? moment(number) : number / settings.framesPerSecond();
    }

    /** The same at the usual {@link #FRAMES_PER_SECOND}. */
    public static double moment(long number) {
        return number < 0 ? number * ROOM_FRAME_SECONDS : number / FRAMES_PER_SECOND;
    }

    /** How many seconds later the right camera fires than the left one, at a moment. */
    public double trueOffset(double seconds) {
        double offset = settings.offsetSeconds() + settings.offsetDrift() * seconds;
        return settings.offsetDrift() == 0 ? offset : Math.IEEEremainder(offset, 1 / settings.framesPerSecond());
    }

    /** The true distance from a point to the body at the last frame's moment, negative inside. */
    public float trueDistance(Vector3fc point) {
        return trueDistance(point, lastMoment);
    }

    public float trueDistance(Vector3fc point, double seconds) {
        return truth.nearest(point, seconds).distance(point);
    }

    /** The part of the body that is nearest to a point. */
    public BodyPart truePart(Vector3fc point, double seconds) {
        return truth.nearest(point, seconds).part;
    }

    /** The true depth and parts of the body alone at the last frame's moment, as the rectified left camera sees it. */
    public DepthFrame trueDepth() {
        return trueDepth(lastMoment);
    }

    /** Before time 0 the frame is empty. It has no skeletons and no owners. */
    public DepthFrame trueDepth(double seconds) {
        return truth.depth(seconds).setOwners(null);
    }

    /** For each pixel of the {@link #trueDepth(double)}, the id of the player whom it shows, or 0. */
    public byte[] trueOwners(double seconds) {
        return requireNonNull(truth.depth(seconds).owners());
    }

    /** Each player's skeleton from time 0 on, in view or not, with the ids 1 and 2 and the velocities of that moment. */
    public List<Skeleton> trueSkeletons(double seconds) {
        return skeletons.at(seconds);
    }

    /** The first player's {@link BodyPart#LEFT_HAND} or {@link BodyPart#RIGHT_HAND} at a moment. */
    public Hand trueHand(BodyPart hand, double seconds) {
        if (hand != BodyPart.LEFT_HAND && hand != BodyPart.RIGHT_HAND) {
            throw new IllegalArgumentException(hand + " is not a hand");
        }
        return truth.choreography(0).hand(hand == BodyPart.LEFT_HAND ? 1 : -1, seconds);
    }

    /**
     * The hand in the middle of each swat of any player before a time, where it is fastest. It goes straight for 20 to
     * 30 cm before and after that.
     */
    public List<Hand> swats(double untilSeconds) {
        return IntStream.rangeClosed(1, settings.players())
                .boxed()
                .flatMap(id -> swats(id, untilSeconds).stream())
                .sorted(Comparator.comparingDouble(Hand::seconds))
                .toList();
    }

    /** Those of the player with the id 1 or 2. */
    public List<Hand> swats(int id, double untilSeconds) {
        return truth.choreography(id - 1).swats(untilSeconds);
    }

    @Override
    public void close() {}
}
