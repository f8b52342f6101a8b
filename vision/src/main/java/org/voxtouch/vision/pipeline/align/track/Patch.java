package org.voxtouch.vision.pipeline.align.track;

import static org.voxtouch.vision.pipeline.align.track.Plane.PATCH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.Lanes;

/** 8x8 pixels of a picture, to be found again by normalised correlation, so that gain and black level do not matter. */
public final class Patch {
    private static final int MOST_STEPS = 4;

    /** Compression and interpolation give about this many neighbours the same noise. */
    private static final float PIXELS_ALIKE = 5;

    /** In pixels: a peak is not quite a quadric. */
    private static final float LEAST_ERROR = 0.1f;

    /** Levels by which a pixel must differ from the background in either layer to be foreground. */
    private static final long FOREGROUND = 5 * Lanes.ONES;

    private static final int LEAST_AREA = 24;

    /** In a pattern that repeats, some other place mismatches less than this many times as much as the best. */
    private static final float UNIQUENESS = 1.6f;

    private static final int MIDDLE = 4;

    /** The correlations at 3x3 places, row by row. */
    private final float[] around = new float[9];

    private final long[] reversedRows = new long[PATCH];
    private final long[] masks = new long[PATCH];
    private int area;
    private int sum;
    private int spread;

    /** Takes the pixels with this upper left corner. */
    public Patch set(Plane plane, int x, int y) {
        Arrays.fill(masks, Lanes.PIXELS);
        return read(plane, x, y);
    }

    /**
     * Takes only the pixels that are not background, and their neighbours, which keep the outline in the patch. The room
     * behind a hand is different in each picture. With too few of them, the patch matches nothing.
     */
    public Patch setForeground(Plane plane, Plane background, int x, int y) {
        Arrays.fill(masks, 0);
        for (int row = 0, at = y * plane.stride + x; row < PATCH; row++, at += plane.stride) {
            long unlike = Lanes.excess(plane.distance(at, background, 0), FOREGROUND)
                    | Lanes.excess(plane.distance(at + plane.layer, background, 0), FOREGROUND);
            long mask = 0x7f * Lanes.min(unlike, Lanes.ONES);
            masks[Math.max(0, row - 1)] |= mask;
            masks[row] |= mask | (mask << 8) | (mask >>> 8);
            masks[Math.min(PATCH - 1, row + 1)] |= mask;
        }
        return read(plane, x, y);
    }

    private Patch read(Plane plane, int x, int y) {
        long wide = 0;
        int squares = 0;
        area = 0;
        for (int row = 0; row < PATCH; row++) {
            long word = Lanes.load(plane.bytes, (y + row) * plane.stride + x) & masks[row];
            reversedRows[row] = Long.reverseBytes(word);
            wide += Lanes.widen(word);
            squares += Lanes.dot(word, reversedRows[row]);
            area += Long.bitCount(masks[row] & Lanes.ONES);
        }
        sum = Lanes.total(wide);
        spread = area * squares - sum * sum;
        return this;
    }

    /** From -1 to 1; -1 where the patch would leave the plane. */
    public float correlation(Plane plane, int x, int y) {
        if (!plane.holds(x, y) || area < LEAST_AREA) {
            return -1;
        }
        long wide = 0;
        int squares = 0;
        int products = 0;
        for (int row = 0, at = y * plane.stride + x; row < PATCH; row++, at += plane.stride) {
            long word = Lanes.load(plane.bytes, at) & masks[row];
            wide += Lanes.widen(word);
            squares += Lanes.dot(word, Long.reverseBytes(word));
            products += Lanes.dot(word, reversedRows[row]);
        }
        int otherSum = Lanes.total(wide);
        float spreads = (float) spread * (area * squares - otherSum * otherSum);
        return (area * products - sum * otherSum) / (float) Math.sqrt(spreads + 1);
    }

