package org.voxtouch.vision.room;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The plane that people stand on.
 *
 * @param up its unit normal
 * @param height of the camera above it, in metres
 */
public record Floor(Vector3fc up, float height) {
    public Floor {
        if (!up.isFinite() || Math.abs(up.length() - 1) > 0.001 || !Float.isFinite(height)) {
            throw new IllegalArgumentException("A floor needs a normal of unit length and a finite height");
        }
        up = new Vector3f(up);
    }

    /** How far the camera looks down from level. */
    public float tiltDegrees() {
        return (float) Math.toDegrees(Math.asin(up.z()));
    }

    /** How far a point is above the floor. */
    public float heightOf(Vector3fc point) {
        return up.dot(point) + height;
    }
}
