package org.voxtouch.vision.selfcalibration;

import org.voxtouch.vision.calibration.Calibration;

/** A calibration that a {@link SelfCalibrator} has made, and how good it is. */
public final class SelfCalibration {
    private final Calibration calibration;
    private final int corners;
    private final double rowErrorPixels;
    private final double distance;
    private final double errorMetres;

    SelfCalibration(Calibration calibration, int corners, double rowErrorPixels, double distance, double errorMetres) {
        this.calibration = calibration;
        this.corners = corners;
        this.rowErrorPixels = rowErrorPixels;
        this.distance = distance;
        this.errorMetres = errorMetres;
    }

    /** If left and right were exchanged, it corrects and {@linkplain Calibration#isSwapped remembers} that. */
    public Calibration calibration() {
        return calibration;
    }

    /** How many corners were found in both pictures. */
    public int corners() {
        return corners;
    }

    /** The median vertical distance between a corner's two images after rectifying. */
    public double rowErrorPixels() {
        return rowErrorPixels;
    }

    /** From the left camera to the player's chest, in metres. */
    public double distance() {
        return distance;
    }

    /** The error to expect of a distance within arm's reach of where the player stood: one standard deviation. */
    public double errorMetres() {
        return errorMetres;
    }
}
