package org.voxtouch.vision.pipeline.stereo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Matches the view at a reduced size, where a pixel is a cell, and then only chosen cells at the full size. A match
 * at half the size has half the noise and four times the support, so each level stands in where the finer one fails, as
 * on plain or blurred cloth.
 */
public final class PyramidMatcher {
    /** Disparities tried beyond those of the cells: they can miss a fingertip in front of the hand. */
    private static final int NEARER_MARGIN = 6;

    private static final int FARTHER_MARGIN = 3;

    /** A hand that is too small for the rough match is taken to be up to this much nearer than all that it has seen. */
    private static final float NEARER_FACTOR = 1.3f;

    private static final int GUIDE_ROWS = 8;
    private static final int LEAST_GUIDE_PIXELS = 12;

    private final int[] histogram = new int[Kernel.MAX_DISPARITIES / 2 + 2];
    private final int coarseDisparities;
    private final int step;
    private final StereoMatcher fine;
    private final StereoMatcher coarse;
    private final StereoMatcher rough;

    /** The left and the right image at half the size, a quarter and so on, down to the rough match's. */
    private final List<GrayImage[]> levels = new ArrayList<>();

    private final SearchPlan bands;
    private final SearchPlan coarsePlan = new SearchPlan();
    /** Each cell as it was last matched. */
    private final DisparityMap held = new DisparityMap();

    private final SearchPlan roughBands;
    private final SearchPlan roughPlan = new SearchPlan();
    private final WindowPlanner planner;

    /** @param step the side of a cell in pixels: 2, 4, 8 and so on */
    public PyramidMatcher(int width, int height, int step, Kernel kernel, Workers workers) {
        this.step = step;
        int columns = Math.max(1, width / step);
        int rows = Math.max(1, height / step);
        fine = new StereoMatcher(width, height, StereoMatcher.DEFAULT_SPECKLE, kernel, workers);
        coarse = new StereoMatcher(columns, rows, StereoMatcher.DEFAULT_SPECKLE / 2, kernel, workers);
        rough = new StereoMatcher(
                (columns + 1) / 2, (rows + 1) / 2, StereoMatcher.DEFAULT_SPECKLE / 3, kernel, workers);
        for (int reduction = 2; reduction < step; reduction *= 2) {
            levels.add(new GrayImage[] {
                new GrayImage(width / reduction, height / reduction),
                new GrayImage(width / reduction, height / reduction)
            });
        }
        levels.add(cells());
        levels.add(new GrayImage[] {rough.left, rough.right});
        int disparities = mostDisparities(width);
        coarseDisparities = (disparities + step - 1) / step;
        bands = new SearchPlan().whole(columns, rows, coarseDisparities);
        held.reset(columns, rows);
        roughBands =
                new SearchPlan().whole(rough.left.width, rough.left.height, (disparities + 2 * step - 1) / (2 * step));
        planner = new WindowPlanner(width, height, 1, 1);
    }

    /** The disparities that are searched in images of some width, in pixels. Beyond two fifths, the views share too little. */
    public static int mostDisparities(int width) {
        return Math.max(2, 2 * width / 5);
    }

    /** The side of a cell, in pixels. */
    public int step() {
        return step;
    }

    /** The left and the right image, to be filled before a match. */
    public GrayImage[] images() {
        return new GrayImage[] {fine.left, fine.right};
    }

    /** The same at half the size, to be filled too. */
    public GrayImage[] halves() {
        return levels.get(0).clone();
    }

    /** The same with a pixel for each cell, as of the last match. */
    public GrayImage[] cells() {
        return new GrayImage[] {coarse.left, coarse.right};
    }

