package org.voxtouch.solids.linear;

import java.util.Arrays;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.octree.Morton;

/**
 * Where an octree's cube is in space, after Heo, Park and Kim. Moving, turning or scaling it transforms four vectors: the
 * cube's corners 0, 1, 2 and 4. Any vertex of any node then follows by adding up corners along its code.
 */
public final class BasisVectors {
    /** Codes are added up three digits at a time. */
    private static final int TABLE_DIGITS = 3;

    private static final int TABLE_SIZE = 1 << (3 * TABLE_DIGITS);

    private final int depth;
    private final Vector3f origin;

    /** The edges of one cell along x, y and z. */
    private final Vector3f[] edges = new Vector3f[3];

    /** For each three digits, the offset of that cell from cell 0. */
    private final float[] table = new float[3 * TABLE_SIZE];

    /** From the cube's corners with the digits 0, 4, 2 and 1. */
    public BasisVectors(int depth, Vector3fc origin, Vector3fc cornerX, Vector3fc cornerY, Vector3fc cornerZ) {
        this.depth = depth;
        this.origin = new Vector3f(origin);
        Vector3fc[] corners = {cornerX, cornerY, cornerZ};
        Arrays.setAll(edges, axis -> corners[axis].sub(origin, new Vector3f()).div(1 << depth));
        Vector3f offset = new Vector3f();
        for (int code = 0; code < TABLE_SIZE; code++) {
            offset.zero()
                    .fma(Morton.x(code), edges[0])
                    .fma(Morton.y(code), edges[1])
                    .fma(Morton.z(code), edges[2]);
            table[3 * code] = offset.x;
            table[3 * code + 1] = offset.y;
            table[3 * code + 2] = offset.z;
        }
    }

    /** An axis-aligned box. */
    public static BasisVectors of(int depth, Vector3fc min, Vector3fc sides) {
        return new BasisVectors(
                depth,
                min,
                new Vector3f(min).add(sides.x(), 0, 0),
                new Vector3f(min).add(0, sides.y(), 0),
                new Vector3f(min).add(0, 0, sides.z()));
    }

    /**
     * A cube around a box. Its cells are stretched a little, so that the box is a whole number of them each way: otherwise a
     * thin plate could be off by a whole layer.
     */
    public static BasisVectors around(int depth, Vector3fc min, Vector3fc max) {
        Vector3f extent = max.sub(min, new Vector3f());
        float cell = extent.get(extent.maxComponent()) / (1 << depth);
        Vector3f sides = new Vector3f();
        Vector3f corner = new Vector3f(min);
        for (int axis = 0; axis < 3; axis++) {
            float side = Math.max(extent.get(axis), cell / 2);
            sides.setComponent(axis, side / Math.max(1, Math.round(side / cell)) * (1 << depth));
            corner.setComponent(axis, min.get(axis) - (side - extent.get(axis)) / 2);
        }
        return of(depth, corner, sides);
    }

    public BasisVectors transformed(Matrix4fc transform) {
        return new BasisVectors(
                depth,
                transform.transformPosition(corner(0)),
                transform.transformPosition(corner(4)),
                transform.transformPosition(corner(2)),
                transform.transformPosition(corner(1)));
    }

    public int depth() {
        return depth;
    }

    /** The corner of the whole cube with a digit. */
    public Vector3f corner(int digit) {
        return vertex(0, depth, digit, new Vector3f());
    }

    /** The edge of one cell along an axis of the octree. */
    public Vector3fc edge(int axis) {
        return edges[axis];
    }

    /** Negative if the axes are left-handed. */
    public double cellVolume() {
        return new Vector3d(edges[0]).cross(new Vector3d(edges[1])).dot(new Vector3d(edges[2]));
    }

    /** Writes the vertex with a digit of the node with this first cell and height into {@code dest}. */
    public Vector3f vertex(int start, int height, int digit, Vector3f dest) {
        int low = 3 * (start & (TABLE_SIZE - 1));
        int middle = 3 * ((start >> 9) & (TABLE_SIZE - 1));
        int high = 3 * (start >> 18);
        float side = 1 << height;
        return dest.set(
                origin.x + table[low] + 8 * table[middle] + 64 * table[high] + side * table[3 * digit],
                origin.y + table[low + 1] + 8 * table[middle + 1] + 64 * table[high + 1] + side * table[3 * digit + 1],
                origin.z + table[low + 2] + 8 * table[middle + 2] + 64 * table[high + 2] + side * table[3 * digit + 2]);
    }

    /** Writes all eight vertices of every node, by digit, as three floats each. A node's code is added up only once. */
    public void vertices(LinearOctree tree, float[] dest) {
        Vector3f first = new Vector3f();
        for (int node = 0, at = 0; node < tree.size(); node++) {
            vertex(tree.start(node), 0, 0, first);
            float side = 1 << tree.height(node);
            for (int i = 0; i < 24; i += 3) {
                dest[at++] = first.x + side * table[i];
                dest[at++] = first.y + side * table[i + 1];
                dest[at++] = first.z + side * table[i + 2];
            }
        }
    }

    /** Writes the point at these cell coordinates into {@code dest}. */
    public Vector3f point(float x, float y, float z, Vector3f dest) {
        return dest.set(origin).fma(x, edges[0]).fma(y, edges[1]).fma(z, edges[2]);
    }

    /** A point's cell coordinate along one axis. The edges must be square to each other. */
    public float coordinate(int axis, float x, float y, float z) {
        return edges[axis].dot(x - origin.x, y - origin.y, z - origin.z) / edges[axis].lengthSquared();
    }

    public boolean hasSameCells(BasisVectors other) {
        return depth == other.depth && origin.equals(other.origin) && Arrays.equals(edges, other.edges);
    }
}
