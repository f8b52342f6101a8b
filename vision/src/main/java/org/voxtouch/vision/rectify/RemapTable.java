package org.voxtouch.vision.rectify;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;

/** For each pixel of one rectified image, where it comes from in the camera's image. */
public final class RemapTable {
    private static final int FRACTION_BITS = 7;
    private static final int ONE = 1 << FRACTION_BITS;

    private final int width;
    private final int height;
    private final int sourceWidth;
    private final int sourceHeight;

    /** The exact source position of each pixel, before any row shift. */
    private final float[] sourceX;

    private final float[] sourceY;

    /** The upper left of the four source pixels, and the weights of the right and the lower ones in a byte each. */
    private final int[] offsets;

    private final short[] weights;

    public RemapTable(Rectification rectification, Rectification.Eye eye) {
        Intrinsics ideal = rectification.intrinsics();
        width = ideal.width();
        height = ideal.height();
        sourceWidth = eye.lens().width();
        sourceHeight = eye.lens().height();
        sourceX = new float[width * height];
        sourceY = new float[sourceX.length];
        offsets = new int[sourceX.length];
        weights = new short[sourceX.length];
        for (int y = 0; y < height; y++) {
            traceRow(ideal, eye, y);
        }
        shiftRows(0, 0);
    }

    private void traceRow(Intrinsics ideal, Rectification.Eye eye, int y) {
        Vector3d ray = new Vector3d();
        Vector2d pixel = new Vector2d();
        for (int x = 0; x < width; x++) {
            eye.rotation().transformTranspose(ray.set((x - ideal.cx()) / ideal.fx(), (y - ideal.cy()) / ideal.fy(), 1));
            eye.lens().project(ray, pixel);
            sourceX[y * width + x] = (float) pixel.x;
            sourceY[y * width + x] = (float) pixel.y;
        }
    }

    /** Has each pixel read from lower down: by this many rectified rows at the left border and at the right one. */
    public void shiftRows(float atLeft, float atRight) {
        for (int y = 0; y < height; y++) {
            shiftRow(y, atLeft, (atRight - atLeft) / width);
        }
    }

    private void shiftRow(int y, float atLeft, float perColumn) {
        int upper = Math.min(y, height - 2) * width;
        for (int x = 0; x < width; x++) {
            int i = y * width + x;
            float rows = atLeft + perColumn * x;
            int fixedX = fixed(sourceX[i] + rows * (sourceX[upper + width + x] - sourceX[upper + x]), sourceWidth);
            int fixedY = fixed(sourceY[i] + rows * (sourceY[upper + width + x] - sourceY[upper + x]), sourceHeight);
            offsets[i] = (fixedY >> FRACTION_BITS) * sourceWidth + (fixedX >> FRACTION_BITS);
            weights[i] = (short) (((fixedY & (ONE - 1)) << 8) | (fixedX & (ONE - 1)));
        }
    }

    private static int fixed(float position, int size) {
        return Math.max(0, Math.min((size - 1) * ONE - 1, (int) (position * ONE + 0.5f)));
    }

    /** Rectifies part of a row, bilinearly, from a camera's brightness without margins. */
    public void remapRow(byte[] source, int y, int from, int to, byte[] out, int outRow) {
        int row = y * width;
        for (int x = from; x < to; x++) {
            int at = offsets[row + x];
            int across = weights[row + x] & 0xff;
            int down = weights[row + x] >> 8;
            int upper = (source[at] << FRACTION_BITS) + across * (source[at + 1] - source[at]);
            int lower = (source[at + sourceWidth] << FRACTION_BITS)
                    + across * (source[at + sourceWidth + 1] - source[at + sourceWidth]);
            out[outRow + x] =
                    (byte) (((upper << FRACTION_BITS) + down * (lower - upper) + ONE * ONE / 2) >> (2 * FRACTION_BITS));
        }
    }

    /** The upper left of the 2x2 source pixels around a rectified pixel. */
    public int sourceBlock(int pixel) {
        return offsets[pixel];
    }

    /** The colour of the source pixel nearest to a rectified one. */
    public int color(RgbImage source, int pixel) {
        int weight = weights[pixel];
        return source.rgb(
                offsets[pixel] + ((weight >> (FRACTION_BITS - 1)) & 1) + (weight >> (FRACTION_BITS + 7)) * sourceWidth);
    }
}
