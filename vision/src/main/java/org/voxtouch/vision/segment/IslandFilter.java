package org.voxtouch.vision.segment;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.kernel.RunSets;

/** Removes connected pieces of an avatar's depth that are too small, or too weakly supported, to be part of anyone. */
public final class IslandFilter {
    /** A piece needs both: about a finger's area, and enough pixels not to be the flicker of a far edge. */
    private static final float LEAST_SQUARE_METRES = 0.001f;

    private static final float LEAST_SHARE_OF_IMAGE = 0.0008f;

    private final float[] depth;
    private final Intrinsics intrinsics;
    private final RunSets runs = new RunSets();
    private final RunSets.Link link;

    public IslandFilter(DepthFrame frame) {
        depth = frame.depth();
        intrinsics = frame.intrinsics();
        link = index -> joins(depth[index], depth[index - intrinsics.width()]);
    }

    private static boolean joins(float a, float b) {
        return b > 0 && Math.abs(a - b) <= 0.03f + 0.03f * a;
    }

    /**
     * Filters the frame in place.
     *
     * @param counts which pixels count towards a piece's size
     */
    public void apply(IntPredicate counts) {
        runs.clear();
        int firstAbove = 0;
        for (int row = 0; row < depth.length; row += intrinsics.width()) {
            int firstInRow = runs.count();
            addRuns(row, row + intrinsics.width(), counts);
            runs.joinRows(firstAbove, firstInRow, intrinsics.width(), link);
            firstAbove = firstInRow;
        }
        for (int run = 0; run < runs.count(); run++) {
            if (runs.setSize(run) < 1) {
                Arrays.fill(depth, runs.start(run), runs.end(run), 0);
            }
        }
    }

    private void addRuns(int from, int to, IntPredicate counts) {
        for (int i = from; i < to; ) {
            if (depth[i] == 0) {
                i++;
                continue;
            }
            int start = i;
            int counted = 0;
            do {
                counted += counts.test(i++) ? 1 : 0;
            } while (i < to && joins(depth[i - 1], depth[i]));
            float pixelArea = depth[start] * depth[start] / (intrinsics.fx() * intrinsics.fy());
            runs.add(
                    start,
                    i,
                    counted * Math.min(pixelArea / LEAST_SQUARE_METRES, 1 / (LEAST_SHARE_OF_IMAGE * depth.length)));
        }
    }
}
