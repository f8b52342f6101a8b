package org.voxtouch.vision.camera;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Two calibrated cameras. A point p in the left one's space is {@code rotation * p + translation} in the right one's, in metres. */
public record StereoRig(Lens left, Lens right, Matrix3dc rotation, Vector3dc translation) {
    public StereoRig {
        if (!rotation.isFinite() || !translation.isFinite() || !(translation.length() > 0)) {
            throw new IllegalArgumentException("A rig needs a finite rotation, and cameras that are apart");
        }
        rotation = new Matrix3d(rotation);
        translation = new Vector3d(translation);
    }

    /** The distance between the cameras, in metres. */
    public double baseline() {
        return translation.length();
    }

    /** Whether the camera called right is really on the left or, of two that are one above the other, on top. */
    public boolean isSwapped() {
        Vector3d offset = rotation.transformTranspose(translation, new Vector3d());
        return (Math.abs(offset.x) >= Math.abs(offset.y) ? offset.x : offset.y) > 0;
    }

    /** The same two cameras with their names exchanged. */
    public StereoRig swapped() {
        Matrix3d back = rotation.transpose(new Matrix3d());
        return new StereoRig(
                right, left, back, back.transform(new Vector3d(translation)).negate());
    }

    /** See {@link Lens#resized}. */
    public StereoRig resized(int width, int height) {
        return new StereoRig(left.resized(width, height), right.resized(width, height), rotation, translation);
    }
}
