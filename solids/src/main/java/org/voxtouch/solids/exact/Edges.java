package org.voxtouch.solids.exact;

import java.util.Arrays;

/**
 * The edges of a surface, each with its half-edges: its uses by triangles. Half-edge h runs from corner h of the surface to
 * the next corner of triangle h / 3.
 */
final class Edges {
    private final int[] corners;

    /** The higher point and the half-edge, sorted by the lower point first. */
    private final long[] halves;

    /** Where each edge begins among those. */
    private final int[] starts;

    private int count;

    Edges(Surface surface) {
        corners = surface.corners;
        halves = new long[corners.length];
        starts = new int[corners.length + 1];
        int[] next = new int[surface.points.count() + 1];
        for (int half = 0; half < corners.length; half++) {
            next[Math.min(from(half), to(half)) + 1]++;
        }
        for (int point = 1; point < next.length; point++) {
            next[point] += next[point - 1];
        }
        for (int half = 0; half < corners.length; half++) {
            halves[next[Math.min(from(half), to(half))]++] = ((long) Math.max(from(half), to(half)) << 32) | half;
        }
        for (int point = 1; point < next.length; point++) {
            Arrays.sort(halves, next[point - 1], next[point]);
            for (int i = next[point - 1]; i < next[point]; i++) {
                if (i == next[point - 1] || halves[i] >> 32 != halves[i - 1] >> 32) {
                    starts[count++] = i;
                }
            }
        }
        starts[count] = halves.length;
    }

    /** A key for an ordered pair. The odd factor spreads it over a long's hash, which would be the two's exclusive or. */
    static long key(int from, int to) {
        return (((long) from << 32) | to) * 0x9e3779b97f4a7c15L;
    }

    static long undirectedKey(int one, int other) {
        return key(Math.min(one, other), Math.max(one, other));
    }

    int count() {
        return count;
    }

    /** How many triangles have this edge. */
    int uses(int edge) {
        return starts[edge + 1] - starts[edge];
    }

    int half(int edge, int use) {
        return (int) halves[starts[edge] + use];
    }

    int from(int half) {
        return corners[half];
    }

    int to(int half) {
        return corners[half % 3 == 2 ? half - 2 : half + 1];
    }

    /** Whether as many triangles run along it one way as the other. */
    boolean isBalanced(int edge) {
        int balance = 0;
        for (int use = 0; use < uses(edge); use++) {
            balance += from(half(edge, use)) < to(half(edge, use)) ? 1 : -1;
        }
        return balance == 0;
    }
}
