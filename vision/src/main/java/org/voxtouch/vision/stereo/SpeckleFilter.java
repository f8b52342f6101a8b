package org.voxtouch.vision.stereo;

import java.util.Arrays;
import org.voxtouch.vision.kernel.RunSets;

/** Removes small islands of disparity. Mismatches seldom agree with one another over any area. */
final class SpeckleFilter {
    private final DisparityMap map;
    private final int smallest;
    private final RunSets runs = new RunSets();
    private final RunSets.Link link;

    SpeckleFilter(DisparityMap map, int smallest) {
        this.map = map;
        this.smallest = smallest;
        link = index -> joins(map.values[index], map.values[index - map.stride]);
    }

    private static boolean joins(int a, int b) {
        return Math.abs(a - b) <= DisparityMap.UNIT;
    }

    void apply(SearchPlan plan) {
        runs.clear();
        int firstAbove = 0;
        for (int band = 0, next = 0; band < plan.size(); band = next) {
            while (next < plan.size() && plan.get(next).top == plan.get(band).top) {
                next++;
            }
            for (int y = plan.get(band).top; y < plan.get(band).bottom; y++) {
                int firstInRow = runs.count();
                addRuns(map.index(plan.get(band).left, y), map.index(plan.get(next - 1).right, y));
                runs.joinRows(firstAbove, firstInRow, map.stride, link);
                firstAbove = firstInRow;
            }
        }
        for (int run = 0; run < runs.count(); run++) {
            if (runs.setSize(run) < smallest) {
                Arrays.fill(map.values, runs.start(run), runs.end(run), DisparityMap.UNKNOWN);
            }
        }
    }

    private void addRuns(int from, int to) {
        short[] values = map.values;
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || !joins(values[i], values[i - 1])) {
                if (values[start] >= 0) {
                    runs.add(start, i, i - start);
                }
                start = i;
            }
        }
    }
}
