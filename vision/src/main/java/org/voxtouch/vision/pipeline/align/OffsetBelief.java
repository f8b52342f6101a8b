package org.voxtouch.vision.pipeline.align;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How likely each offset is, in frames: a histogram filter. Unlike a mean it is not pulled by false matches, and it can
 * follow a slip of the pairing by a whole frame.
 */
final class OffsetBelief {
    private static final int BINS_A_FRAME = 100;
    private static final int MIDDLE = 160;
    private static final int BINS = 2 * MIDDLE + 1;

    /** The share that spreads to each side in a frame. It keeps up with clocks that differ by a few thousandths. */
    private static final double DRIFT = 0.15;

    /** The chance in a frame that the pairing slips, as it does when the offset drifts past half a frame. */
    private static final double SLIP = 1e-3;

    /** The chance in a frame that the offset becomes anything at all, as when a camera starts again. */
    private static final double UPSET = 1e-6;

    /** Bins to each side of the likeliest that make up its peak. */
    private static final int PEAK = 25;

    private double[] chances = new double[BINS];
    private double[] scratch = new double[BINS];
    private double offset;
    private double spread;

    /** Starts from a normal distribution. */
    OffsetBelief restart(double mean, double deviation) {
        Arrays.setAll(chances, bin -> StrictMath.exp(-Math.pow((frames(bin) - mean) / deviation, 2) / 2) + UPSET);
        summarise();
        return this;
    }

    /** The middle of the highest peak. */
    double offset() {
        return offset;
    }

    /** How far from that the truth is likely to be, other peaks included. */
    double spread() {
        return spread;
    }

    /** The pictures are paired so many frames differently from now on. */
    void shift(int frames) {
        for (int bin = 0; bin < BINS; bin++) {
            scratch[bin] = chance(bin + frames * BINS_A_FRAME) + UPSET / BINS;
        }
        exchange();
    }

    /** Lets a frame go by. */
    void age() {
        for (int bin = 0; bin < BINS; bin++) {
            scratch[bin] = (1 - 2 * DRIFT) * chances[bin] + DRIFT * (chance(bin - 1) + chance(bin + 1));
        }
        exchange();
    }

    /**
     * Takes in the readings of one frame.
     *
     * @param lead what they should say for each offset
     */
    void weigh(List<Reading> readings, DoubleUnaryOperator lead) {
        if (readings.isEmpty()) {
            return;
        }
        // Points on one limb share their errors, so n readings count for the root of n.
        double power = 1 / Math.sqrt(readings.size());
        for (int bin = 0; bin < BINS; bin++) {
            double likelihood = 1;
            for (int i = 0; i < readings.size(); i++) {
                likelihood *= readings.get(i).likelihood(lead.applyAsDouble(frames(bin)));
            }
            double slipped = bin < MIDDLE ? chance(bin + BINS_A_FRAME) : chance(bin - BINS_A_FRAME);
            double inRange = Math.abs(frames(bin)) < 0.65 ? SLIP : 0;
            scratch[bin] = (chances[bin] + inRange * slipped + UPSET / BINS) * StrictMath.pow(likelihood, power);
        }
        exchange();
    }

    private double chance(int bin) {
        return bin >= 0 && bin < BINS ? chances[bin] : 0;
    }

    private static double frames(int bin) {
        return (double) (bin - MIDDLE) / BINS_A_FRAME;
    }

    private void exchange() {
        double[] spare = chances;
        chances = scratch;
        scratch = spare;
        summarise();
    }

    private void summarise() {
        double total = 0;
        int highest = 0;
        for (int bin = 0; bin < BINS; bin++) {
            total += chances[bin];
            highest = chances[bin] > chances[highest] ? bin : highest;
        }
        double weight = 0;
        double moment = 0;
        for (int bin = highest - PEAK; bin <= highest + PEAK; bin++) {
            weight += chance(bin);
            moment += chance(bin) * frames(bin);
        }
        offset = moment / weight;
        double variance = 0;
        for (int bin = 0; bin < BINS; bin++) {
            chances[bin] /= total;
            variance += chances[bin] * (frames(bin) - offset) * (frames(bin) - offset);
        }
        spread = Math.sqrt(variance);
    }
}
