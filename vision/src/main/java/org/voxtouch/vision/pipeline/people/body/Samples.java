package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;

/** The avatar as points on a square lattice of pixels, about a finger's length apart whatever its distance. */
final class Samples {
    private static final float SPACING_METRES = 0.028f;

    /** Three people have this many. More avatar than that is sampled more coarsely. */
    private static final int MOST = 3000;

    private static final int SURVEY_PIXELS = 6;

    int count;

    /** The lattice: its pitch in pixels, and its size. Node (0, 0) is pixel (0, 0). */
    int stride = 1;

    int columns;
    int rows;

    /** For each sample: its node, its place, and the square metres that it stands for. */
    int[] nodes = new int[0];

    float[] xs = new float[0];
    float[] ys = new float[0];
    float[] zs = new float[0];
    float[] areas = new float[0];

    void fill(Intrinsics camera, float[] depth) {
        stride = chooseStride(camera, depth);
        columns = (camera.width() + stride - 1) / stride;
        rows = (camera.height() + stride - 1) / stride;
        count = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                float z = depth[stride * (row * camera.width() + column)];
                if (z > 0) {
                    add(camera, column, row, z);
                }
            }
        }
    }

    private void add(Intrinsics camera, int column, int row, float z) {
        if (count == nodes.length) {
            int capacity = Math.max(MOST / 2, 2 * count);
            nodes = Arrays.copyOf(nodes, capacity);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
            zs = Arrays.copyOf(zs, capacity);
            areas = Arrays.copyOf(areas, capacity);
        }
        nodes[count] = row * columns + column;
        xs[count] = (stride * column - camera.cx()) * z / camera.fx();
        ys[count] = (camera.cy() - stride * row) * z / camera.fy();
        zs[count] = -z;
        areas[count++] = stride * stride * z * z / (camera.fx() * camera.fy());
    }

    /** By the mean depth of the skin, in which far pixels weigh more as they show more of it. */
    private static int chooseStride(Intrinsics camera, float[] depth) {
        float depths = 0;
        float squares = 0;
        int seen = 0;
        for (int y = 0; y < camera.height(); y += SURVEY_PIXELS) {
            for (int x = 0; x < camera.width(); x += SURVEY_PIXELS) {
                float z = depth[y * camera.width() + x];
                if (z > 0) {
                    depths += z;
                    squares += z * z;
                    seen++;
                }
            }
        }
        if (seen == 0) {
            return SURVEY_PIXELS;
        }
        int least = (int) Math.ceil(SURVEY_PIXELS * Math.sqrt((double) seen / MOST));
        return Math.max(least, Math.round(SPACING_METRES * camera.fx() * depths / squares));
    }

    Vector3f point(int sample, Vector3f dest) {
        return dest.set(xs[sample], ys[sample], zs[sample]);
    }
}
