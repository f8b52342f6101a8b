package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;

/**
 * How the camera's exposure and white balance have changed since the room's colours were last brought up to date. A
 * webcam's tone curve bends, so each band of brightness has a gain of its own.
 */
final class Exposure {
    private static final int BANDS = 8;
    private static final int BAND_LEVELS = 256 / BANDS;
    private static final int SAMPLE_STEP = 23;
    private static final float BRIGHTEST = 1000;

    /** The gain of all bands together counts as this many samples in each. */
    private static final float PRIOR_SAMPLES = 30;

    /** Gains are counted by their logarithm, in this many bins for a factor of e, up to a factor of 12 either way. */
    private static final int BINS_PER_E = 100;

    private static final int BINS = 5 * BINS_PER_E + 1;

    /** Smaller changes are left to the room's own learning: applied in every frame, their errors would add up. */
    private static final float LEAST_CHANGE = 0.015f;

    /** Added to both levels of a ratio, which the noise of black would otherwise throw about. */
    private static final float OFFSET_LEVELS = 6;

    private static final float MOST_TINT_SHIFT = 0.15f;

    float blueShift;
    float redShift;

    private final int[][] histograms = new int[BANDS + 1][BINS];
    private final int[] counts = new int[BANDS + 1];
    private final float[] byLevel = new float[256];
    private final float[] gains = new float[BANDS + 1];

    /**
     * Measures it where the depth does not show something else than the room, and nobody was a moment ago.
     *
     * @return whether it has changed
     */
    boolean measure(CellFrame frame, BackgroundColor room, int[] relations, boolean[] occupied) {
        for (int[] histogram : histograms) {
            Arrays.fill(histogram, 0);
        }
        Arrays.fill(counts, 0);
        blueShift = redShift = 0;
        for (int i = 0; i < relations.length; i += SAMPLE_STEP) {
            boolean isOther =
                    frame.measured[i] && (relations[i] == Residuals.IN_FRONT || relations[i] == Residuals.BEHIND);
            if (room.brightness[i] >= 0 && !room.clipped[i] && !occupied[i] && !isOther) {
                sample(frame, room, i);
            }
        }
        if (counts[BANDS] < PRIOR_SAMPLES) {
            return false;
        }
        blueShift /= counts[BANDS];
        redShift /= counts[BANDS];
        float overall = median(BANDS);
        float change = 0;
        for (int band = 0; band < BANDS; band++) {
            float own = median(band);
            gains[band] = (float) Math.exp(overall + (own - overall) * counts[band] / (counts[band] + PRIOR_SAMPLES));
            change += Math.abs(own) * counts[band] / counts[BANDS];
        }
        gains[BANDS] = gains[BANDS - 1];
        for (int level = 0; level < byLevel.length; level++) {
            byLevel[level] = gainAt(level);
        }
        return change + Math.abs(blueShift) + Math.abs(redShift) >= LEAST_CHANGE;
    }

    private void sample(CellFrame frame, BackgroundColor room, int cell) {
        float before = room.brightness[cell];
        float seen = frame.brightness[cell];
        // What has gone from dark to clipped shows a gain, though too small a one.
        if (seen >= BackgroundColor.CLIPPED && before > BackgroundColor.CLIPPED / 1.5f) {
            return;
        }
        double logGain = Math.log((seen + OFFSET_LEVELS) / (before + OFFSET_LEVELS));
        int bin = Math.max(0, Math.min(BINS - 1, (int) Math.round(logGain * BINS_PER_E) + BINS / 2));
        int band = Math.min(BANDS - 1, (int) before / BAND_LEVELS);
        histograms[band][bin]++;
        histograms[BANDS][bin]++;
        counts[band]++;
        counts[BANDS]++;
        blueShift += Math.max(-MOST_TINT_SHIFT, Math.min(MOST_TINT_SHIFT, frame.blue[cell] - room.blue[cell]));
        redShift += Math.max(-MOST_TINT_SHIFT, Math.min(MOST_TINT_SHIFT, frame.red[cell] - room.red[cell]));
    }

    /** Of the logarithms of a band's gains. */
    private float median(int band) {
        int bin = 0;
        for (int sum = histograms[band][0]; 2 * sum < counts[band]; sum += histograms[band][bin]) {
            bin++;
        }
        return (bin - (BINS - 1) / 2f) / BINS_PER_E;
    }

    /** What a level has become. It may exceed 255, up to a limit. */
    float apply(float level) {
        float exposed = (level + OFFSET_LEVELS) * byLevel[Math.min(255, (int) level)] - OFFSET_LEVELS;
        return exposed < 0 ? 0 : exposed > BRIGHTEST ? BRIGHTEST : exposed;
    }

    private float gainAt(float level) {
        float place = Math.max(0, Math.min(BANDS - 1, level / BAND_LEVELS - 0.5f));
        int band = (int) place;
        return gains[band] + (place - band) * (gains[band + 1] - gains[band]);
    }
}
