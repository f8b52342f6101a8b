package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.joml.Matrix3fc;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;

/** The blobs of one frame, and the cells of each. */
final class Blobs {
    static final int MOST = 48;

    /** Any fewer cells are the flicker of an edge, as a share of the picture. */
    private static final float LEAST_SHARE = 0.0004f;

    /** The blob of each cell, or {@link Regions#NONE}. */
    final int[] labels;

    /** That of each of their cells, once it is filled in, and 0 elsewhere. */
    final float[] inverseDepth;

    private final Grid grid;
    private final Blob[] blobs = new Blob[MOST];
    private int count;

    /** The same cells as runs along rows, in reading order: the start and the end of each. */
    private int[] runs = new int[2 * MOST];

    private int runCount;

    Blobs(Grid grid) {
        this.grid = grid;
        labels = new int[grid.size];
        inverseDepth = new float[grid.size];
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
                blobs[labels[regions.start(run)]].cells += regions.end(run) - regions.start(run);
                runs[2 * runCount] = regions.start(run);
                runs[2 * runCount++ + 1] = regions.end(run);
            }
        }
    }

    /** Takes the blobs of another grid, as the past of the next frame's. That needs their labels, but no runs. */
    void takeOver(Blobs other, Resampling cells) {
        count = other.count;
        System.arraycopy(other.blobs, 0, blobs, 0, count);
        Arrays.setAll(labels, i -> other.labels[cells.sourceOf(i)]);
    }

    private static int countOf(Regions regions, int least) {
        int found = 0;
        for (int run = 0; run < regions.runCount(); run++) {
            found += regions.isFirst(run) && regions.cellsWith(run) >= least ? 1 : 0;
        }
        return found;
    }

    /** Measures each blob by the cells that have a depth. One that has none keeps an empty extent. */
    void measure(Matrix3fc toLevel) {
        for (int run = 0; run < runCount; run++) {
            measure(start(run), end(run), blobs[label(run)].extent, toLevel);
        }
        for (int i = 0; i < count; i++) {
            blobs[i].extent.center(blobs[i].center);
        }
    }

    private void measure(int from, int to, Extent extent, Matrix3fc toLevel) {
        for (int i = from; i < to; ) {
            int start = i++;
            if (inverseDepth[start] > 0) {
                float sum = inverseDepth[start];
                for (; i < to && inverseDepth[i] > 0; i++) {
                    sum += inverseDepth[i];
                }
                extent.add(grid, start, i, sum / (i - start), toLevel);
            }
        }
    }

    /** Counts each blob's signs of life. */
    void countSigns(float[] opinions, MovedSurfaces.Motion motion) {
        for (int run = 0; run < runCount; run++) {
            Blob blob = blobs[label(run)];
            for (int i = start(run), end = end(run); i < end; i++) {
                blob.sightedCells += opinions[i] > PoseEvidence.SIGHTED ? 1 : 0;
                blob.shiftedCells += motion.shifted()[i] ? 1 : 0;
            }
        }
        for (int k = 0; k < motion.mislearned().size(); k++) {
            int label = labels[motion.mislearned().get(k)];
            if (label != Regions.NONE) {
                blobs[label].hasMoved = true;
            }
        }
    }

    boolean has(Blob.State state) {
        for (int i = 0; i < count; i++) {
            if (blobs[i].state == state) {
                return true;
            }
        }
        return false;
    }

    /** Writes the inverse depth of the blobs that are avatar, and 0 elsewhere. */
    void writeAvatar(float[] dest) {
        Arrays.fill(dest, 0);
        for (int run = 0; run < runCount; run++) {
            if (blobs[label(run)].state.isAvatar()) {
                System.arraycopy(inverseDepth, start(run), dest, start(run), end(run) - start(run));
            }
        }
    }

    /** Marks the cells that must not be learned as room, and clears the rest. */
    void markOccupied(boolean[] dest) {
        Arrays.fill(dest, false);
        for (int run = 0; run < runCount; run++) {
            Blob.State state = blobs[label(run)].state;
            Arrays.fill(dest, start(run), end(run), state != Blob.State.NOISE && state != Blob.State.FURNITURE);
        }
    }
}
