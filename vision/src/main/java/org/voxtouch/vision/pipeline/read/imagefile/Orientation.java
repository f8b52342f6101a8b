package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/**
 * How a stored picture is turned to stand upright: first rows and columns are exchanged, then it is mirrored.
 *
 * @param mirrored left for right
 * @param flipped top for bottom
 */
public record Orientation(boolean transposed, boolean mirrored, boolean flipped) {
    public static final Orientation UPRIGHT = new Orientation(false, false, false);

    private static final int EXIF_MARKER = 0xffe1;
    private static final int EXIF_NAME = 0x45786966;
    private static final int ORIENTATION_TAG = 0x112;

    /** From a video's display matrix, which shows the point (x, y) at (ax + cy, bx + dy); to the nearest quarter turn. */
    public static Orientation ofMatrix(long a, long b, long c, long d) {
        return Math.abs(b) > Math.abs(a) ? new Orientation(true, c < 0, b < 0) : new Orientation(false, a < 0, d < 0);
    }

    /** From a JPEG's Exif data. Any other file, and one whose data makes no sense, is upright. */
    static Orientation ofJpeg(byte[] file) {
        ByteBuffer jpeg = ByteBuffer.wrap(file);
        try {
            for (int at = 2; jpeg.getChar(0) == 0xffd8 && jpeg.getChar(at) >= 0xffe0; at += 2 + jpeg.getChar(at + 2)) {
                if (jpeg.getChar(at) == EXIF_MARKER && jpeg.getInt(at + 4) == EXIF_NAME) {
                    return ofTiff(jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException cutShort) {
            return UPRIGHT;
        }
    }

    private static Orientation ofTiff(ByteBuffer tiff) {
        int code = new TiffTags(tiff).get(ORIENTATION_TAG);
        return code >= 1 && code <= 8
                ? new Orientation(code > 4, code % 4 >= 2, code % 4 == 3 || code % 4 == 0)
                : UPRIGHT;
    }

    /** The picture upright: itself if it is so already, and otherwise {@code reusable} if that has the size. */
    public RgbImage apply(RgbImage stored, @Nullable RgbImage reusable) {
        if (equals(UPRIGHT)) {
            return stored;
        }
        int width = transposed ? stored.height() : stored.width();
        int height = transposed ? stored.width() : stored.height();
        RgbImage upright = RgbImage.reuse(reusable, width, height);
        for (int y = 0; y < height; y++) {
            int row = flipped ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int column = mirrored ? width - 1 - x : x;
                upright.setRgb(y * width + x, stored.rgb(transposed ? column * height + row : row * width + column));
            }
        }
        return upright;
    }
}
