package org.voxtouch.solids.exact;

/**
 * How a surface lies about the inside of a triangle, which it must not cut.
 *
 * @param number how many times it winds around the space next to the triangle, on the side that the axis points to
 * @param contact 1 if it lies on the triangle and faces the same way, -1 if the other way, and 0 if it is elsewhere
 */
record Winding(int number, int contact) {
    /** Counts along a ray from inside the triangle, along its {@link Triangle#axis}. Both must be on one set of points. */
    static Winding of(Surface surface, Triangle triangle) {
        int axis = triangle.axis();
        int origin = surface.points.probeWithin(triangle.a(), triangle.b(), triangle.c());
        int[] numberAndContact = new int[2];
        surface.octree().forEachOnRay(surface.points, origin, axis, candidate -> {
            Triangle other = surface.triangle(candidate);
            int facing = other.facing(axis);
            if (facing != 0
                    && turn(surface.points, axis, other.a(), other.b(), origin) == facing
                    && turn(surface.points, axis, other.b(), other.c(), origin) == facing
                    && turn(surface.points, axis, other.c(), other.a(), origin) == facing) {
                int side = other.has(triangle.a()) && other.has(triangle.b()) && other.has(triangle.c())
                        ? 0
                        : other.side(origin);
                numberAndContact[0] += side == -facing ? facing : 0;
                numberAndContact[1] += side == 0 ? facing : 0;
            }
        });
        return new Winding(numberAndContact[0], numberAndContact[1] * triangle.facing(axis));
    }

    /** Never 0: the ray is taken to run an infinitesimal step aside, so that it passes through no edge or corner. */
    private static int turn(Points points, int axis, int from, int to, int origin) {
        int turn = Predicates.turn(points, axis, from, to, origin);
        if (turn == 0) {
            turn = Predicates.compare(points, (axis + 2) % 3, from, to);
        }
        return turn != 0 ? turn : Predicates.compare(points, (axis + 1) % 3, to, from);
    }
}
