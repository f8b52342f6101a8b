package org.voxtouch.performer.webcam;

import org.voxtouch.vision.image.RgbImage;

/**
 * What a webcam's JPEG does to a picture, one tile at a time so that only those that changed cost anything. A tile is two
 * blocks of brightness and one of each colour difference. Nothing is written out, so there is no entropy coding.
 */
final class Jpeg {
    static final int TILE_WIDTH = 16;
    static final int TILE_HEIGHT = 8;

    private static final int SIDE = 8;
    private static final int AREA = SIDE * SIDE;

    /** The orthonormal cosine basis: frequency * SIDE + place. */
    private static final float[] BASIS = new float[AREA];

    /** Quantisation steps, which grow with the frequency about as the standard's tables do at quality 80. */
    private static final float[] BRIGHTNESS_STEPS = new float[AREA];

    private static final float[] COLOR_STEPS = new float[AREA];

    static {
        for (int i = 0; i < AREA; i++) {
            int row = i / SIDE;
            int column = i % SIDE;
            BASIS[i] = (float) (StrictMath.cos((2 * column + 1) * row * Math.PI / 16) / Math.sqrt(row == 0 ? 8 : 4));
            BRIGHTNESS_STEPS[i] = Math.max(5, 3.2f * (row + column));
            COLOR_STEPS[i] = Math.min(40, 6 + 1.5f * (row + column) * (row + column));
        }
    }

    private final float[][] brightness = new float[2][AREA];
    private final float[] blue = new float[AREA];
    private final float[] red = new float[AREA];
    private final float[] turned = new float[AREA];

    /** Compresses and restores the tile with this upper left corner, in place. */
    void spoil(RgbImage image, int left, int top) {
        read(image, left, top);
        quantise(brightness[0], BRIGHTNESS_STEPS);
        quantise(brightness[1], BRIGHTNESS_STEPS);
        quantise(blue, COLOR_STEPS);
        quantise(red, COLOR_STEPS);
        write(image, left, top);
    }

    private void read(RgbImage image, int left, int top) {
        for (int y = 0; y < TILE_HEIGHT; y++) {
            int row = Math.min(top + y, image.height() - 1) * image.width();
            for (int x = 0; x < TILE_WIDTH; x++) {
                int rgb = image.rgb(row + Math.min(left + x, image.width() - 1));
                float level = 0.299f * (rgb >> 16) + 0.587f * ((rgb >> 8) & 0xff) + 0.114f * (rgb & 0xff);
                int at = y * SIDE + x / 2;
                brightness[x / SIDE][y * SIDE + x % SIDE] = level;
                blue[at] = (x & 1) * blue[at] + 0.282f * ((rgb & 0xff) - level);
                red[at] = (x & 1) * red[at] + 0.3565f * ((rgb >> 16) - level);
            }
        }
    }

    private void write(RgbImage image, int left, int top) {
        byte[] bytes = image.bytes();
        for (int y = 0; y < Math.min(TILE_HEIGHT, image.height() - top); y++) {
            for (int x = 0; x < Math.min(TILE_WIDTH, image.width() - left); x++) {
                float level = brightness[x / SIDE][y * SIDE + x % SIDE];
                int at = y * SIDE + x / 2;
                int to = 3 * ((top + y) * image.width() + left + x);
                bytes[to] = Levels.toByte(level + 1.402f * red[at]);
                bytes[to + 1] = Levels.toByte(level - 0.344f * blue[at] - 0.714f * red[at]);
                bytes[to + 2] = Levels.toByte(level + 1.772f * blue[at]);
            }
        }
    }

    private void quantise(float[] block, float[] steps) {
        transformRows(block, turned);
        transformRows(turned, block);
        for (int i = 0; i < AREA; i++) {
            block[i] = (float) Math.rint(block[i] / steps[i]) * steps[i];
        }
        restoreRows(block, turned);
        restoreRows(turned, block);
    }

    /** Writes each row's cosine transform as a column. Even waves are symmetric and odd ones opposite: half the work. */
    private static void transformRows(float[] in, float[] out) {
        for (int row = 0; row < SIDE; row++) {
            int at = row * SIDE;
            for (int wave = 0; wave < SIDE; wave += 2) {
                float even = 0;
                float odd = 0;
                for (int i = 0; i < SIDE / 2; i++) {
                    even += BASIS[wave * SIDE + i] * (in[at + i] + in[at + SIDE - 1 - i]);
                    odd += BASIS[(wave + 1) * SIDE + i] * (in[at + i] - in[at + SIDE - 1 - i]);
                }
                out[wave * SIDE + row] = even;
                out[(wave + 1) * SIDE + row] = odd;
            }
        }
    }

    private static void restoreRows(float[] in, float[] out) {
        for (int row = 0; row < SIDE; row++) {
            for (int i = 0; i < SIDE / 2; i++) {
                float even = 0;
                float odd = 0;
                for (int wave = 0; wave < SIDE; wave += 2) {
                    even += BASIS[wave * SIDE + i] * in[row * SIDE + wave];
                    odd += BASIS[(wave + 1) * SIDE + i] * in[row * SIDE + wave + 1];
                }
                out[i * SIDE + row] = even + odd;
                out[(SIDE - 1 - i) * SIDE + row] = even - odd;
            }
        }
    }
}
