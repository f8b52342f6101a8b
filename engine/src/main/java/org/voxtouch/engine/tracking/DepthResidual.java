package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.DepthGrid;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;

/** Measures the depth's noise where a patch's move is known: it is what that move leaves unexplained. */
final class DepthResidual {
    /** For each patch. The mean of so few is about as noisy as a move that is fitted to the depth. */
    private static final int SAMPLES = 3;

    private final Vector3f point = new Vector3f();

    /** The mean metres by which a patch, moved back, is behind the frame before; NaN if that does not show it. */
    float of(Surface now, Patch patch, Vector3fc move, Surface before) {
        DepthGrid grid = now.grid;
        int surfels = patch.endSurfel - patch.firstSurfel;
        float sum = 0;
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            int block = now.surfels.get(patch.firstSurfel + (2 * i + 1) * surfels / (2 * SAMPLES)).block;
            now.camera.toWorld(grid.u(block), grid.v(block), grid.depth(block), point);
            before.camera.toPixel(point.sub(move), point);
            if (point.z > 0 && before.grid.contains(point.x, point.y)) {
                float residual = point.z - before.grid.depth(before.grid.blockAt(point.x, point.y));
                if (Math.abs(residual) <= Outline.DEPTH_METRES) {
                    sum += residual;
                    count++;
                }
            }
        }
        return count == 0 ? Float.NaN : sum / count;
    }
}
