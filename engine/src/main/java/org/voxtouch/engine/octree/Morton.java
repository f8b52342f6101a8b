package org.voxtouch.engine.octree;

/**
 * Morton codes of octree cells: one octal digit a level, the root's child first, each digit 4x + 2y + z. Cell
 * coordinates run from 0 to 1023.
 */
public final class Morton {
    /** What {@link #neighbor} returns past the edge of the cube. */
    public static final int NONE = -1;

    private static final int Z_BITS = 01111111111;
    private static final int Y_BITS = Z_BITS << 1;
    private static final int X_BITS = Z_BITS << 2;
    private static final int COORDINATE_MASK = 1023;

    /** Entry i is i with two zeros after each of its bits. */
    private static final int[] SPREAD_Z = new int[COORDINATE_MASK + 1];

    private static final int[] SPREAD_Y = new int[COORDINATE_MASK + 1];
    private static final int[] SPREAD_X = new int[COORDINATE_MASK + 1];

    static {
        for (int i = 1; i <= COORDINATE_MASK; i++) {
            SPREAD_Z[i] = (SPREAD_Z[i >> 1] << 3) | (i & 1);
            SPREAD_Y[i] = SPREAD_Z[i] << 1;
            SPREAD_X[i] = SPREAD_Z[i] << 2;
        }
    }

    private Morton() {}

    public static int encode(int x, int y, int z) {
        return SPREAD_X[x & COORDINATE_MASK] | SPREAD_Y[y & COORDINATE_MASK] | SPREAD_Z[z & COORDINATE_MASK];
    }

    public static int x(int code) {
        return z(code >> 2);
    }

    public static int y(int code) {
        return z(code >> 1);
    }

    public static int z(int code) {
        int bits = code & Z_BITS;
        bits = (bits | (bits >> 2)) & 0x030c30c3;
        bits = (bits | (bits >> 4)) & 0x0300f00f;
        bits = (bits | (bits >> 8)) & 0x030000ff;
        return (bits | (bits >> 16)) & COORDINATE_MASK;
    }

    /** All the bits of a code that belong to the axes which a digit names. */
    static int axisBits(int digit) {
        return digit * Z_BITS;
    }

    /**
     * The cell one step away on the same level, or {@link #NONE}. Each step is -1, 0 or 1. The code is never taken
     * apart: an axis's bits flip from the last digit up to the common ancestor, which is what a carry does.
     */
    public static int neighbor(int code, int level, int stepX, int stepY, int stepZ) {
        int digits = (1 << (3 * level)) - 1;
        return step(code, X_BITS & digits, stepX)
                | step(code, Y_BITS & digits, stepY)
                | step(code, Z_BITS & digits, stepZ);
    }

    private static int step(int code, int axis, int step) {
        int bits = code & axis;
        if (step > 0) {
            return bits == axis ? NONE : ((bits | ~axis) + 1) & axis;
        }
        if (step < 0) {
            return bits == 0 ? NONE : (bits - 1) & axis;
        }
        return bits;
    }
}
