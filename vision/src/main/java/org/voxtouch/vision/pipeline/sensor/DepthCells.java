package org.voxtouch.vision.pipeline.sensor;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.DepthLimits;

/** Takes a depth camera's frames to cells, and the cells that are avatar back to its pixels. */
final class DepthCells {
    private static final float FARTHEST_METRES = 1000;

    private final Grid grid;
    private final CellFrame scene;
    private final DepthFrame frame;
    private final AvatarPixels pixels;
    private final AvatarPixels.CellPainter painter = this::paint;
    private final int width;

    /** Whether the frame was last written all over. */
    private boolean isFull;

    // What the painter works on.
    private float[] seen = new float[0];
    private float[] cells = new float[0];
    private DepthLimits limits;

    DepthCells(Intrinsics camera) {
        grid = Grid.ofDepthCamera(camera);
        scene = new CellFrame(grid);
        frame = new DepthFrame(camera);
        pixels = new AvatarPixels(grid, frame);
        width = camera.width();
        limits = DepthLimits.none(camera);
    }

    Intrinsics intrinsics() {
        return frame.intrinsics();
    }

    /** A cell takes its middle pixel, or its first where that one has no depth. */
    CellFrame reduce(DepthFrame input) {
        float[] depth = input.depth();
        int[] colors = input.colors();
        int middle = grid.step / 2 * (width + 1);
        for (int y = 0, i = 0; y < grid.height; y++) {
            for (int x = 0, first = y * grid.step * width; x < grid.width; x++, i++, first += grid.step) {
                float value = isKnown(depth[first + middle]) ? depth[first + middle] : depth[first];
                scene.measured[i] = isKnown(value);
                scene.inverseDepth[i] = scene.measured[i] ? 1 / value : 0;
                if (colors != null) {
                    scene.setColor(i, (colors[first] >> 8) & 0xff, colors[first]);
                }
            }
        }
        return scene;
    }

    private static boolean isKnown(float depth) {
        return depth > 0.001f && depth < FARTHEST_METRES;
    }

    DepthFrame blank(DepthFrame input) {
        Arrays.fill(frame.depth(), 0);
        return stamped(input).setSkeletons(null).setOwners(null);
    }

    DepthFrame inside(DepthFrame input, DepthLimits volume) {
        for (int v = 0, i = 0; v < frame.intrinsics().height(); v++) {
            for (int u = 0; u < width; u++, i++) {
                frame.depth()[i] = input.depth()[i] > 0 ? volume.admit(u, v, input.depth()[i]) : 0;
            }
        }
        isFull = true;
        return stamped(input);
    }

    DepthFrame avatar(DepthFrame input, float[] wanted, DepthLimits volume) {
        if (isFull) {
            Arrays.fill(frame.depth(), 0);
            isFull = false;
        }
        seen = input.depth();
        cells = wanted;
        limits = volume;
        for (int band = 0; band < AvatarPixels.BANDS; band++) {
            pixels.paintBand(band, wanted, painter);
        }
        return stamped(input);
    }

    private void paint(int y, int from, int to, boolean areInner) {
        for (int x = from; x < to; x++) {
            paintCell(x, y);
        }
    }

    /** A pixel keeps its own depth if that is on the avatar. Where it has none, its cell's fills the hole. */
    private void paintCell(int x, int y) {
        float own = cells[y * grid.width + x];
        for (int v = y * grid.step; v < (y + 1) * grid.step; v++) {
            for (int u = x * grid.step; u < (x + 1) * grid.step; u++) {
                float depth = seen[v * width + u];
                if (!isKnown(depth)) {
                    frame.depth()[v * width + u] = own > 0 ? limits.admit(u, v, 1 / own) : 0;
                } else if (isOn(own, depth)
                        || isOn(cells[pixels.beside(x, y, u)], depth)
                        || isOn(cells[pixels.over(x, y, v)], depth)) {
                    frame.depth()[v * width + u] = limits.admit(u, v, depth);
                }
            }
        }
    }

    private boolean isOn(float inverseDepth, float depth) {
        return inverseDepth > 0 && grid.joins(inverseDepth, 1 / depth);
    }

    private DepthFrame stamped(DepthFrame input) {
        return frame.setColors(input.colors())
                .setParts(input.parts())
                .setOwners(input.owners())
                .setSkeletons(input.skeletons())
                .setTime(input.time())
                .setNumber(input.number());
    }
}
