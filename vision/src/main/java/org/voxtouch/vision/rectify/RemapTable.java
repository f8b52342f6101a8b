package org.voxtouch.vision.rectify;

import java.util.Arrays;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;

/** For each pixel of one rectified image, where it comes from in the camera's image. */
public final class RemapTable {
    private static final int FRACTION_BITS = 4;
    private static final int ONE = 1 << FRACTION_BITS;

    /** The lens is traced at every fourth column. Between those, a straight line is off by under 0.01 px. */
    private static final int TRACE_STEP = 4;

    /** Shorter runs than this on average, as when the image is reduced, go faster pixel by pixel. */
    private static final int SHORTEST_VECTOR_RUN = 3;

    private final int width;
    private final int height;
    private final int sourceWidth;
    private final int sourceHeight;

    /** The exact source position of each pixel, before any row shift. */
    private final float[] sourceX;

    private final float[] sourceY;

    /** The index of the upper left of the four source pixels, and the fractions as {@link Kernel#interpolate} takes them. */
    private final int[] blocks;

    private final byte[] fractions;

    /**
     * A lens changes the scale only a little, so the sources of some twenty pixels in a row follow one another and need no
     * gathering. For each row, this lists the columns at which such runs end.
     */
    private final short[][] runEnds;

    private int runCount;

    public RemapTable(Rectification rectification, Rectification.Eye eye) {
        Intrinsics ideal = rectification.intrinsics();
        width = ideal.width();
        height = ideal.height();
        sourceWidth = eye.lens().width();
        sourceHeight = eye.lens().height();
        sourceX = new float[width * height];
        sourceY = new float[sourceX.length];
        blocks = new int[sourceX.length];
        fractions = new byte[sourceX.length + Kernel.BLOCK];
        runEnds = new short[height][width];
        for (int y = 0; y < height; y++) {
            traceRow(ideal, eye, y);
        }
        shiftRows(0, 0);
    }

    private void traceRow(Intrinsics ideal, Rectification.Eye eye, int y) {
        Vector3d ray = new Vector3d();
        Vector2d pixel = new Vector2d();
        Vector2d before = new Vector2d();
        for (int x = 0; x < width + TRACE_STEP; x += TRACE_STEP) {
            before.set(pixel);
            eye.rotation().transformTranspose(ray.set((x - ideal.cx()) / ideal.fx(), (y - ideal.cy()) / ideal.fy(), 1));
            eye.lens().project(ray, pixel);
            for (int back = 0; back < TRACE_STEP && back <= x; back++) {
                if (x - back < width) {
                    sourceX[y * width + x - back] = (float) (pixel.x + (before.x - pixel.x) * back / TRACE_STEP);
                    sourceY[y * width + x - back] = (float) (pixel.y + (before.y - pixel.y) * back / TRACE_STEP);
                }
            }
        }
    }

    /** Has each pixel read from lower down: by this many rectified rows at the left border and at the right one. */
    public void shiftRows(float atLeft, float atRight) {
        runCount = 0;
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
            blocks[i] = (fixedY >> FRACTION_BITS) * sourceWidth + (fixedX >> FRACTION_BITS);
            fractions[i] = (byte) (fixedY % ONE * ONE + fixedX % ONE);
        }
        for (int x = 1, run = 0; x <= width; x++) {
            if (x == width || blocks[y * width + x] != blocks[y * width + x - 1] + 1) {
                runEnds[y][run++] = (short) x;
                runCount++;
            }
        }
    }

    private static int fixed(float position, int size) {
        return Math.max(0, Math.min((size - 1) * ONE - 1, (int) (position * ONE + 0.5f)));
    }

    /** Rectifies a camera's brightness, which has a block of spare bytes at its end. */
    void remap(byte[] source, GrayImage out, Kernel fastest) {
        Kernel kernel = blocks.length >= SHORTEST_VECTOR_RUN * runCount ? fastest : Kernel.scalar();
        for (int y = 0; y < height; y++) {
            remapRow(source, y, out, kernel);
        }
    }

    private void remapRow(byte[] source, int y, GrayImage out, Kernel kernel) {
        short[] ends = runEnds[y];
        int row = y * width;
        int outRow = out.index(0, y);
        for (int x = 0, run = 0; x < width; x = ends[run++]) {
            kernel.interpolate(
                    source, blocks[row + x], sourceWidth, fractions, row + x, out.bytes, outRow + x, ends[run] - x);
        }
        Arrays.fill(out.bytes, outRow + width, outRow + width + Kernel.BLOCK, (byte) 0);
    }

    /** The upper left of the 2x2 source pixels around a rectified pixel. */
    public int sourceBlock(int pixel) {
        return blocks[pixel];
    }

    /** The colour of the source pixel nearest to a rectified one. */
    public int color(RgbImage source, int pixel) {
        int fraction = fractions[pixel];
        return source.rgb(blocks[pixel] + ((fraction >> 3) & 1) + ((fraction >> 7) & 1) * sourceWidth);
    }
}
