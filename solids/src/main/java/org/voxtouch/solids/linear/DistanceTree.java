package org.voxtouch.solids.linear;

import java.util.Arrays;
import org.joml.Vector3f;

/** A linear octree unfolded into flat arrays with links, for finding how far a point is from its surface. */
public final class DistanceTree {
    private static final int EMPTY = -1;
    private static final int FULL = -2;

    /** A mixed node this much farther away than it is wide stands for all that is in it. That errs on the near side. */
    private static final float FAR = 3;

    private final int side;
    private final int root;

    /** Eight entries for each mixed node: empty, full, or where a mixed child's own entries start. */
    private int[] children = new int[64];

    private int length;
    private int nextNode;

    public DistanceTree(LinearOctree tree) {
        side = 1 << tree.depth();
        root = unfold(tree, 0, tree.depth());
    }

    private int unfold(LinearOctree tree, int start, int height) {
        if (nextNode == tree.size() || tree.start(nextNode) >= start + LinearOctree.cells(height)) {
            return EMPTY;
        }
        if (tree.height(nextNode) == height) {
            nextNode++;
            return FULL;
        }
        int at = length;
        length += 8;
        if (length > children.length) {
            children = Arrays.copyOf(children, 2 * length);
        }
        for (int digit = 0; digit < 8; digit++) {
            int child = unfold(tree, start + digit * LinearOctree.cells(height - 1), height - 1);
            children[at + digit] = child;
        }
        return at;
    }

    /** The signed distance from a point, given in cells, where a cell's sides have these lengths. */
    public float distance(float x, float y, float z, float cellX, float cellY, float cellZ) {
        boolean inside = isFull(x, y, z);
        float toBorder = Math.min(
                cellX * Math.min(x, side - x), Math.min(cellY * Math.min(y, side - y), cellZ * Math.min(z, side - z)));
        float squared = search(
                root,
                side,
                x,
                y,
                z,
                cellX,
                cellY,
                cellZ,
                inside ? FULL : EMPTY,
                inside ? toBorder * toBorder : Float.MAX_VALUE);
        return (float) (inside ? -Math.sqrt(squared) : Math.sqrt(squared));
    }

    private boolean isFull(float x, float y, float z) {
        if (!(x >= 0 && y >= 0 && z >= 0 && x < side && y < side && z < side)) {
            return false;
        }
        int node = root;
        for (int half = side / 2; node >= 0; half /= 2) {
            node = children[
                    node
                            + (((int) x & half) != 0 ? 4 : 0)
                            + (((int) y & half) != 0 ? 2 : 0)
                            + (((int) z & half) != 0 ? 1 : 0)];
        }
        return node == FULL;
    }

    /** The least squared distance to anything unlike {@code own}, from a point measured from this node's lowest corner. */
    private float search(
            int node,
            int size,
            float x,
            float y,
            float z,
            float cellX,
            float cellY,
            float cellZ,
            int own,
            float least) {
        if (node == own) {
            return least;
        }
        float squared = Vector3f.lengthSquared(cellX * gap(x, size), cellY * gap(y, size), cellZ * gap(z, size));
        if (squared >= least) {
            return least;
        }
        if (node < 0 || squared > FAR * FAR * size * size * cellX * cellX) {
            return squared;
        }
        int half = size / 2;
        int nearest = (x >= half ? 4 : 0) + (y >= half ? 2 : 0) + (z >= half ? 1 : 0);
        for (int away = 0; away < 8; away++) {
            int digit = nearest ^ away;
            least = search(
                    children[node + digit],
                    half,
                    x - half * (digit >> 2),
                    y - half * ((digit >> 1) & 1),
                    z - half * (digit & 1),
                    cellX,
                    cellY,
                    cellZ,
                    own,
                    least);
        }
        return least;
    }

    private static float gap(float position, int size) {
        return position < 0 ? -position : position > size ? position - size : 0;
    }
}
