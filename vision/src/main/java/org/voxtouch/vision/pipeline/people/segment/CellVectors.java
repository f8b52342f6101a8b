package org.voxtouch.vision.pipeline.people.segment;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector kernels of this package share. Each does the work of one stage's plain loop, with the same bits, for as
 * many whole vectors as fit a stretch of cells, and returns the cell from which that loop must go on. None is loaded unless
 * {@link Rows#hasVectors()}.
 *
 * <p>As in the matcher, no method takes or returns a vector, and each is kept short enough to be compiled whole.
 */
final class CellVectors {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    static final int LANES = FLOATS.length();

    /** Java 17 cannot turn float lanes into ints. But adding this rounds a small float, and leaves it in the low bits. */
    static final float ROUNDER = 3 << 22;

    static final int ROUNDER_BITS = Float.floatToIntBits(ROUNDER);

    private CellVectors() {}
}
