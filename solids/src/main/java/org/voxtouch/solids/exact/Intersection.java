package org.voxtouch.solids.exact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the segments in which two surfaces meet. Equal points have one number, so the segments close into loops by
 * themselves, also where loops touch or branch.
 *
 * <p>Triangles in one plane are passed over. Where a shared face ends, one of the surfaces bends away, and the triangle that
 * bends gives that segment.
 */
final class Intersection {
    private record Piercing(long edge, Triangle triangle) {}

    final Cuts firstCuts;
    final Cuts secondCuts;

    /** The points on the segments. */
    final BitSet onLoops = new BitSet();

    /** Each is met from both triangles of its edge. */
    private final Map<Piercing, Integer> crossings = new HashMap<>();

    /** Both must be on one set of points. */
    Intersection(Surface first, Surface second) {
        firstCuts = new Cuts(first);
        secondCuts = new Cuts(second);
        first.octree().forEachPair(second.octree(), (one, other) -> {
            int[] ends = segment(first.triangle(one), second.triangle(other));
            if (ends[0] != 0) {
                firstCuts.add(one, ends[0], ends[1]);
                secondCuts.add(other, ends[0], ends[1]);
                onLoops.set(ends[0]);
                onLoops.set(ends[1]);
            }
        });
    }

    /** Its ends, which are the same where the two only touch, and 0 where they are apart or in one plane. */
    private int[] segment(Triangle one, Triangle other) {
        int[] ends = new int[2];
        if (addEnds(one, other, ends)) {
            addEnds(other, one, ends);
        }
        return ends;
    }

    /** Adds where the first's outline meets the second. Returns false if it lies in the second's plane, or clear of it. */
    private boolean addEnds(Triangle one, Triangle other, int[] ends) {
        int[] sides = {other.side(one.a()), other.side(one.b()), other.side(one.c())};
        if (sides[0] == sides[1] && sides[1] == sides[2]) {
            return false;
        }
        for (int k = 0; k < 3; k++) {
            int p = one.corner(k);
            int q = one.corner(k + 1);
            if (sides[k] == 0 && other.holds(p)) {
                addEnd(p, ends);
            } else if (sides[k] * sides[(k + 1) % 3] < 0 && other.isPiercedBy(p, q)) {
                Piercing piercing = new Piercing(Edges.undirectedKey(p, q), other);
                addEnd(crossings.computeIfAbsent(piercing, key -> crossing(p, q, other)), ends);
            }
        }
        return true;
    }

    private static void addEnd(int point, int[] ends) {
        if (ends[0] == 0) {
            ends[0] = point;
            ends[1] = point;
        } else if (point != ends[0]) {
            ends[1] = point;
        }
    }

    /** Adds the point where a line meets a triangle's plane, and returns its number. */
    static int crossing(int p, int q, Triangle triangle) {
        Points points = triangle.points();
        return points.add(RationalPoint.crossing(
                points.exact(p),
                points.exact(q),
                points.exact(triangle.a()),
                points.exact(triangle.b()),
                points.exact(triangle.c())));
    }
}
