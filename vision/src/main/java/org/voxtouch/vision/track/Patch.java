package org.voxtouch.vision.track;

import static org.voxtouch.vision.track.Plane.PATCH;

import org.jspecify.annotations.Nullable;

/** 8x8 pixels of a picture, to be found again by normalised correlation, so that gain and black level do not matter. */
public final class Patch {
    private static final int AREA = PATCH * PATCH;
    private static final int MOST_STEPS = 4;

    /** Compression and interpolation give neighbours the same noise, so a patch is worth about this many pixels. */
    private static final float INDEPENDENT_PIXELS = 12;

    /** In pixels: a peak is not quite a quadric. */
    private static final float LEAST_ERROR = 0.1f;

    private final long[] reversedRows = new long[PATCH];
    private int sum;
    private int spread;

    /** Takes the pixels with this upper left corner. */
    public Patch set(Plane plane, int x, int y) {
        long wide = 0;
        int squares = 0;
        for (int row = 0; row < PATCH; row++) {
            long word = Lanes.load(plane.bytes, (y + row) * plane.stride + x);
            reversedRows[row] = Long.reverseBytes(word);
            wide += Lanes.widen(word);
            squares += Lanes.dot(word, reversedRows[row]);
        }
        sum = Lanes.total(wide);
        spread = AREA * squares - sum * sum;
        return this;
    }

    /** From -1 to 1; -1 where the patch would leave the plane. */
    public float correlation(Plane plane, int x, int y) {
        if (!plane.holds(x, y)) {
            return -1;
        }
        long wide = 0;
        int squares = 0;
        int products = 0;
        for (int row = 0, at = y * plane.stride + x; row < PATCH; row++, at += plane.stride) {
            long word = Lanes.load(plane.bytes, at);
            wide += Lanes.widen(word);
            squares += Lanes.dot(word, Long.reverseBytes(word));
            products += Lanes.dot(word, reversedRows[row]);
        }
        int otherSum = Lanes.total(wide);
        float spreads = (float) spread * (AREA * squares - otherSum * otherSum);
        return (AREA * products - sum * otherSum) / (float) Math.sqrt(spreads + 1);
    }

    /** The best of the whole-pixel places in a box, with its borders. */
    public Match search(Plane plane, int minX, int maxX, int minY, int maxY) {
        float best = -1;
        int bestX = minX;
        int bestY = minY;
        for (int y = Math.max(0, minY); y <= Math.min(maxY, plane.height - PATCH); y++) {
            for (int x = Math.max(0, minX); x <= Math.min(maxX, plane.width - PATCH); x++) {
                float correlation = correlation(plane, x, y);
                if (correlation > best) {
                    best = correlation;
                    bestX = x;
                    bestY = y;
                }
            }
        }
        return new Match(bestX, bestY, best, 1);
    }

    /** Climbs to the nearest peak, and places it between pixels. Null if there is a ridge, a border or no peak near. */
    public @Nullable Match peakNear(Plane plane, int x, int y) {
        for (int step = 0; step < MOST_STEPS; step++) {
            Match best = search(plane, x - 1, x + 1, y - 1, y + 1);
            if (best.x() == x && best.y() == y) {
                return plane.holds(x - 1, y - 1) && plane.holds(x + 1, y + 1) ? summit(plane, x, y) : null;
            }
            x = (int) best.x();
            y = (int) best.y();
        }
        return null;
    }

    /** The top of a quadric through a peak and its neighbours. Its mixed term keeps slanting edges from biasing the row. */
    private @Nullable Match summit(Plane plane, int x, int y) {
        float peak = correlation(plane, x, y);
        float left = correlation(plane, x - 1, y);
        float right = correlation(plane, x + 1, y);
        float above = correlation(plane, x, y - 1);
        float below = correlation(plane, x, y + 1);
        float xx = 2 * peak - left - right;
        float yy = 2 * peak - above - below;
        float xy = (correlation(plane, x + 1, y - 1)
                        + correlation(plane, x - 1, y + 1)
                        - correlation(plane, x + 1, y + 1)
                        - correlation(plane, x - 1, y - 1))
                / 4;
        float determinant = xx * yy - xy * xy;
        float across = (yy * (right - left) - xy * (below - above)) / (2 * determinant);
        float down = (xx * (below - above) - xy * (right - left)) / (2 * determinant);
        if (determinant <= 0 || Math.abs(across) >= 1 || Math.abs(down) >= 1) {
            return null;
        }
        float top = Math.min(1, peak + (across * (right - left) + down * (below - above)) / 4);
        float variance = 2 * (1 - top) * xx / (INDEPENDENT_PIXELS * determinant);
        return new Match(x + across, y + down, top, (float) Math.sqrt(LEAST_ERROR * LEAST_ERROR + variance));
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
