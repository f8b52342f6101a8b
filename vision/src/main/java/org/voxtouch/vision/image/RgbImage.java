package org.voxtouch.vision.image;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;

/** A colour picture: red, green and blue bytes for each pixel, row by row from the top left. It is a buffer to refill. */
public final class RgbImage {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final int width;
    private final int height;
    private final byte[] bytes;

    public RgbImage(int width, int height) {
        if (width < 1 || height < 1 || width > Intrinsics.MAX_SIDE || height > Intrinsics.MAX_SIDE) {
            throw new IllegalArgumentException(
                    "An image's sides must be 1 to " + Intrinsics.MAX_SIDE + " pixels, not " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        bytes = new byte[3 * width * height];
    }

    /** The given image if it has this size, and otherwise a new one. */
    public static RgbImage reuse(@Nullable RgbImage image, int width, int height) {
        return image != null && image.width == width && image.height == height ? image : new RgbImage(width, height);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** 0xRRGGBB of the pixel at y * width + x. */
    public int rgb(int pixel) {
        // One load of four bytes, of which the first is the pixel before's.
        return pixel == 0
                ? ((bytes[0] & 0xff) << 16) | ((bytes[1] & 0xff) << 8) | (bytes[2] & 0xff)
                : (int) INTS.get(bytes, 3 * pixel - 1) & 0xffffff;
    }

    public void setRgb(int pixel, int rgb) {
        bytes[3 * pixel] = (byte) (rgb >> 16);
        bytes[3 * pixel + 1] = (byte) (rgb >> 8);
        bytes[3 * pixel + 2] = (byte) rgb;
    }

    /** Copies this image into {@code reusable} if that has the same size, and otherwise into a new one. */
    public RgbImage copyInto(@Nullable RgbImage reusable) {
        RgbImage copy = reuse(reusable, width, height);
        System.arraycopy(bytes, 0, copy.bytes, 0, bytes.length);
        return copy;
    }

    public boolean hasSizeOf(RgbImage other) {
        return width == other.width && height == other.height;
    }

    /** The size, as in 640x480. */
    @Override
    public String toString() {
        return width + "x" + height;
    }
}
