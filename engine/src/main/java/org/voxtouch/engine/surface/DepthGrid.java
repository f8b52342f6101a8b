package org.voxtouch.engine.surface;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/**
 * A depth frame reduced to blocks of 2x2 pixels and cleaned.
 *
 * <p>A block needs three pixels that agree. A finger three pixels wide always fills blocks, whereas a lone outlier or a
 * line of flying pixels never does. What remains is averaged with its like neighbours, which cuts noise to a sixth.
 */
public final class DepthGrid {
    /** Empty blocks around the grid, so that neighbours can be read without checks. */
    private static final int BORDER = 2;

    /** Two depths are one surface if they differ by less than this much noise plus a steep slope over a few pixels. */
    private static final float NOISE_METRES = 0.03f;

    private static final float SLOPE_PIXELS = 4;
    private static final float FARTHEST_METRES = 1000;
    private static final int SPAN_STEP = 32;

    private float[] pixels = new float[0];
    private float[] emptyRow = new float[0];
    private int[] spanStarts = new int[0];
    private int[] spanEnds = new int[0];
    private float[] means = new float[0];
    private float[] depths = new float[0];

    /** The blocks whose pixels agree, in reading order. */
    private int[] filled = new int[0];

    private int filledCount;
    private int width;
    private int height;
    private int stride;
    private float slopeTolerance;

    void fill(DepthFrame frame) {
        resize(frame.intrinsics());
        for (int row = 0; row < height; row++) {
            copyRow(frame.depth(), row);
        }
        for (int i = 0; i < filledCount; i++) {
            means[filled[i]] = 0;
            depths[filled[i]] = 0;
        }
        filledCount = 0;
        for (int row = 0; row < height / 2; row++) {
            reduceRow(row);
        }
        for (int i = 0; i < filledCount; i++) {
            depths[filled[i]] = isFlying(filled[i]) ? 0 : smoothed(filled[i]);
        }
    }

    private void resize(Intrinsics intrinsics) {
        slopeTolerance = SLOPE_PIXELS / intrinsics.fx();
        if (width != intrinsics.width() || height != intrinsics.height()) {
            width = intrinsics.width();
            height = intrinsics.height();
            stride = width / 2 + 1 + 2 * BORDER;
            pixels = new float[width * height];
            emptyRow = new float[width];
            spanStarts = new int[height];
            spanEnds = new int[height];
            means = new float[stride * (height / 2 + 1 + 2 * BORDER)];
            depths = new float[means.length];
            filled = new int[means.length];
            filledCount = 0;
        }
    }

    /** An avatar fills little of the image, so only the span of a row that is not empty is copied, and later read. */
    private void copyRow(float[] source, int row) {
        int start = row * width;
        Arrays.fill(pixels, start + Math.min(spanStarts[row], spanEnds[row]), start + spanEnds[row], 0);
        int from = Arrays.mismatch(source, start, start + width, emptyRow, 0, width);
        int to = from < 0 ? 0 : width;
        while (to > SPAN_STEP && Arrays.equals(source, start + to - SPAN_STEP, start + to, emptyRow, 0, SPAN_STEP)) {
            to -= SPAN_STEP;
        }
        spanStarts[row] = from < 0 ? width : from;
        spanEnds[row] = to;
        if (from >= 0) {
            System.arraycopy(source, start + from, pixels, start + from, to - from);
        }
    }

    private void reduceRow(int row) {
        int top = 2 * row * width;
        int from = Math.min(spanStarts[2 * row], spanStarts[2 * row + 1]) & ~1;
        int to = Math.min(width - 1, Math.max(spanEnds[2 * row], spanEnds[2 * row + 1]));
        int block = blockAt(from, 2 * row);
        for (int pixel = top + from; pixel < top + to; pixel += 2, block++) {
            float a = pixels[pixel];
            float b = pixels[pixel + 1];
            if (a == 0 && b == 0) {
                continue;
            }
            float c = pixels[pixel + width];
            float d = pixels[pixel + width + 1];
            // Of any three pixels that agree, one is a or b.
            float mean = meanAround(a, b, c, d);
            if (mean == 0) {
                mean = meanAround(b, a, c, d);
            }
            if (mean != 0) {
                means[block] = mean;
                filled[filledCount++] = block;
            }
        }
    }

