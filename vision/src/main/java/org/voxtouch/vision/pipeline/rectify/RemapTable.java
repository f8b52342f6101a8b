package org.voxtouch.vision.pipeline.rectify;

import java.util.Arrays;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.align.track.Redness;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.PictureKernel;

/** For each pixel of one rectified image, where it comes from in the camera's image. */
public final class RemapTable {
    private static final int FRACTION_BITS = 4;
    private static final int ONE = 1 << FRACTION_BITS;

    /** The lens is traced at every fourth column. Between those, a straight line is off by under 0.01 px. */
    private static final int TRACE_STEP = 4;

    /** The side of a cell of {@link Redness}. */
    private static final int SAMPLE_STEP = 4;

    private static final PictureKernel SINGLE = PictureKernel.beside(Kernel.scalar());

    private final Intrinsics ideal;
    private final Rectification.Eye eye;
    private final PictureKernel kernel;
    private final int width;
    private final int height;
    private final int sourceWidth;
    private final int sourceHeight;

    /** The source pixel that is nearest, and the fractions as {@link PictureKernel#interpolate} takes them. */
    private final int[] nearest;

    private final byte[] fractions;

    /**
     * A lens bends a row only a little, so the sources of a piece of it lie close together in one row, and need no
     * gathering. This lists each piece's first block and its length, row after row, so that a frame reads little memory.
     */
    private int[] pieces = new int[0];

    private int piecesEnd;

    /** For each pixel, how far its block is from that of the first in its piece. */
    private final byte[] places;

    /** For the same reason, the blocks of the pixels whose redness is sampled. */
    private final int[] samples;

    public RemapTable(Rectification rectification, Rectification.Eye eye) {
        this(rectification, eye, PictureKernel.beside(Kernel.scalar()));
    }

    RemapTable(Rectification rectification, Rectification.Eye eye, PictureKernel kernel) {
        this.kernel = kernel;
        this.eye = eye;
        ideal = rectification.intrinsics();
        width = ideal.width();
        height = ideal.height();
        sourceWidth = eye.lens().width();
        sourceHeight = eye.lens().height();
        nearest = new int[width * height];
        fractions = new byte[nearest.length + Kernel.BLOCK];
        places = new byte[fractions.length];
        samples = new int[(width / SAMPLE_STEP) * (height / SAMPLE_STEP)];
        correct(Correction.NONE);
    }

    /** Makes the table again, with a correction in place of the last one. */
    void correct(Correction correction) {
        piecesEnd = 0;
        int[] blocks = new int[width];
        for (int y = 0; y < height; y++) {
            traceRow(correction, y, blocks);
            findPieces(y * width, blocks);
            noteSources(y, blocks);
        }
    }

    /** Writes a row's fractions, and its blocks: for each pixel, the upper left of its four source pixels. */
    private void traceRow(Correction correction, int y, int[] blocks) {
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
                blocks[x - back] = (fixedY >> FRACTION_BITS) * sourceWidth + (fixedX >> FRACTION_BITS);
                fractions[y * width + x - back] = (byte) (fixedY % ONE * ONE + fixedX % ONE);
            }
        }
    }

    private void findPieces(int row, int[] blocks) {
        if (pieces.length < piecesEnd + 2 * width) {
            pieces = Arrays.copyOf(pieces, 2 * (piecesEnd + width));
        }
        int most = kernel.pieceLength();
        int first = 0;
        for (int x = 0; x < width; x++) {
            int place = blocks[x] - blocks[first];
            if (x - first == most || place < 0 || place >= most) {
                addPiece(blocks[first], x - first);
                first = x;
                place = 0;
            }
            places[row + x] = (byte) place;
        }
        addPiece(blocks[first], width - first);
    }

    private void addPiece(int block, int length) {
        pieces[piecesEnd++] = block;
        pieces[piecesEnd++] = length;
    }

    private void noteSources(int y, int[] blocks) {
        for (int x = 0; x < width; x++) {
            int fraction = fractions[y * width + x];
            nearest[y * width + x] = blocks[x] + ((fraction >> 3) & 1) + ((fraction >> 7) & sourceWidth);
        }
        int columns = width / SAMPLE_STEP;
        if (y % SAMPLE_STEP == SAMPLE_STEP / 2 && y / SAMPLE_STEP < height / SAMPLE_STEP) {
            for (int column = 0; column < columns; column++) {
                samples[y / SAMPLE_STEP * columns + column] = blocks[SAMPLE_STEP * column + SAMPLE_STEP / 2];
            }
        }
    }

    private static int fixed(float position, int size) {
        return Math.max(0, Math.min((size - 1) * ONE - 1, (int) (position * ONE + 0.5f)));
    }

    /** Rectifies a camera's brightness, which has a block of spare bytes at its end. */
    void remap(byte[] source, GrayImage out) {
        for (int y = 0, piece = 0; y < height; y++) {
            piece = remapRow(source, y, piece, out);
        }
    }

    /** Returns where the next row's pieces are listed. */
    private int remapRow(byte[] source, int y, int firstPiece, GrayImage out) {
        int outRow = out.index(0, y);
        int piece = firstPiece;
        for (int x = 0; x < width; x += pieces[piece + 1], piece += 2) {
            // In a picture that is turned, each pixel is a piece of its own.
            (pieces[piece + 1] == 1 ? SINGLE : kernel)
                    .interpolate(
                            source,
                            pieces[piece],
                            sourceWidth,
                            places,
                            fractions,
                            y * width + x,
                            out.bytes,
                            outRow + x,
                            pieces[piece + 1]);
        }
        Arrays.fill(out.bytes, outRow + width, outRow + width + Kernel.BLOCK, (byte) 0);
        return piece;
    }

    /** Samples the view's redness from a camera's picture and its brightness. */
    void sample(RgbImage source, byte[] brightness, Redness out) {
        byte[] rgb = source.bytes();
        for (int row = 0; row < out.rows; row++) {
            for (int column = 0; column < out.columns; column++) {
                int block = samples[row * out.columns + column];
                out.set(column, row, (rgb[3 * block] & 0xff) - (brightness[block] & 0xff));
            }
        }
    }

    /** The colour of the source pixel nearest to a rectified one. */
    public int color(RgbImage source, int pixel) {
        return source.rgb(nearest[pixel]);
    }

    /** The same for pixels that lie a step apart, into a stretch of an array. */
    public void colors(RgbImage source, int firstPixel, int step, int[] out, int from, int to) {
        for (int i = from, pixel = firstPixel; i < to; i++, pixel += step) {
            out[i] = color(source, pixel);
        }
    }
}
