package org.voxtouch.bench.work;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.settings.Quality;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * Plays real footage over and over, from its files to the events of ten bodies, on two threads. It runs in a JVM of its
 * own, and prints a JSON object of figures for the passes after the warm-up.
 */
public final class FilmRun {
    /** The bodies are balls in a row along the line of sight, so that someone before the cameras touches some. */
    public static final int BODIES = 10;

    public static final float RADIUS = 0.05f;

    /** Of a frame: its own time without decoding, the contact step's, all by the clock, and the avatar's share of the picture. */
    private record Frame(double millis, double contactMillis, double clockMillis, double filled) {}

    private final Seekable film;
    private final AvatarSource source;
    private final World world = World.create();

    private FilmRun(Seekable film, AvatarSource source) {
        this.film = film;
        this.source = source;
        world.setVolume(source.layout().volume());
        for (int i = 0; i < BODIES; i++) {
            world.add(Shape.sphere(RADIUS)).moveTo(0, 0, placeOf(i));
        }
    }

    /** A body's z. */
    public static float placeOf(int body) {
        return -0.6f - 0.15f * body;
    }

    /** Takes the folder, the quality, whether to use the person model, the passes to warm up and to measure, and whether to decode beforehand. */
    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        VisionSettings settings = VisionSettings.DEFAULT
                .withQuality(Quality.valueOf(args[1]))
                .withThreads(2)
                .withNotices(Notices.IGNORED);
        Calibration rig = Calibration.read(folder.resolve("rig.yml"));
        Footage files = Footage.open(folder.resolve("left.avi"), folder.resolve("right.avi"));
        StereoSource film = Boolean.parseBoolean(args[5]) ? new DecodedFilm(files) : files;
        try (AvatarSource source = Boolean.parseBoolean(args[2])
                ? AvatarSource.fromStereo(film, rig, settings)
                : AvatarSource.fromStereo(film, rig, settings, null)) {
            FilmRun run = new FilmRun((Seekable) film, source);
            run.play(Integer.parseInt(args[3]));
            System.out.println(run.measure(Integer.parseInt(args[4])));
        }
    }

    private String measure(int passes) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long bytesBefore = allocatedBytes();
        long nanosBefore = system.getProcessCpuTime();
        List<Frame> frames = play(passes);
        double processorMillis = (system.getProcessCpuTime() - nanosBefore) / 1e6 / frames.size();
        long bytes = (allocatedBytes() - bytesBefore) / frames.size();
        List<Frame> fullest = frames.stream()
                .sorted(Comparator.comparingDouble(Frame::filled).reversed())
                .limit(frames.size() / 4)
                .toList();
        return "{\"p50\": " + percentile(frames, Frame::millis, 0.5)
                + ", \"p99\": " + percentile(frames, Frame::millis, 0.99)
                + ", \"clock\": "
                + frames.stream().mapToDouble(Frame::clockMillis).sum() / frames.size()
                + ", \"processor\": " + processorMillis
                + ", \"bytes\": " + bytes
                + ", \"leastFilled\": " + percentile(frames, Frame::filled, 0)
                + ", \"fullestFilled\": " + percentile(fullest, Frame::filled, 0.5)
                + ", \"fullestFrame\": " + percentile(fullest, Frame::millis, 0.5)
                + ", \"fullestContacts\": " + percentile(fullest, Frame::contactMillis, 0.5)
                + "}";
    }

    private List<Frame> play(int passes) {
        List<Frame> frames = new ArrayList<>();
        for (int pass = 0; pass < passes; pass++) {
            film.seek(0);
            long start = System.nanoTime();
            for (DepthFrame frame = source.read(); frame != null; frame = source.read()) {
                long seen = System.nanoTime();
                world.step(frame);
                long done = System.nanoTime();
                long stages = source.stageNanos().values().stream()
                        .mapToLong(Long::longValue)
                        .sum();
                frames.add(new Frame(
                        (stages + done - seen) / 1e6,
                        (done - seen) / 1e6,
                        (done - start) / 1e6,
                        filled(frame.depth())));
                start = System.nanoTime();
            }
        }
        return frames;
    }

    /** By a sample, so as to add next to nothing to the processor's time. */
    private static double filled(float[] depth) {
        int step = 97;
        int count = 0;
        for (int i = 0; i < depth.length; i += step) {
            count += depth[i] > 0 ? 1 : 0;
        }
        return (double) count * step / depth.length;
    }

    private static double percentile(List<Frame> frames, ToDoubleFunction<Frame> figure, double share) {
        return frames.stream().mapToDouble(figure).sorted().toArray()[(int) (share * frames.size())];
    }

    /** By all threads. */
    private static long allocatedBytes() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }
}