    /** The mean of {@code first} and those of the others that agree with it, if at least two do; otherwise 0. */
    private float meanAround(float first, float b, float c, float d) {
        if (!(first > 0 && first < FARTHEST_METRES)) {
            return 0;
        }
        float tolerance = tolerance(first);
        boolean hasB = agrees(b, first, tolerance);
        boolean hasC = agrees(c, first, tolerance);
        boolean hasD = agrees(d, first, tolerance);
        if (hasB && hasC && hasD) {
            return (first + b + c + d) / 4;
        }
        int count = 1 + (hasB ? 1 : 0) + (hasC ? 1 : 0) + (hasD ? 1 : 0);
        return count < 3 ? 0 : (first + (hasB ? b : 0) + (hasC ? c : 0) + (hasD ? d : 0)) / 3;
    }

    /** Flying pixels form a thin band that trails behind a nearer surface. A finger is thin too, but in front. */
    private boolean isFlying(int block) {
        return trails(block, 1) || trails(block, stride);
    }

    private boolean trails(int block, int step) {
        float depth = means[block];
        float tolerance = tolerance(depth);
        if (agrees(means[block - step], depth, tolerance) || agrees(means[block + step], depth, tolerance)) {
            return false;
        }
        for (int other = block - 2 * step; other <= block + 2 * step; other += step) {
            if (means[other] > 0 && means[other] < depth - tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Neighbours count in opposite pairs, so that a slope keeps its depth up to its edge. */
    private float smoothed(int block) {
        float depth = means[block];
        float tolerance = tolerance(depth);
        float bends = bend(block, 1, depth, tolerance)
                + bend(block, stride, depth, tolerance)
                + bend(block, stride - 1, depth, tolerance)
                + bend(block, stride + 1, depth, tolerance);
        return depth + bends / 9;
    }

    private float bend(int block, int step, float depth, float tolerance) {
        float before = means[block - step];
        float after = means[block + step];
        return agrees(before, depth, tolerance) && agrees(after, depth, tolerance) ? before + after - 2 * depth : 0;
    }

    private static boolean agrees(float other, float depth, float tolerance) {
        return other > 0 && Math.abs(other - depth) <= tolerance;
    }

    /** How far a neighbouring block's depth may be from this one on the same surface. */
    public float tolerance(float depth) {
        return NOISE_METRES + slopeTolerance * depth;
    }

    /** Whether the surface ends beside a block, with nothing or something farther beyond it. */
    boolean isOutline(int block) {
        return endsAt(block, -1) || endsAt(block, 1) || endsAt(block, -stride) || endsAt(block, stride);
    }

    /** The same question for one {@linkplain #step step}. */
    boolean endsAt(int block, int step) {
        float beyond = depths[block + step];
        return beyond == 0 || beyond > depths[block] + 2 * tolerance(depths[block]);
    }

    /** What to add to a block to reach a neighbour. */
    int step(int right, int down) {
        return right + down * stride;
    }

    int blockCount() {
        return depths.length;
    }

    public int filledCount() {
        return filledCount;
    }

    /** The i-th block that had enough pixels. Cleaning may have set its depth to 0 since. */
    public int filledBlock(int i) {
        return filled[i];
    }

    /** The cleaned depth of a block, or 0. */
    public float depth(int block) {
        return depths[block];
    }

    /** The cleaned depth up to two blocks away. */
    public float depth(int block, int right, int down) {
        return depths[block + right + down * stride];
    }

    /** The pixel column of a block's centre. */
    public float u(int block) {
        return 2 * (block % stride - BORDER) + 0.5f;
    }

    /** The pixel row of a block's centre. */
    public float v(int block) {
        int row = block / stride - BORDER;
        return 2 * row + 0.5f;
    }

    public boolean contains(float u, float v) {
        return u >= 0 && v >= 0 && u <= width - 1 && v <= height - 1;
    }

    /** The block around a position that the image {@linkplain #contains contains}. */
    public int blockAt(float u, float v) {
        int row = (int) (v + 0.5f);
        int column = (int) (u + 0.5f);
        return (row / 2 + BORDER) * stride + column / 2 + BORDER;
    }

    /** The frame's own depth, uncleaned, at a position that the image {@linkplain #contains contains}. */
    public float pixel(float u, float v) {
        return pixels[((int) (v + 0.5f)) * width + (int) (u + 0.5f)];
    }
}
