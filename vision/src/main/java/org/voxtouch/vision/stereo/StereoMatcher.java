package org.voxtouch.vision.stereo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.kernel.Workers;

/**
 * Semi-global matching (Hirschmüller) on a census cost (Zabih and Woodfill), with left-right and uniqueness checks, sub-pixel
 * refinement, speckle removal, gap filling and edge-preserving smoothing. The result is the same for every kernel and
 * any number of threads. Once its buffers have grown, a match allocates nothing.
 */
public final class StereoMatcher {

    /** The smallest island that is kept, in pixels. */
    public static final int DEFAULT_SPECKLE = 100;

    private static final int SMOOTH_STEP = 2;

    public final GrayImage left;
    public final GrayImage right;

    private final Kernel kernel;
    private final Workers workers;
    private final Features leftFeatures;
    private final Features rightFeatures;
    private final DisparityMap map;
    private final DisparityMap smoothedAcross;
    private final WindowSweep[] sweeps;
    private final SpeckleFilter speckles;
    private final Workers.Job describeJob = this::describe;
    private final Workers.Job sweepJob = this::sweep;
    private final Workers.Job rowFilterJob = this::filterRows;
    private final Workers.Job columnFilterJob = this::filterColumns;
    private SearchPlan plan = new SearchPlan();
    private @Nullable DisparityMap rough;

    public StereoMatcher(int width, int height, int smallestIsland, Kernel kernel, Workers workers) {
        this.kernel = kernel;
        this.workers = workers;
        left = new GrayImage(width, height);
        right = new GrayImage(width, height);
        leftFeatures = new Features(left);
        rightFeatures = new Features(right);
        map = new DisparityMap(width, height);
        smoothedAcross = new DisparityMap(width, height);
        speckles = new SpeckleFilter(map, smallestIsland);
        sweeps = new WindowSweep[workers.threads()];
        Arrays.setAll(sweeps, worker -> new WindowSweep(kernel, width));
    }

    /** Matches what {@link #left} and {@link #right} hold. The map is reused by the next match. */
    public DisparityMap match(SearchPlan plan) {
        return match(plan, null);
    }

    /** @param rough a match at half the size, which stands in where this one finds nothing; or null */
    DisparityMap match(SearchPlan plan, @Nullable DisparityMap rough) {
        this.plan = plan;
        this.rough = rough;
        workers.run(2, describeJob);
        workers.run(plan.size(), sweepJob);
        speckles.apply(plan);
        workers.run(plan.size(), rowFilterJob);
        workers.run(plan.size(), columnFilterJob);
        return map;
    }

    private void describe(int side, int worker) {
        (side == 0 ? map : smoothedAcross).clear();
        (side == 0 ? leftFeatures : rightFeatures).update(kernel);
    }

    private void sweep(int task, int worker) {
        sweeps[worker].match(plan.get(task), leftFeatures, rightFeatures, map);
    }

    private void filterRows(int task, int worker) {
        Window window = plan.get(task);
        for (int y = window.top; y < window.bottom; y++) {
            int at = map.index(window.left, y);
            GapFilter.apply(map.values, at, map.index(window.right, y));
            if (rough != null) {
                GapFilter.borrow(map, rough, y, window.left, window.right);
            }
            kernel.smooth(map.values, smoothedAcross.values, at, window.paddedWidth(), SMOOTH_STEP);
        }
    }

    private void filterColumns(int task, int worker) {
        Window window = plan.get(task);
        for (int y = window.top; y < window.bottom; y++) {
            kernel.smooth(
                    smoothedAcross.values,
                    map.values,
                    map.index(window.left, y),
                    window.paddedWidth(),
                    SMOOTH_STEP * map.stride);
        }
    }
}