    /** The disparities of all cells, in cells. Those that are not busy may keep what they had. */
    public DisparityMap matchCells(BusyCells busy) {
        for (int level = 1; level < levels.size(); level++) {
            levels.get(level)[0].setHalved(levels.get(level - 1)[0]);
            levels.get(level)[1].setHalved(levels.get(level - 1)[1]);
        }
        coarsePlan.clear();
        for (int i = 0; i < bands.size(); i++) {
            busy.cover(bands.get(i), coarsePlan);
        }
        if (coarsePlan.size() == 0) {
            return held;
        }
        roughPlan.clear();
        for (int i = 0; i < roughBands.size(); i++) {
            underlay(roughBands.get(i));
        }
        DisparityMap guide = rough.match(roughPlan);
        for (int i = 0; i < coarsePlan.size(); i++) {
            Window band = coarsePlan.get(i);
            band.disparities =
                    Math.min(coarseDisparities, (int) (2 * NEARER_FACTOR * nearest(guide, band)) + NEARER_MARGIN);
        }
        DisparityMap fresh = coarse.match(coarsePlan, guide);
        for (int i = 0; i < coarsePlan.size(); i++) {
            hold(fresh, coarsePlan.get(i));
        }
        return held;
    }

    /** Plans as much of a rough band as the windows of cells read. */
    private void underlay(Window band) {
        int from = band.right;
        int to = 0;
        for (int i = 0; i < coarsePlan.size(); i++) {
            Window window = coarsePlan.get(i);
            if (window.top / 2 - GUIDE_ROWS < band.bottom && window.bottom / 2 + GUIDE_ROWS > band.top) {
                from = Math.min(from, window.left / 2);
                to = Math.max(to, (window.right + 1) / 2);
            }
        }
        if (from < to) {
            roughPlan.addWidened(band, from, to);
        }
    }

    private void hold(DisparityMap fresh, Window window) {
        int from = window.left == 0 ? 0 : window.left + BusyCells.SEAM;
        int to = window.right == held.width ? held.width : window.right - BusyCells.SEAM;
        for (int y = window.top; y < window.bottom; y++) {
            System.arraycopy(fresh.values, fresh.index(from, y), held.values, held.index(from, y), to - from);
        }
    }

    /** The disparity of the nearest thing of any size that the rough match has seen in a band of cells, or close to it. */
    private int nearest(DisparityMap guide, Window band) {
        Arrays.fill(histogram, 0);
        for (int y = Math.max(0, band.top / 2 - GUIDE_ROWS);
                y < Math.min(guide.height, band.bottom / 2 + GUIDE_ROWS);
                y += 2) {
            for (int at = guide.index(band.left / 2, y), end = guide.index((band.right + 1) / 2, y); at < end; at++) {
                histogram[Math.max(0, guide.values[at]) / DisparityMap.UNIT]++;
            }
        }
        int disparity = histogram.length - 1;
        for (int count = 0; disparity > 0 && count < LEAST_GUIDE_PIXELS; count += histogram[disparity]) {
            disparity--;
        }
        return disparity == 0 ? histogram.length : disparity + 1;
    }

    /**
     * Matches the pixels of some cells, near the disparities that those have.
     *
     * @param wanted for each cell its disparity in pixels, or 0 to leave it out
     * @return null if no cell is wanted
     */
    public @Nullable DisparityMap matchPixels(float[] wanted) {
        int columns = coarse.left.width;
        for (int y = 0; y < coarse.left.height; y += 2) {
            for (int x = 0; x < columns; x += 2) {
                if (isInRange(wanted[y * columns + x])) {
                    planner.hit(step * x, step * y);
                }
            }
        }
        SearchPlan plan = planner.plan(1);
        for (int i = 0; i < plan.size(); i++) {
            narrow(plan.get(i), wanted);
        }
        return plan.size() == 0 ? null : fine.match(plan);
    }

    private static boolean isInRange(float disparity) {
        return disparity > 0 && disparity < Kernel.MAX_DISPARITIES - NEARER_MARGIN - 1;
    }

    private void narrow(Window window, float[] wanted) {
        int columns = coarse.left.width;
        int least = Kernel.MAX_DISPARITIES;
        int most = 0;
        for (int y = window.top / step; y < Math.min(coarse.left.height, window.bottom / step); y++) {
            for (int x = window.left / step; x < Math.min(columns, window.right / step); x++) {
                if (isInRange(wanted[y * columns + x])) {
                    least = Math.min(least, (int) wanted[y * columns + x]);
                    most = Math.max(most, (int) wanted[y * columns + x]);
                }
            }
        }
        window.minDisparity = Math.max(0, Math.min(least, most) - FARTHER_MARGIN);
        window.disparities = most + NEARER_MARGIN + 1 - window.minDisparity;
    }
}
