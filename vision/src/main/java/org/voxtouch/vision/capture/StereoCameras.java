package org.voxtouch.vision.capture;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.driver.StreamRequest;
import org.voxtouch.vision.pipeline.read.imagefile.OneSize;
import org.voxtouch.vision.pipeline.read.imagefile.Unpacker;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * Two webcams as one source of pairs, or one camera that shows both views side by side. The newest pair wins. If a camera
 * is unplugged the source {@linkplain #isStalled() stalls}, and it resumes when the camera is back.
 */
public final class StereoCameras implements StereoSource {
    private static final long STALL_NANOS = 400_000_000;
    private static final long STALLED_TICK_NANOS = 100_000_000;

    private final List<CameraThread> cameras = new ArrayList<>();
    private final FramePairer pairer;
    private final Notices notices;
    private final Unpacker halves;
    private final OneSize sizes = new OneSize();
    private final long startNanos = System.nanoTime();
    private FramePairer.@Nullable Taken last;
    private boolean lastIsUnread;
    private long pairs;
    private double time;
    private volatile String status = "";
    private double meanSkewSeconds;

    private StereoCameras(List<Devices.Found> chosen, CameraSettings settings, CameraOptions options) {
        notices = settings.notices();
        halves = new Unpacker(
                options.packing(), settings.height() > 0 ? (double) settings.width() / settings.height() : 0, notices);
        pairer = new FramePairer(chosen.size());
        int width = settings.width() > 0 ? settings.width() : 640;
        int height = settings.width() > 0 ? settings.height() : 480;
        boolean stacked = chosen.size() == 1 && options.packing() == Packing.TOP_BOTTOM;
        List<Dimension> modes = Devices.sizes(
                chosen, chosen.size() == 1 && !stacked ? 2 * width : width, stacked ? 2 * height : height);
        // A camera that is opened again after a loss would say the same again.
        Notices once = notices.once();
        for (Devices.Found camera : chosen) {
            StreamRequest request = new StreamRequest(
                    "Camera " + camera.info().index() + " (" + camera.info().name() + ")",
                    options.exposure() == CameraOptions.Exposure.LOCK,
                    once);
            cameras.add(new CameraThread(
                    camera, modes.get(cameras.size()), request, pairer, cameras.size(), settings.patienceSeconds()));
        }
    }

    /**
     * Opens two cameras, each named by its index, its id, its name or a part of that. One name that fits two cameras can be
     * given for both. One camera given for both holds the views side by side.
     *
     * @throws InputException if a camera is not there, cannot be opened, or sends nothing
     */
    public static StereoCameras open(String left, String right, CameraSettings settings) {
        return open(left, right, settings, CameraOptions.DEFAULT);
    }

    /** See {@link #open(String, String, CameraSettings)}. */
    public static StereoCameras open(String left, String right, CameraSettings settings, CameraOptions options) {
        StereoCameras source = Cameras.withLibraries(() -> new StereoCameras(choose(left, right), settings, options));
        try {
            source.awaitFirstPair(settings.patienceSeconds());
            return source;
        } catch (InputException e) {
            source.close();
            throw e;
        }
    }

    private static List<Devices.Found> choose(String left, String right) {
        List<Devices.Found> all = Devices.list();
        List<Devices.Found> lefts = new ArrayList<>(Devices.matching(left, all));
        List<Devices.Found> rights = new ArrayList<>(Devices.matching(right, all));
        if (lefts.equals(rights) && lefts.size() <= 2) {
            return lefts;
        }
        if (lefts.size() == 1) {
            rights.removeAll(lefts);
        } else if (rights.size() == 1) {
            lefts.removeAll(rights);
        }
        if (lefts.size() != 1 || rights.size() != 1) {
            throw new InputException("Several cameras are called " + Node.quote(lefts.size() != 1 ? left : right)
                    + ". Give an index or an id from voxtouch cameras.");
        }
        return List.of(lefts.get(0), rights.get(0));
    }

    private void awaitFirstPair(double seconds) {
        FramePairer.Taken first = await((long) (seconds * 1e9));
        if (first == null) {
            throw new InputException(whySilent());
        }
        last = first;
        lastIsUnread = true;
    }

    private String whySilent() {
        CameraThread camera = quietest();
        String name = "The " + role(camera) + camera.info;
        boolean otherStreams =
                IntStream.range(0, cameras.size()).anyMatch(side -> pairer.silenceNanos(side) != Long.MAX_VALUE);
        String bandwidth =
                " Two cameras often exceed the bandwidth of one USB bus: plug it into a port on another controller (the other side of a laptop, and no hub), or choose a smaller --size.";
        if (camera.refusal() != null) {
            return name + " cannot be opened: " + camera.refusal()
                    + ". Close other programs that use it, and check that this one may use cameras."
                    + (otherStreams ? bandwidth : "");
        }
        return name + " opens, but sends no pictures."
                + (otherStreams ? bandwidth : " Take off any lens cover, and check that this program may use cameras.");
    }

    private CameraThread quietest() {
        return cameras.get(pairer.silenceNanos(0) >= pairer.silenceNanos(cameras.size() - 1) ? 0 : cameras.size() - 1);
    }

    private String role(CameraThread camera) {
        return cameras.size() == 1 ? "" : camera == cameras.get(0) ? "left " : "right ";
    }

    private FramePairer.@Nullable Taken await(long nanos) {
        try {
            return pairer.await(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    /** Never ends by itself; null only if the thread is interrupted. */
    @Override
    public @Nullable StereoPair read() {
        FramePairer.Taken fresh = await(lastIsUnread ? 0 : isStalled() ? STALLED_TICK_NANOS : STALL_NANOS);
        if (Thread.currentThread().isInterrupted()) {
            return null;
        }
        boolean flowing = fresh != null || lastIsUnread;
        lastIsUnread = false;
        FramePairer.Taken pair = requireNonNull(fresh != null ? fresh : last);
        last = pair;
        noteStall(!flowing);
        if (flowing) {
            meanSkewSeconds += (Math.abs(pair.skewNanos()) / 1e9 - meanSkewSeconds) / Math.min(pairs + 1, 100);
        }
        time = Math.max(time + 1e-4, ((flowing ? pair.nanos() : System.nanoTime()) - startNanos) / 1e9);
        RgbImage right = pair.right();
        return right == null ? halves.split(pair.left(), time, pairs++) : sizes.pair(pair.left(), right, time, pairs++);
    }

    private void noteStall(boolean stalled) {
        if (stalled && !isStalled()) {
            CameraThread camera = quietest();
            status = "The " + role(camera) + camera.info + " has stopped. Waiting for it: check its cable.";
            notices.warn(status);
        } else if (!stalled && isStalled()) {
            status = "";
            notices.note("The cameras are back.");
        }
    }

    @Override
    public boolean isStalled() {
        return !status.isEmpty();
    }

    @Override
    public boolean isRealTime() {
        return true;
    }

    /** The left and the right camera, or the one that shows both views. */
    public List<CameraInfo> cameras() {
        return cameras.stream().map(camera -> camera.info).toList();
    }

    /** What is wrong, for showing to the user; empty while all is well. */
    public String status() {
        return status;
    }

    /** How many pairs were overtaken by a newer one before they were read. */
    public long droppedFrames() {
        return pairer.dropped();
    }

    /** How far apart in time the two frames of a pair have lately been, on average. For the reading thread. */
    public double skewSeconds() {
        return meanSkewSeconds;
    }

    /** How long ago the left frame of the pair last read arrived. */
    public double ageSeconds() {
        return (System.nanoTime() - startNanos) / 1e9 - time;
    }

    @Override
    public void close() {
        cameras.forEach(CameraThread::stop);
        cameras.forEach(CameraThread::join);
    }
}
