package org.voxtouch.engine.surface;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;

/**
 * A depth frame reduced to square blocks and cleaned. Blocks are two pixels wide, and wider for someone near, so that the
 * work follows the person's size in metres and not in the picture.
 *
 * <p>A block reads 2x2 pixels, and needs three that agree. Whatever is a pixel wider than a block always fills some,
 * whereas a lone outlier or a line of flying pixels never does. What remains is averaged with its like neighbours.
 */
public final class DepthGrid {
    /** Empty blocks around the grid, so that neighbours can be read without checks. */
    private static final int BORDER = 2;

    /** Two depths are one surface if they differ by less than this much noise plus a steep slope over two blocks. */
    private static final float NOISE_METRES = 0.03f;

    private static final float FARTHEST_METRES = 1000;
    private static final int WIDEST_PITCH = 16;

    /** The pitch is chosen from every so many pixels, and suits all but this many of those. */
    private static final int SURVEY_PIXELS = 12;

    private static final int IGNORED_SAMPLES = 4;

    private final Pixels pixels = new Pixels();
    private final int[] votes = new int[WIDEST_PITCH + 1];
    private float[] means = new float[0];
    private float[] depths = new float[0];

    /** The blocks that have a depth, in reading order, and where each row starts among them. */
    private int[] filled = new int[0];

    private int[] rowStarts = new int[1];
    private int filledCount;
    private int pitch = 2;
    private float blocksPerPixel;
    private int columns;
    private int rows;
    private int stride;
    private float slopeTolerance;

    /** @param blockMetres how wide blocks of more than two pixels may be */
    void fill(DepthFrame frame, float blockMetres) {
        pixels.copy(frame);
        clear();
        layOut(choosePitch(blockMetres * frame.intrinsics().fx()));
        slopeTolerance = 2 * pitch / frame.intrinsics().fx();
        int count = 0;
        for (int row = 0; row < rows; row++) {
            count = reduceRow(row, count);
        }
        for (int i = 0; i < count; i++) {
            depths[filled[i]] = cleaned(filled[i]);
        }
        dropEmptied();
    }

    /** Empties every block. */
    void clear() {
        for (int i = 0; i < filledCount; i++) {
            depths[filled[i]] = 0;
        }
        filledCount = 0;
    }

    boolean hasPixelsOf(DepthGrid other) {
        return hasPixels(other.pixels.depth);
    }

    boolean hasPixels(float[] depth) {
        return Arrays.equals(depth, pixels.depth);
    }

    private int choosePitch(float pitchAtOneMetre) {
        Arrays.fill(votes, 0);
        for (int row = 0; row < pixels.height; row += SURVEY_PIXELS) {
            for (int column = pixels.spanStarts[row]; column < pixels.spanEnds[row]; column += SURVEY_PIXELS) {
                float depth = pixels.depth[row * pixels.width + column];
                if (depth > 0 && depth < FARTHEST_METRES) {
                    votes[Math.max(2, Math.min(WIDEST_PITCH, (int) (pitchAtOneMetre / depth)))]++;
                }
            }
        }
        for (int wanted = 2, samples = 0; wanted <= WIDEST_PITCH; wanted++) {
            samples += votes[wanted];
            if (samples > IGNORED_SAMPLES) {
                return wanted;
            }
        }
        return 2;
    }

    private void layOut(int wanted) {
        pitch = wanted;
        blocksPerPixel = 1f / pitch;
        columns = (pixels.width + pitch - 2) / pitch;
        rows = (pixels.height + pitch - 2) / pitch;
        stride = columns + 1 + 2 * BORDER;
        int most = (pixels.width / 2 + 2 + 2 * BORDER) * (pixels.height / 2 + 2 + 2 * BORDER);
        if (depths.length < most || rowStarts.length <= rows) {
            means = new float[most];
            depths = new float[most];
            filled = new int[most];
            rowStarts = new int[pixels.height / 2 + 2];
        }
    }

