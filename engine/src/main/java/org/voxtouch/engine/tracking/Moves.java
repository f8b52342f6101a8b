package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Pool;

/** A move since the frame before for each of a number of patches or components, with its residual, from 0 to 1. */
final class Moves {
    private final Pool<Vector3f> vectors = new Pool<>(Vector3f::new);
    private float[] residuals = new float[0];

    /** Makes all of {@code count} moves zero, and as bad as can be. */
    Moves reset(int count) {
        vectors.clear();
        for (int i = 0; i < count; i++) {
            vectors.add().zero();
        }
        if (residuals.length < count) {
            residuals = new float[2 * count];
        }
        Arrays.fill(residuals, 0, count, 1);
        return this;
    }

    Vector3f get(int index) {
        return vectors.get(index);
    }

    float residual(int index) {
        return residuals[index];
    }

    void set(int index, Vector3fc move, float residual) {
        vectors.get(index).set(move);
        residuals[index] = residual;
    }
}
