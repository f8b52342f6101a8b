package org.voxtouch.vision.pipeline.people.rematch;

import java.util.Arrays;

/** How many times as bright, red and blue a person is in the left view as in the right one. */
record Gains(float brightness, float red, float blue) {
    /** Finds them as medians, which the wrong matches among the samples do not move. */
    static final class Estimator {
        private static final int BINS_TO_ONE = 256;
        private static final int HIGHEST_GAIN = 3;

        /** From here on a camera clips, and its levels say nothing of its gain. */
        private static final float CLIPPED = 245;

        private static final int LEAST_SAMPLES = 20;

        private final int[][] histograms = new int[3][HIGHEST_GAIN * BINS_TO_ONE];
        private int samples;

        void clear() {
            samples = 0;
            for (int[] histogram : histograms) {
                Arrays.fill(histogram, 0);
            }
        }

        /** Takes a cell of each view that show the same place. */
        void add(CellColors left, int cell, CellColors right, int other) {
            float here = left.brightness[cell];
            float there = right.brightness[other];
            if (here < CLIPPED && there < CLIPPED) {
                samples++;
                count(histograms[0], here, there);
                count(histograms[1], here + left.red[cell], there + right.red[other]);
                count(histograms[2], here + left.blue[cell], there + right.blue[other]);
            }
        }

        private static void count(int[] histogram, float here, float there) {
            int bin = Math.round(BINS_TO_ONE * Math.max(1, here) / Math.max(1, there));
            histogram[Math.min(histogram.length - 1, bin)]++;
        }

        boolean hasEnough() {
            return samples >= LEAST_SAMPLES;
        }

        Gains gains() {
            return new Gains(median(histograms[0]), median(histograms[1]), median(histograms[2]));
        }

        private float median(int[] histogram) {
            int bin = 0;
            for (int below = histogram[0]; 2 * below < samples; below += histogram[bin]) {
                bin++;
            }
            return (float) bin / BINS_TO_ONE;
        }
    }
}
