package org.voxtouch.vision.pipeline.stereo;

import org.voxtouch.vision.pipeline.stereo.kernel.Features;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Slab;

/**
 * Aggregates costs over one window, row by row. The sweep runs from the bottom up, because heads
 * and fingers point up: so they are reached from the body, and not from the wall behind it.
 */
final class WindowSweep {
    /** Rows below a window over which its paths gather evidence. */
    private static final int RUN_IN = 10;

    /** Columns that a slanting path moves with each row. So flat a slant stands in for the horizontal paths too. */
    private static final int SLANT = 3;

    /**
     * A pixel's cost covers its own row and this many above it. The paths bring evidence from below only, so a block
     * centred on the pixel would carry each surface up past its outline.
     */
    private static final int ROWS_AHEAD = 2;

    private final Kernel kernel;
    private final Features left = new Features();
    private final Features right = new Features();

    /** The differences of the last even row and the last odd one. */
    private final Slab[] differences = {new Slab(), new Slab()};

    private final Slab columns = new Slab();
    private final Slab costs = new Slab();

    /** The paths that come from the lower left, from below and from the lower right. */
    private final Slab[] paths = {new Slab(), new Slab(), new Slab()};

    private final byte[] penalties;
    private final RowWinners winners;

    WindowSweep(Kernel kernel, int imageWidth) {
        this.kernel = kernel;
        penalties = new byte[imageWidth + Kernel.BLOCK];
        winners = new RowWinners(imageWidth + Kernel.BLOCK);
    }

    /** Fills a map that is the size of the window. */
    void match(Window window, GrayImage leftImage, GrayImage rightImage, DisparityMap out) {
        int end = Math.min(leftImage.height, window.bottom + RUN_IN);
        prepare(window, end, leftImage, rightImage);
        for (int y = end - 1; y >= end - ROWS_AHEAD; y--) {
            compareRow(window, y);
        }
        for (int y = end - 1; y >= window.top; y--) {
            compareRow(window, y - ROWS_AHEAD);
            kernel.costs(columns, costs);
            for (int i = 0; i < paths.length; i++) {
                advance(paths[i], (i - 1) * SLANT, leftImage, leftImage.index(window.left, y));
            }
            if (y < window.bottom) {
                kernel.winners(paths[0], paths[1], paths[2], winners.disparities, winners.sums, winners.runnersUp);
                winners.write(window, costs, out.values, out.index(0, y - window.top));
            }
        }
    }

    /** Describes both images and clears the slabs, for a sweep that starts above row {@code end}. */
    private void prepare(Window window, int end, GrayImage leftImage, GrayImage rightImage) {
        int width = window.paddedWidth();
        int top = window.top - ROWS_AHEAD;
        int rightStart = window.left - window.minDisparity;
        left.describe(leftImage, window.left, window.left + width, top, end, kernel);
        right.describe(rightImage, rightStart - window.disparities + 1, rightStart + width, top, end, kernel);
        for (Slab row : differences) {
            row.reset(width, window.disparities, 0);
        }
        columns.reset(width, window.disparities, 0);
        costs.reset(width, window.disparities, 0);
        for (Slab path : paths) {
            path.reset(width, window.disparities, SLANT * (end - window.top));
        }
    }

    private void compareRow(Window window, int y) {
        int leftAt = left.index(window.left, y);
        int rightAt = right.index(window.left - window.minDisparity, y);
        kernel.differences(left, right, leftAt, rightAt, differences[(y + 1) & 1], differences[y & 1], columns);
    }

    /**
     * Moving the slab's start puts each pixel's predecessor where the pixel itself goes. The columns that come in at the
     * side have none: with no penalty and a least value of 0, their paths start afresh.
     */
    private void advance(Slab path, int side, GrayImage image, int at) {
        path.start += side;
        kernel.penalties(image.bytes, at, -image.stride - side, penalties, path.width);
        for (int i = 0; i < Math.abs(side); i++) {
            int entering = side < 0 ? i : path.width - 1 - i;
            penalties[entering] = 0;
            path.bytes[path.leastRow() + entering] = 0;
        }
        kernel.advance(path, costs, penalties);
    }
}
