package org.voxtouch.vision.pipeline.sensor;

import static java.util.Objects.requireNonNull;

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
    private @Nullable StereoDepth stereo;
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
        if (kernel.equals(Kernel.scalar())) {
            notices.warn(
                    "Stereo runs without vector instructions, and some thirty times slower. Start Java with --add-modules jdk.incubator.vector.");
        }
    }

    @Override
    public @Nullable Capture read() {
        StereoPair next = source.read();
        if (next == null) {
            return null;
        }
        if (stereo == null) {
            stereo = new StereoDepth(rectification(next), kernel, workers, notices);
            stereo.views().monitor().presumeSwapped(calibration.isSwapped());
        }
        Lens lens = rig().left();
        if (next.left().width() != lens.width() || next.left().height() != lens.height()) {
            throw new InputException("The images changed from " + lens.width() + "x" + lens.height() + " to "
                    + next.left() + ". Start again at one size.");
        }
        pair = next;
        return stereo.capture(next, source.isStalled());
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
        return requireNonNull(stereo);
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
        AlignedViews views = views();
        int width = intrinsics().width();
        for (int row = 0; row < left.length; row += width) {
            views.leftColors(row, 1, left, row, row + width);
            views.rightColors(row, 1, right, row, row + width);
        }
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
