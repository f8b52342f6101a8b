package org.voxtouch.vision.pipeline.align;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Plane;

/**
 * Notices two films that are whole frames apart, too far for corners to be matched between them. Each picture is summed up
 * as where its changes are and how many. These run alike in both cameras but for a constant, so their difference varies
 * least at the right lag.
 */
final class LagFinder {
    static final int MOST_FRAMES = 60;

    private static final int FEATURES = 3;
    private static final int LAGS = 2 * MOST_FRAMES + 1;

    /** With this many changed cells, their middle is half believed. It keeps its place when nothing moves. */
    private static final double TELLING_CHANGES = 8;

    /** The weight that a frame with motion keeps at the next: a memory of some three seconds. */
    private static final double KEPT = 0.99;

    private static final double LEAST_FRAMES = 12;

    /** Mismatches are from 0 for features that run alike to 1 for unrelated ones. */
    private static final double GOOD_MISMATCH = 0.15;

    /** Motion that repeats itself has a valley every period. The nearest wins unless another is deeper by this. */
    private static final double CLEARLY_DEEPER = 0.1;

    private static final int CONFIRMATIONS = 5;

    /** Someone who walks in or out is in one view before the other, just as with a lag. So the sides do not count. */
    private static final double SIDE_SHARE = 0.15;

    /** Films that run this much alike as they are have no lag that their motion could show. */
    private static final double LEAST_MISMATCH = 0.04;

    /** For each camera, a ring of the features of its last frames. */
    private final double[][][] features = new double[2][MOST_FRAMES + 1][FEATURES];

    private final boolean[][] fresh = new boolean[2][MOST_FRAMES + 1];

    /** For each lag: the weight of the frames, and the sums of each feature, left and right. */
    private final double[] weights = new double[LAGS];

    private final double[][] sums = new double[LAGS][2 * FEATURES];
    private final double[] squares = new double[LAGS];
    private final double[] products = new double[LAGS];
    private final double[] mismatches = new double[LAGS];
    private final boolean[] hasMoved = new boolean[2];
    private int frames;
    private int candidate;
    private int confirmations;

    void restart() {
        frames = 0;
        confirmations = 0;
        Arrays.fill(hasMoved, false);
        Arrays.fill(weights, 0);
        Arrays.fill(squares, 0);
        Arrays.fill(products, 0);
        for (double[] ofLag : sums) {
            Arrays.fill(ofLag, 0);
        }
    }

    /** Takes a frame. Returns by how many the right film is ahead once that is sure and is two or more; otherwise 0. */
    int add(History left, History right) {
        describe(0, left);
        describe(1, right);
        boolean moves = Math.max(left.changes(), right.changes()) > TELLING_CHANGES;
        for (int lag = -Math.min(frames, MOST_FRAMES); moves && lag <= Math.min(frames, MOST_FRAMES); lag++) {
            compare(lag + MOST_FRAMES, slot(frames - Math.max(0, -lag)), slot(frames - Math.max(0, lag)));
        }
        frames++;
        if (!moves) {
            return 0;
        }
        int lag = likeliest();
        confirmations = Math.abs(lag) >= 2 && Math.abs(lag - candidate) <= 1 ? confirmations + 1 : 0;
        candidate = lag;
        return confirmations >= CONFIRMATIONS ? lag : 0;
    }

    private static int slot(int frame) {
        return Math.floorMod(frame, MOST_FRAMES + 1);
    }

    private void describe(int side, History camera) {
        Plane half = camera.latest().half();
        double x = 0;
        double y = 0;
        int atSides = 0;
        for (int row = 0; camera.changes() > 0 && row < half.rows; row++) {
            for (int column = 0; column < half.columns; column++) {
                if (camera.changed(row * half.columns + column)) {
                    x += column;
                    y += row;
                    atSides += Math.min(column, half.columns - 1 - column) < SIDE_SHARE * half.columns ? 1 : 0;
                }
            }
        }
        double[] before = features[side][slot(frames - 1)];
        double[] now = features[side][slot(frames)];
        double inertia = hasMoved[side] ? TELLING_CHANGES : 1e-9;
        now[0] = (x + inertia * before[0]) / (camera.changes() + inertia);
        now[1] = (y + inertia * before[1]) / (camera.changes() + inertia);
        now[2] = Math.sqrt(camera.changes());
        hasMoved[side] |= camera.changes() > TELLING_CHANGES;
        fresh[side][slot(frames)] =
                hasMoved[side] && !camera.isRepeat() && camera.interval() == 1 && 4 * atSides <= camera.changes();
    }

    private void compare(int index, int leftSlot, int rightSlot) {
        if (!fresh[0][leftSlot] || !fresh[1][rightSlot]) {
            return;
        }
        weights[index] = KEPT * weights[index] + 1;
        squares[index] *= KEPT;
        products[index] *= KEPT;
        for (int i = 0; i < FEATURES; i++) {
            double left = features[0][leftSlot][i];
            double right = features[1][rightSlot][i];
            sums[index][i] = KEPT * sums[index][i] + left;
            sums[index][FEATURES + i] = KEPT * sums[index][FEATURES + i] + right;
            squares[index] += left * left + right * right;
            products[index] += left * right;
        }
    }

    /** The variance of the features' differences, over the sum of their own. A cell of noise keeps it from 0 / 0. */
    private double mismatch(int index) {
        if (weights[index] < LEAST_FRAMES) {
            return Double.POSITIVE_INFINITY;
        }
        double variances = squares[index] + weights[index];
        double covariance = products[index];
        for (int i = 0; i < FEATURES; i++) {
            double left = sums[index][i];
            double right = sums[index][FEATURES + i];
            variances -= (left * left + right * right) / weights[index];
            covariance -= left * right / weights[index];
        }
        return 1 - 2 * covariance / variances;
    }

    private int likeliest() {
        Arrays.setAll(mismatches, this::mismatch);
        double least = Arrays.stream(mismatches).min().orElseThrow();
        for (int step = 0; least < GOOD_MISMATCH && step < 2 * MOST_FRAMES - 1; step++) {
            int lag = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
            double here = mismatches[MOST_FRAMES + lag];
            double beside = Math.min(mismatches[MOST_FRAMES + lag - 1], mismatches[MOST_FRAMES + lag + 1]);
            if (here <= beside && here < least + CLEARLY_DEEPER) {
                return here < GOOD_MISMATCH && Math.max(2 * here, LEAST_MISMATCH) < mismatches[MOST_FRAMES] ? lag : 0;
            }
        }
        return 0;
    }
}
