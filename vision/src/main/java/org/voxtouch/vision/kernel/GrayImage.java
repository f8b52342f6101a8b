package org.voxtouch.vision.kernel;

import org.voxtouch.vision.image.RgbImage;

/**
 * Brightness less 128, so that signed bytes compare rightly. The rows have margins wide enough that the matcher can read
 * past every border at any disparity without a check.
 */
public final class GrayImage {
    private static final int MARGIN_ROWS = 3;

    public final int width;
    public final int height;
    public final int stride;
    public final byte[] bytes;

    public GrayImage(int width, int height) {
        this.width = width;
        this.height = height;
        stride = width + Kernel.MAX_DISPARITIES + 2 * Kernel.BLOCK;
        bytes = new byte[stride * (height + 2 * MARGIN_ROWS)];
    }

    public int index(int x, int y) {
        return (y + MARGIN_ROWS) * stride + x;
    }

    /** Fills this from a colour image of the same size. */
    public GrayImage set(RgbImage image) {
        for (int y = 0; y < height; y++) {
            convert(image, y * width, bytes, index(0, y), width);
        }
        return this;
    }

    /** Writes the brightness, less 128, of a run of pixels. */
    public static void convert(RgbImage image, int firstPixel, byte[] out, int at, int count) {
        byte[] rgb = image.bytes();
        for (int i = 0, from = 3 * firstPixel; i < count; i++, from += 3) {
            out[at + i] = (byte)
                    (((77 * (rgb[from] & 0xff) + 150 * (rgb[from + 1] & 0xff) + 29 * (rgb[from + 2] & 0xff) + 128) >> 8)
                            - 128);
        }
    }

    /** Fills this with the means of the 2x2 blocks of an image twice its size. */
    public void setHalved(GrayImage larger) {
        byte[] in = larger.bytes;
        for (int y = 0; y < height; y++) {
            int upper = larger.index(0, 2 * y);
            int lower = upper + larger.stride;
            int to = index(0, y);
            for (int x = 0; x < width; x++) {
                bytes[to + x] = (byte)
                        ((in[upper + 2 * x] + in[upper + 2 * x + 1] + in[lower + 2 * x] + in[lower + 2 * x + 1] + 2)
                                >> 2);
            }
        }
    }
}
