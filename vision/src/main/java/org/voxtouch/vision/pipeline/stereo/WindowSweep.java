package org.voxtouch.vision.pipeline.stereo;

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

    private final Kernel kernel;
    private final Features left = new Features();
    private final Features right = new Features();
    private final Slab differences = new Slab();
    private final Slab costs = new Slab();
    private final Slab sums = new Slab();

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
        int width = window.paddedWidth();
        int end = Math.min(leftImage.height, window.bottom + RUN_IN);
        int rightStart = window.left - window.minDisparity;
        left.describe(leftImage, window.left, window.left + width, window.top, end, kernel);
        right.describe(rightImage, rightStart - window.disparities + 1, rightStart + width, window.top, end, kernel);
        differences.reset(width, window.disparities, 0);
        costs.reset(width, window.disparities, 0);
        sums.reset(width, window.disparities, 0);
        for (Slab path : paths) {
            path.reset(width, window.disparities, SLANT * (end - window.top));
        }
        for (int y = end - 1; y >= window.top; y--) {
            int leftAt = left.index(window.left, y);
            int rightAt = right.index(rightStart, y);
            kernel.differences(left.census, right.census, leftAt, rightAt, leftImage.stride, differences);
            kernel.addSlopeDifferences(left.slopes, right.slopes, leftAt, rightAt, leftImage.stride, differences);
            kernel.costs(differences, costs);
            for (int i = 0; i < paths.length; i++) {
                advance(paths[i], (i - 1) * SLANT, leftImage, leftImage.index(window.left, y));
            }
            if (y < window.bottom) {
                kernel.winners(paths[0], paths[1], paths[2], sums, winners.disparities, winners.sums);
                kernel.runnersUp(sums, winners.disparities, winners.runnersUp);
                winners.write(window, costs, out.values, out.index(0, y - window.top));
            }
        }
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
