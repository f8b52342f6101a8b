package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Semi-global matching (Hirschmüller) on a cost of census (Zabih and Woodfill) and slopes, with left-right and uniqueness checks,
 * sub-pixel refinement, speckle removal, gap filling and edge-preserving smoothing. The result is the same for every
 * kernel and any number of threads. Once its buffers have grown, a match allocates nothing.
 */
public final class StereoMatcher {
    /** The smallest island that is kept, in pixels. */
    public static final int DEFAULT_SPECKLE = 100;

    public final GrayImage left;
    public final GrayImage right;

    private final Workers workers;
    private final WindowMatcher[] matchers;
    private final DisparityMap map = new DisparityMap();
    private final Workers.Job job = this::matchWindow;
    private SearchPlan plan = new SearchPlan();
    private @Nullable DisparityMap rough;

    public StereoMatcher(int width, int height, int smallestIsland, Kernel kernel, Workers workers) {
        this.workers = workers;
        left = new GrayImage(width, height);
        right = new GrayImage(width, height);
        matchers = new WindowMatcher[workers.threads()];
        Arrays.setAll(matchers, worker -> new WindowMatcher(kernel, width, smallestIsland));
    }

    /** Matches what {@link #left} and {@link #right} hold. The map is reused by the next match. */
    public DisparityMap match(SearchPlan plan) {
        return match(plan, null);
    }

    /** The same, with a match at half the size to stand in where this one finds nothing. */
    DisparityMap match(SearchPlan plan, @Nullable DisparityMap rough) {
        this.plan = plan;
        this.rough = rough;
        map.reset(left.width, left.height);
        workers.run(plan.size(), job);
        return map;
    }

    private void matchWindow(int task, int worker) {
        matchers[worker].match(plan.get(task), left, right, rough, map);
    }
}
