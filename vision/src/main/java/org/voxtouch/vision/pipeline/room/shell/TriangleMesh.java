package org.voxtouch.vision.pipeline.room.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Triangles that face the origin, in a tree of boxes that finds the nearest. Any number of threads may ask. */
public final class TriangleMesh {
    private static final int LEAF_TRIANGLES = 6;

    /** A thinner triangle has no normal to speak of, and its neighbours cover it. */
    private static final float LEAST_WIDTH_METRES = 1e-4f;

    private record Triangle(Vector3fc a, Vector3fc b, Vector3fc c, Vector3fc normal) {}

    private record Node(Vector3fc min, Vector3fc max, List<Triangle> triangles, List<Node> children) {
        float distanceSquared(Vector3fc point) {
            float x = Math.max(0, Math.max(min.x() - point.x(), point.x() - max.x()));
            float y = Math.max(0, Math.max(min.y() - point.y(), point.y() - max.y()));
            float z = Math.max(0, Math.max(min.z() - point.z(), point.z() - max.z()));
            return x * x + y * y + z * z;
        }
    }

    public final float[] xyz;
    public final int[] indices;
    public final float area;
    private final Node root;

    TriangleMesh(float[] xyz, int[] indices) {
        this.xyz = xyz;
        this.indices = indices;
        Vector3f[] points = new Vector3f[xyz.length / 3];
        Arrays.setAll(points, i -> new Vector3f(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
        List<Triangle> triangles = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < indices.length; i += 3) {
            Vector3f a = points[indices[i]];
            Vector3f b = points[indices[i + 1]];
            Vector3f c = points[indices[i + 2]];
            Vector3f normal = new Vector3f(b).sub(a).cross(c.x - a.x, c.y - a.y, c.z - a.z);
            float facing = normal.dot(a) < 0 ? 1 : -1;
            sum += facing * normal.length() / 2;
            if (normal.length() > LEAST_WIDTH_METRES * (a.distance(b) + a.distance(c))) {
                triangles.add(new Triangle(a, b, c, normal.normalize(facing)));
            }
        }
        area = (float) sum;
        root = node(triangles);
    }

    private static Node node(List<Triangle> triangles) {
        Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);
        for (Triangle triangle : triangles) {
            min.min(triangle.a).min(triangle.b).min(triangle.c);
            max.max(triangle.a).max(triangle.b).max(triangle.c);
        }
        if (triangles.size() <= LEAF_TRIANGLES) {
            return new Node(min, max, triangles, List.of());
        }
        int axis = new Vector3f(max).sub(min).maxComponent();
        float middle = (min.get(axis) + max.get(axis)) / 2;
        int low = 0;
        for (int i = 0; i < triangles.size(); i++) {
            if (triangles.get(i).b.get(axis) < middle) {
                Collections.swap(triangles, i, low++);
            }
        }
        int cut = low == 0 || low == triangles.size() ? triangles.size() / 2 : low;
        List<Node> halves = List.of(
                node(new ArrayList<>(triangles.subList(0, cut))),
                node(new ArrayList<>(triangles.subList(cut, triangles.size()))));
        return new Node(min, max, List.of(), halves);
    }

    /** Writes the nearest point and the normal there, if it is within reach, and returns whether it is. */
    public boolean nearest(Vector3fc to, float reach, Vector3f point, Vector3f normal) {
        float limit = reach * reach;
        return root.distanceSquared(to) < limit && search(root, to, limit, point, normal, new Vector3f()) < limit;
    }

    /** Returns the least squared distance so far. */
    private static float search(
            Node node, Vector3fc to, float limit, Vector3f point, Vector3f normal, Vector3f scratch) {
        float least = limit;
        for (int i = 0; i < node.triangles.size(); i++) {
            Triangle triangle = node.triangles.get(i);
            Intersectionf.findClosestPointOnTriangle(triangle.a, triangle.b, triangle.c, to, scratch);
            if (scratch.distanceSquared(to) < least) {
                least = scratch.distanceSquared(to);
                point.set(scratch);
                normal.set(triangle.normal);
            }
        }
        int first = node.children.isEmpty()
                        || node.children.get(0).distanceSquared(to)
                                <= node.children.get(1).distanceSquared(to)
                ? 0
                : 1;
        for (int i = 0; i < node.children.size(); i++) {
            Node child = node.children.get(i ^ first);
            least = child.distanceSquared(to) < least ? search(child, to, least, point, normal, scratch) : least;
        }
        return least;
    }
}
