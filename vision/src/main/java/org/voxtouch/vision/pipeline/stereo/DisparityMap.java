package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** For each pixel of the left image, how far left it is in the right image, in 32nds of a pixel. It has margins too. */
public final class DisparityMap {
    public static final int UNIT = 32;

    /** So far below every disparity that no filter takes it for a neighbour. */
    public static final short UNKNOWN = -1024;

    private static final int MARGIN = 8;

    public int width;
    public int height;
    public int stride;
    public short[] values = new short[0];

    /** Gives the map a size, and makes all of it unknown. */
    void reset(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        stride = width + Kernel.BLOCK + MARGIN;
        int length = stride * (height + 2 * MARGIN);
        if (values.length < length) {
            values = new short[values.length == 0 ? length : length + length / 2];
        }
        Arrays.fill(values, 0, length, UNKNOWN);
    }

    public int index(int x, int y) {
        return (y + MARGIN) * stride + x;
    }

    /** In pixels, row by row; infinity where unknown. */
    public float[] toPixels() {
        float[] pixels = new float[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                short value = values[index(x, y)];
                pixels[y * width + x] = value < 0 ? Float.POSITIVE_INFINITY : (float) value / UNIT;
            }
        }
        return pixels;
    }
}
