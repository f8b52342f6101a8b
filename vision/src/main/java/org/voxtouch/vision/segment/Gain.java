package org.voxtouch.vision.segment;

import java.util.Arrays;

/**
 * How much brighter each colour channel is than when the room was learned: the commonest ratio over sampled pixels. The
 * room's pixels all agree on it and a person's do not, so it holds even when the person fills most of the view.
 */
final class Gain {
    /** A prime, so that the samples form no columns. */
    static final int SAMPLE_STEP = 149;

    private static final int BINS_PER_UNIT = 64;
    private static final int BINS = 4 * BINS_PER_UNIT;
    private static final int PEAK_RADIUS = 3;

    private final int[][] histograms = new int[3][BINS];
    private final float[] gains = {1, 1, 1};

    void add(int channel, float ratio) {
        histograms[channel][Math.min(BINS - 1, (int) (ratio * BINS_PER_UNIT))]++;
    }

    /** Takes the gains from the ratios added, and forgets those. */
    void settle() {
        for (int channel = 0; channel < 3; channel++) {
            int[] histogram = histograms[channel];
            int most = 0;
            for (int center = BINS_PER_UNIT / 8; center < BINS - PEAK_RADIUS - 1; center++) {
                int count = 0;
                float sum = 0;
                for (int bin = center - PEAK_RADIUS; bin <= center + PEAK_RADIUS; bin++) {
                    count += histogram[bin];
                    sum += histogram[bin] * (bin + 0.5f);
                }
                if (count > most) {
                    most = count;
                    gains[channel] = sum / count / BINS_PER_UNIT;
                }
            }
            Arrays.fill(histogram, 0);
        }
    }

    float of(int channel) {
        return gains[channel];
    }
}
