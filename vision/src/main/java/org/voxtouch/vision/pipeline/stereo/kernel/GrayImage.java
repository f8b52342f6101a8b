package org.voxtouch.vision.pipeline.stereo.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.voxtouch.vision.image.RgbImage;

/**
 * Brightness less 128, so that signed bytes compare rightly. The rows have margins wide enough that the matcher can read
 * past every border at any disparity without a check.
 */
public final class GrayImage {
    private static final int MARGIN_ROWS = 4;
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long REDS = 0xff0000ffL;
    private static final long SIGNS = 0x8080808080808080L;
    private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

    public final int width;
    public final int height;
    public final int stride;
    public final byte[] bytes;

    public GrayImage(int width, int height) {
        this.width = width;
        this.height = height;
        stride = width + Kernel.MAX_DISPARITIES + 3 * Kernel.BLOCK;
        bytes = new byte[stride * (height + 2 * MARGIN_ROWS)];
    }

    public int index(int x, int y) {
        return (y + MARGIN_ROWS) * stride + x;
    }

    /** Fills this from a colour image of the same size. */
    public GrayImage set(RgbImage image) {
        for (int y = 0; y < height; y++) {
            brightness(image.bytes(), y * width, bytes, index(0, y), width, 128);
        }
        return this;
    }

    /** Writes the brightness of a run of RGB pixels, less an offset of 0 or 128. It takes them two at a time. */
    public static void brightness(byte[] rgb, int firstPixel, byte[] out, int at, int count, int offset) {
        int pairs = Math.max(0, count - 1) / 2;
        for (int i = 0; i < pairs; i++) {
            long sums = weigh((long) LONGS.get(rgb, 3 * firstPixel + 6 * i));
            out[at + 2 * i] = (byte) ((sums >> 8) - offset);
            out[at + 2 * i + 1] = (byte) ((sums >> 32) - offset);
        }
        for (int i = 2 * pairs, from = 3 * (firstPixel + i); i < count; i++, from += 3) {
            out[at + i] =
                    (byte) ((weigh((rgb[from] & 0xff) | ((rgb[from + 1] & 0xff) << 8) | ((rgb[from + 2] & 0xff) << 16))
                                    >> 8)
                            - offset);
        }
    }

    private static long weigh(long twoPixels) {
        return 77 * (twoPixels & REDS)
                + 150 * ((twoPixels >> 8) & REDS)
                + 29 * ((twoPixels >> 16) & REDS)
                + 0x80000080L;
    }

    /** Fills this with the means of the 2x2 blocks of an image twice its size, four at a time. */
    public void setHalved(GrayImage larger) {
        for (int y = 0; y < height; y++) {
            int from = larger.index(0, 2 * y);
            int to = index(0, y);
            for (int x = 0; x < width; x += 4) {
                long sums = pairSums(larger.bytes, from + 2 * x) + pairSums(larger.bytes, from + 2 * x + larger.stride);
                long means = ((sums + 0x0002000200020002L) >> 2) & EVEN_BYTES;
                long pairs = means | (means >> 8);
                INTS.set(bytes, to + x, (int) ((pairs & 0xffff) | ((pairs >> 16) & 0xffff0000L)) ^ (int) SIGNS);
            }
        }
    }

    /** Four sums of two neighbours, unsigned and 16 bits each. */
    private static long pairSums(byte[] bytes, int at) {
        long eight = (long) LONGS.get(bytes, at) ^ SIGNS;
        return (eight & EVEN_BYTES) + ((eight >> 8) & EVEN_BYTES);
    }
}
