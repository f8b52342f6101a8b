package org.voxtouch.engine.mesh;

/**
 * Names a triangle within a root triangle, after Kato and others. A triangle splits at the middles of its sides into
 * four: child k keeps corner k (1 to 3) and child 0 is the middle one. A code is a 1 bit followed by two bits a level.
 * Side k is the one opposite corner k, and runs the same way in every triangle.
 */
final class QuadCode {
    static final int ROOT = 1;

    private QuadCode() {}

    static int child(int code, int digit) {
        return (code << 2) | digit;
    }

    static int parent(int code) {
        return code >> 2;
    }

    /**
     * The triangle of the same size across a side. Negative if it lies in the neighbouring root, where it is the negated
     * code. Going up from the last digit, each is exchanged by the paper's table, which is an exclusive or with the side;
     * the search ends at the first digit that is or becomes 0.
     */
    static int neighbor(int code, int side) {
        int result = code;
        for (int shift = 0; code >> shift != ROOT; shift += 2) {
            int digit = (code >> shift) & 3;
            result ^= side << shift;
            if (digit == 0 || digit == side) {
                return result;
            }
        }
        return -result;
    }
}
