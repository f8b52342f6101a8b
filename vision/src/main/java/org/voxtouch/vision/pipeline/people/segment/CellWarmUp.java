package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Has the vector kernels of this package compiled, by running them on one empty row. Nothing waits for that: the plain
 * loops give the same bits, and are used until the kernels have proved fast, which on some machines is never.
 */
public final class CellWarmUp {
    private static final int CELLS = 128;
    private static final int MARGIN = 8;

    /** Compiled, the longest kernel takes 3 to 12 ns a cell, by the vectors' width; before, a hundred times that. */
    private static final long FAST_NANOS = 20 * CELLS;

    private static final long PAUSE_NANOS = 20_000_000;
    private static final int CALLS_PER_ROUND = 4;
    private static final int MOST_ROUNDS = 6_000;
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static volatile boolean isDone;

    private CellWarmUp() {}

    /** Starts it on a thread of its own, unless that has been done. */
    public static void start() {
        if (!STARTED.get() && !STARTED.getAndSet(true)) {
            Background.thread("voxtouch-cell-warm-up", CellWarmUp::run).start();
        }
    }

    static boolean isDone() {
        return isDone;
    }

    private static void run() {
        if (!Kernel.fastest().hasVectors()) {
            return;
        }
        try (Workers alone = new Workers(1)) {
            isDone = kernels(alone).stream().allMatch(CellWarmUp::becomesFast);
        }
    }

    /** One kernel at a time, and with pauses, so that the compilers leave the frames most of the processor. */
    private static boolean becomesFast(Runnable kernel) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!isSlow(kernel)) {
                return true;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return false;
    }

    private static boolean isSlow(Runnable kernel) {
        long least = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            long start = System.nanoTime();
            kernel.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return least > FAST_NANOS;
    }

    private static List<Runnable> kernels(Workers workers) {
        int width = CELLS + 2 * MARGIN;
        Grid grid = Grid.ofStereo(new Intrinsics(2 * width, 4 * MARGIN, width, width, width, MARGIN), width);
        Rows rows = new Rows(grid, workers);
        CellFrame frame = new CellFrame(grid);
        BackgroundModel background = new BackgroundModel(frame, rows, true);
        MrfSegmenter mrf = new MrfSegmenter(grid, rows);
        int[] odds = new int[grid.size];
        int[] line = new int[width];
        int row = MARGIN * width;
        int from = row + MARGIN;
        int to = from + CELLS;
        return List.of(
                () -> ResidualVectorKernel.compareColors(frame, background.color, odds, from, to),
                () -> ResidualVectorKernel.compareDepths(frame, background.depth, odds, from, to),
                () -> ResidualVectorKernel.scorePatterns(frame.brightness, frame.brightness, row, line, 0, CELLS),
                () -> MrfVectorKernel.bind(frame, 1, mrf.upperBonds, from, to),
                () -> MrfVectorKernel.passDown(mrf, odds, width, from, to),
                () -> MrfVectorKernel.passUp(mrf, odds, row, 0, CELLS),
                () -> KindVectorKernel.classify(grid, frame.inverseDepth, MARGIN, line, 0, CELLS));
    }
}
