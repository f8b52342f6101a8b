package org.voxtouch.vision.calibration;

import java.util.ArrayList;
import java.util.List;
import org.joml.AxisAngle4d;
import org.joml.Matrix3d;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** Finds the signs of a failed or mistaken calibration, in plain words. */
final class Plausibility {
    private static final double LARGEST_TERM = 200;

    private Plausibility() {}

    static List<String> of(StereoRig rig) {
        List<String> doubts = new ArrayList<>(of(rig.left(), "the left camera"));
        doubts.addAll(of(rig.right(), "the right camera"));
        if (rig.baseline() < 0.02 || rig.baseline() > 0.4) {
            doubts.add(
                    "a baseline of " + Numbers.format(rig.baseline(), 4)
                            + " m is unusual for watching a person. Measure between the lenses: if that differs, the baseline or the board's square size was given wrongly, and distances are off.");
        }
        // A camera may hang upside down or stand on its side.
        double quarters =
                Math.round(Math.atan2(rig.rotation().m01(), rig.rotation().m00()) / (Math.PI / 2));
        double degrees = Math.toDegrees(
                new AxisAngle4d().set(new Matrix3d(rig.rotation()).rotateZ(-quarters * Math.PI / 2)).angle);
        if (degrees > 12) {
            doubts.add("the cameras are turned " + Math.round(degrees)
                    + " degrees from each other. Mount them parallel, and calibrate again.");
        }
        if (Math.max(Math.abs(rig.translation().x()), Math.abs(rig.translation().y())) < 0.95 * rig.baseline()) {
            doubts.add(
                    "the cameras are staggered, or one is well in front of the other. Mount them side by side or one above the other, and calibrate again.");
        }
        if (differ(rig.left().fx(), rig.right().fx(), 0.15)) {
            doubts.add(
                    "the two focal lengths differ by more than 15%. If the cameras are of one model, calibrate again.");
        }
        return doubts;
    }

    static List<String> of(Lens lens, String camera) {
        List<String> doubts = new ArrayList<>();
        for (double term : lens.distortion().terms()) {
            if (Math.abs(term) > LARGEST_TERM) {
                doubts.add(
                        camera + " has an implausible distortion term, " + Numbers.format(term, 1)
                                + ", the sign of a failed calibration. Calibrate again, with the board in all corners of the view.");
                break;
            }
        }
        if (differ(lens.fx(), lens.fy(), 0.1)) {
            doubts.add(
                    camera
                            + " has focal lengths across and down that differ by more than 10%, but pixels are square. Calibrate again, tilting the board more.");
        }
        if (lens.hasSize() && !isCentered(lens, lens.width(), lens.height())) {
            doubts.add(
                    camera
                            + " has its optical centre far from the middle of the image. Check the image size, or calibrate again.");
        }
        return doubts;
    }

    static boolean isCentered(Lens lens, int width, int height) {
        return Math.abs(lens.cx() / width - 0.5) < 0.15 && Math.abs(lens.cy() / height - 0.5) < 0.15;
    }

    private static boolean differ(double a, double b, double share) {
        return Math.abs(a - b) > share * Math.min(a, b);
    }
}
