package org.voxtouch.vision.pipeline.sensor;

import org.voxtouch.engine.depth.Intrinsics;

/** One view's colours at the frames' pixels, from a view that may be matched at a smaller size. */
final class ViewColors {
    /** See {@link AlignedViews#leftColors}. */
    @FunctionalInterface
    interface Source {
        void colors(int firstPixel, int step, int[] out, int from, int to);
    }

    private final Source matched;
    private final int frameWidth;
    private final int width;
    private final int height;
    private final int scale;

    ViewColors(Source matched, Intrinsics frame, int scale) {
        this.matched = matched;
        this.scale = scale;
        frameWidth = frame.width();
        width = frameWidth / scale;
        height = frame.height() / scale;
    }

    /** Writes the colours from a pixel of the frame on, along its row and a step apart, into a stretch of an array. */
    void colors(int firstPixel, int step, int[] out, int from, int to) {
        int u = firstPixel % frameWidth;
        int first = Math.min(width - 1, u / scale);
        int row = Math.min(height - 1, firstPixel / frameWidth / scale) * width;
        int last = (u + step * (to - from - 1)) / scale;
        if (step % scale == 0 && last < width) {
            matched.colors(row + first, step / scale, out, from, to);
        } else if (step < scale) {
            int count = Math.min(width - 1, last) - first + 1;
            matched.colors(row + first, 1, out, from, from + count);
            int shift = Integer.numberOfTrailingZeros(scale);
            // From the end, so that no colour is overwritten before it has been spread.
            for (int i = to - from - 1; i > 0; i--) {
                out[from + i] = out[from + Math.min(count - 1, ((u + step * i) >> shift) - first)];
            }
        } else {
            for (int i = from; i < to; i++, u += step) {
                matched.colors(row + Math.min(width - 1, u / scale), 1, out, i, i + 1);
            }
        }
    }
}
