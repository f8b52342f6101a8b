package org.voxtouch.solids.exact;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Finds triangles of one surface that have more in common than a whole edge or a corner. */
final class SelfIntersections {
    private SelfIntersections() {}

    static void requireNone(Surface surface) throws DefectException {
        List<Vector3d> places = new ArrayList<>();
        surface.octree().forEachPair((one, other) -> {
            if (places.isEmpty() && intersect(surface.triangle(one), surface.triangle(other))) {
                places.add(place(surface.triangle(one), surface.triangle(other)));
            }
        });
        if (!places.isEmpty()) {
            throw new DefectException("intersects itself near", places.get(0));
        }
    }

    static boolean intersect(Triangle one, Triangle other) {
        int shared = sharedCorners(one, other);
        return switch (Integer.bitCount(shared)) {
            case 0 -> meetApart(one, other);
            case 1 -> meetBeyondCorner(from(one, shared), from(other, sharedCorners(other, one)));
            case 2 ->
                areFolded(
                        from(one, ~shared),
                        from(other, ~sharedCorners(other, one)).a());
            default -> true;
        };
    }

    /** A bit for each corner of the first that the second has too. */
    private static int sharedCorners(Triangle one, Triangle other) {
        return (other.has(one.a()) ? 1 : 0) | (other.has(one.b()) ? 2 : 0) | (other.has(one.c()) ? 4 : 0);
    }

    /** The same triangle, begun at the corner of the lowest bit. */
    private static Triangle from(Triangle triangle, int cornerBits) {
        int k = Integer.numberOfTrailingZeros(cornerBits);
        return new Triangle(triangle.points(), triangle.corner(k), triangle.corner(k + 1), triangle.corner(k + 2));
    }

    /** Whether a neighbour across the edge bc, with this third corner, lies flat upon it. */
    private static boolean areFolded(Triangle triangle, int apex) {
        if (triangle.side(apex) != 0) {
            return false;
        }
        int axis = triangle.axis();
        return Predicates.turn(triangle.points(), axis, triangle.b(), triangle.c(), apex) == triangle.facing(axis);
    }

    /** What two triangles share beyond their common first corner reaches the far edge of one of them. */
    private static boolean meetBeyondCorner(Triangle one, Triangle other) {
        int b = one.side(other.b());
        int c = one.side(other.c());
        return b * c <= 0
                && (one.meets(other.b(), b, other.c(), c)
                        || other.meets(one.b(), other.side(one.b()), one.c(), other.side(one.c())));
    }

    private static boolean meetApart(Triangle one, Triangle other) {
        return Math.abs(one.side(other.a()) + one.side(other.b()) + one.side(other.c())) < 3
                && (edgeThrough(one, other) >= 0 || edgeThrough(other, one) >= 0);
    }

    /** The corner at which an edge of the first begins that meets the second, or -1. Edges at shared corners do not count. */
    private static int edgeThrough(Triangle one, Triangle other) {
        int[] sides = {other.side(one.a()), other.side(one.b()), other.side(one.c())};
        for (int k = 0; k < 3; k++) {
            int p = one.corner(k);
            int q = one.corner(k + 1);
            if (!other.has(p) && !other.has(q) && other.meets(p, sides[k], q, sides[(k + 1) % 3])) {
                return k;
            }
        }
        return -1;
    }

    /** Where an edge passes through; for two triangles in one plane, the middle of the smaller. */
    private static Vector3d place(Triangle one, Triangle other) {
        for (Triangle[] pair : new Triangle[][] {{one, other}, {other, one}}) {
            int k = edgeThrough(pair[0], pair[1]);
            if (k >= 0 && pair[1].side(pair[0].corner(k)) != pair[1].side(pair[0].corner(k + 1))) {
                return one.points().get(Intersection.crossing(pair[0].corner(k), pair[0].corner(k + 1), pair[1]));
            }
        }
        return (one.normal().length() < other.normal().length() ? one : other).center();
    }
}
