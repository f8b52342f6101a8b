package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Every second cell each way of a grid's depth: enough to find a floor, or where things are. */
public final class DepthSample {
    private static final int STEP = 2;

    private final Grid grid;
    private final int width;
    private final float[] nearness;

    /** @param cells their nearness, or 0 */
    public DepthSample(Grid grid, float[] cells) {
        this.grid = grid;
        width = (grid.width + STEP - 1) / STEP;
        nearness = new float[width * ((grid.height + STEP - 1) / STEP)];
        for (int i = 0; i < nearness.length; i++) {
            nearness[i] = cells[i / width * STEP * grid.width + i % width * STEP];
        }
    }

    /** Of the cells whose depth was measured. */
    public static DepthSample of(Scene scene) {
        float[] cells = new float[scene.grid.size];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = scene.measured[i] ? scene.nearness[i] : 0;
        }
        return new DepthSample(scene.grid, cells);
    }

    public boolean hasDepth() {
        return IntStream.range(0, size()).anyMatch(i -> nearness[i] > 0);
    }

    int size() {
        return nearness.length;
    }

    int width() {
        return width;
    }

    /** In metres, or 0. */
    float depth(int i) {
        return nearness[i] > 0 ? 1 / nearness[i] : 0;
    }

    Vector3f point(int i) {
        int row = i / width;
        return grid.camera.unproject(i % width * STEP, row * STEP, depth(i), new Vector3f());
    }

    List<Vector3f> points() {
        return IntStream.range(0, size())
                .filter(i -> nearness[i] > 0)
                .mapToObj(this::point)
                .toList();
    }

    /** Asks for a block of 2x2, because depth edges flicker. */
    boolean isInFrontOf(DepthSample other, int i) {
        return i + width + 1 < size()
                && isNearer(other, i)
                && isNearer(other, i + 1)
                && isNearer(other, i + width)
                && isNearer(other, i + width + 1);
    }

    private boolean isNearer(DepthSample other, int i) {
        return other.nearness[i] > 0 && nearness[i] > other.nearness[i] + 2 * grid.tolerance(other.nearness[i]);
    }
}
