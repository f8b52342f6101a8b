package org.voxtouch.engine.depth;

import org.joml.Vector3f;

/**
 * A pinhole camera without distortion, in pixels. Pixel (u, v) at depth d is the point ((u - cx) d / fx, (cy - v) d /
 * fy, -d) in the camera's own space.
 */
public record Intrinsics(int width, int height, float fx, float fy, float cx, float cy) {
    /** The longest side that an image may have, in pixels. */
    public static final int MAX_SIDE = 8192;

    public Intrinsics {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "An image's sides must be 1 to " + MAX_SIDE + " pixels, not " + width + "x" + height);
        }
        if (!(fx > 0 && fy > 0) || !Float.isFinite(fx + fy + cx + cy)) {
            throw new IllegalArgumentException("Intrinsics need positive focal lengths and a finite centre, not fx "
                    + fx + ", fy " + fy + ", cx " + cx + ", cy " + cy);
        }
    }

    public int pixelCount() {
        return width * height;
    }

    /** Writes the point that a pixel sees at a depth into {@code dest}, and returns that. */
    public Vector3f unproject(float u, float v, float depth, Vector3f dest) {
        return dest.set((u - cx) * depth / fx, (cy - v) * depth / fy, -depth);
    }
}
