package org.voxtouch.vision.pipeline.stereo.kernel;

import java.util.Arrays;

/** Runs of pixels, joined into connected sets whose sizes are known: union-find in flat arrays that only grow. */
public final class RunSets {
    private int[] starts = new int[4096];
    private int[] ends = new int[starts.length];
    private int[] parents = new int[starts.length];
    private float[] sizes = new float[starts.length];
    private int count;

    public void clear() {
        count = 0;
    }

    public int count() {
        return count;
    }

    /** Adds the run from {@code start} up to {@code end} as a set of its own, and returns its number. */
    public int add(int start, int end, float size) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            parents = Arrays.copyOf(parents, 2 * count);
            sizes = Arrays.copyOf(sizes, 2 * count);
        }
        starts[count] = start;
        ends[count] = end;
        parents[count] = count;
        sizes[count] = size;
        return count++;
    }

    public int start(int run) {
        return starts[run];
    }

    public int end(int run) {
        return ends[run];
    }

    /** The size of the whole set that a run is in. */
    public float setSize(int run) {
        return sizes[root(run)];
    }

    /** Tells whether the pixel at an index and the one above it are of one surface. */
    @FunctionalInterface
    public interface Link {
        boolean joins(int index);
    }

    /** Joins the runs from {@code firstInRow} on with those of the row above, which start at {@code firstAbove}. */
    public void joinRows(int firstAbove, int firstInRow, int stride, Link link) {
        int above = firstAbove;
        int run = firstInRow;
        while (above < firstInRow && run < count) {
            int end = Math.min(ends[run], ends[above] + stride);
            for (int i = Math.max(starts[run], starts[above] + stride); i < end; i++) {
                if (link.joins(i)) {
                    join(above, run);
                    break;
                }
            }
            if (ends[run] == end) {
                run++;
            } else {
                above++;
            }
        }
    }

    private void join(int first, int second) {
        int a = root(first);
        int b = root(second);
        if (a != b) {
            parents[Math.max(a, b)] = Math.min(a, b);
            sizes[Math.min(a, b)] = sizes[a] + sizes[b];
        }
    }

    /** The run that stands for the whole set that a run is in. */
    public int root(int run) {
        while (parents[run] != run) {
            parents[run] = parents[parents[run]];
            run = parents[run];
        }
        return run;
    }
}
