package org.voxtouch.vision.pipeline.sensor;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.WarmUp;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.settings.VisionSettings;

/** Input from two cameras. The rig is fitted to the images when the first pair shows their size. */
public final class StereoSensor implements Sensor {
    private final StereoSource source;
    private final Calibration calibration;
    private final int widest;
    private final Kernel kernel;
    private final Workers workers;
    private final Notices notices;
    private @Nullable DetailLevels levels;

    /** Null unless the source is in real time. */
    private @Nullable Governor governor;

    /** The level of detail from the next pair on. */
    private volatile int nextLevel;

    /** When the last pair had been read, and the work on its pixels; NaN unless it became a whole frame. */
    private long readNanos;

    private double pixelSeconds = Double.NaN;

    private @Nullable StereoRig rig;
    private @Nullable StereoPair pair;

    public StereoSensor(StereoSource source, Calibration calibration, Kernel kernel, VisionSettings settings) {
        this.source = source;
        this.calibration = calibration;
        this.kernel = kernel;
        widest = settings.quality().widest();
        notices = settings.notices();
        workers = new Workers(settings.threads());
        WarmUp.start();
        if (!kernel.hasVectors()) {
            notices.warn(
                    "Stereo runs without vector instructions, so a frame takes three times as long, or has less detail. Begin main with FullSpeed.restart(args), or start Java with --add-modules jdk.incubator.vector.");
        }
    }

    @Override
    public @Nullable Capture read() {
        reportLoad();
        StereoPair next = source.read();
        readNanos = System.nanoTime();
        if (next == null) {
            return null;
        }
        if (levels == null) {
            levels = new DetailLevels(
                    rectification(next), source.isRealTime() ? Integer.MAX_VALUE : 0, kernel, workers, notices);
            governor = source.isRealTime() ? new Governor(levels.count()) : null;
            nextLevel = levels.level();
            views().monitor().presumeSwapped(calibration.isSwapped());
        }
        levels.use(nextLevel);
        Lens lens = rig().left();
        if (next.left().width() != lens.width() || next.left().height() != lens.height()) {
            throw new InputException("The images changed from " + lens.width() + "x" + lens.height() + " to "
                    + next.left() + ". Start again at one size.");
        }
        pair = next;
        return stages().capture(next, source.isStalled());
    }

    @Override
    public void frameDone(StageTimes times, Predicate<Grid> isPrepared) {
        pixelSeconds = (times.nanos(Stage.RECTIFY) + times.nanos(Stage.STEREO) + times.nanos(Stage.SEGMENT)) / 1e9;
        // Only after whole frames, so that all the frames from which a room is learned have one level.
        if (governor != null && governor.wanted() != nextLevel) {
            Grid grid = requireNonNull(levels).gridIfReady(governor.wanted());
            nextLevel = grid != null && isPrepared.test(grid) ? governor.wanted() : nextLevel;
        }
    }

    private void reportLoad() {
        if (governor != null && !Double.isNaN(pixelSeconds)) {
            governor.add(
                    requireNonNull(levels).level(),
                    pair().time(),
                    pixelSeconds,
                    (System.nanoTime() - readNanos) / 1e9 - pixelSeconds);
        }
        pixelSeconds = Double.NaN;
    }

    /**
     * Says that files will be played by the clock. Without vector instructions they then have half the detail throughout, which
     * still gives the same frames every time.
     */
    public void playByTheClock() {
        if (!kernel.hasVectors() && seekable() != null) {
            useLevel(1);
        }
    }

    /** Matches the pairs from the next on at a level of {@link DetailLevels}, or at the last if there is no such. */
    public void useLevel(int level) {
        nextLevel = Math.min(level, requireNonNull(levels).count() - 1);
    }

    /** How many times smaller than the frames the current pair is matched, on each side. */
    public int reduction() {
        return 1 << requireNonNull(levels).level();
    }

    private Rectification rectification(StereoPair first) {
        RgbImage image = first.left();
        rig = calibration.rigFor(first);
        Calibration.doubts(rig).forEach(doubt -> notices.warn(calibration + ": " + doubt));
        return rectification(rig, 1 + (image.width() - 1) / widest, calibration.toString());
    }

    /** Rectifies a rig that came from the user, under a name for the error if it cannot be. */
    public static Rectification rectification(StereoRig rig, int reduction, String name) {
        try {
            return new Rectification(rig, reduction);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + " cannot be used: " + e.getMessage() + ". Calibrate again.", e);
        }
    }

    /** Once there has been a pair. */
    public AlignedViews views() {
        return stages().views();
    }

    private StereoDepth stages() {
        return requireNonNull(levels).current();
    }

    public StereoRig rig() {
        return requireNonNull(rig);
    }

    /** The current pair. */
    public StereoPair pair() {
        return requireNonNull(pair);
    }

    /** Writes the current pair's rectified views as 0xRRGGBB, for showing. */
    public void paintViews(int[] left, int[] right) {
        stages().paintViews(left, right);
    }

    public String kernelName() {
        return kernel.name();
    }

    public int threads() {
        return workers.threads();
    }

    @Override
    public @Nullable Seekable seekable() {
        return source instanceof Seekable files ? files : null;
    }

    /** Of the frames, once there has been a pair. */
    public Intrinsics intrinsics() {
        return stages().intrinsics();
    }

    @Override
    public void setObstructed(boolean isObstructed) {
        views().monitor().setObstructed(isObstructed);
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        workers.close();
        source.close();
    }
}
