package org.voxtouch.vision.rectify;

import java.util.Random;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;

/**
 * Picks a corner in the left rectified image and finds it in the right one, searching up and down as well. Unlike the
 * matcher it does not trust the calibration, so it can check it.
 */
final class FeatureProbe {
    private static final int PATCH = 8;
    private static final int ROW_REACH = 5;
    private static final int COLUMN_REACH = Kernel.MAX_DISPARITIES / 2;
    private static final int CANDIDATES = 6;

    /** A patch must vary this much in its flattest direction, in squared grey levels, to have a place of its own. */
    private static final double LEAST_CORNERNESS = 12;

    private static final float LEAST_CORRELATION = 0.85f;

    /** Where the last corner found was, from 0 at the left border to 1, and how much lower it is on the right. */
    float across;

    float rowError;

    private final GrayImage[] full;
    private final GrayImage[] halves;
    private final Random random = new Random(0);
    private int bestX;
    private int bestY;

    FeatureProbe(GrayImage[] full, GrayImage[] halves) {
        this.full = full;
        this.halves = halves;
    }

    /** How a probe went. */
    enum Outcome {
        NO_CORNER,
        /** It is not in the right image at any disparity above zero. */
        LOST,
        FOUND
    }

    Outcome probe() {
        return !pickCorner() ? Outcome.NO_CORNER : locate() ? Outcome.FOUND : Outcome.LOST;
    }

    private boolean locate() {
        int x = bestX;
        int y = bestY;
        int columns = Math.min(x, COLUMN_REACH);
        if (search(halves, x, y, PATCH, x - columns, x, y - ROW_REACH, y + ROW_REACH) < LEAST_CORRELATION
                || bestX == x) {
            return false;
        }
        float peak = search(full, 2 * x, 2 * y, 2 * PATCH, 2 * bestX - 1, 2 * bestX + 1, 2 * bestY - 1, 2 * bestY + 1);
        float above = correlation(full, 2 * x, 2 * y, bestX, bestY - 1, 2 * PATCH);
        float below = correlation(full, 2 * x, 2 * y, bestX, bestY + 1, 2 * PATCH);
        if (peak < LEAST_CORRELATION || above >= peak || below >= peak) {
            return false;
        }
        across = (x + PATCH / 2f) / halves[0].width;
        rowError = bestY - 2 * y + (above - below) / (2 * (above + below - 2 * peak));
        return true;
    }

    private boolean pickCorner() {
        GrayImage image = halves[0];
        int margin = ROW_REACH + 2;
        if (image.width <= PATCH + 2 * margin || image.height <= PATCH + 2 * margin) {
            return false;
        }
        double best = LEAST_CORNERNESS;
        for (int i = 0; i < CANDIDATES; i++) {
            int x = random.nextInt(margin, image.width - PATCH - margin);
            int y = random.nextInt(margin, image.height - PATCH - margin);
            double cornerness = cornerness(image, x, y);
            if (cornerness > best) {
                best = cornerness;
                bestX = x;
                bestY = y;
            }
        }
        return best > LEAST_CORNERNESS;
    }

    /** The smaller eigenvalue of the gradients' covariance (Shi and Tomasi). */
    private static double cornerness(GrayImage image, int x, int y) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int row = 0; row < PATCH; row++) {
            for (int at = image.index(x, y + row), end = at + PATCH; at < end; at++) {
                int alongX = image.bytes[at + 1] - image.bytes[at];
                int alongY = image.bytes[at + image.stride] - image.bytes[at];
                xx += alongX * alongX;
                xy += alongX * alongY;
                yy += alongY * alongY;
            }
        }
        return (xx + yy - Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy)) / (2 * PATCH * PATCH);
    }

    private float search(GrayImage[] pair, int x, int y, int size, int minX, int maxX, int minY, int maxY) {
        float best = -1;
        for (int otherY = minY; otherY <= maxY; otherY++) {
            for (int otherX = minX; otherX <= maxX; otherX++) {
                float correlation = correlation(pair, x, y, otherX, otherY, size);
                if (correlation > best) {
                    best = correlation;
                    bestX = otherX;
                    bestY = otherY;
                }
            }
        }
        return best;
    }

    /** Normalised, so that the cameras' gains do not matter. */
    private static float correlation(GrayImage[] pair, int x, int y, int otherX, int otherY, int size) {
        byte[] left = pair[0].bytes;
        byte[] right = pair[1].bytes;
        int shift = pair[1].index(otherX, otherY) - pair[0].index(x, y);
        int a = 0;
        int b = 0;
        int aa = 0;
        int ab = 0;
        int bb = 0;
        for (int row = 0; row < size; row++) {
            for (int at = pair[0].index(x, y + row), end = at + size; at < end; at++) {
                int first = left[at];
                int second = right[at + shift];
                a += first;
                b += second;
                aa += first * first;
                ab += first * second;
                bb += second * second;
            }
        }
        double count = size * size;
        return (float) ((count * ab - (double) a * b)
                / Math.sqrt((count * aa - (double) a * a) * (count * bb - (double) b * b) + 1));
    }
}
