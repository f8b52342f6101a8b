package org.voxtouch.solids.exact;

import java.util.Arrays;

/** A growing list of triangles, each three point numbers. */
final class Corners {
    private int[] corners;
    private int length;

    Corners(int expectedTriangles) {
        corners = new int[3 * Math.max(1, expectedTriangles)];
    }

    void add(int a, int b, int c) {
        if (length == corners.length) {
            corners = Arrays.copyOf(corners, 2 * length);
        }
        corners[length++] = a;
        corners[length++] = b;
        corners[length++] = c;
    }

    void add(Triangle triangle) {
        add(triangle.a(), triangle.b(), triangle.c());
    }

    void addReversed(Triangle triangle) {
        add(triangle.a(), triangle.c(), triangle.b());
    }

    int[] toArray() {
        return Arrays.copyOf(corners, length);
    }
}
