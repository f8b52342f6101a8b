package org.voxtouch.vision.pipeline.read.rgbd;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * An Azure Kinect's factory calibration. It describes each whole sensor, in shares of its size counted from the corner of
 * the first pixel; each mode bins that sensor and cuts a window out of it.
 */
final class KinectCalibration {
    /** Where a depth mode's window is in its binned, square sensor. */
    private record Window(int width, int height, int sensor, int left, int top) {}

    private static final List<Window> DEPTH_MODES = List.of(
            new Window(640, 576, 1024, 192, 180),
            new Window(320, 288, 512, 96, 90),
            new Window(1024, 1024, 1024, 0, 0),
            new Window(512, 512, 512, 0, 0));

    private final Node cameras;

    KinectCalibration(Node document) {
        cameras = document.get("CalibrationInformation").get("Cameras");
    }

    /** Null for a size that is none of its modes. */
    @Nullable
    Lens depthLens(int width, int height) {
        return DEPTH_MODES.stream()
                .filter(mode -> mode.width == width && mode.height == height)
                .map(mode -> lens(camera("D0"), width, height, mode.sensor, mode.sensor, mode.left, mode.top))
                .findFirst()
                .orElse(null);
    }

    /** Every colour mode has the sensor's whole width, and the middle of its height. */
    Lens colorLens(int width, int height) {
        Node camera = camera("PV0");
        double rows = (double) width
                * camera.get("SensorHeight").integer(1, 1 << 16)
                / camera.get("SensorWidth").integer(1, 1 << 16);
        return lens(camera, width, height, width, rows, 0, (rows - height) / 2);
    }

    Matrix4d depthToColor() {
        return transform(camera("PV0")).mul(transform(camera("D0")).invertAffine());
    }

    private static Matrix4d transform(Node camera) {
        Node pose = camera.get("Rt");
        return new Matrix4d()
                .set(new Matrix3d().set(pose.get("Rotation").numbers(9)).transpose())
                .setTranslation(new Vector3d(pose.get("Translation").numbers(3)));
    }

    private Node camera(String location) {
        return cameras.children().stream()
                .filter(camera -> camera.get("Location").text().endsWith(location))
                .findFirst()
                .orElseThrow(() -> cameras.error("has no camera at " + location + ". Record it again."));
    }

    /** The parameters are cx, cy, fx, fy, k1 to k6, two that are always 0, p2 and p1. */
    private static Lens lens(Node camera, int width, int height, double columns, double rows, double left, double top) {
        Node parameters = camera.get("Intrinsics").get("ModelParameters");
        double[] p = parameters.numbers();
        if (p.length < 14
                || !(Math.min(p[2], p[3]) > 0.01)
                || Arrays.stream(p, 0, 4).anyMatch(share -> Math.abs(share) > 100)) {
            throw parameters.error(
                    "must hold 14 numbers, with the centre and the focal lengths first. Record it again.");
        }
        return new Lens(
                width,
                height,
                p[2] * columns,
                p[3] * rows,
                p[0] * columns - left - 0.5,
                p[1] * rows - top - 0.5,
                0,
                Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, p[4], p[5], p[13], p[12], p[6], p[7], p[8], p[9]));
    }
}