    /** Appends a row's blocks to the {@code count} that are filled, and returns the new count. */
    private int reduceRow(int row, int count) {
        int v = pitch * row;
        int from = Math.min(pixels.spanStarts[v], pixels.spanStarts[v + 1]) / pitch;
        int to = Math.min(columns, (Math.max(pixels.spanEnds[v], pixels.spanEnds[v + 1]) + pitch - 1) / pitch);
        float[] depth = pixels.depth;
        int end = count;
        for (int column = from, pixel = v * pixels.width + from * pitch; column < to; column++, pixel += pitch) {
            float a = depth[pixel];
            float b = depth[pixel + 1];
            if (a == 0 && b == 0) {
                continue;
            }
            float c = depth[pixel + pixels.width];
            float d = depth[pixel + pixels.width + 1];
            // Of any three pixels that agree, one is a or b.
            float mean = meanAround(a, b, c, d);
            if (mean == 0) {
                mean = meanAround(b, a, c, d);
            }
            if (mean != 0) {
                means[block(column, row)] = mean;
                filled[end++] = block(column, row);
            }
        }
        rowStarts[row + 1] = end;
        return end;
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

    /** Neighbours count in opposite pairs, so that a slope keeps its depth up to its edge. */
    private float cleaned(int block) {
        float depth = means[block];
        float tolerance = tolerance(depth);
        if (isFlying(block, 1, depth, tolerance) || isFlying(block, stride, depth, tolerance)) {
            return 0;
        }
        float bends = bend(block, 1, depth, tolerance)
                + bend(block, stride, depth, tolerance)
                + bend(block, stride - 1, depth, tolerance)
                + bend(block, stride + 1, depth, tolerance);
        return depth + bends * (1f / 9);
    }

    /** Flying pixels form a thin band that trails behind a nearer surface. A finger is thin too, but in front. */
    private boolean isFlying(int block, int step, float depth, float tolerance) {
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

    private float bend(int block, int step, float depth, float tolerance) {
        float before = means[block - step];
        float after = means[block + step];
        return agrees(before, depth, tolerance) && agrees(after, depth, tolerance) ? before + after - 2 * depth : 0;
    }

    /** Takes the blocks that cleaning emptied off the list, and leaves the means blank for the next frame. */
    private void dropEmptied() {
        filledCount = 0;
        for (int row = 0, i = 0; row < rows; row++) {
            for (; i < rowStarts[row + 1]; i++) {
                means[filled[i]] = 0;
                if (depths[filled[i]] != 0) {
                    filled[filledCount++] = filled[i];
                }
            }
            rowStarts[row + 1] = filledCount;
        }
    }

    static boolean agrees(float other, float depth, float tolerance) {
        return other > 0 && Math.abs(other - depth) <= tolerance;
    }

    /** How far a neighbouring block's depth may be from this one on the same surface. */
    public float tolerance(float depth) {
        return NOISE_METRES + slopeTolerance * depth;
    }

    /** Whether the surface ends beside a block, with nothing or something farther beyond it. */
    boolean isOutline(int block) {
        float left = depths[block - 1];
        float right = depths[block + 1];
        float above = depths[block - stride];
        float below = depths[block + stride];
        float limit = depths[block] + 2 * tolerance(depths[block]);
        return left * right == 0
                || above * below == 0
                || left > limit
                || right > limit
                || above > limit
                || below > limit;
    }

    /** Writes the direction, in the image, in which the surface ends near a block; none if it does so on all sides. */
    Vector3f outward(int block, Vector3f dest) {
        float limit = depths[block] + 2 * tolerance(depths[block]);
        dest.set(
                open(block + 2, limit) - open(block - 2, limit),
                open(block + 2 * stride, limit) - open(block - 2 * stride, limit),
                0);
        return dest.x * dest.y == 0 ? dest : dest.normalize();
    }

    private int open(int block, float limit) {
        return depths[block] == 0 || depths[block] > limit ? 1 : 0;
    }

    /** A block's side, in pixels. */
    public int pitch() {
        return pitch;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** One more than the highest index that a block can have. */
    int capacity() {
        return depths.length;
    }

    int block(int column, int row) {
        return (row + BORDER) * stride + column + BORDER;
    }

    /** What to add to a block to reach a neighbour. */
    int step(int right, int down) {
        return right + down * stride;
    }

    public int filledCount() {
        return filledCount;
    }

    /** The i-th block that has a depth, in reading order. */
    public int filledBlock(int i) {
        return filled[i];
    }

    /** How many filled blocks lie above a row, which may be the one past the last. */
    int filledBefore(int row) {
        return rowStarts[row];
    }

    /** The cleaned depth of a block, or 0. */
    public float depth(int block) {
        return depths[block];
    }

    /** The cleaned depth up to two blocks away. */
    public float depth(int block, int right, int down) {
        return depths[block + right + down * stride];
    }

    /** The pixel column at which a block was read. */
    public float u(int block) {
        return pitch * (block % stride - BORDER) + 0.5f;
    }

    /** The pixel row at which a block was read. */
    public float v(int block) {
        int row = block / stride - BORDER;
        return pitch * row + 0.5f;
    }

    public boolean contains(float u, float v) {
        return u >= 0 && v >= 0 && u <= pixels.width - 1 && v <= pixels.height - 1;
    }

    /** The block nearest to a position that the image {@linkplain #contains contains}. */
    public int blockAt(float u, float v) {
        int column = (int) ((u - 0.5f) * blocksPerPixel + 0.5f);
        int row = (int) ((v - 0.5f) * blocksPerPixel + 0.5f);
        return block(Math.min(column, columns - 1), Math.min(row, rows - 1));
    }

    /** The frame's own depth, uncleaned, at a position that the image {@linkplain #contains contains}. */
    public float pixel(float u, float v) {
        return pixels.depth[((int) (v + 0.5f)) * pixels.width + (int) (u + 0.5f)];
    }
}
