package org.voxtouch.vision.pipeline.stereo;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** Takes one window from images to filtered disparities. It is the scratch memory of one thread, and stays in its cache. */
final class WindowMatcher {
    private static final int SMOOTH_STEP = 2;

    private final Kernel kernel;
    private final WindowSweep sweep;
    private final DisparityMap local = new DisparityMap();
    private final DisparityMap smoothedAcross = new DisparityMap();
    private final SpeckleFilter speckles;

    WindowMatcher(Kernel kernel, int imageWidth, int smallestIsland) {
        this.kernel = kernel;
        sweep = new WindowSweep(kernel, imageWidth);
        speckles = new SpeckleFilter(local, smallestIsland);
    }

    /** @param rough a match at half the size, which stands in where this one finds nothing; or null */
    void match(Window window, GrayImage left, GrayImage right, @Nullable DisparityMap rough, DisparityMap out) {
        local.reset(window.right - window.left, window.bottom - window.top);
        smoothedAcross.reset(local.width, local.height);
        sweep.match(window, left, right, local);
        speckles.apply(window, out.height);
        for (int y = 0; y < local.height; y++) {
            int row = local.index(0, y);
            GapFilter.apply(local.values, row, row + local.width);
            if (rough != null) {
                GapFilter.borrow(local.values, row, rough, window.top + y, window.left, window.right);
            }
            kernel.smooth(local.values, row, smoothedAcross.values, row, window.paddedWidth(), SMOOTH_STEP);
        }
        for (int y = 0; y < local.height; y++) {
            kernel.smooth(
                    smoothedAcross.values,
                    local.index(0, y),
                    out.values,
                    out.index(window.left, window.top + y),
                    window.paddedWidth(),
                    SMOOTH_STEP * local.stride);
        }
    }
}
