package org.voxtouch.engine.tracking;

import java.util.Arrays;

/**
 * How far a measured move is off by noise alone, learned from the frames as they come. Depth noise grows with the square
 * of the distance, and that of an outline with the distance itself, so both are kept as they would be at one metre.
 */
final class MoveNoise {
    /** Moves up to this long may be noise, and teach how much of it there is. */
    static final float SMALL_METRES = 0.04f;

    /** In metres at one metre: the least that is assumed, and the most, beyond which the skin rather moves. */
    private static final float LEAST_ALONG = 0.0004f;

    private static final float MOST_ALONG = 0.005f;
    private static final float LEAST_ACROSS_PIXELS = 0.35f;
    private static final float MOST_ACROSS = 0.005f;

    /** Noise that rises is believed at once. When it falls, the estimate follows with this time constant. */
    private static final float MEMORY_SECONDS = 0.115f;

    /** Errors are counted in this many bins up to the most. */
    private static final int BINS = 64;

    private final int[] alongBins = new int[BINS];
    private final int[] acrossBins = new int[BINS];
    private float along = Float.NaN;
    private float across = Float.NaN;

    /**
     * Noise is worse in some places than in others. What it adds to one move it takes from the next, whereas a body goes
     * on; so its variance in one place shows in how far two moves in a row are opposed.
     *
     * @param known that variance so far, in square metres
     * @param product the dot product of the last two moves
     */
    static float jitter(float known, float product, float seconds) {
        float opposed = Math.max(0, Math.min(SMALL_METRES * SMALL_METRES, -2 * product));
        return known + gain(seconds, MEMORY_SECONDS) * (opposed - known);
    }

    /** The weight of a new value in a running mean with a time constant. */
    static float gain(float seconds, float timeConstant) {
        return 1 - (float) Math.exp(-seconds / timeConstant);
    }

    /** Takes a sample: the error of a move along the line of sight and across it, in metres, at a distance. */
    void add(float alongError, float acrossError, float distance) {
        addAlong(alongError, distance);
        acrossBins[(int) Math.min(BINS - 1, BINS * acrossError / (distance * MOST_ACROSS))]++;
    }

    /** Takes a sample that tells only of the error along the line of sight. */
    void addAlong(float error, float distance) {
        alongBins[(int) Math.min(BINS - 1, BINS * Math.abs(error) / (distance * distance * MOST_ALONG))]++;
    }

    /** Learns from a frame's samples, and forgets them. */
    void learn(float seconds) {
        float gain = gain(seconds, MEMORY_SECONDS);
        along = blend(along, MOST_ALONG * deviation(alongBins), gain);
        across = blend(across, MOST_ACROSS * deviation(acrossBins), gain);
    }

    private static float blend(float known, float seen, float gain) {
        return Float.isNaN(seen) ? known : known > seen ? known + gain * (seen - known) : seen;
    }

    /** Two thirds of normal errors are within one deviation, and the limbs that really move are among the rest. */
    private static float deviation(int[] bins) {
        int total = 0;
        for (int count : bins) {
            total += count;
        }
        int bin = 0;
        for (int below = bins[0]; 3 * below < 2 * total; below += bins[bin]) {
            bin++;
        }
        Arrays.fill(bins, 0);
        return total == 0 ? Float.NaN : (bin + 0.5f) / BINS;
    }

    /** The standard deviation along the line of sight, in metres. */
    float along(float distance) {
        return (along > LEAST_ALONG ? along : LEAST_ALONG) * distance * distance;
    }

    /** The same across it, where a pixel is {@code pixelSize} wide. */
    float across(float distance, float pixelSize) {
        float least = LEAST_ACROSS_PIXELS * pixelSize;
        return across * distance > least ? across * distance : least;
    }
}
