package org.voxtouch.solids.exact;

import static java.lang.Math.abs;

/**
 * Exact signs, as -1, 0 or 1. Each is first worked out in doubles with a bound on their error, after Shewchuk, and in
 * fractions only if the bound leaves it open.
 */
final class Predicates {
    /** Bounds the rounding of these determinants, as a share of the sum of their terms' sizes. */
    private static final double ROUNDING = 16 * 0x1p-53;

    private Predicates() {}

    /** Positive if d is in front of the triangle abc, which is the side that sees it anticlockwise. */
    static int side(Points points, int a, int b, int c, int d) {
        if (d == a || d == b || d == c) {
            return 0;
        }
        double bx = points.get(b, 0) - points.get(a, 0);
        double by = points.get(b, 1) - points.get(a, 1);
        double bz = points.get(b, 2) - points.get(a, 2);
        double cx = points.get(c, 0) - points.get(a, 0);
        double cy = points.get(c, 1) - points.get(a, 1);
        double cz = points.get(c, 2) - points.get(a, 2);
        double dx = points.get(d, 0) - points.get(a, 0);
        double dy = points.get(d, 1) - points.get(a, 1);
        double dz = points.get(d, 2) - points.get(a, 2);
        double volume = dx * (by * cz - bz * cy) + dy * (bz * cx - bx * cz) + dz * (bx * cy - by * cx);
        double bound = ROUNDING
                * (abs(dx) * (abs(by * cz) + abs(bz * cy))
                        + abs(dy) * (abs(bz * cx) + abs(bx * cz))
                        + abs(dz) * (abs(bx * cy) + abs(by * cx)));
        double error = points.error(a) + points.error(b) + points.error(c) + points.error(d);
        if (error > 0) {
            double reach = abs(bx) + abs(by) + abs(bz) + abs(cx) + abs(cy) + abs(cz) + abs(dx) + abs(dy) + abs(dz);
            bound += 4 * error * (reach + 9 * error) * (reach + 9 * error);
        }
        return abs(volume) > bound || bound == 0
                ? sign(volume)
                : RationalPoint.side(points.exact(a), points.exact(b), points.exact(c), points.exact(d));
    }

    /** Positive if abc is anticlockwise as seen from far along an axis. */
    static int turn(Points points, int axis, int a, int b, int c) {
        if (a == b || b == c || c == a) {
            return 0;
        }
        int u = axis == 2 ? 0 : axis + 1;
        int v = 3 - axis - u;
        double bu = points.get(b, u) - points.get(a, u);
        double bv = points.get(b, v) - points.get(a, v);
        double cu = points.get(c, u) - points.get(a, u);
        double cv = points.get(c, v) - points.get(a, v);
        double area = bu * cv - bv * cu;
        double error = points.error(a) + points.error(b) + points.error(c);
        double bound = ROUNDING * (abs(bu * cv) + abs(bv * cu))
                + 2 * error * (abs(bu) + abs(bv) + abs(cu) + abs(cv) + 4 * error);
        if (abs(area) > bound || bound == 0) {
            return sign(area);
        }
        // Rows of points on a grid are common, and there the doubles have lost nothing.
        boolean lossless = error == 0
                && isFloatStep(points, a, b, u)
                && isFloatStep(points, a, b, v)
                && isFloatStep(points, a, c, u)
                && isFloatStep(points, a, c, v);
        return lossless ? sign(area) : RationalPoint.turn(axis, points.exact(a), points.exact(b), points.exact(c));
    }

    /** Whether a float holds the difference exactly. A double then holds the product of two such. */
    private static boolean isFloatStep(Points points, int from, int to, int axis) {
        double step = (float) (points.get(to, axis) - points.get(from, axis));
        return points.get(from, axis) + step == points.get(to, axis)
                && points.get(to, axis) - step == points.get(from, axis);
    }

    /** Positive if a is farther along an axis than b. */
    static int compare(Points points, int axis, int a, int b) {
        double step = points.get(a, axis) - points.get(b, axis);
        return step != 0 || (points.isFloat(a) && points.isFloat(b))
                ? sign(step)
                : points.exact(a).minus(points.exact(b), axis).signum();
    }

    /**
     * Whether d is surely inside the circle through abc, which is anticlockwise as seen along an axis. It only chooses
     * between triangulations that are both right, so doubt is left as no.
     */
    static boolean isSurelyInCircle(Points points, int axis, int a, int b, int c, int d) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double au = points.get(a, u) - points.get(d, u);
        double av = points.get(a, v) - points.get(d, v);
        double bu = points.get(b, u) - points.get(d, u);
        double bv = points.get(b, v) - points.get(d, v);
        double cu = points.get(c, u) - points.get(d, u);
        double cv = points.get(c, v) - points.get(d, v);
        double lifted = (au * au + av * av) * (bu * cv - bv * cu)
                + (bu * bu + bv * bv) * (cu * av - cv * au)
                + (cu * cu + cv * cv) * (au * bv - av * bu);
        double error = points.error(a) + points.error(b) + points.error(c) + points.error(d);
        double reach = abs(au) + abs(av) + abs(bu) + abs(bv) + abs(cu) + abs(cv) + 6 * error;
        return lifted > reach * reach * reach * (ROUNDING * reach + 8 * error);
    }

    private static int sign(double value) {
        return value > 0 ? 1 : value < 0 ? -1 : 0;
    }
}
