package org.voxtouch.vision.stereo;

import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;

/**
 * The ideal camera that stereo turns both cameras of a rig into: it has no distortion, its rows run along the baseline, and
 * its view is cropped to what both see. Depth frames are seen by the left one.
 */
public final class RectifiedRig {
    private final Rectification geometry;

    /**
     * At the rig's own image size.
     *
     * @throws IllegalArgumentException if the cameras have no view in common
     */
    public RectifiedRig(StereoRig rig) {
        geometry = new Rectification(rig);
    }

    public Intrinsics intrinsics() {
        return geometry.intrinsics();
    }

    /** From the real left camera's space to the ideal one's. Both have y down and z forwards, as a rig has. */
    public Matrix3dc leftRotation() {
        return geometry.left().rotation();
    }

    /** The same for the right camera. */
    public Matrix3dc rightRotation() {
        return geometry.right().rotation();
    }

    /** Where a pixel of the real left camera lies in the rectified image; NaN if it looks backwards from there. */
    public Vector2d rectifyLeft(double u, double v) {
        return geometry.rectify(geometry.left(), u, v);
    }

    /** Depth in metres is this over the disparity in pixels. */
    public float depthTimesDisparity() {
        return geometry.depthTimesDisparity();
    }

    /** The least depth at which an avatar is found. */
    public double nearestMetres() {
        return (double) depthTimesDisparity()
                / (PyramidMatcher.mostDisparities(intrinsics().width()) - 1);
    }
}
