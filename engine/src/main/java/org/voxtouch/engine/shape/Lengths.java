package org.voxtouch.engine.shape;

/** Arithmetic and checks that the built-in shapes share. */
final class Lengths {
    private Lengths() {}

    static float of(float x, float y, float z) {
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    static void checkPositive(String what, float metres) {
        if (!(metres > 0) || Float.isInfinite(metres)) {
            throw new IllegalArgumentException(what + " must be a positive number of metres, not " + metres);
        }
    }
}
