package org.voxtouch.solids.exact;

import org.joml.Vector3d;

/** Three points, anticlockwise from the front, and exact questions about them. Its edges and corners belong to it. */
record Triangle(Points points, int a, int b, int c) {
    /** Counts on past 2, round and round. */
    int corner(int number) {
        return number % 3 == 0 ? a : number % 3 == 1 ? b : c;
    }

    boolean has(int point) {
        return point == a || point == b || point == c;
    }

    /** Positive for a point in front of its plane. */
    int side(int point) {
        return Predicates.side(points, a, b, c, point);
    }

    /** The sign of its normal along an axis. */
    int facing(int axis) {
        return Predicates.turn(points, axis, a, b, c);
    }

    /** An axis along which it shows an area, as large a one as doubles can tell; -1 if its corners are on a line. */
    int axis() {
        int best = normal().maxComponent();
        for (int i = 0; i < 3; i++) {
            if (facing((best + i) % 3) != 0) {
                return (best + i) % 3;
            }
        }
        return -1;
    }

    /** In doubles, and as long as twice its area. */
    Vector3d normal() {
        Vector3d first = points.get(a);
        return points.get(b).sub(first).cross(points.get(c).sub(first));
    }

    Vector3d center() {
        return points.get(a).add(points.get(b)).add(points.get(c)).div(3);
    }

    /** Whether the line through two points meets it. The line must not lie in its plane. */
    boolean isPiercedBy(int p, int q) {
        int first = Predicates.side(points, p, q, a, b);
        int second = Predicates.side(points, p, q, b, c);
        if (first * second < 0) {
            return false;
        }
        return (first + second) * Predicates.side(points, p, q, c, a) >= 0;
    }

    /** Whether it holds a point of its own plane. */
    boolean holds(int point) {
        return has(point) || meetsInPlane(point, point);
    }

    /** Whether a segment meets it, given the {@link #side} of each end. */
    boolean meets(int p, int sideOfP, int q, int sideOfQ) {
        return sideOfP == sideOfQ ? sideOfP == 0 && meetsInPlane(p, q) : isPiercedBy(p, q);
    }

    /** They are apart if one of its edges or the segment itself is a line between them. */
    private boolean meetsInPlane(int p, int q) {
        int axis = axis();
        int outside = -facing(axis);
        for (int k = 0; k < 3; k++) {
            if (Predicates.turn(points, axis, corner(k), corner(k + 1), p) == outside
                    && Predicates.turn(points, axis, corner(k), corner(k + 1), q) == outside) {
                return false;
            }
        }
        int turns = Predicates.turn(points, axis, p, q, a)
                + Predicates.turn(points, axis, p, q, b)
                + Predicates.turn(points, axis, p, q, c);
        return Math.abs(turns) < 3;
    }
}
