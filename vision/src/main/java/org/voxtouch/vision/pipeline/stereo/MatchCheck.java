package org.voxtouch.vision.pipeline.stereo;

import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/**
 * Tells the disparities that the pictures bear out from those that the matcher only carried over a plain surface. Around
 * one that is borne out, the two views slope alike along their rows, and by more than noise.
 */
public final class MatchCheck {
    /** The most that one pixel counts either way, so that a single strong edge does not decide. */
    private static final int CAP = 40;

    /** For a whole window; what slopes of one grey level would give. */
    private static final int LEAST_SUM = 2 * WindowSums.PIXELS;

    private static final int UNIT_BITS = Integer.numberOfTrailingZeros(DisparityMap.UNIT);

    private final int width;
    private final int height;
    private final WindowSums windows;
    private final int[] leftSlopes;
    private final int[] rightSlopes;
    private final int[] scores;

    public MatchCheck(int width, int height) {
        this.width = width;
        this.height = height;
        windows = new WindowSums(width);
        leftSlopes = new int[width];
        rightSlopes = new int[width];
        scores = new int[width];
    }

    /** Marks the pixels, row by row, whose disparity is known and borne out. */
    public void check(GrayImage left, GrayImage right, DisparityMap map, boolean[] measured) {
        windows.clear();
        for (int y = -WindowSums.RADIUS; y < height; y++) {
            scoreRow(left, right, map, y + WindowSums.RADIUS);
            int[] sums = windows.add(scores);
            if (y >= 0) {
                judgeRow(sums, map, y, measured);
            }
        }
    }

    private void scoreRow(GrayImage left, GrayImage right, DisparityMap map, int y) {
        int at = left.index(0, y);
        int mapAt = map.index(0, y);
        for (int x = 0; x < width - 1; x++) {
            int value = map.values[mapAt + x];
            int other = x - ((value + DisparityMap.UNIT / 2) >> UNIT_BITS);
            // All bits, or none where there is no partner. The images' margins make it safe to read there all the same.
            int isKnown = (-value & -other) >> 31;
            leftSlopes[x] = (left.bytes[at + x + 1] - left.bytes[at + x - 1]) & isKnown;
            rightSlopes[x] = (right.bytes[at + other + 1] - right.bytes[at + other - 1]) & isKnown;
        }
        score(leftSlopes, rightSlopes, scores);
    }

    /**
     * With slopes a and b, 4ab - a² - b² is positive where they have one sign and are within a factor of 3.7. The loop is apart, and
     * limits by signs, so that it is vectorised.
     */
    private static void score(int[] a, int[] b, int[] out) {
        for (int x = 0; x < out.length; x++) {
            int score = 4 * a[x] * b[x] - a[x] * a[x] - b[x] * b[x];
            out[x] = (Math.abs(score + CAP) - Math.abs(score - CAP)) >> 1;
        }
    }

    private void judgeRow(int[] sums, DisparityMap map, int y, boolean[] measured) {
        int mapAt = map.index(0, y);
        for (int x = 0; x < width; x++) {
            measured[y * width + x] = (sums[x] - LEAST_SUM | map.values[mapAt + x] - 1) >= 0;
        }
    }
}
