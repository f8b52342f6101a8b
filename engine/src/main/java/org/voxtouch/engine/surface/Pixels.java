package org.voxtouch.engine.surface;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;

/** A copy of a frame's depth. An avatar fills little of the image, so only the span of a row that is not empty is kept. */
final class Pixels {
    private static final int SPAN_STEP = 32;

    float[] depth = new float[0];
    int width;
    int height;

    /** For each row, the first column that may hold a depth, and the one after the last. */
    int[] spanStarts = new int[0];

    int[] spanEnds = new int[0];

    private float[] emptyRow = new float[0];

    void copy(DepthFrame frame) {
        if (width != frame.intrinsics().width() || height != frame.intrinsics().height()) {
            width = frame.intrinsics().width();
            height = frame.intrinsics().height();
            depth = new float[width * height];
            emptyRow = new float[width];
            spanStarts = new int[height];
            spanEnds = new int[height];
        }
        for (int row = 0; row < height; row++) {
            copyRow(frame.depth(), row);
        }
    }

    private void copyRow(float[] source, int row) {
        int start = row * width;
        int first = Arrays.mismatch(source, start, start + width, emptyRow, 0, width);
        int from = first < 0 ? width : first;
        int to = width;
        while (to - from > SPAN_STEP
                && Arrays.equals(source, start + to - SPAN_STEP, start + to, emptyRow, 0, SPAN_STEP)) {
            to -= SPAN_STEP;
        }
        Arrays.fill(depth, start + Math.min(spanStarts[row], from), start + from, 0);
        Arrays.fill(depth, start + to, start + Math.max(spanEnds[row], to), 0);
        System.arraycopy(source, start + from, depth, start + from, to - from);
        spanStarts[row] = from;
        spanEnds[row] = first < 0 ? 0 : to;
    }
}
