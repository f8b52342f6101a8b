package org.voxtouch.engine.tracking;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Pool;

/** A move since the frame before for each of a number of patches or components, and how badly each fits, from 0 to 1. */
final class Moves {
    private final Pool<Vector3f> vectors = new Pool<>(Vector3f::new);
    private final BitSet vouched = new BitSet();
    private float[] misfits = new float[0];

    /** Makes all of {@code count} moves zero, and as bad as can be. */
    Moves reset(int count) {
        vectors.clear();
        vouched.clear();
        for (int i = 0; i < count; i++) {
            vectors.add().zero();
        }
        if (misfits.length < count) {
            misfits = new float[2 * count];
        }
        Arrays.fill(misfits, 0, count, 1);
        return this;
    }

    Vector3f get(int index) {
        return vectors.get(index);
    }

    float misfit(int index) {
        return misfits[index];
    }

    /** Says that a move has been told from noise already. */
    void vouchFor(int index) {
        vouched.set(index);
    }

    boolean isVouched(int index) {
        return vouched.get(index);
    }

    void set(int index, Vector3fc move, float misfit) {
        vectors.get(index).set(move);
        misfits[index] = misfit;
    }
}
