package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.DepthGrid;

/** Finds, to the pixel, where a surface ends along a line in a depth frame. */
final class Outline {
    /** No outline is within reach. */
    static final float MISSING = 1e6f;

    /** Something nearer, or the image's border, is in the way. */
    static final float HIDDEN = 2e6f;

    /** Pixels within this much of the depth sought belong to the surface. */
    static final float DEPTH_METRES = 0.08f;

    private enum Pixel {
        SURFACE,
        OPEN,
        BLOCKED
    }

    private Outline() {}

    /** How many pixels along (outU, outV) from (u, v) the surface at this depth ends; negative if before it. */
    static float find(DepthGrid grid, float u, float v, float outU, float outV, float depth, int reach) {
        // Starting half a pixel inside keeps the samples off the very borders between pixels.
        float startU = u - outU / 2;
        float startV = v - outV / 2;
        Pixel start = classify(grid, startU, startV, depth);
        if (start == Pixel.BLOCKED) {
            return HIDDEN;
        }
        int direction = start == Pixel.SURFACE ? 1 : -1;
        // Blocks that are wider than two pixels tell that the pixels are finer than needed.
        int stride = grid.pitch() / 2;
        for (int step = direction * stride; Math.abs(step) <= reach; step += direction * stride) {
            Pixel pixel = classify(grid, startU + step * outU, startV + step * outV, depth);
            if (pixel == Pixel.BLOCKED) {
                return HIDDEN;
            }
            if (pixel != start) {
                return step - direction * stride / 2f - 0.5f;
            }
        }
        return MISSING;
    }

    private static Pixel classify(DepthGrid grid, float u, float v, float depth) {
        if (!grid.contains(u, v)) {
            return Pixel.BLOCKED;
        }
        float seen = grid.pixel(u, v);
        if (Math.abs(seen - depth) <= DEPTH_METRES) {
            return Pixel.SURFACE;
        }
        return seen > 0 && seen < depth ? Pixel.BLOCKED : Pixel.OPEN;
    }
}
