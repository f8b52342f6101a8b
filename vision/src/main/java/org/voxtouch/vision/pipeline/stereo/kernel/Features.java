package org.voxtouch.vision.pipeline.stereo.kernel;

/** What is compared of each pixel, for some rows of one image. The rows are as far apart as the image's own. */
public final class Features {
    byte[] census = new byte[0];
    byte[] slopesAcross = new byte[0];
    byte[] slopesDown = new byte[0];

    private int stride;
    private int top;

    /** Describes a rectangle, which may reach into the image's margins. */
    public void describe(GrayImage image, int from, int to, int top, int bottom, Kernel kernel) {
        this.stride = image.stride;
        this.top = top;
        int length = index(0, bottom);
        if (census.length < length) {
            census = new byte[length + length / 2];
            slopesAcross = new byte[census.length];
            slopesDown = new byte[census.length];
        }
        int count = Kernel.wholeBlocks(to - from);
        for (int y = top; y < bottom; y++) {
            int at = image.index(from, y);
            kernel.census(image.bytes, at, census, index(from, y), count, stride);
            kernel.slopes(image.bytes, at, slopesAcross, index(from, y), count, 1, stride);
            kernel.slopes(image.bytes, at, slopesDown, index(from, y), count, stride, 1);
        }
    }

    /** One spare row comes first, for what lies left of the image. */
    public int index(int x, int y) {
        return (y - top + 1) * stride + x;
    }
}
