package org.voxtouch.vision.pipeline.stereo;

import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** What is compared of each pixel, for some rows of one image. The rows are as far apart as the image's own. */
final class Features {
    /** A row more on each side is read, and the row before that holds what lies left of the image. */
    private static final int ROWS_ABOVE = 2;

    byte[] census = new byte[0];
    byte[] slopes = new byte[0];

    private int stride;
    private int top;

    /** Describes a rectangle, which may reach past the image's sides, and the row above and below it. */
    void describe(GrayImage image, int from, int to, int top, int bottom, Kernel kernel) {
        this.stride = image.stride;
        this.top = top;
        int length = index(0, bottom + 2);
        if (census.length < length) {
            census = new byte[length + length / 2];
            slopes = new byte[census.length];
        }
        int count = Kernel.wholeBlocks(to - from);
        for (int y = top - 1; y <= bottom; y++) {
            kernel.census(image.bytes, image.index(from, y), census, index(from, y), count, stride);
            kernel.slopes(image.bytes, image.index(from, y), slopes, index(from, y), count, stride);
        }
    }

    int index(int x, int y) {
        return (y - top + ROWS_ABOVE) * stride + x;
    }
}
