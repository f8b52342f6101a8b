package org.voxtouch.vision.pipeline.cells;

import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.room.Floor;

/** Turns the camera's space so that y is up from the floor and -z is ahead along it. The camera stays at the origin. */
public final class LevelAxes {
    private LevelAxes() {}

    /** Without a floor the camera is taken to be level. */
    public static Matrix3fc over(@Nullable Floor floor) {
        if (floor == null) {
            return new Matrix3f();
        }
        Vector3fc up = floor.up();
        return new Matrix3f()
                .rotateX((float) -Math.atan2(up.z(), Math.hypot(up.x(), up.y())))
                .rotateZ((float) Math.atan2(up.x(), up.y()));
    }
}
