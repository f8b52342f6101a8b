package org.voxtouch.solids.exact;

import java.math.BigInteger;

/** The point (x/w, y/w, z/w), with w positive. Its predicates are slow and never wrong. */
record RationalPoint(BigInteger x, BigInteger y, BigInteger z, BigInteger w) {
    /** A crossing of triangles with float corners is shorter. Only crossings of crossings repay the search for a divisor. */
    private static final int REDUCE_ABOVE_BITS = 512;

    private static final int FLOAT_FRACTION_BITS = 23;

    /** Some more than a double holds, so that the lowest can stand for the remainder. */
    private static final int QUOTIENT_BITS = 58;

    static RationalPoint of(float x, float y, float z) {
        int shift = Math.max(fractionBits(x), Math.max(fractionBits(y), fractionBits(z)));
        return new RationalPoint(scaled(x, shift), scaled(y, shift), scaled(z, shift), BigInteger.ONE.shiftLeft(shift));
    }

    private static int fractionBits(float value) {
        return value == 0 ? 0 : Math.max(0, FLOAT_FRACTION_BITS - Math.getExponent(value));
    }

    private static BigInteger scaled(float value, int shift) {
        int own = FLOAT_FRACTION_BITS - Math.getExponent(value);
        return BigInteger.valueOf((long) Math.scalb((double) value, own)).shiftLeft(shift - own);
    }

    /** Where the line through p and q meets the plane through a, b and c. It must not be parallel to it. */
    static RationalPoint crossing(RationalPoint p, RationalPoint q, RationalPoint a, RationalPoint b, RationalPoint c) {
        BigInteger[] normal = normal(a, b, c);
        return q.blend(p.height(a, normal), p, q.height(a, normal).negate()).reduced();
    }

    /** A point strictly inside a triangle. */
    static RationalPoint within(RationalPoint a, RationalPoint b, RationalPoint c) {
        RationalPoint middle = a.blend(b.w, b, a.w);
        return middle.blend(c.w.shiftLeft(1), c, middle.w);
    }

    private RationalPoint blend(BigInteger weight, RationalPoint other, BigInteger otherWeight) {
        return new RationalPoint(
                x.multiply(weight).add(other.x.multiply(otherWeight)),
                y.multiply(weight).add(other.y.multiply(otherWeight)),
                z.multiply(weight).add(other.z.multiply(otherWeight)),
                w.multiply(weight).add(other.w.multiply(otherWeight)));
    }

    private RationalPoint reduced() {
        int twos = x.or(y).or(z).or(w).getLowestSetBit();
        RationalPoint odd =
                new RationalPoint(x.shiftRight(twos), y.shiftRight(twos), z.shiftRight(twos), w.shiftRight(twos));
        BigInteger divisor = odd.w.bitLength() > REDUCE_ABOVE_BITS
                ? odd.w.gcd(odd.x).gcd(odd.y).gcd(odd.z)
                : BigInteger.ONE;
        return odd.divided(w.signum() < 0 ? divisor.negate() : divisor);
    }

    private RationalPoint divided(BigInteger by) {
        return by.equals(BigInteger.ONE)
                ? this
                : new RationalPoint(x.divide(by), y.divide(by), z.divide(by), w.divide(by));
    }

    private BigInteger numerator(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The nearest double, so that equal points have equal doubles however their fractions are written. */
    double coordinate(int axis) {
        BigInteger size = numerator(axis).abs();
        if (size.signum() == 0) {
            return 0;
        }
        int shift = QUOTIENT_BITS + w.bitLength() - size.bitLength();
        BigInteger[] division = size.shiftLeft(Math.max(0, shift)).divideAndRemainder(w.shiftLeft(Math.max(0, -shift)));
        long quotient = division[0].longValueExact() | division[1].signum();
        return numerator(axis).signum() * Math.scalb((double) quotient, -shift);
    }

    /** This minus the other along an axis, times both denominators. */
    BigInteger minus(RationalPoint other, int axis) {
        return numerator(axis).multiply(other.w).subtract(other.numerator(axis).multiply(w));
    }

    boolean coincides(RationalPoint other) {
        return equals(other)
                || (minus(other, 0).signum() == 0
                        && minus(other, 1).signum() == 0
                        && minus(other, 2).signum() == 0);
    }

    static int side(RationalPoint a, RationalPoint b, RationalPoint c, RationalPoint d) {
        return d.height(a, normal(a, b, c)).signum();
    }

    static int turn(int axis, RationalPoint a, RationalPoint b, RationalPoint c) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return b.minus(a, u).multiply(c.minus(a, v)).compareTo(b.minus(a, v).multiply(c.minus(a, u)));
    }

    private static BigInteger[] normal(RationalPoint a, RationalPoint b, RationalPoint c) {
        BigInteger[] first = {b.minus(a, 0), b.minus(a, 1), b.minus(a, 2)};
        BigInteger[] second = {c.minus(a, 0), c.minus(a, 1), c.minus(a, 2)};
        BigInteger[] normal = new BigInteger[3];
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            normal[axis] = first[u].multiply(second[v]).subtract(first[v].multiply(second[u]));
        }
        return normal;
    }

    private BigInteger height(RationalPoint origin, BigInteger[] normal) {
        return normal[0]
                .multiply(minus(origin, 0))
                .add(normal[1].multiply(minus(origin, 1)))
                .add(normal[2].multiply(minus(origin, 2)));
    }
}
