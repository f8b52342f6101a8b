package org.voxtouch.solids.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A triangle mesh whose corners are welded: points a rounding error apart are one vertex, and triangles without area are gone. */
public final class Triangles {
    /** Boxes are widened by this share, so that rounding loses no triangle that lies on a border. */
    private static final double SLACK = 1e-9;

    /** Points within this share of the mesh's size are the same. Exporters write one corner as 0 here and 1e-16 there. */
    private static final double WELD = 1e-6;

    final float[] vertices;
    final int[] corners;
    private final Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
    private final Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);

    /** Takes the arrays as they are, and keeps them. */
    public Triangles(float[] vertices, int[] corners) {
        this.vertices = vertices;
        this.corners = corners;
        Vector3f point = new Vector3f();
        for (int corner : corners) {
            min.min(point.set(vertices[3 * corner], vertices[3 * corner + 1], vertices[3 * corner + 2]));
            max.max(point);
        }
        if (corners.length == 0) {
            min.zero();
            max.zero();
        }
    }

    /** From three floats for each vertex, and three vertex numbers for each triangle. */
    public static Triangles welded(float[] xyz, int[] indices) {
        Triangles loose = new Triangles(xyz, indices);
        Welder welder = new Welder(xyz, WELD * loose.max.distance(loose.min));
        int[] corners = new int[indices.length];
        int[] firsts = new int[xyz.length / 3];
        Arrays.fill(firsts, -1);
        int length = 0;
        for (int i = 0; i < indices.length; i += 3) {
            for (int k = 0; k < 3; k++) {
                int vertex = indices[i + k];
                if (firsts[vertex] < 0) {
                    firsts[vertex] = welder.first(vertex);
                }
                corners[length + k] = firsts[vertex];
            }
            boolean distinct = corners[length] != corners[length + 1]
                    && corners[length + 1] != corners[length + 2]
                    && corners[length + 2] != corners[length];
            length += distinct ? 3 : 0;
        }
        return new Triangles(xyz.clone(), Arrays.copyOf(corners, length));
    }

    public int count() {
        return corners.length / 3;
    }

    /** Three floats for each vertex, used or not. The array is its own, and must not be changed. */
    public float[] vertices() {
        return vertices;
    }

    /** Three vertex numbers for each triangle, likewise. */
    public int[] corners() {
        return corners;
    }

    public Vector3fc min() {
        return min;
    }

    public Vector3fc max() {
        return max;
    }

    double coordinate(int triangle, int corner, int axis) {
        return vertices[3 * corners[3 * triangle + corner] + axis];
    }

    public Vector3d corner(int triangle, int corner, Vector3d dest) {
        return dest.set(
                coordinate(triangle, corner, 0), coordinate(triangle, corner, 1), coordinate(triangle, corner, 2));
    }

    /** As long as twice the triangle's area. */
    public Vector3d normal(int triangle) {
        Vector3d first = corner(triangle, 0, new Vector3d());
        return corner(triangle, 1, new Vector3d())
                .sub(first)
                .cross(corner(triangle, 2, new Vector3d()).sub(first));
    }

    public double area() {
        return IntStream.range(0, count())
                .mapToDouble(triangle -> normal(triangle).length() / 2)
                .sum();
    }

    /** Those of some triangles that reach into a box. */
    int[] within(int[] triangles, Vector3dc low, Vector3dc high) {
        TriangleBox box = new TriangleBox(this, low, high, SLACK * max.distance(min));
        int[] kept = new int[triangles.length];
        int count = 0;
        for (int triangle : triangles) {
            if (box.overlaps(triangle)) {
                kept[count++] = triangle;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /**
     * Where a ray meets a triangle (Möller and Trumbore), in lengths of its direction: positive if it meets the front,
     * negative if the back, and 0 if it misses.
     */
    double intersect(int triangle, Vector3dc origin, Vector3dc direction) {
        double ax = coordinate(triangle, 0, 0);
        double ay = coordinate(triangle, 0, 1);
        double az = coordinate(triangle, 0, 2);
        Vector3d first = corner(triangle, 1, new Vector3d()).sub(ax, ay, az);
        Vector3d second = corner(triangle, 2, new Vector3d()).sub(ax, ay, az);
        Vector3d across = direction.cross(second, new Vector3d());
        double determinant = first.dot(across);
        Vector3d offset = origin.sub(ax, ay, az, new Vector3d());
        double u = offset.dot(across) / determinant;
        double v = direction.dot(offset.cross(first)) / determinant;
        double t = second.dot(offset) / determinant;
        return u >= 0 && v >= 0 && u + v <= 1 && t > 0 ? Math.copySign(t, determinant) : 0;
    }
}
