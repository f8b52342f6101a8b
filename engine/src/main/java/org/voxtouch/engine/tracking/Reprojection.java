package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Surface;

/** Measures how far a feature, moved back, is from the surface of the frame before. Pairs are found by projection. */
final class Reprojection {
    /** A feature's residual runs from 0 to 1, which it reaches at this error. */
    static final float TOLERANCE_METRES = 0.025f;

    /** The residual of a feature whose earlier place could not be seen: no evidence either way. */
    static final float HIDDEN_RESIDUAL = 0.3f;

    /** Less than an arm is wide, so that an outline is not taken for the next one. */
    private static final float OUTLINE_REACH_METRES = 0.06f;

    private final Vector3f earlier = new Vector3f();
    private final Vector3f pixel = new Vector3f();
    private boolean outlineMissing;

    /** Adds what a feature says of the correction to a move, and returns its residual, from 0 to 1. */
    float add(Feature feature, Surface before, Vector3fc move, NormalEquations dest) {
        float error = error(feature, before, move);
        outlineMissing = feature.onOutline && error == Outline.MISSING;
        if (error >= Outline.MISSING) {
            return error == Outline.HIDDEN ? HIDDEN_RESIDUAL : 1;
        }
        float share = error * error / (TOLERANCE_METRES * TOLERANCE_METRES);
        dest.add(feature.normal, -error, 1 / (1 + share / 2));
        return share > 1 ? 1 : share;
    }

    /** Whether the feature that was added last is on an outline that the frame before does not have nearby. */
    boolean isOutlineMissing() {
        return outlineMissing;
    }

    /** Metres along its normal from a feature, moved back, to the earlier surface; or missing, or hidden. */
    private float error(Feature feature, Surface before, Vector3fc move) {
        before.camera.toPixel(feature.position.sub(move, earlier), pixel);
        float depth = pixel.z;
        if (!(depth > 0) || !before.grid.contains(pixel.x, pixel.y)) {
            return Outline.HIDDEN;
        }
        if (feature.onOutline) {
            float pixelSize = before.camera.pixelSize(depth);
            int reach = 2 + (int) Math.min(OUTLINE_REACH_METRES / pixelSize, 16 * before.grid.pitch());
            float offset = Outline.find(before.grid, pixel.x, pixel.y, feature.outU, feature.outV, depth, reach);
            return offset < Outline.MISSING ? offset * pixelSize : offset;
        }
        float seen = before.grid.depth(before.grid.blockAt(pixel.x, pixel.y));
        if (Math.abs(seen - depth) <= Outline.DEPTH_METRES) {
            return (seen - depth) / depth * earlier.sub(before.camera.eye()).dot(feature.normal);
        }
        return seen > 0 && seen < depth ? Outline.HIDDEN : Outline.MISSING;
    }
}
