package org.voxtouch.vision.segment;

import java.util.Arrays;
import org.voxtouch.engine.depth.Intrinsics;

/** For each row of a frame, the columns outside which it has no depth. An avatar fills little of the image. */
public final class RowSpans {
    private final int width;
    private final int[] starts;
    private final int[] ends;

    public RowSpans(Intrinsics intrinsics) {
        width = intrinsics.width();
        starts = new int[intrinsics.height()];
        ends = new int[starts.length];
    }

    int from(int y) {
        return starts[y];
    }

    int to(int y) {
        return ends[y];
    }

    /** Makes a frame blank whose depth lies within these spans, and the spans empty. */
    public void erase(float[] depth) {
        for (int y = 0; y < starts.length; y++) {
            Arrays.fill(depth, y * width + Math.min(starts[y], ends[y]), y * width + ends[y], 0);
        }
        clear();
    }

    private void clear() {
        Arrays.fill(starts, width);
        Arrays.fill(ends, 0);
    }

    /** Makes these the spans of a whole frame. */
    public RowSpans fit(float[] depth) {
        clear();
        include(depth, 0, 0, width, starts.length);
        return this;
    }

    /** Widens the spans around the depth within a rectangle. */
    public void include(float[] depth, int left, int top, int right, int bottom) {
        for (int y = top; y < bottom; y++) {
            int from = left;
            int to = right;
            while (from < to && depth[y * width + from] == 0) {
                from++;
            }
            while (from < to && depth[y * width + to - 1] == 0) {
                to--;
            }
            if (from < to) {
                starts[y] = Math.min(starts[y], from);
                ends[y] = Math.max(ends[y], to);
            }
        }
    }
}
