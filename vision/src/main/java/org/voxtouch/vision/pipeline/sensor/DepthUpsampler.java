package org.voxtouch.vision.pipeline.sensor;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.stereo.DisparityMap;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/**
 * Writes the depth of the pixels of one frame's avatar cells. Inside a surface it interpolates between cells, and at the
 * outline each pixel goes with the cell whose brightness it has.
 */
final class DepthUpsampler implements AvatarPixels.CellPainter {
    /** A pixel at the outline goes with a neighbouring cell if it is more like that one by this many grey levels. */
    private static final int LEAST_LIKENESS = 4;

    /**
     * The left view at the size at which it is matched.
     *
     * @param disparities of the pixels, where they were matched too
     * @param reduction how many times smaller than the frame it is; a power of two
     */
    record Detail(GrayImage image, @Nullable DisparityMap disparities, float depthTimesDisparity, int reduction) {}

    private final Grid grid;
    private final CellFrame seen;
    private final float[] cells;
    private final GrayImage fullLeft;
    private final @Nullable DisparityMap fine;
    private final float depthTimesDisparity;
    private final DepthLimits limits;
    private final AvatarPixels pixels;
    private final DepthFrame frame;
    private final int width;
    private final int shift;

    /** In cells. */
    private final float halfPixel;

    /** @param cells the inverse depth of each that is avatar, and 0 for the rest */
    DepthUpsampler(CellFrame seen, float[] cells, Detail detail, DepthLimits limits, AvatarPixels pixels) {
        this.seen = seen;
        this.cells = cells;
        this.limits = limits;
        this.pixels = pixels;
        grid = seen.grid;
        fullLeft = detail.image;
        fine = detail.disparities;
        shift = Integer.numberOfTrailingZeros(detail.reduction);
        depthTimesDisparity = detail.depthTimesDisparity;
        frame = pixels.frame;
        width = frame.intrinsics().width();
        halfPixel = 0.5f / grid.step;
    }

    @Override
    public void paint(int y, int from, int to, boolean areInner) {
        if (areInner) {
            paintSlopes(y, from, to);
        }
        for (int v = y * grid.step; v < (y + 1) * grid.step; v++) {
            int left = from * grid.step;
            int right = to * grid.step;
            if (areInner) {
                turnToDepth(v, left, right);
            } else {
                paintOutline(y, v, from, to);
            }
        }
    }

    private void paintOutline(int y, int v, int from, int to) {
        for (int x = from; x < to; x++) {
            int over = pixels.over(x, y, v);
            for (int u = x * grid.step; u < (x + 1) * grid.step; u++) {
                int level = fullLeft.bytes[fullLeft.index(u >> shift, v >> shift)] + 128;
                float inverseDepth = cells[mostAlike(y * grid.width + x, pixels.beside(x, y, u), over, level)];
                if (inverseDepth > 0) {
                    frame.depth()[v * width + u] =
                            limits.admit(u, v, 1 / (fine == null ? inverseDepth : refined(fine, u, v, inverseDepth)));
                }
            }
        }
    }

    /** Within one surface, a cell slopes as its neighbours say. This writes inverse depth, in blocks of 2x2 pixels. */
    private void paintSlopes(int y, int from, int to) {
        for (int v = 0; v < grid.step; v += 2) {
            for (int u = 0; u < grid.step; u += 2) {
                paintSlopes(y * grid.width + from, to - from, (y * width + from) * grid.step + v * width + u, u, v);
            }
        }
    }

    /** The block that is u and v pixels into each cell of a run. */
    private void paintSlopes(int firstCell, int count, int firstPixel, float u, float v) {
        float[] out = frame.depth();
        float toCorner = (grid.step - 1) / 2f;
        for (int cell = firstCell, at = firstPixel; cell < firstCell + count; cell++, at += grid.step) {
            float across = (cells[cell + 1] - cells[cell - 1]) * halfPixel;
            float down = (cells[cell + grid.width] - cells[cell - grid.width]) * halfPixel;
            float corner = cells[cell] - (across + down) * toCorner;
            float left = corner + u * across;
            float right = corner + (u + 1) * across;
            out[at] = left + v * down;
            out[at + 1] = right + v * down;
            out[at + width] = left + (v + 1) * down;
            out[at + width + 1] = right + (v + 1) * down;
        }
    }

    private void turnToDepth(int v, int from, int to) {
        float[] values = frame.depth();
        DisparityMap map = fine;
        for (int u = from; map != null && u < to; u++) {
            values[v * width + u] = refined(map, u, v, values[v * width + u]);
        }
        limits.admitInverseDepth(values, v, from, to);
    }

    private int mostAlike(int cell, int beside, int over, int level) {
        float own = Math.abs(seen.brightness[cell] - level) - LEAST_LIKENESS;
        float across = Math.abs(seen.brightness[beside] - level);
        float down = Math.abs(seen.brightness[over] - level);
        return own <= Math.min(across, down) ? cell : across <= down ? beside : over;
    }

    /** The match at the full size has more detail than the cell's, and more noise. Where they agree, this is their mean. */
    private float refined(DisparityMap map, int u, int v, float inverseDepth) {
        int value = map.values[map.index(u >> shift, v >> shift)];
        float matched = value / (depthTimesDisparity * DisparityMap.UNIT);
        return value > 0 && Math.abs(matched - inverseDepth) <= grid.tolerance(inverseDepth)
                ? (inverseDepth + matched) / 2
                : inverseDepth;
    }
}
