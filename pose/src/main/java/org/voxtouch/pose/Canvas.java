package org.voxtouch.pose;

import org.voxtouch.vision.image.RgbImage;

/** A copy of a picture from which the networks' inputs are cut, and in which people can be painted out. */
final class Canvas {
    private static final int GREY = 0x808080;
    private static final int FRACTION_BITS = 16;
    private static final float ONE = 1 << FRACTION_BITS;

    /** What lies outside the picture. Each network must be given what it was trained with. */
    enum Border {
        BLACK,
        REPEATED
    }

    /** 0xRRGGBB. A spare row and pixel at the end are blended in with no weight, which saves cases at the edges. */
    private int[] pixels = new int[0];

    private int width;
    private int height;

    void load(RgbImage picture) {
        if (picture.width() != width || picture.height() != height) {
            width = picture.width();
            height = picture.height();
            pixels = new int[width * (height + 1) + 1];
        }
        for (int pixel = 0; pixel < width * height; pixel++) {
            pixels[pixel] = picture.rgb(pixel);
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    void paintOut(Mask mask) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (mask.covers(x, y)) {
                    pixels[y * width + x] = GREY;
                }
            }
        }
    }

    /**
     * Fills {@code rgb} with a crop, {@code side} samples square.
     *
     * @param black the value of black; white is 1
     */
    void cut(Crop crop, int side, Border border, float black, float[] rgb) {
        float gain = (1 - black) / 255;
        long stepX = (long) (crop.sideX() / side * ONE);
        long stepY = (long) (crop.sideY() / side * ONE);
        long lastX = (width - 1L) << FRACTION_BITS;
        long lastY = (height - 1L) << FRACTION_BITS;
        int at = 0;
        for (int row = 0; row < side; row++) {
            long x = (long) (crop.pictureX(0.5f / side, (row + 0.5f) / side) * ONE);
            long y = (long) (crop.pictureY(0.5f / side, (row + 0.5f) / side) * ONE);
            for (int column = 0; column < side; column++, x += stepX, y += stepY) {
                long insideX = Math.max(0, Math.min(lastX, x));
                long insideY = Math.max(0, Math.min(lastY, y));
                boolean outside = insideX != x || insideY != y;
                int color = outside && border == Border.BLACK ? 0 : sample((int) insideX, (int) insideY);
                rgb[at++] = black + gain * (color >> 16);
                rgb[at++] = black + gain * ((color >> 8) & 0xff);
                rgb[at++] = black + gain * (color & 0xff);
            }
        }
    }

    private int sample(int fixedX, int fixedY) {
        int right = (fixedX >> (FRACTION_BITS - 8)) & 0xff;
        int down = (fixedY >> (FRACTION_BITS - 8)) & 0xff;
        int above = (fixedY >> FRACTION_BITS) * width + (fixedX >> FRACTION_BITS);
        int below = above + width;
        return blend(
                blend(pixels[above], pixels[above + 1], right), blend(pixels[below], pixels[below + 1], right), down);
    }

    /** Mixes in 256ths. Red and blue lie far enough apart to share one multiplication. */
    private static int blend(int from, int to, int share) {
        int redAndBlue = (from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share + 0x800080;
        int green = (from & 0xff00) * (256 - share) + (to & 0xff00) * share + 0x8000;
        return ((redAndBlue & 0xff00ff00) | (green & 0xff0000)) >>> 8;
    }
}
