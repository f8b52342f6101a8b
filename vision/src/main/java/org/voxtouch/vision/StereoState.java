package org.voxtouch.vision;

import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.StereoSensor;

/**
 * The two cameras of an {@link AvatarSource} as of the frame last read: what they show, and how well they agree. Ask it
 * between reads, on the thread that reads.
 */
public final class StereoState {
    private final StereoSensor sensor;

    StereoState(StereoSensor sensor) {
        this.sensor = sensor;
    }

    /** The calibration, fitted to the size of the images. */
    public StereoRig rig() {
        return sensor.rig();
    }

    /** The images as the source gave them, valid until the next read. */
    public StereoPair pair() {
        return sensor.pair();
    }

    /**
     * Writes the two rectified views as 0xRRGGBB, row by row.
     *
     * @param left has a place for each pixel of a depth frame, as has {@code right}
     */
    public void paintViews(int[] left, int[] right) {
        int pixels = sensor.intrinsics().pixelCount();
        if (left.length != pixels || right.length != pixels) {
            throw new IllegalArgumentException(
                    "A view has " + pixels + " pixels, not " + left.length + " and " + right.length);
        }
        sensor.paintViews(left, right);
    }

    /** How much later the right camera fires than the left one; NaN until motion has shown it. */
    public double offsetSeconds() {
        return sensor.stereo().views().offsetSeconds();
    }

    /** How far the rows of the two views are apart by the calibration alone, where that is worst. */
    public float rowErrorPixels() {
        return sensor.stereo().views().monitor().rowError();
    }

    /** Whether a camera was bumped by more than can be corrected. */
    public boolean needsCalibration() {
        return sensor.stereo().views().monitor().needsCalibration();
    }

    /** How many threads share a frame's work. */
    public int threads() {
        return sensor.threads();
    }
}
