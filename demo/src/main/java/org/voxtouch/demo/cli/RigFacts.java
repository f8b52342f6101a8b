package org.voxtouch.demo.cli;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.stereo.RectifiedRig;

/** What a rig means for someone who stands before it. */
final class RigFacts {
    /** The matcher's usual error in disparity, in pixels. */
    private static final double DISPARITY_ERROR = 0.25;

    private final StereoRig rig;
    private final Intrinsics view;
    private final RectifiedRig rectified;

    RigFacts(StereoRig rig, String name) {
        this.rig = rig;
        try {
            rectified = new RectifiedRig(rig);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + " cannot be used: " + e.getMessage() + ". Calibrate again.", e);
        }
        view = rectified.intrinsics();
    }

    private static double degrees(int pixels, double focal) {
        return Math.toDegrees(2 * Math.atan(pixels / (2 * focal)));
    }

    /** The share of the left camera's pixels that are still in view after rectifying. */
    private double keptShare() {
        int steps = 40;
        long kept = IntStream.range(0, steps * steps)
                .filter(i -> {
                    int row = i / steps;
                    Vector2d at = rectified.rectifyLeft(
                            (i % steps + 0.5) / steps * rig.left().width(),
                            (row + 0.5) / steps * rig.left().height());
                    return at.x >= 0 && at.x < view.width() && at.y >= 0 && at.y < view.height();
                })
                .count();
        return (double) kept / (steps * steps);
    }

    private double depthError(int metres) {
        return metres * metres / (double) rectified.depthTimesDisparity() * DISPARITY_ERROR;
    }

    String toWords() {
        Lens left = rig.left();
        StringBuilder text = new StringBuilder()
                .append("Baseline       " + Numbers.format(1000 * rig.baseline(), 1) + " mm ("
                        + Numbers.format(rig.baseline(), 3) + " m) between the lenses\n")
                .append("Images         " + left.width() + "x" + left.height() + ", focal length "
                        + Numbers.format(left.fx(), 1) + " px"
                        + (left.distortion().model() == Distortion.Model.FISHEYE ? ", fisheye" : "") + "\n")
                .append("Field of view  " + Math.round(degrees(view.width(), view.fx())) + " by "
                        + Math.round(degrees(view.height(), view.fy())) + " degrees; rectifying keeps "
                        + Math.round(100 * keptShare()) + "% of the picture\n")
                .append("Nearest        " + Numbers.format(rectified.nearestMetres(), 2)
                        + " m; a standing adult fits from " + Numbers.format(2 * view.fy() / view.height(), 1) + " m\n")
                .append("Depth error    about "
                        + IntStream.rangeClosed(1, 3)
                                .mapToObj(metres ->
                                        Numbers.format(100 * depthError(metres), 1) + " cm at " + metres + " m")
                                .collect(Collectors.joining(", "))
                        + "\n");
        Calibration.doubts(rig)
                .forEach(doubt -> text.append("Warning: ").append(doubt).append('\n'));
        return text.toString();
    }

    String toJson() {
        return JsonText.indented()
                .number("baselineMetres", rig.baseline())
                .number("width", view.width())
                .number("height", view.height())
                .number("focalPixels", rig.left().fx())
                .number("rectifiedFocalPixels", view.fx())
                .numbers("fieldOfViewDegrees", (float) degrees(view.width(), view.fx()), (float)
                        degrees(view.height(), view.fy()))
                .number("keptShare", keptShare())
                .number("nearestMetres", (float) rectified.nearestMetres())
                .numbers("depthErrorMetres", (float) depthError(1), (float) depthError(2), (float) depthError(3))
                .strings("warnings", Calibration.doubts(rig))
                .finish();
    }
}
