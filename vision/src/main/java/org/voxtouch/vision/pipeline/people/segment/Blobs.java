package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** The blobs of one frame, and the cells of each. */
final class Blobs {
    static final int MOST = 48;

    /** Any fewer cells are the flicker of an edge, as a share of the picture. */
    private static final float LEAST_SHARE = 0.0004f;

    /** The blob of each cell, or {@link Regions#NONE}. */
    final int[] labels;

    private final Grid grid;
    private final Blob[] blobs = new Blob[MOST];
    private int count;

    /** The same cells as runs along rows, in reading order: the start and the end of each. */
    private int[] runs = new int[2 * MOST];

    private int runCount;

    Blobs(Grid grid) {
        this.grid = grid;
        labels = new int[grid.size];
        Arrays.fill(labels, Regions.NONE);
        Arrays.setAll(blobs, i -> new Blob());
    }

    int count() {
        return count;
    }

    Blob get(int index) {
        return blobs[index];
    }

    int runCount() {
        return runCount;
    }

    int start(int run) {
        return runs[2 * run];
    }

    int end(int run) {
        return runs[2 * run + 1];
    }

    /** The index of the blob that a run is in. */
    int label(int run) {
        return labels[start(run)];
    }

    /** Makes blobs of the regions that are no specks; of the largest, if there are too many. */
    void fill(Regions regions) {
        int least = Math.max(4, (int) (LEAST_SHARE * grid.size));
        while (countOf(regions, least) > MOST) {
            least *= 2;
        }
        Arrays.fill(labels, Regions.NONE);
        count = runCount = 0;
        if (runs.length < 2 * regions.runCount()) {
            runs = new int[4 * regions.runCount()];
        }

        for (int run = 0; run < regions.runCount(); run++) {
            if (regions.cellsWith(run) >= least) {

                if (regions.isFirst(run)) {
                    labels[regions.start(run)] = count;
                    blobs[count++].clear();
                }
                Arrays.fill(labels, regions.start(run), regions.end(run), labels[regions.firstCellWith(run)]);
                runs[2 * runCount] = regions.start(run);
                runs[2 * runCount++ + 1] = regions.end(run);
            }
        }
    }

    private static int countOf(Regions regions, int least) {
        int found = 0;
        for (int run = 0; run < regions.runCount(); run++) {
            found += regions.isFirst(run) && regions.cellsWith(run) >= least ? 1 : 0;
        }
        return found;
    }

    /** Measures each blob by the cells that have a depth. One that has none keeps an empty extent. */
    void measure(float[] nearness) {
        for (int run = 0; run < runCount; run++) {
            measure(nearness, start(run), end(run), blobs[label(run)].extent);
        }
        for (int i = 0; i < count; i++) {
            blobs[i].extent.center(blobs[i].center);
        }
    }

    private void measure(float[] nearness, int from, int to, Extent extent) {
        for (int i = from; i < to; ) {
            int start = i++;
            if (nearness[start] > 0) {
                float sum = nearness[start];
                for (; i < to && nearness[i] > 0; i++) {
                    sum += nearness[i];
                }
                extent.add(grid, start, i, sum / (i - start));
            }
        }
    }
}
