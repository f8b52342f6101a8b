package org.voxtouch.vision.pipeline.stereo;

import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Matches every pixel of a pair at every disparity, in the way that {@link PyramidMatcher} matches its cells: first at half
 * the size, which then stands in where the full size finds nothing.
 */
public final class WholeViewMatcher {
    public final GrayImage left;
    public final GrayImage right;

    private final Workers workers;
    private final StereoMatcher full;
    private final StereoMatcher half;
    private final SearchPlan fullPlan;
    private final SearchPlan halfPlan;
    private final Workers.Job halving = this::halve;

    /** @param disparities how many are tried, from 0 on */
    public WholeViewMatcher(int width, int height, int disparities, Kernel kernel, Workers workers) {
        this.workers = workers;
        full = new StereoMatcher(width, height, StereoMatcher.DEFAULT_SPECKLE, kernel, workers);
        half = new StereoMatcher((width + 1) / 2, (height + 1) / 2, StereoMatcher.DEFAULT_SPECKLE / 2, kernel, workers);
        fullPlan = new SearchPlan().whole(width, height, disparities);
        halfPlan = new SearchPlan().whole(half.left.width, half.left.height, (disparities + 1) / 2);
        left = full.left;
        right = full.right;
    }

    /** Matches what {@link #left} and {@link #right} hold. The map is reused by the next match. */
    public DisparityMap match() {
        workers.run(2, halving);
        return full.match(fullPlan, half.match(halfPlan));
    }

    private void halve(int side, int worker) {
        (side == 0 ? half.left : half.right).setHalved(side == 0 ? left : right);
    }
}
