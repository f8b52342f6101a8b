package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Vector3f;

/** The size and place of some cells that have a depth, in the camera's own space. */
final class Extent {
    /** From a child of six, or an adult who sits, to a tall one with raised arms. */
    private static final float LEAST_HEIGHT_METRES = 1.1f;

    private static final float MOST_HEIGHT_METRES = 2.5f;

    /** Area over height: a pole has less, and a door more. */
    private static final float LEAST_MEAN_WIDTH_METRES = 0.15f;

    private static final float MOST_MEAN_WIDTH_METRES = 0.7f;

    /** Depth often fails this close to the border. */
    private static final int BORDER_CELLS = 4;

    int cells;

    /** Square metres, as the camera sees them. */
    float area;

    /** Whether it goes on beyond the picture. */
    boolean isCut;

    final Vector3f min = new Vector3f();
    final Vector3f max = new Vector3f();

    private final Vector3f sum = new Vector3f();
    private final Vector3f point = new Vector3f();

    void clear() {
        cells = 0;
        area = 0;
        isCut = false;
        sum.zero();
        min.set(Float.POSITIVE_INFINITY);
        max.set(Float.NEGATIVE_INFINITY);
    }

    /** Adds a run of cells within one row, taking them to be at one nearness. */
    void add(Grid grid, int start, int end, float nearness) {
        int y = start / grid.width;
        int left = start - y * grid.width;
        int count = end - start;
        float side = grid.metres(nearness);
        cells += count;
        area += count * side * side;
        // Stereo sees nothing left of the column that equals a surface's disparity.
        int firstSeen = grid.isStereo ? (int) grid.disparity(nearness) : 0;
        isCut |= Math.min(Math.min(y, grid.height - 1 - y), Math.min(left - firstSeen, grid.width - left - count))
                < BORDER_CELLS;
        sum.fma(count, grid.camera.unproject(left + (count - 1) / 2f, y, 1 / nearness, point));
        min.min(point.sub(count * side / 2, 0, 0));
        max.max(point.add(count * side, 0, 0));
    }

    Vector3f center(Vector3f dest) {
        return sum.div(cells, dest);
    }

    float depth() {
        return -sum.z / cells;
    }

    /** Whether it is as tall and as wide as someone upright. A tilted camera sees some of the height as depth. */
    boolean hasPersonsSize() {
        float tall = max.y - min.y;
        return tall >= LEAST_HEIGHT_METRES
                && tall <= MOST_HEIGHT_METRES
                && area >= LEAST_MEAN_WIDTH_METRES * tall
                && area <= MOST_MEAN_WIDTH_METRES * tall;
    }

    /** The distance between the two boxes around them. */
    float gapTo(Extent other) {
        return Vector3f.length(gap(other, 0), gap(other, 1), gap(other, 2));
    }

    float gap(Extent other, int axis) {
        return Math.max(0, Math.max(min.get(axis) - other.max.get(axis), other.min.get(axis) - max.get(axis)));
    }
}
