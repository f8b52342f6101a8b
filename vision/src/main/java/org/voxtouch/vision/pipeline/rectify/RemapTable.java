package org.voxtouch.vision.pipeline.rectify;

import java.util.Arrays;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.align.track.Redness;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** For each pixel of one rectified image, where it comes from in the camera's image. */
public final class RemapTable {
    private static final int FRACTION_BITS = 4;
    private static final int ONE = 1 << FRACTION_BITS;

    /** The lens is traced at every fourth column. Between those, a straight line is off by under 0.01 px. */
    private static final int TRACE_STEP = 4;

    /** Shorter runs than this on average, as when the image is reduced, go faster pixel by pixel. */
    private static final int SHORTEST_VECTOR_RUN = 3;

    private final Intrinsics ideal;
    private final Rectification.Eye eye;
    private final int width;
    private final int height;
    private final int sourceWidth;
    private final int sourceHeight;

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
        this.eye = eye;
        ideal = rectification.intrinsics();
        width = ideal.width();
        height = ideal.height();
        sourceWidth = eye.lens().width();
        sourceHeight = eye.lens().height();
        blocks = new int[width * height];
        fractions = new byte[blocks.length + Kernel.BLOCK];
        runEnds = new short[height][width];
        correct(Correction.NONE);
    }

    /** Makes the table again, with a correction in place of the last one. */
    void correct(Correction correction) {
        runCount = 0;
        for (int y = 0; y < height; y++) {
            traceRow(correction, y);
            findRuns(y);
        }
    }

    private void traceRow(Correction correction, int y) {
        Vector3d ray = new Vector3d();
        Vector2d pixel = new Vector2d();
        Vector2d before = new Vector2d();
        for (int x = 0; x < width + TRACE_STEP; x += TRACE_STEP) {
            before.set(pixel);
            correction.ray((x - ideal.cx()) / ideal.fx(), (y - ideal.cy()) / ideal.fy(), ray);
            eye.lens().project(eye.rotation().transformTranspose(ray), pixel);
            for (int back = Math.max(0, x - width + 1); back < TRACE_STEP && back <= x; back++) {
                int fixedX = fixed((float) (pixel.x + (before.x - pixel.x) * back / TRACE_STEP), sourceWidth);
                int fixedY = fixed((float) (pixel.y + (before.y - pixel.y) * back / TRACE_STEP), sourceHeight);
                blocks[y * width + x - back] = (fixedY >> FRACTION_BITS) * sourceWidth + (fixedX >> FRACTION_BITS);
                fractions[y * width + x - back] = (byte) (fixedY % ONE * ONE + fixedX % ONE);
            }
        }
    }

    private void findRuns(int y) {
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

    /** Samples the view's redness from a camera's picture and its brightness. */
    void sample(RgbImage source, byte[] brightness, Redness out) {
        byte[] rgb = source.bytes();
        for (int row = 0; row < out.rows; row++) {
            for (int column = 0, pixel = (4 * row + 2) * width + 2; column < out.columns; column++, pixel += 4) {
                out.set(column, row, (rgb[3 * blocks[pixel]] & 0xff) - (brightness[blocks[pixel]] & 0xff));
            }
        }
    }

    /** The upper left of the 2x2 source pixels around a rectified pixel. */
    public int sourceBlock(int pixel) {
        return blocks[pixel];
    }

    /** The colour of the source pixel nearest to a rectified one. */
    public int color(RgbImage source, int pixel) {
        int fraction = fractions[pixel];
        return source.rgb(blocks[pixel] + ((fraction >> 3) & 1) + ((fraction >> 7) & sourceWidth));
    }

    /** The same for pixels that lie a step apart, into a stretch of an array. */
    public void colors(RgbImage source, int firstPixel, int step, int[] out, int from, int to) {
        for (int i = from, pixel = firstPixel; i < to; i++, pixel += step) {
            out[i] = color(source, pixel);
        }
    }
}
