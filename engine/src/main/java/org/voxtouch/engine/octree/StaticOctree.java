package org.voxtouch.engine.octree;

import java.util.Objects;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The cells of a cube that hold at least one point. It is allocated once and rebuilt every frame, at a cost that
 * follows what is occupied.
 *
 * <p>A point belongs to the cell whose lower faces it is on or above, so the cube's upper faces are outside. Overlap
 * tests are exact for the occupied cells and count touching as overlapping. Any number of threads may test at once,
 * while none rebuilds.
 */
public final class StaticOctree {
    public static final int DEFAULT_DEPTH = 7;

    /** The deepest tree, which takes 34 MB. Each level less takes an eighth. */
    public static final int MAX_DEPTH = 9;

    /** What {@link #leafAt} returns for a point outside the cube. */
    public static final int OUTSIDE = -1;

    private static final int ROOT = 1;
    private static final int BATCH = 1024;

    /*
     * A node's index is its Morton code behind a leading 1 bit, so the root is 1, a parent is index >> 3 and a child
     * is index << 3 | digit. The byte at that index has one bit for each occupied child. Leaves are only such bits.
     */
    private final byte[] children;

    private final int[] batch = new int[BATCH];
    private final int depth;
    private final int cellsPerSide;
    private final float minX;
    private final float minY;
    private final float minZ;
    private final float size;
    private final float cellsPerMetre;

    public StaticOctree(Vector3fc center, float size) {
        this(center, size, DEFAULT_DEPTH);
    }

    /**
     * @param size the cube's side, in metres
     * @param depth levels below the root, 1 to 9; a leaf's side is size / 2^depth
     */
    public StaticOctree(Vector3fc center, float size, int depth) {
        if (depth < 1 || depth > MAX_DEPTH) {
            throw new IllegalArgumentException("An octree's depth must be 1 to " + MAX_DEPTH + ", not " + depth);
        }
        if (!(size > 0) || !Float.isFinite(size) || !center.isFinite()) {
            throw new IllegalArgumentException(
                    "An octree needs a finite centre and a positive size, not " + center + " and " + size);
        }
        this.depth = depth;
        this.size = size;
        cellsPerSide = 1 << depth;
        cellsPerMetre = cellsPerSide / size;
        minX = center.x() - size / 2;
        minY = center.y() - size / 2;
        minZ = center.z() - size / 2;
        children = new byte[2 << (3 * (depth - 1))];
    }

    public int depth() {
        return depth;
    }

    /** The side of a cell on a level, in metres. The root is level 0 and leaves are level {@link #depth()}. */
    public float cellSize(int level) {
        return size / (1 << level);
    }

    /**
     * Replaces the content. Points that are outside the cube, infinite or NaN are ignored.
     *
     * @param xyz three coordinates a point
     */
    public void rebuild(float[] xyz, int pointCount) {
        if (pointCount < 0 || pointCount > xyz.length / 3) {
            throw new IllegalArgumentException(
                    "An array of " + xyz.length + " floats cannot hold " + pointCount + " points");
        }
        clear();
        for (int first = 0; first < pointCount; first += BATCH) {
            markBatch(collectLeaves(xyz, first, Math.min(pointCount, first + BATCH)));
        }
    }

    private void markBatch(int count) {
        for (int i = 0; i < count; i++) {
            mark(Overlaps.code(batch[i]));
        }
    }

    /** Fills the batch. Neighbouring pixels mostly share a leaf, and those repeats are dropped without a branch. */
    private int collectLeaves(float[] xyz, int first, int end) {
        int count = 0;
        int previous = Integer.MAX_VALUE;
        for (int i = 3 * first; i < 3 * end; i += 3) {
            float x = cellX(xyz[i]);
            float y = cellY(xyz[i + 1]);
            float z = cellZ(xyz[i + 2]);
            if (isInside(x, y, z)) {
                int cell = Overlaps.pack((int) x, (int) y, (int) z);
                batch[count & (BATCH - 1)] = cell;
                count += -(cell ^ previous) >>> 31;
                previous = cell;
            }
        }
        return count;
    }

    public void clear() {
        clear(ROOT);
    }

    private void clear(int node) {
        int occupied = children[node] & 0xff;
        children[node] = 0;
        if (node << 3 < children.length) {
            for (; occupied != 0; occupied &= occupied - 1) {
                clear((node << 3) | Integer.numberOfTrailingZeros(occupied));
            }
        }
    }

    /** The Morton code of the leaf around a point, occupied or not, or {@link #OUTSIDE}. */
    public int leafAt(float x, float y, float z) {
        float cellX = cellX(x);
        float cellY = cellY(y);
        float cellZ = cellZ(z);
        return isInside(cellX, cellY, cellZ) ? Morton.encode((int) cellX, (int) cellY, (int) cellZ) : OUTSIDE;
    }

    private boolean isInside(float cellX, float cellY, float cellZ) {
        float side = cellsPerSide;
        return cellX >= 0 && cellX < side && cellY >= 0 && cellY < side && cellZ >= 0 && cellZ < side;
    }

