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

    private static final int BATCH = 1024;

    /*
     * A node's index is its Morton code behind a leading 1 bit, so the root is 1, a parent is index >> 3 and a child
     * is index << 3 | digit. Only every second level is stored, counting from the leaves: there, bit i of this array
     * says whether node i is occupied. So the word at a node's index holds its 64 grandchildren, a byte for each child.
     */
    private final long[] words;

    /** The nodes whose words a batch of points was the first to mark. */
    private final int[] fresh = new int[BATCH];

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
        words = new long[Math.max(1, (2 << (3 * depth)) / Long.SIZE)];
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
            int count = markLeaves(xyz, first, Math.min(pointCount, first + BATCH));
            for (int i = 0; i < count; i++) {
                markUpwards(fresh[i]);
            }
        }
    }

    /** Returns how many nodes are fresh. Leaving their ancestors for later keeps this loop tight. */
    private int markLeaves(float[] xyz, int first, int end) {
        int firstLeaf = 1 << (3 * depth);
        int count = 0;
        for (int i = 3 * first; i < 3 * end; i += 3) {
            float x = cellX(xyz[i]);
            float y = cellY(xyz[i + 1]);
            float z = cellZ(xyz[i + 2]);
            if (isInside(x, y, z)) {
                int leaf = firstLeaf | Morton.encode((int) x, (int) y, (int) z);
                if (markInWord(leaf)) {
                    fresh[count++] = leaf >> 6;
                }
            }
        }
        return count;
    }

    public void clear() {
        clear(0, depth / 2);
    }

    private void clear(int node, int wordsBelow) {
        for (long rest = wordsBelow == 0 ? 0 : words[node]; rest != 0; rest &= rest - 1) {
            clear((node << 6) | Long.numberOfTrailingZeros(rest), wordsBelow - 1);
        }
        words[node] = 0;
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

    /** Marks a leaf and its ancestors. */
    public void mark(int leafCode) {
        int leaves = 1 << (3 * depth);
        markUpwards(leaves | Objects.checkIndex(leafCode, leaves));
    }

    /** Stops at the first word that had a mark: all above it is marked already. */
    private void markUpwards(int start) {
        for (int node = start; node != 0 && markInWord(node); ) {
            node >>= 6;
        }
    }

    /** Returns whether it is the word's first mark. Storing always is quicker than asking whether the bit is there. */
    private boolean markInWord(int node) {
        long others = words[node >> 6];
        words[node >> 6] = others | (1L << node);
        return others == 0;
    }

    /** A bit for each occupied child of a cell above the leaves: bit 4x + 2y + z. */
    public int occupiedChildren(int level, int code) {
        int cells = 1 << (3 * Objects.checkIndex(level, depth));
        int node = cells | Objects.checkIndex(code, cells);
        boolean childrenAreStored = (depth - level) % 2 == 1;
        return childrenAreStored ? (int) (words[node >> 3] >>> (8 * (node & 7))) & 0xff : occupiedBytes(words[node]);
    }

    /** Folds each byte into its lowest bit, and gathers those eight bits with one product. */
    private static int occupiedBytes(long word) {
        long folded = word | (word >>> 4);
        folded |= folded >>> 2;
        folded |= folded >>> 1;
        return (int) (((folded & 0x0101010101010101L) * 0x0102040810204080L) >>> 56);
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
                        words,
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
        return reaches(box, 0, 0, 0, 0, 0);
    }

    /** Looks at the children of a node whose lower corner is (x, y, z). */
    private boolean reaches(SeparatingAxes box, int level, int code, int x, int y, int z) {
        int half = cellsPerSide >> (level + 1);
        for (int rest = occupiedChildren(level, code); rest != 0; rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            int childX = x + half * (digit >> 2);
            int childY = y + half * ((digit >> 1) & 1);
            int childZ = z + half * (digit & 1);
            if (box.overlapsCube(childX, childY, childZ, half)
                    && (half == 1 || reaches(box, level + 1, (code << 3) | digit, childX, childY, childZ))) {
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
