package org.voxtouch.vision.pipeline.people.parts;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/**
 * One frame's avatar in square cells of about 3 cm, so that a person is some 800 points however near they stand. Each
 * cell that shows the avatar has one point, in the camera's space.
 */
final class DepthGrid {
    /** A third of a hand's width. */
    private static final float CELL_METRES = 0.03f;

    /** The most cells along the picture's longer side, which bounds the work. */
    private static final int MAX_CELLS_A_SIDE = 128;

    /** Depths that are closer than this, in metres, may be one surface and its noise. */
    private static final float SAME_DEPTH = 0.12f;

    private static final int SURVEY_SAMPLES_A_SIDE = 40;
    private static final float SURVEY_BIN_METRES = 0.1f;
    private static final int SURVEY_BINS = 50;

    /** Where a cell is sampled, in sixths of its side, until one has a depth: so fingers and holes do not count. */
    private static final int[][] SAMPLES = {{3, 3}, {1, 1}, {5, 5}, {5, 1}, {1, 5}};

    final Intrinsics camera;
    private final int minStride;
    private final float[] depths;
    private final int[] cells;
    private final float[] xyz;
    private final float[] areaByDepth = new float[SURVEY_BINS];
    private final Vector3f scratch = new Vector3f();
    private int stride = 1;
    private int columns;
    private int rows;
    private int count;
    private double time = Double.NEGATIVE_INFINITY;

    DepthGrid(Intrinsics camera) {
        this.camera = camera;
        minStride = cellsIn(Math.max(camera.width(), camera.height()), MAX_CELLS_A_SIDE);
        depths = new float[cellsIn(camera.width(), minStride) * cellsIn(camera.height(), minStride)];
        cells = new int[depths.length];
        xyz = new float[3 * depths.length];
    }

    private static int cellsIn(int length, int stride) {
        return (length + stride - 1) / stride;
    }

    static boolean isKnown(float depth) {
        return depth > 0 && depth < Float.POSITIVE_INFINITY;
    }

    void sample(DepthFrame avatar) {
        time = avatar.time();
        int forSize = Math.round(CELL_METRES * camera.fx() / typicalDepth(avatar.depth()));
        stride = Math.max(minStride, Math.min(camera.width(), forSize));
        columns = cellsIn(camera.width(), stride);
        rows = cellsIn(camera.height(), stride);
        count = 0;
        Arrays.fill(depths, 0, columns * rows, 0);
        for (int[] sample : SAMPLES) {
            sampleEmptyCells(avatar.depth(), sample[0] * stride / 6, sample[1] * stride / 6);
        }
    }

    private void sampleEmptyCells(float[] depth, int offsetX, int offsetY) {
        for (int row = 0; row < rows; row++) {
            int y = Math.min(camera.height() - 1, row * stride + offsetY);
            int start = y * camera.width();
            for (int cell = row * columns, x = offsetX; x < camera.width(); x += stride, cell++) {
                if (isKnown(depth[start + x]) && depths[cell] == 0) {
                    depths[cell] = depth[start + x];
                    camera.unproject(x, y, depths[cell], scratch);
                    xyz[3 * count] = scratch.x;
                    xyz[3 * count + 1] = scratch.y;
                    xyz[3 * count + 2] = scratch.z;
                    cells[count++] = cell;
                }
            }
        }
    }

    /** The median depth by true area, so that someone far counts as much as someone near, and stray depths do not. */
    private float typicalDepth(float[] depth) {
        int step = cellsIn(camera.width(), SURVEY_SAMPLES_A_SIDE);
        Arrays.fill(areaByDepth, 0);
        float area = 0;
        for (int y = step / 2; y < camera.height(); y += step) {
            for (int x = step / 2; x < camera.width(); x += step) {
                float z = depth[y * camera.width() + x];
                if (isKnown(z)) {
                    int bin = Math.min(areaByDepth.length - 1, (int) (z / SURVEY_BIN_METRES));
                    areaByDepth[bin] += (bin + 1) * (bin + 1);
                    area += (bin + 1) * (bin + 1);
                }
            }
        }
        int bin = 0;
        for (float nearer = areaByDepth[0]; nearer <= area / 2 && bin < areaByDepth.length - 1; ) {
            nearer += areaByDepth[++bin];
        }
        return (bin + 0.5f) * SURVEY_BIN_METRES;
    }

    double time() {
        return time;
    }

    /** A cell's side in pixels. */
    int stride() {
        return stride;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** The most cells that any frame of this camera has. */
    int capacity() {
        return depths.length;
    }

    int pointCount() {
        return count;
    }

    Vector3f point(int index, Vector3f dest) {
        return dest.set(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /** The cell of a point, as row * columns + column. */
    int cellOf(int index) {
        return cells[index];
    }

    /** 0 where there is no avatar. */
    float depth(int cell) {
        return depths[cell];
    }

    float pixelX(Vector3fc point) {
        return camera.cx() - camera.fx() * point.x() / point.z();
    }

    float pixelY(Vector3fc point) {
        return camera.cy() + camera.fy() * point.y() / point.z();
    }

    /** The cell that holds a pixel; -1 outside the picture. */
    int cellAt(float x, float y) {
        boolean inside = x >= 0 && y >= 0 && x < camera.width() && y < camera.height();
        return inside ? (int) y / stride * columns + (int) x / stride : -1;
    }

    /** The cell in which a point is seen; -1 if it is out of view. */
    int cellAt(Vector3fc point) {
        return point.z() < 0 ? cellAt(pixelX(point), pixelY(point)) : -1;
    }

    /** Whether the avatar has this point, give or take a cell and the noise. */
    boolean has(Vector3fc point) {
        float x = pixelX(point);
        float y = pixelY(point);
        return hasAt(x, y, point)
                || hasAt(x - stride, y, point)
                || hasAt(x + stride, y, point)
                || hasAt(x, y - stride, point)
                || hasAt(x, y + stride, point);
    }

    private boolean hasAt(float x, float y, Vector3fc point) {
        int cell = cellAt(x, y);
        return cell >= 0 && Math.abs(depth(cell) + point.z()) < SAME_DEPTH;
    }

    /** Moves {@code center} to the centroid of the points within a radius of it, and returns the pixels that they stand for. */
    int centroid(Vector3f center, float radius) {
        float sumX = 0;
        float sumY = 0;
        float sumZ = 0;
        int inside = 0;
        for (int at = 0; at < 3 * count; at += 3) {
            if (center.distanceSquared(xyz[at], xyz[at + 1], xyz[at + 2]) < radius * radius) {
                sumX += xyz[at];
                sumY += xyz[at + 1];
                sumZ += xyz[at + 2];
                inside++;
            }
        }
        if (inside > 0) {
            center.set(sumX, sumY, sumZ).div(inside);
        }
        return inside * stride * stride;
    }
}
