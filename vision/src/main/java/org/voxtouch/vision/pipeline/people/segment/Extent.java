package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.vision.pipeline.cells.Grid;

/** The size and place of some cells that have a depth, in {@linkplain LevelAxes level axes}. */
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

    private float depths;
    private final Vector3f sum = new Vector3f();
    private final Vector3f point = new Vector3f();

    void clear() {
        cells = 0;
        area = depths = 0;
        isCut = false;
        sum.zero();
        min.set(Float.POSITIVE_INFINITY);
        max.set(Float.NEGATIVE_INFINITY);
    }

    /** Adds a run of cells within one row, taking them to be at one inverse depth. */
    void add(Grid grid, int start, int end, float inverseDepth, Matrix3fc toLevel) {
        int y = start / grid.width;
        int left = start - y * grid.width;
        int count = end - start;
        float side = grid.metres(inverseDepth);
        cells += count;
        area += count * side * side;
        // Stereo sees nothing left of the column that equals a surface's disparity.
        int firstSeen = (int) (grid.sensor.disparityAtOneMetre() * inverseDepth);
        isCut |= Math.min(Math.min(y, grid.height - 1 - y), Math.min(left - firstSeen, grid.width - left - count))
                < BORDER_CELLS;
        depths += count / inverseDepth;
        addEnd(toLevel.transform(grid.camera.unproject(left - 0.5f, y, 1 / inverseDepth, point)), count);
        addEnd(toLevel.transform(grid.camera.unproject(left + count - 0.5f, y, 1 / inverseDepth, point)), count);
    }

    private void addEnd(Vector3fc end, int count) {
        sum.fma(count / 2f, end);
        min.min(end);
        max.max(end);
    }

    Vector3f center(Vector3f dest) {
        return sum.div(cells, dest);
    }

    /** The mean, along the camera's axis. */
    float depth() {
        return depths / cells;
    }

    /** Whether it is as tall and as wide as someone upright. */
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

    private float gap(Extent other, int axis) {
        return Math.max(0, Math.max(min.get(axis) - other.max.get(axis), other.min.get(axis) - max.get(axis)));
    }
}
