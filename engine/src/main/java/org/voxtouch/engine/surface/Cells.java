package org.voxtouch.engine.surface;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.octree.CellVisitor;
import org.voxtouch.engine.octree.StaticOctree;
import org.voxtouch.engine.space.Volume;

/**
 * The avatar's octree, laid over a volume. The tree itself counts in leaves, so a volume that moves or changes its size
 * keeps the tree, and only another depth needs a new one.
 */
public final class Cells {
    /** A cell may be this much wider than asked for: half way, as a ratio, to where the next level would halve it. */
    private static final float SLACK = 1.42f;

    private final Vector3f corner = new Vector3f();
    private StaticOctree octree = inLeaves(1);
    private @Nullable StaticOctree reserved;
    private Volume volume = Volume.DEFAULT;
    private float leavesPerMetre;

    /** The depth that cuts a volume about as finely as {@code wanted} levels, up to 7, cut the default volume. */
    public static int depthFor(Volume volume, int wanted) {
        float widest = SLACK * Volume.DEFAULT.size() / (1 << Math.min(wanted, StaticOctree.DEFAULT_DEPTH));
        int depth = wanted;
        while (depth < StaticOctree.MAX_DEPTH && volume.size() / (1 << depth) > widest) {
            depth++;
        }
        return depth;
    }

    private static StaticOctree inLeaves(int depth) {
        float side = 1 << depth;
        return new StaticOctree(new Vector3f(side / 2), side, depth);
    }

    /** Allocates the tree that the next {@link #reset} to a depth will need, if it needs another. */
    public void reserve(int depth) {
        if (depth != octree.depth() && (reserved == null || reserved.depth() != depth)) {
            reserved = inLeaves(depth);
        }
    }

    /** Empties the tree and lays it over a volume. */
    public void reset(Volume volume, int depth) {
        if (depth == octree.depth()) {
            octree.clear();
        } else {
            reserve(depth);
            octree = requireNonNull(reserved);
        }
        reserved = null;
        this.volume = volume;
        corner.set(volume.center()).sub(volume.size() / 2, volume.size() / 2, volume.size() / 2);
        leavesPerMetre = (1 << depth) / volume.size();
    }

    public Volume volume() {
        return volume;
    }

    public int depth() {
        return octree.depth();
    }

    /** The side of a cell on a level, in metres. */
    public float cellSize(int level) {
        return volume.size() / (1 << level);
    }

    /** The Morton code of the leaf around a point of the world, or {@link StaticOctree#OUTSIDE}. */
    int leafAt(float x, float y, float z) {
        return octree.leafAt(
                (x - corner.x) * leavesPerMetre, (y - corner.y) * leavesPerMetre, (z - corner.z) * leavesPerMetre);
    }

    void mark(int leafCode) {
        octree.mark(leafCode);
    }

    public int occupiedChildren(int level, int code) {
        return octree.occupiedChildren(level, code);
    }

    /** Visits the occupied cells of one level, in metres. */
    public void forEachCell(int level, CellVisitor visitor) {
        float leaf = cellSize(depth());
        octree.forEachCell(
                level,
                (x, y, z, side) ->
                        visitor.visit(corner.x + x * leaf, corner.y + y * leaf, corner.z + z * leaf, side * leaf));
    }
}
