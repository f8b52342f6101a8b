package org.voxtouch.vision.pipeline.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Every second cell each way of a grid's depth: enough to find a floor, or where things are. */
public final class DepthSample {
    private static final int STEP = 2;

    private final Grid grid;
    private final int width;
    private final float[] inverseDepth;

    /** @param cells their inverse depth, or 0 */
    public DepthSample(Grid grid, float[] cells) {
        this.grid = grid;
        width = (grid.width + STEP - 1) / STEP;
        inverseDepth = new float[width * ((grid.height + STEP - 1) / STEP)];
        for (int i = 0; i < inverseDepth.length; i++) {
            inverseDepth[i] = cells[i / width * STEP * grid.width + i % width * STEP];
        }
    }

    /** Of the cells whose depth was measured. */
    public static DepthSample of(CellFrame scene) {
        float[] cells = new float[scene.grid.size];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = scene.measured[i] ? scene.inverseDepth[i] : 0;
        }
        return new DepthSample(scene.grid, cells);
    }

    public boolean hasDepth() {
        return IntStream.range(0, size()).anyMatch(i -> inverseDepth[i] > 0);
    }

    public int size() {
        return inverseDepth.length;
    }

    public int width() {
        return width;
    }

    /** In metres, or 0. */
    public float depth(int i) {
        return inverseDepth[i] > 0 ? 1 / inverseDepth[i] : 0;
    }

    /** How much a sample covers, as the camera sees it. */
    public float squareMetres(int i) {
        return STEP * STEP * depth(i) * depth(i) / (grid.camera.fx() * grid.camera.fy());
    }

    /** Whether a point lies within the picture. */
    public boolean isInView(Vector3fc point) {
        float u = grid.camera.cx() - grid.camera.fx() * point.x() / point.z();
        float v = grid.camera.cy() + grid.camera.fy() * point.y() / point.z();
        return point.z() < 0 && u >= 0 && u < grid.width && v >= 0 && v < grid.height;
    }

    public Vector3f point(int i) {
        int row = i / width;
        return grid.camera.unproject(i % width * STEP, row * STEP, depth(i), new Vector3f());
    }

    public List<Vector3f> points() {
        return IntStream.range(0, size())
                .filter(i -> inverseDepth[i] > 0)
                .mapToObj(this::point)
                .toList();
    }

    /** Whether another sample of the same view has this one's depth at a place. */
    public boolean isSeenIn(DepthSample other, int i) {
        return other.inverseDepth[i] > 0 && grid.joins(inverseDepth[i], other.inverseDepth[i]);
    }

    /** Whether another has only nothing, or something further, at a place and all around it, as depth edges flicker. */
    public boolean isGoneFrom(DepthSample other, int i) {
        float furthest = Math.max(0, inverseDepth[i] - grid.tolerance(inverseDepth[i]));
        for (int n = 0; n < 9; n++) {
            int beside = i + (n / 3 - 1) * width + n % 3 - 1;
            if (beside >= 0 && beside < size() && other.inverseDepth[beside] > furthest) {
                return false;
            }
        }
        return true;
    }

    /** Takes the depth out of a scene of this grid from a sample up to its neighbours. */
    public void erase(int i, CellFrame scene) {
        int row = i / width * STEP;
        int column = i % width * STEP;
        for (int y = Math.max(0, row - STEP + 1); y < Math.min(grid.height, row + STEP); y++) {
            for (int x = Math.max(0, column - STEP + 1); x < Math.min(grid.width, column + STEP); x++) {
                scene.inverseDepth[y * grid.width + x] = 0;
                scene.measured[y * grid.width + x] = false;
            }
        }
    }

    /** Asks for a block of 2x2, because depth edges flicker. */
    public boolean isInFrontOf(DepthSample other, int i) {
        return i + width + 1 < size()
                && isNearer(other, i)
                && isNearer(other, i + 1)
                && isNearer(other, i + width)
                && isNearer(other, i + width + 1);
    }

    private boolean isNearer(DepthSample other, int i) {
        return other.inverseDepth[i] > 0
                && inverseDepth[i] > other.inverseDepth[i] + 2 * grid.tolerance(other.inverseDepth[i]);
    }
}
