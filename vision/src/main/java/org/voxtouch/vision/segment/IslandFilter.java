package org.voxtouch.vision.segment;

import java.util.Arrays;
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

    /** Tells how many pixels of a run count towards its piece's size. */
    @FunctionalInterface
    public interface Evidence {
        int count(int y, int from, int to);
    }

    /** Filters the frame in place. All of the avatar must lie within the spans. */
    public void apply(RowSpans spans, Evidence evidence) {
        runs.clear();
        int firstAbove = 0;
        for (int y = 0; y < intrinsics.height(); y++) {
            int firstInRow = runs.count();
            addRuns(y, spans.from(y), spans.to(y), evidence);
            runs.joinRows(firstAbove, firstInRow, intrinsics.width(), link);
            firstAbove = firstInRow;
        }
        for (int run = 0; run < runs.count(); run++) {
            if (runs.setSize(run) < 1) {
                Arrays.fill(depth, runs.start(run), runs.end(run), 0);
            }
        }
    }

    private void addRuns(int y, int from, int to, Evidence evidence) {
        int row = y * intrinsics.width();
        for (int x = from; x < to; ) {
            int start = x++;
            float first = depth[row + start];
            if (first != 0) {
                while (x < to && joins(depth[row + x - 1], depth[row + x])) {
                    x++;
                }
                float pixelArea = first * first / (intrinsics.fx() * intrinsics.fy());
                runs.add(
                        row + start,
                        row + x,
                        evidence.count(y, start, x)
                                * Math.min(pixelArea / LEAST_SQUARE_METRES, 1 / (LEAST_SHARE_OF_IMAGE * depth.length)));
            }
        }
    }
}
