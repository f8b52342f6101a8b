package org.voxtouch.bench.input;

import static java.util.Objects.requireNonNull;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.recording.Recorder;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.settings.VisionSettings;

/** Images, points and probes. */
public final class Inputs {
    /** The side of the cube around the origin that the points and probes are in. */
    public static final float SIZE = Volume.DEFAULT.size();

    public static final int PROBES = 10_000;

    /** Depths in whole millimetres would lie on the cells' borders, where the peers round otherwise. */
    private static final float OFF_BORDERS = 0.0005f;

    private static final int EMPTY_FRAMES = 8;
    private static final int ENTRANCE_FRAMES = 48;
    private static final int CYCLE_FRAMES = 48;

    private Inputs() {}

    /** The performer's left and right image, scaled, as files. */
    public static List<Path> pair(int width, int height) throws IOException {
        List<Path> files = List.of(Scratch.file("left-" + width + ".png"), Scratch.file("right-" + width + ".png"));
        if (!Files.exists(files.get(1))) {
            StereoPair pair = new Performer(0).frame(ENTRANCE_FRAMES + CYCLE_FRAMES);
            ImageIO.write(
                    scaled(pair.left(), width, height), "png", files.get(0).toFile());
            ImageIO.write(
                    scaled(pair.right(), width, height), "png", files.get(1).toFile());
        }
        return files;
    }

    public static BufferedImage buffered(RgbImage image) {
        BufferedImage original = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
        original.setRGB(
                0,
                0,
                image.width(),
                image.height(),
                IntStream.range(0, image.width() * image.height())
                        .map(image::rgb)
                        .toArray(),
                0,
                image.width());
        return original;
    }

    private static BufferedImage scaled(RgbImage image, int width, int height) {
        BufferedImage scaled = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = scaled.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(buffered(image), 0, 0, width, height, null);
        graphics.dispose();
        return scaled;
    }

    /** The performer through the whole pipeline, without end: the images are made beforehand, and played to and fro. */
    private static DepthSource performer() {
        Performer performer = new Performer(0);
        List<StereoPair> frames = IntStream.range(-EMPTY_FRAMES, ENTRANCE_FRAMES + CYCLE_FRAMES + 1)
                .mapToObj(i -> performer.frame(i).copyInto(null))
                .toList();
        StereoSource cameras = new StereoSource() {
            private int count;

            @Override
            public StereoPair read() {
                int last = frames.size() - 1;
                StereoPair pair = frames.get(
                        count <= last
                                ? count
                                : last - CYCLE_FRAMES + Math.abs((count - last) % (2 * CYCLE_FRAMES) - CYCLE_FRAMES));
                double time = count < EMPTY_FRAMES ? pair.time() : (count - EMPTY_FRAMES) / 30.0;
                return new StereoPair(pair.left(), pair.right(), time, count++);
            }

            @Override
            public boolean isSimulated() {
                return true;
            }

            @Override
            public void close() {}
        };
        return AvatarSource.fromStereo(
                cameras,
                Calibration.of(performer.rig()),
                VisionSettings.DEFAULT
                        .withCountdownSeconds(0)
                        .withVolume(Volume.DEFAULT)
                        .withThreads(2)
                        .withNotices(Notices.IGNORED));
    }

    /** The avatar's depth in the frames after the performer has come in. They are recorded once, for all forks. */
    public static List<DepthFrame> avatarFrames() {
        Path folder = Scratch.file("avatar");
        if (!Files.exists(folder)) {
            try (DepthSource source = performer();
                    Recorder recorder = Recorder.create(folder, World.create())) {
                Stream.generate(() -> requireNonNull(source.read()))
                        .skip(ENTRANCE_FRAMES)
                        .limit(2 * CYCLE_FRAMES)
                        .forEachOrdered(frame -> recorder.add(frame, null));
            }
        }
        try (DepthSource recording = Recording.open(folder, RecordingOptions.DEFAULT.withNotices(Notices.IGNORED))) {
            return Stream.generate(() -> requireNonNull(recording.read()).copy())
                    .limit(2 * CYCLE_FRAMES)
                    .toList();
        }
    }

    /** The points in the default volume, moved so that its centre is the origin. */
    public static float[] points(@Nullable Path recording) {
        if (recording == null) {
            return points(avatarFrames().get(CYCLE_FRAMES));
        }
        try (DepthSource source = Recording.open(recording)) {
            return points(requireNonNull(source.read()));
        }
    }

    private static float[] points(DepthFrame frame) {
        int width = frame.intrinsics().width();
        FloatBuffer xyz = FloatBuffer.allocate(3 * frame.depth().length);
        Vector3f point = new Vector3f();
        for (int i = 0; i < frame.depth().length; i++) {
            int row = i / width;
            frame.intrinsics().unproject(i % width, row, frame.depth()[i] + OFF_BORDERS, point);
            if (frame.depth()[i] > 0 && Volume.DEFAULT.contains(point.x, point.y, point.z)) {
                point.sub(Volume.DEFAULT.center());
                xyz.put(point.x).put(point.y).put(point.z);
            }
        }
        return Arrays.copyOf(xyz.array(), xyz.position());
    }

    /** Each point ten times, a few millimetres apart, as from a finer camera. */
    public static float[] tenfold(float[] points) {
        Random random = new Random(1);
        float[] more = new float[10 * points.length];
        for (int i = 0; i < more.length; i++) {
            more[i] = points[i / 30 * 3 + i % 3] + random.nextFloat(-0.003f, 0.003f);
        }
        return more;
    }

    /** Places spread evenly over the cube. */
    public static float[] probes() {
        Random random = new Random(2);
        float[] xyz = new float[3 * PROBES];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = random.nextFloat(-SIZE / 2, SIZE / 2);
        }
        return xyz;
    }
}
