package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.RunSets;

/** Removes small islands of disparity. Mismatches seldom agree with one another over any area. */
final class SpeckleFilter {
    /** An island that touches the seam between two bands is taken to go on beyond it for this many rows. */
    private static final int ROWS_BEYOND_SEAM = 6;

    private final DisparityMap map;
    private final int smallest;
    private final RunSets runs = new RunSets();
    private final RunSets.Link link;

    SpeckleFilter(DisparityMap map, int smallest) {
        this.map = map;
        this.smallest = smallest;
        link = index -> joins(map.values[index], map.values[index - map.stride]);
    }

    /** Differences below -1 pixel wrap round to large values, so one comparison does. */
    private static boolean joins(int a, int b) {
        return (char) (a - b + DisparityMap.UNIT) <= 2 * DisparityMap.UNIT;
    }

    /** Filters the map of one window of an image. */
    void apply(Window window, int imageHeight) {
        runs.clear();
        int firstAbove = 0;
        for (int y = 0; y < map.height; y++) {
            boolean atSeam = (y == 0 && window.top > 0) || (y == map.height - 1 && window.bottom < imageHeight);
            int firstInRow = runs.count();
            addRuns(map.index(0, y), map.index(map.width, y), atSeam ? 1 + ROWS_BEYOND_SEAM : 1);
            runs.joinRows(firstAbove, firstInRow, map.stride, link);
            firstAbove = firstInRow;
        }
        for (int run = 0; run < runs.count(); run++) {
            if (runs.setSize(run) < smallest) {
                Arrays.fill(map.values, runs.start(run), runs.end(run), DisparityMap.UNKNOWN);
            }
        }
    }

    private void addRuns(int from, int to, int weight) {
        short[] values = map.values;
        for (int start = from, end; start < to; start = end) {
            end = start + 1;
            while (end < to && joins(values[end], values[end - 1])) {
                end++;
            }
            if (values[start] >= 0) {
                runs.add(start, end, weight * (end - start));
            }
        }
    }
}
