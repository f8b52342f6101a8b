package org.voxtouch.vision.pipeline.stereo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/**
 * What to match: windows that do not overlap, in bands from the top down and from left to right within a band. A plan
 * never depends on the number of threads, and so neither does the result.
 */
public final class SearchPlan {
    /** Each band pays for a run-in below it, so bands are no lower than they need be to keep four threads busy. */
    private static final int BANDS = 4;

    private static final int LOWEST_BAND = 48;

    private final List<Window> windows = new ArrayList<>();
    private int size;

    public int size() {
        return size;
    }

    public Window get(int index) {
        return windows.get(Objects.checkIndex(index, size));
    }

    public SearchPlan clear() {
        size = 0;
        return this;
    }

    /** Adds a window; right and bottom are just outside it. */
    public SearchPlan add(int left, int top, int right, int bottom, int minDisparity, int disparities) {
        if (minDisparity < 0 || disparities < 1 || minDisparity + disparities > Kernel.MAX_DISPARITIES) {
            throw new IllegalArgumentException("Disparities must lie within 0 to " + (Kernel.MAX_DISPARITIES - 1));
        }
        if (size == windows.size()) {
            windows.add(new Window());
        }
        Window window = windows.get(size++);
        window.left = left;
        window.top = top;
        window.right = right;
        window.bottom = bottom;
        window.minDisparity = minDisparity;
        window.disparities = disparities;
        return this;
    }

    /** Adds some columns of a band, and as many beside them as fill whole blocks, which take the kernel no longer. */
    void addWidened(Window band, int from, int to) {
        int size = Math.min(band.right - band.left, Kernel.wholeBlocks(to - from));
        int left = Math.max(band.left, Math.min(band.right - size, (from + to - size) / 2));
        add(left, band.top, left + size, band.bottom, band.minDisparity, band.disparities);
    }

    /** Makes this the plan for a whole image, at disparities from 0 to one below their number. */
    public SearchPlan whole(int width, int height, int disparities) {
        clear();
        int bands = Math.max(1, Math.min(BANDS, height / LOWEST_BAND));
        for (int band = 0; band < bands; band++) {
            add(0, height * band / bands, width, height * (band + 1) / bands, 0, disparities);
        }
        return this;
    }
}
