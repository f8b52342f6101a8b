package org.voxtouch.vision.pipeline.cells;

import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Shares the rows of a grid out among threads. Each row's result must not depend on what is done to another. */
public final class Rows {
    public static final int BANDS = 8;

    /** The work on one row. */
    @FunctionalInterface
    public interface Job {
        void run(int y);
    }

    public final Workers workers;

    private final int height;
    private boolean hasVectors;

    public Rows(Grid grid, Workers workers) {
        this.workers = workers;
        height = grid.height;
    }

    /** Whether the stages use their vector kernels, which give the same results. */
    public boolean hasVectors() {
        return hasVectors;
    }

    public void setVectors(boolean areUsed) {
        hasVectors = areUsed;
    }

    public void forEach(Job job) {
        forEachOf(height, job);
    }

    /** Shares out any things that are numbered from 0, such as runs of cells. */
    public void forEachOf(int count, Job job) {
        workers.run(BANDS, (band, worker) -> {
            for (int i = count * band / BANDS; i < count * (band + 1) / BANDS; i++) {
                job.run(i);
            }
        });
    }

    /** The first row of a band. */
    public int first(int band) {
        return height * band / BANDS;
    }
}