    /** The best of the whole-pixel places in a box, with its borders. Null if another column is nearly as good. */
    public @Nullable Match search(Plane plane, int minX, int maxX, int minY, int maxY) {
        int first = Math.max(0, minX);
        float[] ofColumns = new float[Math.max(0, Math.min(maxX, plane.width - PATCH) - first + 1)];
        int best = 0;
        int bestY = -1;
        float highest = 0;
        for (int y = Math.max(0, minY); y <= Math.min(maxY, plane.height - PATCH); y++) {
            for (int column = 0; column < ofColumns.length; column++) {
                float correlation = correlation(plane, first + column, y);
                ofColumns[column] = Math.max(ofColumns[column], correlation);
                if (correlation > highest) {
                    highest = correlation;
                    best = column;
                    bestY = y;
                }
            }
        }
        for (int column = 0; column < ofColumns.length; column++) {
            if (Math.abs(column - best) > PATCH / 4 && 1 - ofColumns[column] <= UNIQUENESS * (1 - highest)) {
                return null;
            }
        }
        return bestY < 0 ? null : new Match(first + best, bestY, highest, 1, 1);
    }

    /** Climbs to the nearest peak, and places it between pixels. Null if there is a ridge, a border or no peak near. */
    public @Nullable Match peakNear(Plane plane, int x, int y) {
        for (int step = 0; step < MOST_STEPS; step++) {
            int best = MIDDLE;
            around[MIDDLE] = correlation(plane, x, y);
            for (int i = 0; i < around.length; i++) {
                around[i] = i == MIDDLE ? around[i] : correlation(plane, x + i % 3 - 1, y + i / 3 - 1);
                best = around[i] > around[best] ? i : best;
            }
            if (best == MIDDLE) {
                return plane.holds(x - 1, y - 1) && plane.holds(x + 1, y + 1) ? summit(x, y) : null;
            }
            x += best % 3 - 1;
            y += best / 3 - 1;
        }
        return null;
    }

    /** The top of a quadric through a peak and its neighbours. Its mixed term keeps slanting edges from biasing the row. */
    private @Nullable Match summit(int x, int y) {
        float peak = around[MIDDLE];
        float left = around[MIDDLE - 1];
        float right = around[MIDDLE + 1];
        float above = around[MIDDLE - 3];
        float below = around[MIDDLE + 3];
        float xx = 2 * peak - left - right;
        float yy = 2 * peak - above - below;
        float xy = (around[MIDDLE - 2] + around[MIDDLE + 2] - around[MIDDLE - 4] - around[MIDDLE + 4]) / 4;
        float determinant = xx * yy - xy * xy;
        float across = (yy * (right - left) - xy * (below - above)) / (2 * determinant);
        float down = (xx * (below - above) - xy * (right - left)) / (2 * determinant);
        if (determinant <= 0 || Math.abs(across) >= 1 || Math.abs(down) >= 1) {
            return null;
        }
        float top = Math.min(1, peak + (across * (right - left) + down * (below - above)) / 4);
        float noise = 2 * (1 - top) * PIXELS_ALIKE / (area * determinant);
        return new Match(x + across, y + down, top, error(noise * yy), error(noise * xx));
    }

    private static float error(float variance) {
        return (float) Math.sqrt(LEAST_ERROR * LEAST_ERROR + variance);
    }

    /**
     * How much a patch varies in its flattest direction, in squared levels a pixel: the smaller eigenvalue of its
     * gradients' covariance (Shi and Tomasi).
     */
    public static float cornerness(Plane plane, int x, int y) {
        int xx = 0;
        int xy = 0;
        int yy = 0;
        byte[] bytes = plane.bytes;
        for (int row = 0; row < PATCH - 1; row++) {
            for (int at = (y + row) * plane.stride + x, end = at + PATCH - 1; at < end; at++) {
                int falling = bytes[at + plane.stride + 1] - bytes[at];
                int rising = bytes[at + 1] - bytes[at + plane.stride];
                xx += falling * falling;
                xy += falling * rising;
                yy += rising * rising;
            }
        }
        double skew = Math.sqrt((double) (xx - yy) * (xx - yy) + 4.0 * xy * xy);
        return (float) (xx + yy - skew) / (4 * (PATCH - 1) * (PATCH - 1));
    }
}
