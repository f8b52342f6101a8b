package org.voxtouch.vision.selfcalibration;

import org.voxtouch.vision.pipeline.read.text.Numbers;

/** What the user has measured of a rig and its player. Lengths are in metres. It never changes. */
public final class Measurements {
    /** With nothing measured yet. */
    public static final Measurements NONE = new Measurements(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    // NaN where unknown.
    final double baseline;
    final double distance;
    final double height;
    final double fieldOfView;

    private Measurements(double baseline, double distance, double height, double fieldOfView) {
        this.baseline = baseline;
        this.distance = distance;
        this.height = height;
        this.fieldOfView = fieldOfView;
    }

    /** With the distance in metres between the middles of the two lenses, 0.02 to 1; 0.12 is usual */
    public Measurements withBaseline(double metres) {
        return new Measurements(checked("baseline", metres, 0.02, 1, " m"), distance, height, fieldOfView);
    }

    /** With the metres from the left camera to the player's chest, along its axis, 0.3 to 10 */
    public Measurements withDistance(double metres) {
        return new Measurements(baseline, checked("distance", metres, 0.3, 10, " m"), height, fieldOfView);
    }

    /** With the height of the player, in shoes, 0.8 to 2.5. They must stand upright, in view from head to foot */
    public Measurements withHeight(double metres) {
        return new Measurements(baseline, distance, checked("height", metres, 0.8, 2.5, " m"), fieldOfView);
    }

    /** With the degrees across the left picture, 15 to 130. Makers mostly state the diagonal, which is about a fifth more */
    public Measurements withFieldOfView(double degrees) {
        return new Measurements(baseline, distance, height, checked("field of view", degrees, 15, 130, " degrees"));
    }

    /** Whether the baseline is known. */
    public boolean hasBaseline() {
        return !Double.isNaN(baseline);
    }

    /** Whether the player's distance or height is known. */
    public boolean hasPlayer() {
        return !Double.isNaN(distance) || !Double.isNaN(height);
    }

    private static double checked(String what, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The " + what + " must be " + Numbers.format(least, 2) + " to "
                    + Numbers.format(most, 2) + unit + ", not " + Numbers.format(value, 3));
        }
        return value;
    }
}
