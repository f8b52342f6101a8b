package org.voxtouch.engine.mesh;

import java.util.BitSet;

/**
 * Which triangles are split. The image is tiled with squares, each of two root triangles: one upright with its right
 * angle at the top left, and one inverted. Triangles that share a side differ by at most one level.
 */
final class SplitTable {
    static final int LEVELS = 5;
    static final int TILE = 1 << LEVELS;

    /** Only triangles above the finest level can be split, and their codes are below this. */
    private static final int CODES = 2 << (2 * (LEVELS - 1));

    final int columns;
    final int roots;
    private final BitSet split;

    SplitTable(int width, int height) {
        columns = (width + TILE - 2) / TILE;
        roots = 2 * columns * ((height + TILE - 2) / TILE);
        split = new BitSet(roots * CODES);
    }

    void clear() {
        split.clear();
    }

    boolean isSplit(int root, int code) {
        return root >= 0 && code < CODES && split.get(root * CODES + code);
    }

    /** Splits a triangle, and whatever must be split so that it and its three neighbours exist. */
    void split(int root, int code) {
        if (root < 0 || isSplit(root, code)) {
            return;
        }
        split.set(root * CODES + code);
        if (code != QuadCode.ROOT) {
            split(root, QuadCode.parent(code));
            for (int side = 1; side <= 3; side++) {
                int neighbor = QuadCode.neighbor(code, side);
                split(neighbor > 0 ? root : rootAcross(root, side), QuadCode.parent(Math.abs(neighbor)));
            }
        }
    }

    boolean isNeighborSplit(int root, int code, int side) {
        int neighbor = QuadCode.neighbor(code, side);
        return isSplit(neighbor > 0 ? root : rootAcross(root, side), Math.abs(neighbor));
    }

    /** Side 1 is the diagonal, 2 is level and 3 is upright. -1 beyond the image. */
    private int rootAcross(int root, int side) {
        int outwards = root % 2 == 0 ? -1 : 1;
        int column = root / 2 % columns + (side == 3 ? outwards : 0);
        int row = root / 2 / columns + (side == 2 ? outwards : 0);
        int other = 2 * (row * columns + column) + 1 - root % 2;
        return column < 0 || column >= columns || row < 0 || other >= roots ? -1 : other;
    }
}
