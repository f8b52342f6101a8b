package org.voxtouch.performer.script;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * A knock that turns one camera about its own axes, and leaves the calibration as it was.
 *
 * @param seconds the moment from which it is turned
 */
public record Bump(Camera camera, double seconds, double pitchDegrees, double yawDegrees, double rollDegrees) {
    /** As seen from behind the rig. */
    public enum Camera {
        LEFT,
        RIGHT
    }

    /** A camera's rotation after the knock, from the one before. */
    public Matrix3d turn(Matrix3dc rotation) {
        return new Matrix3d(rotation)
                .rotateXYZ(Math.toRadians(pitchDegrees), Math.toRadians(yawDegrees), Math.toRadians(rollDegrees));
    }
}
