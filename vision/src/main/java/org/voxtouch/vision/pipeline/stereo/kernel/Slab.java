package org.voxtouch.vision.pipeline.stereo.kernel;

import java.util.Arrays;

/** One image row at every disparity, laid out as {@link Kernel} describes, and one more row for a path's least values. */
public final class Slab {
    /** Columns beside each row, which the sum over five columns reads. */
    private static final int MARGIN = 8;

    public byte[] bytes = new byte[0];
    public int start;
    public int stride;
    public int width;
    public int disparities;

    /**
     * Gives the slab a shape and fills it with zeros.
     *
     * @param slack how far {@link #start} may move either way afterwards
     */
    public void reset(int width, int disparities, int slack) {
        this.width = width;
        this.disparities = disparities;
        stride = width + MARGIN;
        start = slack + MARGIN;
        int length = stride * (disparities + 1) + 2 * start;
        if (bytes.length < length) {
            bytes = new byte[length + length / 2];
        }
        Arrays.fill(bytes, 0, length, (byte) 0);
    }

    /** Where the extra row starts. */
    public int leastRow() {
        return start + disparities * stride;
    }
}
