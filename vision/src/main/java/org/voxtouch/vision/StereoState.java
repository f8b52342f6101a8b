package org.voxtouch.vision;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.handoff.ReadGate;
import org.voxtouch.vision.pipeline.sensor.StereoSensor;

/**
 * The two cameras of an {@link AvatarSource} as of the frame last read: what they show, and how well they agree. Any
 * thread may ask.
 *
 * <p>A thread that does not read gets copies of the pictures. If it asks in every frame, it does not wait. Otherwise it waits
 * for the running read; once the input has been silent for half a second, it gets the pictures that were last copied.
 */
public final class StereoState {
    private final StereoSensor sensor;
    private final Pipeline pipeline;
    private final int pixels;
    private final ReadGate.Snapshot<StereoPair> pair;
    private final ReadGate.Snapshot<int[][]> views;
    private volatile double offsetSeconds;
    private volatile float rowErrorPixels;
    private volatile boolean needsCalibration;
    private volatile int reduction;

    StereoState(StereoSensor sensor, Pipeline pipeline) {
        this.pipeline = pipeline;
        ReadGate gate = pipeline.gate();
        this.sensor = sensor;
        pixels = sensor.intrinsics().pixelCount();
        // Whoever was given a pair may keep it, so none is refilled.
        pair = gate.snapshot(
                ReadGate.Phase.AWAITING_INPUT, last -> sensor.pair().copyInto(null));
        views = gate.snapshot(ReadGate.Phase.AWAITING_INPUT, this::paint);
        publishFigures();
    }

    /** For the reading thread, after each read. */
    void publishFigures() {
        AlignedViews aligned = sensor.views();
        offsetSeconds = aligned.offsetSeconds();
        rowErrorPixels = aligned.monitor().rowError();
        needsCalibration = aligned.monitor().needsCalibration();
        reduction = sensor.reduction();
    }

    /** The calibration, fitted to the size of the images. */
    public StereoRig rig() {
        return sensor.rig();
    }

    /** The images as the source gave them. The thread that reads gets the source's own, valid until the next read. */
    public StereoPair pair() {
        return pair.ask(sensor::pair, Function.identity());
    }

    /**
     * Writes the two rectified views as 0xRRGGBB, row by row.
     *
     * @param left has a place for each pixel of a depth frame, as has {@code right}
     */
    public void paintViews(int[] left, int[] right) {
        if (left.length != pixels || right.length != pixels) {
            throw new IllegalArgumentException(
                    "A view has " + pixels + " pixels, not " + left.length + " and " + right.length);
        }
        int[][] target = {left, right};
        views.ask(() -> paint(target), copy -> copyViews(copy, target));
    }

    private int[][] paint(int @Nullable [][] reusable) {
        int[][] target = reusable == null ? new int[2][pixels] : reusable;
        sensor.paintViews(target[0], target[1]);
        return target;
    }

    private int[][] copyViews(int[][] from, int[][] to) {
        System.arraycopy(from[0], 0, to[0], 0, pixels);
        System.arraycopy(from[1], 0, to[1], 0, pixels);
        return to;
    }

    /** How much later the right camera fires than the left one; NaN until motion has shown it. */
    public double offsetSeconds() {
        return offsetSeconds;
    }

    /** How far the rows of the two views are apart by the calibration alone, where that is worst. */
    public float rowErrorPixels() {
        return rowErrorPixels;
    }

    /** Whether a camera was bumped by more than can be corrected. */
    public boolean needsCalibration() {
        return needsCalibration;
    }

    /**
     * How many times smaller than the frames the last pair was matched, on each side: 1, 2 or 4. It is above 1 while a
     * {@linkplain org.voxtouch.vision.image.StereoSource#isRealTime() real-time} source could not keep up otherwise.
     */
    public int reduction() {
        return reduction;
    }

    /**
     * How large people come out beside an adult, if that is implausible, and otherwise exactly 1. It shows a camera that was turned
     * sideways before the start, which {@link org.voxtouch.vision.selfcalibration.SelfCalibrator#keepLenses} mends. It needs the person
     * model, and someone in view from the shoulders to the hips.
     */
    public float sizeRatio() {
        return pipeline.sizeRatio();
    }

    /** How many threads share a frame's work. */
    public int threads() {
        return sensor.threads();
    }
}
