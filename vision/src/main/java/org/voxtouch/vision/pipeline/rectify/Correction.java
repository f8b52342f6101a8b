package org.voxtouch.vision.pipeline.rectify;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * What must be done to one view beyond its calibration: a turn, and a slight bend of its rows for what the lens model
 * got wrong. Places are slopes of rays in the ideal camera, with y down.
 *
 * @param turn from a ray of the corrected view to the ray that the calibration takes it for
 * @param stretch with {@code twist}, {@code bow} and {@code keystone}: how much lower a place is read, for each unit of y,
 *     xy, xx and yy
 */
record Correction(Matrix3dc turn, double stretch, double twist, double bow, double keystone) {
    static final Correction NONE = new Correction(new Matrix3d(), 0, 0, 0, 0);

    /** Writes the ray that the calibration has for a place of the corrected view. */
    Vector3d ray(double x, double y, Vector3d dest) {
        return turn.transform(dest.set(x, y + stretch * y + twist * x * y + bow * x * x + keystone * y * y, 1));
    }

    /** How far a place is read from where the calibration has it: to the right and down. */
    Vector3d shift(double x, double y) {
        Vector3d ray = ray(x, y, new Vector3d());
        return ray.div(ray.z).sub(x, y, 1);
    }

    /** With a further small turn, in radians: about x to read higher up, y to read to the right, z to read lower there. */
    Correction turned(double x, double y, double z) {
        return new Correction(new Matrix3d(turn).rotateXYZ(x, y, z), stretch, twist, bow, keystone);
    }

    Correction bent(double moreStretch, double moreTwist, double moreBow, double moreKeystone) {
        return new Correction(turn, stretch + moreStretch, twist + moreTwist, bow + moreBow, keystone + moreKeystone);
    }
}
