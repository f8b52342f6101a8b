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

    /** Makes blobs of the regions that are no specks; of the largest, if there are too many. */
    void fill(Regions regions) {
        int least = Math.max(4, (int) (LEAST_SHARE * grid.size));
        while (countOf(regions, least) > MOST) {
            least *= 2;
        }
        Arrays.fill(labels, Regions.NONE);
        count = 0;

        for (int run = 0; run < regions.runCount(); run++) {
            if (regions.cellsWith(run) >= least) {

                if (regions.isFirst(run)) {
                    labels[regions.start(run)] = count;
                    blobs[count++].clear();
                }
                Arrays.fill(labels, regions.start(run), regions.end(run), labels[regions.firstCellWith(run)]);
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
        for (int row = 0; row < grid.size; row += grid.width) {
            for (int i = row, end = row + grid.width; i < end; ) {
                int start = i++;
                if (nearness[start] > 0) {
                    float sum = nearness[start];
                    for (; i < end && nearness[i] > 0; i++) {
                        sum += nearness[i];
                    }
                    blobs[labels[start]].extent.add(grid, start, i, sum / (i - start));
                }
            }
        }
        for (int i = 0; i < count; i++) {
            blobs[i].extent.center(blobs[i].center);
        }
    }
}