    /** Marks a leaf and its ancestors. Stops at the first marked ancestor: those above it are marked already. */
    public void mark(int leafCode) {
        int leaves = 1 << (3 * depth);
        int leaf = leaves | Objects.checkIndex(leafCode, leaves);
        if (markAmongSiblings(leaf)) {
            markAncestors(leaf >> 3);
        }
    }

    private void markAncestors(int parent) {
        for (int node = parent; node != ROOT && markAmongSiblings(node); ) {
            node >>= 3;
        }
    }

    /** Returns whether it is the first of them. Storing always is quicker than asking whether the bit is there. */
    private boolean markAmongSiblings(int node) {
        int siblings = children[node >> 3];
        children[node >> 3] = (byte) (siblings | (1 << (node & 7)));
        return siblings == 0;
    }

    /** A bit for each occupied child of a cell above the leaves: bit 4x + 2y + z. */
    public int occupiedChildren(int level, int code) {
        int cells = 1 << (3 * Objects.checkIndex(level, depth));
        return children[cells | Objects.checkIndex(code, cells)] & 0xff;
    }

    /** Visits the occupied cells of one level, 1 to {@link #depth()}, in Morton order. */
    public void forEachCell(int level, CellVisitor visitor) {
        if (level < 1 || level > depth) {
            throw new IllegalArgumentException("This octree has levels 1 to " + depth + ", not " + level);
        }
        visit(0, 0, level, visitor);
    }

    private void visit(int level, int code, int wanted, CellVisitor visitor) {
        if (level == wanted) {
            float side = cellSize(level);
            visitor.visit(
                    minX + (Morton.x(code) + 0.5f) * side,
                    minY + (Morton.y(code) + 0.5f) * side,
                    minZ + (Morton.z(code) + 0.5f) * side,
                    side);
            return;
        }
        for (int rest = occupiedChildren(level, code); rest != 0; rest &= rest - 1) {
            visit(level + 1, (code << 3) | Integer.numberOfTrailingZeros(rest), wanted, visitor);
        }
    }

    public boolean overlapsSphere(float x, float y, float z, float radius) {
        float i = cellX(x);
        float j = cellY(y);
        float k = cellZ(z);
        float reach = radius * cellsPerMetre;
        return radius >= 0
                && overlaps(i - reach, j - reach, k - reach, i + reach, j + reach, k + reach, i, j, k, reach * reach);
    }

    public boolean overlapsBox(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
        return minX <= maxX
                && minY <= maxY
                && minZ <= maxZ
                && overlaps(
                        cellX(minX),
                        cellY(minY),
                        cellZ(minZ),
                        cellX(maxX),
                        cellY(maxY),
                        cellZ(maxZ),
                        0,
                        0,
                        0,
                        Float.POSITIVE_INFINITY);
    }

    /** Tests the part of a box that is within reach of a point, all in units of leaves. */
    private boolean overlaps(
            float left,
            float bottom,
            float back,
            float right,
            float top,
            float front,
            float x,
            float y,
            float z,
            float reachSquared) {
        float side = cellsPerSide;
        return left <= side
                && bottom <= side
                && back <= side
                && right >= 0
                && top >= 0
                && front >= 0
                && Overlaps.any(
                        children,
                        depth,
                        Overlaps.pack(firstCell(left), firstCell(bottom), firstCell(back)),
                        Overlaps.pack(lastCell(right), lastCell(top), lastCell(front)),
                        x,
                        y,
                        z,
                        reachSquared);
    }

    /** A range that starts on a border touches the cell below it too. */
    private static int firstCell(float start) {
        return Math.max(1, (int) Math.ceil(start)) - 1;
    }

    private int lastCell(float end) {
        return Math.min(cellsPerSide - 1, (int) end);
    }

    /** Tests a box with the given full sides, turned about its centre. */
    public boolean overlapsOrientedBox(Vector3fc center, Vector3fc sides, Quaternionfc rotation) {
        if (!center.isFinite() || !rotation.isFinite() || !(sides.x() >= 0 && sides.y() >= 0 && sides.z() >= 0)) {
            return false;
        }
        Vector3f centerInCells = new Vector3f(cellX(center.x()), cellY(center.y()), cellZ(center.z()));
        SeparatingAxes box = new SeparatingAxes(centerInCells, sides.mul(cellsPerMetre / 2, new Vector3f()), rotation);
        return reaches(box, ROOT, cellsPerSide / 2, 0, 0, 0);
    }

    /** Looks at the children of a node whose lower corner is (x, y, z). */
    private boolean reaches(SeparatingAxes box, int node, int half, int x, int y, int z) {
        for (int rest = children[node] & 0xff; rest != 0; rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            int childX = x + half * (digit >> 2);
            int childY = y + half * ((digit >> 1) & 1);
            int childZ = z + half * (digit & 1);
            if (box.overlapsCube(childX, childY, childZ, half)
                    && (half == 1 || reaches(box, (node << 3) | digit, half / 2, childX, childY, childZ))) {
                return true;
            }
        }
        return false;
    }

    private float cellX(float x) {
        return (x - minX) * cellsPerMetre;
    }

    private float cellY(float y) {
        return (y - minY) * cellsPerMetre;
    }

    private float cellZ(float z) {
        return (z - minZ) * cellsPerMetre;
    }
}
