package org.voxtouch.solids.exact;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Finds the triangles that may meet. Each lies in the one octree cell that holds its box's centre, and a node has the bounds
 * of what it holds, so no pair is found twice. A cell is halved along one axis at a time, which is one bit of a Morton code.
 */
final class TriangleOctree {
    interface PairVisitor {
        void visit(int one, int other);
    }

    private static final int LEAF_TRIANGLES = 8;

    /** A Morton code and a triangle's number, of up to 27 bits, share a long. */
    private static final int DEPTH = 12;

    private static final int NUMBER_BITS = 63 - 3 * DEPTH;

    /** The triangles in Morton order, and their boxes: three least coordinates, then three greatest. */
    private final int[] triangles;

    private final float[] boxes;

    /** For each node its first place in that order, its end, and its second child, or 0. The first child is the next node. */
    private int[] nodes = new int[3];

    private float[] bounds = new float[6];
    private int nodeCount;

    TriangleOctree(Surface surface) {
        triangles = new int[surface.count()];
        boxes = new float[6 * triangles.length];
        Arrays.setAll(triangles, triangle -> triangle);
        fillBoxes(surface);
        long[] keys = mortonKeys();
        Arrays.sort(keys);
        Arrays.setAll(triangles, place -> (int) (keys[place] & ((1 << NUMBER_BITS) - 1)));
        fillBoxes(surface);
        build(keys, 0, keys.length);
    }

    /** Rounding keeps order, so boxes of the nearest floats meet whenever the true ones do. */
    private void fillBoxes(Surface surface) {
        for (int place = 0; place < triangles.length; place++) {
            Triangle triangle = surface.triangle(triangles[place]);
            for (int axis = 0; axis < 3; axis++) {
                float a = (float) surface.points.get(triangle.a(), axis);
                float b = (float) surface.points.get(triangle.b(), axis);
                float c = (float) surface.points.get(triangle.c(), axis);
                boxes[6 * place + axis] = Math.min(a, Math.min(b, c));
                boxes[6 * place + axis + 3] = Math.max(a, Math.max(b, c));
            }
        }
    }

    private long[] mortonKeys() {
        enclose(0, boxes, 0, triangles.length);
        double side = Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
        double cellsPerUnit = ((1 << DEPTH) - 1) / side;
        long[] spread = new long[1 << DEPTH];
        for (int cell = 1; cell < spread.length; cell++) {
            spread[cell] = (spread[cell >> 1] << 3) | (cell & 1);
        }
        long[] keys = new long[triangles.length];
        for (int i = 0; i < keys.length; i++) {
            long code = 0;
            for (int axis = 0; axis < 3; axis++) {
                double center = ((double) boxes[6 * i + axis] + boxes[6 * i + axis + 3]) / 2;
                code = (code << 1) | spread[(int) ((center - bounds[axis]) * cellsPerUnit)];
            }
            keys[i] = (code << NUMBER_BITS) | i;
        }
        return keys;
    }

    private int build(long[] keys, int first, int end) {
        int node = nodeCount++;
        if (3 * nodeCount > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        nodes[3 * node] = first;
        nodes[3 * node + 1] = end;
        if (end - first <= LEAF_TRIANGLES) {
            enclose(node, boxes, first, end);
            return node;
        }
        long upperHalf = keys[end - 1] & -Long.highestOneBit(keys[first] ^ keys[end - 1]);
        int found = Arrays.binarySearch(keys, first, end, upperHalf);
        int middle = found < 0 ? -found - 1 : found;
        build(keys, first, middle);
        int second = build(keys, middle, end);
        nodes[3 * node + 2] = second;
        enclose(node, bounds, node + 1, node + 2);
        widen(node, bounds, second);
        return node;
    }

    private void enclose(int node, float[] source, int first, int end) {
        Arrays.fill(bounds, 6 * node, 6 * node + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(bounds, 6 * node + 3, 6 * node + 6, Float.NEGATIVE_INFINITY);
        for (int box = first; box < end; box++) {
            widen(node, source, box);
        }
    }

    private void widen(int node, float[] source, int box) {
        for (int axis = 0; axis < 3; axis++) {
            bounds[6 * node + axis] = Math.min(bounds[6 * node + axis], source[6 * box + axis]);
            bounds[6 * node + axis + 3] = Math.max(bounds[6 * node + axis + 3], source[6 * box + axis + 3]);
        }
    }

    /** Visits each two of its own triangles whose boxes meet, once. */
    void forEachPair(PairVisitor visitor) {
        for (int node = 0; node < nodeCount; node++) {
            if (secondChild(node) != 0) {
                pairs(node + 1, this, secondChild(node), visitor);
                continue;
            }
            for (int place = first(node); place < end(node); place++) {
                pairsInLeaf(place, this, place + 1, end(node), visitor);
            }
        }
    }

    /** Visits each triangle of its own with each of another whose box meets it. */
    void forEachPair(TriangleOctree other, PairVisitor visitor) {
        pairs(0, other, 0, visitor);
    }

    private void pairs(int node, TriangleOctree other, int otherNode, PairVisitor visitor) {
        if (!meet(bounds, node, other.bounds, otherNode)) {
            return;
        }
        if (secondChild(node) != 0 && end(node) - first(node) >= other.end(otherNode) - other.first(otherNode)) {
            pairs(node + 1, other, otherNode, visitor);
            pairs(secondChild(node), other, otherNode, visitor);
        } else if (other.secondChild(otherNode) != 0) {
            pairs(node, other, otherNode + 1, visitor);
            pairs(node, other, other.secondChild(otherNode), visitor);
        } else {
            for (int place = first(node); place < end(node); place++) {
                if (meet(boxes, place, other.bounds, otherNode)) {
                    pairsInLeaf(place, other, other.first(otherNode), other.end(otherNode), visitor);
                }
            }
        }
    }

    private void pairsInLeaf(int place, TriangleOctree other, int first, int end, PairVisitor visitor) {
        for (int otherPlace = first; otherPlace < end; otherPlace++) {
            if (meet(boxes, place, other.boxes, otherPlace)) {
                visitor.visit(triangles[place], other.triangles[otherPlace]);
            }
        }
    }

    /** Visits the triangles whose boxes meet the ray that runs from a point along an axis. */
    void forEachOnRay(Points points, int origin, int axis, IntConsumer visitor) {
        float[] ray = new float[6];
        for (int i = 0; i < 6; i++) {
            ray[i] = i == axis + 3 ? Float.POSITIVE_INFINITY : (float) points.get(origin, i % 3);
        }
        within(0, ray, visitor);
    }

    private void within(int node, float[] box, IntConsumer visitor) {
        if (!meet(bounds, node, box, 0)) {
            return;
        }
        if (secondChild(node) != 0) {
            within(node + 1, box, visitor);
            within(secondChild(node), box, visitor);
            return;
        }
        for (int place = first(node); place < end(node); place++) {
            if (meet(boxes, place, box, 0)) {
                visitor.accept(triangles[place]);
            }
        }
    }

    private int first(int node) {
        return nodes[3 * node];
    }

    private int end(int node) {
        return nodes[3 * node + 1];
    }

    private int secondChild(int node) {
        return nodes[3 * node + 2];
    }

    private static boolean meet(float[] these, int one, float[] those, int other) {
        int i = 6 * one;
        int j = 6 * other;
        return these[i] <= those[j + 3]
                && those[j] <= these[i + 3]
                && these[i + 1] <= those[j + 4]
                && those[j + 1] <= these[i + 4]
                && these[i + 2] <= those[j + 5]
                && those[j + 2] <= these[i + 5];
    }
}
