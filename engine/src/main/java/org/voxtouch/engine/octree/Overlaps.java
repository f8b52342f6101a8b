package org.voxtouch.engine.octree;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The recursive box and sphere test of {@link StaticOctree}, in units of leaves. It goes down two levels at a time: one
 * long holds a node's 64 grandchildren, and three masks cut a range out of them.
 * It starts where the range is at most two nodes wide, not at the root.
 *
 * <p>A cell is packed into an int, ten bits an axis. A node of height h is 2^h leaves wide.
 */
final class Overlaps {
    private static final int X = 20;
    private static final int Y = 10;
    private static final int Z = 0;
    private static final int AXIS_MASK = 1023;

    /** Entry i has the grandchildren whose coordinate on that axis is i or more. */
    private static final long[] FROM_X = from(Morton::x);

    private static final long[] FROM_Y = from(Morton::y);
    private static final long[] FROM_Z = from(Morton::z);

    /** The packed cell of each grandchild. */
    private static final int[] OFFSETS = IntStream.range(0, 64)
            .map(code -> pack(Morton.x(code), Morton.y(code), Morton.z(code)))
            .toArray();

    /** Entry i has a bit for each digit that names no axis outside i. */
    private static final int[] SUBSETS = {0x01, 0x03, 0x05, 0x0f, 0x11, 0x33, 0x55, 0xff};

    private Overlaps() {}

    private static long[] from(IntUnaryOperator coordinate) {
        return IntStream.rangeClosed(0, 4)
                .mapToLong(first -> IntStream.range(0, 64)
                        .filter(code -> coordinate.applyAsInt(code) >= first)
                        .mapToLong(code -> 1L << code)
                        .sum())
                .toArray();
    }

    static int pack(int x, int y, int z) {
        return (x << X) | (y << Y) | (z << Z);
    }

    private static int along(int axis, int cell) {
        return (cell >> axis) & AXIS_MASK;
    }

    /** Whether an occupied leaf from {@code low} to {@code high} is within reach of a point. A box has an infinite reach. */
    static boolean any(long[] words, int depth, int low, int high, float x, float y, float z, float reachSquared) {
        int size = high - low;
        int widest = Math.max(along(X, size), Math.max(along(Y, size), along(Z, size)));
        int height = Math.min(depth, 33 - Integer.numberOfLeadingZeros(widest | 1)) & ~1;
        int first = 1 << (3 * (depth - height));
        int lowNode = first | Morton.encode(along(X, low) >> height, along(Y, low) >> height, along(Z, low) >> height);
        int highNode =
                first | Morton.encode(along(X, high) >> height, along(Y, high) >> height, along(Z, high) >> height);
        int insideNode = pack(1, 1, 1) * ((1 << height) - 1);
        for (int rest = starts(words, lowNode, highNode, height); rest != 0; rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            int node = mix(lowNode, highNode, Morton.axisBits(digit));
            int cell = mix(low, high, OFFSETS[digit] * AXIS_MASK) & ~insideNode;
            if (height == 0
                    ? ((words[node >> 6] >>> node) & 1) != 0 && gapSquared(cell, 1, x, y, z) <= reachSquared
                    : below(words, node, cell, height, low, high, x, y, z, reachSquared)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A bit for each corner of the range that is worth a visit: its node is not empty, nor that of an earlier corner.
     * Looking at all eight is quicker than loops of one or two turns, whose ends are guessed wrong.
     */
    private static int starts(long[] words, int lowNode, int highNode, int height) {
        // Neighbours on an axis differ in the last digit.
        int distinct = SUBSETS[(lowNode ^ highNode) & 7];
        if (height == 0) {
            return distinct;
        }
        int occupied = 0;
        for (int digit = 0; digit < 8; digit++) {
            long word = words[mix(lowNode, highNode, Morton.axisBits(digit))];
            occupied |= (int) ((word | -word) >>> 63) << digit;
        }
        return distinct & occupied;
    }

    /** A corner of the range: high on the axes whose bits are given, and low on the others. */
    private static int mix(int low, int high, int axes) {
        return low ^ ((low ^ high) & axes);
    }

    private static boolean below(
            long[] words,
            int node,
            int corner,
            int height,
            int low,
            int high,
            float x,
            float y,
            float z,
            float reachSquared) {
        long reached = words[node];
        if (reached == 0) {
            return false;
        }
        int lower = height - 2;
        reached &= slab(FROM_X, X, corner, lower, low, high)
                & slab(FROM_Y, Y, corner, lower, low, high)
                & slab(FROM_Z, Z, corner, lower, low, high);
        for (; reached != 0; reached &= reached - 1) {
            int digits = Long.numberOfTrailingZeros(reached);
            int cell = corner + (OFFSETS[digits] << lower);
            if ((reachSquared == Float.POSITIVE_INFINITY || gapSquared(cell, 1 << lower, x, y, z) <= reachSquared)
                    && (lower == 0
                            || below(words, (node << 6) | digits, cell, lower, low, high, x, y, z, reachSquared))) {
                return true;
            }
        }
        return false;
    }

    /** The grandchildren that the range reaches on one axis. */
    private static long slab(long[] from, int axis, int corner, int height, int low, int high) {
        int first = (along(axis, low) - along(axis, corner)) >> height;
        int last = (along(axis, high) - along(axis, corner)) >> height;
        return from[Math.max(first, 0)] & ~from[Math.min(last, 3) + 1];
    }

    private static float gapSquared(int corner, int side, float x, float y, float z) {
        return gapSquared(x, along(X, corner), side)
                + gapSquared(y, along(Y, corner), side)
                + gapSquared(z, along(Z, corner), side);
    }

    /** Without a branch, which would be guessed wrong half the time: a + |a| is twice a if that is positive, and else 0. */
    private static float gapSquared(float point, int start, int length) {
        float below = start - point;
        float above = point - (start + length);
        float gap = (below + Math.abs(below) + (above + Math.abs(above))) * 0.5f;
        return gap * gap;
    }
}
