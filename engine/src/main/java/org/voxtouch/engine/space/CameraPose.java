package org.voxtouch.engine.space;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where the (left) camera stands in the world. Unturned, it looks along -z with y up.
 *
 * @param mirrored whether left and right are exchanged in the camera's view, before it is turned and placed, so that
 *     the avatar moves like a reflection
 */
public record CameraPose(Vector3fc position, Quaternionfc rotation, boolean mirrored) {
    /** At the origin, looking along -z. */
    public static final CameraPose ORIGIN = at(0, 0, 0);

    public CameraPose {
        if (!position.isFinite() || !rotation.isFinite() || rotation.lengthSquared() == 0) {
            throw new IllegalArgumentException(
                    "A camera pose needs a finite position and rotation, not " + position + " and " + rotation);
        }
        position = new Vector3f(position);
        rotation = new Quaternionf(rotation).normalize();
    }

    public static CameraPose at(float x, float y, float z) {
        return new CameraPose(new Vector3f(x, y, z), new Quaternionf(), false);
    }

    public CameraPose withRotation(Quaternionfc rotation) {
        return new CameraPose(position, rotation, mirrored);
    }

    public CameraPose withMirrored(boolean mirrored) {
        return new CameraPose(position, rotation, mirrored);
    }

    /** Writes the transform from the camera's own space to the world into {@code dest}, and returns that. */
    public Matrix4f toWorld(Matrix4f dest) {
        return dest.translation(position).rotate(rotation).scale(mirrored ? -1 : 1, 1, 1);
    }
}
