package org.voxtouch.engine.space;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The axis-aligned cube in which the avatar exists. Whatever the cameras see outside it touches nothing.
 *
 * @param size the side, in metres; 2.56 holds a standing person and gives 2 cm cells at octree depth 7
 */
public record Volume(Vector3fc center, float size) {
    /** 2.56 m wide, 2 m in front of a camera at the origin. */
    public static final Volume DEFAULT = new Volume(new Vector3f(0, 0, -2), 2.56f);

    public Volume {
        if (!center.isFinite() || !Float.isFinite(size) || size <= 0) {
            throw new IllegalArgumentException(
                    "A volume needs a finite centre and a positive size, not " + center + " and " + size);
        }
        center = new Vector3f(center);
    }

    public boolean contains(float x, float y, float z) {
        float half = size / 2;
        return Math.abs(x - center.x()) <= half && Math.abs(y - center.y()) <= half && Math.abs(z - center.z()) <= half;
    }
}
