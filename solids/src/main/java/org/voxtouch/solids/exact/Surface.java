package org.voxtouch.solids.exact;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Triangles on exact points. One that leaves this package bounds a solid: it is closed, faces outwards, and its triangles
 * have area and meet only in whole edges and corners.
 */
public final class Surface {
    final Points points;

    /** Three point numbers for each triangle. */
    final int[] corners;

    private @Nullable TriangleOctree octree;

    Surface(Points points, int[] corners) {
        this.points = points;
        this.corners = corners;
    }

    /**
     * From three floats for each vertex, and three vertex numbers for each triangle, which may be wound either way.
     *
     * @throws DefectException if it is open or intersects itself
     */
    public static Surface of(float[] xyz, int[] indices) throws DefectException {
        Surface given = unchecked(xyz, indices);
        Edges edges = new Edges(given);
        Shells.requireClosed(given, edges);
        Surface surface = FlatTriangles.removed(given);
        SelfIntersections.requireNone(surface);
        return Shells.facingOut(surface, surface.corners == given.corners ? edges : new Edges(surface));
    }

    /** Vertices at one place become one point, and triangles that then have a point twice are left out. */
    static Surface unchecked(float[] xyz, int[] indices) {
        Points points = new Points(Math.min(xyz.length / 3, indices.length / 5));
        int[] numbers = new int[xyz.length / 3];
        Corners corners = new Corners(indices.length / 3);
        for (int vertex : indices) {
            if (numbers[vertex] == 0) {
                numbers[vertex] = points.add(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
            }
        }
        for (int i = 0; i < indices.length; i += 3) {
            int a = numbers[indices[i]];
            int b = numbers[indices[i + 1]];
            int c = numbers[indices[i + 2]];
            if (a != b && b != c && c != a) {
                corners.add(a, b, c);
            }
        }
        return new Surface(points, corners.toArray());
    }

    /** The same triangles in the same order, on another set of points, to which its own are added. */
    Surface on(Points others) {
        Surface moved = new Surface(others, others.adopt(points, corners));
        moved.octree = octree;
        return moved;
    }

    int count() {
        return corners.length / 3;
    }

    Triangle triangle(int number) {
        return new Triangle(points, corners[3 * number], corners[3 * number + 1], corners[3 * number + 2]);
    }

    TriangleOctree octree() {
        if (octree == null) {
            octree = new TriangleOctree(this);
        }
        return octree;
    }

    /** Summed about one of its own points, as a small part may lie far from the origin. */
    public double volume() {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            Triangle triangle = triangle(i);
            Vector3d arm = points.get(triangle.a()).sub(points.get(corners[0]));
            sum += arm.dot(triangle.normal());
        }
        return sum / 6;
    }
}
