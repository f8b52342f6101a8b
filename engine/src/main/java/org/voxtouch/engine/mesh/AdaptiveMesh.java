package org.voxtouch.engine.mesh;

/**
 * Triangulates a depth map within a tolerance, without cracks, and never across a jump in depth. A vertex is a pixel.
 *
 * <p>A triangle is given by its right angle (x, y) and its signed leg: corner 1 is (x, y), corner 2 is (x, y + leg) and
 * corner 3 is (x + leg, y).
 */
final class AdaptiveMesh {
    final IndexedTriangles triangles;

    private final SmoothDepth map;
    private final SplitTable patches;
    private final int[] ring = new int[6];
    private float tolerance;
    private float bridged;
    private int shortestLeg;

    @FunctionalInterface
    private interface Visit {
        void triangle(int root, int code, int x, int y, int leg);
    }

    private final Visit refine = this::refine;
    private final Visit emit = this::emit;

    AdaptiveMesh(SmoothDepth map, int mostVertices) {
        this.map = map;
        patches = new SplitTable(map.width, map.height);
        triangles = new IndexedTriangles(map.depth.length, mostVertices);
    }

    /**
     * Triangulates the map as it is now. While there are too many vertices, the smallest triangles are made twice as large.
     *
     * @param tolerance how far the mesh may be from the map in depth, in metres
     * @param bridged a step in depth of up to so many metres is no jump, however steep
     */
    void build(float tolerance, float bridged) {
        this.bridged = bridged;
        // Stitching to a finer neighbour moves the surface again, by up to as much.
        this.tolerance = tolerance / 2;
        shortestLeg = 1;
        do {
            patches.clear();
            triangles.clear();
            visitRoots(refine);
            visitRoots(emit);
            shortestLeg *= 2;
        } while (triangles.hasOverflowed() && shortestLeg <= SplitTable.TILE);
    }

    private void visitRoots(Visit visit) {
        for (int root = 0; root < patches.roots; root++) {
            int inverted = root % 2;
            int column = root / 2 % patches.columns + inverted;
            int row = root / 2 / patches.columns + inverted;
            visit.triangle(
                    root,
                    QuadCode.ROOT,
                    column * SplitTable.TILE,
                    row * SplitTable.TILE,
                    SplitTable.TILE * (1 - 2 * inverted));
        }
    }

    private static void visitChildren(Visit visit, int root, int code, int x, int y, int leg) {
        int half = leg / 2;
        visit.triangle(root, QuadCode.child(code, 0), x + half, y + half, -half);
        visit.triangle(root, QuadCode.child(code, 1), x, y, half);
        visit.triangle(root, QuadCode.child(code, 2), x, y + half, half);
        visit.triangle(root, QuadCode.child(code, 3), x + half, y, half);
    }

    private void refine(int root, int code, int x, int y, int leg) {
        if (Math.abs(leg) > shortestLeg && !fits(x, y, leg)) {
            patches.split(root, code);
            visitChildren(refine, root, code, x, y, leg);
        }
    }

    /** Whether a triangle is empty, or one flat piece of surface. On a plane it is the inverse depth that is linear. */
    private boolean fits(int x, int y, int leg) {
        int size = Math.abs(leg);
        int sign = Integer.signum(leg);
        boolean solid = isSurface(x, y, leg);
        float corner = 1 / map.at(x, y);
        float perRow = (1 / map.at(x, y + leg) - corner) / size;
        float perColumn = (1 / map.at(x + leg, y) - corner) / size;
        for (int row = 0; row <= size; row++) {
            for (int column = 0; column <= size - row; column++) {
                float depth = map.at(x + sign * column, y + sign * row);
                if (solid
                        ? Math.abs(depth - 1 / (corner + row * perRow + column * perColumn)) > tolerance
                        : depth > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether all corners have a depth, and the triangle between them is no steeper than a surface can be. */
    private boolean isSurface(int x, int y, int leg) {
        float first = map.at(x, y);
        float second = map.at(x, y + leg);
        float third = map.at(x + leg, y);
        float nearest = Math.min(first, Math.min(second, third));
        return nearest > 0
                && Math.max(first, Math.max(second, third)) - nearest
                        <= Math.max(bridged, Math.abs(leg) * SmoothDepth.jump(nearest));
    }

    private void emit(int root, int code, int x, int y, int leg) {
        if (patches.isSplit(root, code)) {
            visitChildren(emit, root, code, x, y, leg);
        } else if (isSurface(x, y, leg)) {
            stitch(root, code, x, y, leg);
        }
    }

    /** Takes in the middle of each side that has a split neighbour, and fans out from the first such middle. */
    private void stitch(int root, int code, int x, int y, int leg) {
        int half = leg / 2;
        int count = 0;
        int hub = -1;
        for (int corner = 0; corner < 3; corner++) {
            ring[count++] = pixel(corner == 2 ? x + leg : x, corner == 1 ? y + leg : y);
            int middle = pixel(corner == 0 ? x : x + half, corner == 2 ? y : y + half);
            // From corner k to the next runs the side opposite the one before.
            if (patches.isNeighborSplit(root, code, (corner + 2) % 3 + 1)) {
                hub = hub < 0 ? count : hub;
                ring[count++] = middle;
            }
        }
        hub = Math.max(0, hub);
        for (int i = 1; i + 1 < count; i++) {
            triangles.add(ring[hub], ring[(hub + i) % count], ring[(hub + i + 1) % count]);
        }
    }

    private int pixel(int x, int y) {
        return y * map.width + x;
    }
}
