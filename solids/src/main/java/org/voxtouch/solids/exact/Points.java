package org.voxtouch.solids.exact;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Numbered points, of which no two coincide. Each is three floats, or else a fraction kept beside its nearest doubles.
 * Number 0 is the probe: a place to put any point for a moment, in order to ask about it.
 */
final class Points {
    private static final int PROBE = 0;

    private double[] xyz;

    /** Null for the points that floats hold exactly. */
    private @Nullable RationalPoint[] fractions;

    /** Point numbers, open-addressed by their doubles. */
    private int[] table;

    private int count = 1;

    Points(int expected) {
        xyz = new double[3 * (expected + 1)];
        fractions = new RationalPoint[expected + 1];
        table = new int[4 * Integer.highestOneBit(expected + 1)];
    }

    /** One more than the highest number. */
    int count() {
        return count;
    }

    double get(int point, int axis) {
        return xyz[3 * point + axis];
    }

    Vector3d get(int point) {
        return new Vector3d(get(point, 0), get(point, 1), get(point, 2));
    }

    boolean isFloat(int point) {
        return fractions[point] == null;
    }

    /** How far each of its doubles may be from the truth. */
    double error(int point) {
        return isFloat(point)
                ? 0
                : 0x1p-53 * (Math.abs(get(point, 0)) + Math.abs(get(point, 1)) + Math.abs(get(point, 2))) + 0x1p-200;
    }

    RationalPoint exact(int point) {
        RationalPoint fraction = fractions[point];
        return fraction != null ? fraction : asFloats(get(point, 0), get(point, 1), get(point, 2));
    }

    private static RationalPoint asFloats(double x, double y, double z) {
        return RationalPoint.of((float) x, (float) y, (float) z);
    }

    /** Returns its number, which is an old one if the point was there already. */
    int add(float x, float y, float z) {
        return add(x, y, z, null);
    }

    int add(RationalPoint point) {
        double x = point.coordinate(0);
        double y = point.coordinate(1);
        double z = point.coordinate(2);
        boolean fits = (float) x == x && (float) y == y && (float) z == z && point.coincides(asFloats(x, y, z));
        return add(x, y, z, fits ? null : point);
    }

    /** Adds those of another set that some triangles use, and returns the same triangles by their numbers here. */
    int[] adopt(Points other, int[] corners) {
        int[] numbers = new int[other.count];
        int[] adopted = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            int point = corners[i];
            if (numbers[point] == 0) {
                numbers[point] =
                        add(other.get(point, 0), other.get(point, 1), other.get(point, 2), other.fractions[point]);
            }
            adopted[i] = numbers[point];
        }
        return adopted;
    }

    /** Puts the probe strictly inside a triangle, and returns its number. */
    int probeWithin(int a, int b, int c) {
        RationalPoint point = RationalPoint.within(exact(a), exact(b), exact(c));
        set(PROBE, point.coordinate(0), point.coordinate(1), point.coordinate(2), point);
        return PROBE;
    }

    private int add(double x, double y, double z, @Nullable RationalPoint fraction) {
        if (count == fractions.length) {
            xyz = Arrays.copyOf(xyz, 6 * count);
            fractions = Arrays.copyOf(fractions, 2 * count);
        }
        if (2 * count > table.length) {
            table = new int[2 * table.length];
            for (int point = 1; point < count; point++) {
                table[slot(point)] = point;
            }
        }
        set(count, x, y, z, fraction);
        int slot = slot(count);
        if (table[slot] == 0) {
            table[slot] = count++;
        }
        return table[slot];
    }

    /** Adding zero makes a negative zero positive. */
    private void set(int point, double x, double y, double z, @Nullable RationalPoint fraction) {
        xyz[3 * point] = x + 0.0;
        xyz[3 * point + 1] = y + 0.0;
        xyz[3 * point + 2] = z + 0.0;
        fractions[point] = fraction;
    }

    /** The slot of the same point, or else a free one. */
    private int slot(int point) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToRawLongBits(get(point, axis))) * 0x9e3779b97f4a7c15L;
        }
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
        while (table[slot] != 0 && !coincide(table[slot], point)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private boolean coincide(int a, int b) {
        return get(a, 0) == get(b, 0)
                && get(a, 1) == get(b, 1)
                && get(a, 2) == get(b, 2)
                && ((isFloat(a) && isFloat(b)) || exact(a).coincides(exact(b)));
    }
}
