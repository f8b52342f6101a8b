package org.voxtouch.demo.performer;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.rectify.Rectification;
import org.voxtouch.vision.sensor.RoomStudy;

/**
 * The built-in performer as two cameras see it. Like a live source it starts with the empty room: those frames have
 * negative numbers and times. Frames come as fast as they are asked for, without end.
 */
public final class Performer implements StereoSource {
    public static final double FRAMES_PER_SECOND = 30;

    /** The frames of the entrance and one round of the routine. */
    public static final int ROUTINE_FRAMES = 240;

    /** The middle of where the performer acts. */
    public static final Vector3fc FOCUS = new Vector3f(0, 0.1f, -Choreography.DISTANCE_METRES);

    private static final double ROOM_FRAME_SECONDS = 0.1;

    private final StereoRig rig;
    private final Intrinsics rectified;
    private final Mannequin body;
    private final SimulatedWebcam left;
    private final SimulatedWebcam right;
    private @Nullable Eye idealEye;
    private long next = -RoomStudy.ROOM_FRAMES;

    /** The seed picks the clothes, the noise, and how the cameras are misaligned. */
    public Performer(long seed) {
        this(seed, 640, 480, Outfit.of(seed));
    }

    public Performer(long seed, int width, int height) {
        this(seed, width, height, Outfit.of(seed));
    }

    /** In a shirt and trousers with no pattern at all, the hardest case for stereo. */
    public static Performer inPlainClothes(long seed) {
        return new Performer(seed, 640, 480, Outfit.of(seed).plain());
    }

    private Performer(long seed, int width, int height, Outfit outfit) {
        rig = rig(new SplittableRandom(seed), width, height);
        Rectification geometry = new Rectification(rig);
        rectified = geometry.intrinsics();
        body = new Mannequin(outfit);
        CompletableFuture<SimulatedWebcam> other = CompletableFuture.supplyAsync(
                () -> new SimulatedWebcam(
                        new Eye(rig.right(), geometry.right().rotation(), (float) rig.baseline()), 0.88f, 2 * seed + 1),
                task -> new Thread(task).start());
        left = new SimulatedWebcam(new Eye(rig.left(), geometry.left().rotation(), 0), 1, 2 * seed);
        right = other.join();
    }

    private static StereoRig rig(SplittableRandom random, int width, int height) {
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

    /** Any frame, valid until the next is asked for. */
    public StereoPair frame(long number) {
        double time = number < 0 ? number * ROOM_FRAME_SECONDS : number / FRAMES_PER_SECOND;
        if (number >= 0) {
            body.take(Choreography.at(time));
        }
        List<Limb> limbs = number < 0 ? List.of() : body.limbs();
        return new StereoPair(left.shoot(limbs, number), right.shoot(limbs, number), time, number);
    }

    /** The true distance from a point to the body in the last frame, negative inside. */
    public float trueDistance(Vector3fc point) {
        float least = Float.POSITIVE_INFINITY;
        for (Limb limb : body.limbs()) {
            float along = Math.min(point.distance(limb.start), point.distance(limb.end));
            if (along - limb.start.distance(limb.end) / 2 - limb.widest() < least) {
                least = Math.min(least, limb.distance(point));
            }
        }
        return least;
    }

    /** The true depth of the body alone in the last frame, as the rectified left camera sees it. */
    public DepthFrame trueDepth() {
        if (idealEye == null) {
            idealEye = new Eye(
                    new Lens(
                            rectified.width(),
                            rectified.height(),
                            rectified.fx(),
                            rectified.fy(),
                            rectified.cx(),
                            rectified.cy(),
                            0,
                            Distortion.NONE),
                    new Matrix3d(),
                    0);
        }
        float[] depth = new float[rectified.pixelCount()];
        byte[] seen = new byte[depth.length];
        Arrays.fill(depth, Float.POSITIVE_INFINITY);
        idealEye.trace(body.limbs(), depth, seen);
        for (int i = 0; i < depth.length; i++) {
            depth[i] = seen[i] == 0 ? 0 : depth[i];
        }
        return new DepthFrame(rectified, depth);
    }

    @Override
    public void close() {}
}
