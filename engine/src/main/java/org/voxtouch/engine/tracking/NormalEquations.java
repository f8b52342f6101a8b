package org.voxtouch.engine.tracking;

import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The least-squares problem of finding a vector from its components along many directions. */
final class NormalEquations {
    private final Matrix3f matrix = new Matrix3f();
    private final Vector3f right = new Vector3f();
    private final Matrix3f term = new Matrix3f();
    private final Vector3f vector = new Vector3f();

    NormalEquations clear() {
        matrix.zero();
        right.zero();
        return this;
    }

    /** Says that the vector has this component along a unit direction. */
    void add(Vector3f direction, float component, float weight) {
        matrix.add(term.set(direction, direction, direction)
                .scale(weight * direction.x, weight * direction.y, weight * direction.z));
        right.fma(weight * component, direction);
    }

    /** Adds the equations of another vector, which this one exceeds by {@code offset}. */
    void add(NormalEquations other, Vector3fc offset, float weight) {
        matrix.add(other.matrix.scale(weight, term));
        right.fma(weight, other.matrix.transform(offset, vector).add(other.right));
    }

    /** The guess, with its positive weight, decides what the equations say nothing of. */
    Vector3f solve(Vector3fc guess, float weight, Vector3f dest) {
        return term.scaling(weight).add(matrix).invert().transform(right.fma(weight, guess, vector), dest);
    }
}
