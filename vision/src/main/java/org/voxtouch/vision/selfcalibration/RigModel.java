package org.voxtouch.vision.selfcalibration;

import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;

/**
 * The rigs near a first guess. A rig is a vector of unknowns, each counted in its own standard deviations, so that zero is the
 * guess and the vector's length is how unlikely the rig is.
 */
final class RigModel {
    static final int UNKNOWNS = 11;

    /** Radians between two webcams that were set up by eye, and by which the line between them is askew. */
    private static final double TURN = 0.08;

    private static final double ASKEW = 0.05;

    /** How far the optical centres of two webcams are apart, in widths. */
    private static final double CENTRE = 0.03;

    private static final double ZOOM = 0.05;
    private static final double DISTORTION = 0.06;

    private final StereoRig guess;
    private final double focalError;

    /** @param focalError the standard deviation of the guess's focal length, as a share of it; 0 keeps its lenses as they are */
    RigModel(StereoRig guess, double focalError) {
        this.guess = guess;
        this.focalError = focalError;
    }

    /** The same with the right camera on the other side of the left one. */
    RigModel reversed() {
        return new RigModel(
                new StereoRig(
                        guess.left(),
                        guess.right(),
                        guess.rotation(),
                        guess.translation().negate(new Vector3d())),
                focalError);
    }

    StereoRig rig(double[] unknowns) {
        Matrix3d rotation =
                new Matrix3d(guess.rotation()).rotateXYZ(TURN * unknowns[0], TURN * unknowns[1], TURN * unknowns[2]);
        Vector3d offset = guess.rotation().transformTranspose(guess.translation(), new Vector3d());
        Vector3d side = new Vector3d(0, 0, 1).cross(offset);
        offset.fma(ASKEW * unknowns[3], side)
                .add(0, 0, ASKEW * unknowns[4] * guess.baseline())
                .normalize(guess.baseline());
        rotation.transform(offset);
        if (focalError == 0) {
            return new StereoRig(guess.left(), guess.right(), rotation, offset);
        }
        double focal = Math.exp(focalError * unknowns[5]);
        Vector2d centre =
                new Vector2d(unknowns[7], unknowns[8]).mul(CENTRE * guess.left().width() / 2);
        return new StereoRig(
                changed(guess.left(), focal, centre.negate(new Vector2d()), unknowns[9]),
                changed(guess.right(), focal * Math.exp(ZOOM * unknowns[6]), centre, unknowns[10]),
                rotation,
                offset);
    }

    private static Lens changed(Lens lens, double zoom, Vector2dc centre, double distortion) {
        return new Lens(
                lens.width(),
                lens.height(),
                zoom * lens.fx(),
                zoom * lens.fy(),
                lens.cx() + centre.x(),
                lens.cy() + centre.y(),
                0,
                Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, DISTORTION * distortion));
    }
}
