package org.voxtouch.vision.capture;

import org.voxtouch.vision.input.Notices;

/**
 * How cameras are opened. Start from {@link #DEFAULT}.
 *
 * @param width of one view; 0, like the height, for the mode nearest to 640x480
 * @param patienceSeconds how long a camera may take to give its first frame
 */
public record CameraSettings(int width, int height, double patienceSeconds, Notices notices) {
    public static final CameraSettings DEFAULT = new CameraSettings(0, 0, 5, Notices.STANDARD_ERROR);

    /** Asks for a size. A camera that lacks it gives the nearest of the same shape, or else the nearest. */
    public CameraSettings withSize(int width, int height) {
        return new CameraSettings(width, height, patienceSeconds, notices);
    }

    public CameraSettings withPatienceSeconds(double patienceSeconds) {
        return new CameraSettings(width, height, patienceSeconds, notices);
    }

    public CameraSettings withNotices(Notices notices) {
        return new CameraSettings(width, height, patienceSeconds, notices);
    }
}
