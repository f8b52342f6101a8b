package org.voxtouch.vision.pipeline.read.imagefile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.voxtouch.vision.input.Notices;

/** Which frames of two cameras belong together. Frames count from 0 on each side, and none is in two pairs. */
public final class Pairing {
    /**
     * Free-running cameras may be half a frame apart, where jitter would pick now one neighbour and now the other. So a
     * partner may be this many frames away for as long as pairs follow each other.
     */
    private static final double HELD_FRAMES = 0.6;

    private final int[] left;
    private final int[] right;
    private final int unpaired;

    private Pairing(int[] left, int[] right, int unpaired) {
        this.left = left;
        this.right = right;
        this.unpaired = unpaired;
    }

    /** Frame n with frame n, after so many others were left out. */
    public static Pairing inOrder(int pairs, int unpaired) {
        int[] frames = IntStream.range(0, pairs).toArray();
        return new Pairing(frames, frames, unpaired);
    }

    /**
     * Pairs frames that are within half a frame of each other by their stored times, and says how many have no partner.
     *
     * @param names the two sources, for notes
     */
    public static Pairing byTime(double[] left, double[] right, String names, Notices notices) {
        double interval = DoubleStream.of(NameTimes.usualStep(left), NameTimes.usualStep(right))
                .filter(step -> step > 0)
                .min()
                .orElse(1 / 30.0);
        Pairing pairing = match(left, right, 0, interval);
        if (pairing.size() == 0) {
            notices.warn("The times in " + names + " have no moment in common, so both are taken to start together."
                    + " If they did not, cut them to the same first frame.");
            pairing = match(left, right, left[0] - right[0], interval);
        }
        if (pairing.unpaired > 0) {
            notices.note(pairing.unpaired + (pairing.unpaired == 1 ? " frame" : " frames") + " in " + names
                    + (pairing.unpaired == 1
                            ? " has no partner of the same time, and is"
                            : " have no partner of the same time, and are")
                    + " skipped.");
        }
        return pairing;
    }

    private static Pairing match(double[] left, double[] right, double shift, double interval) {
        int[] lefts = new int[Math.min(left.length, right.length)];
        int[] rights = new int[lefts.length];
        int count = 0;
        boolean held = false;
        for (int l = 0, r = 0; l < left.length && r < right.length; ) {
            double apart = right[r] + shift - left[l];
            double next = apart > 0
                    ? l + 1 < left.length ? right[r] + shift - left[l + 1] : Double.MAX_VALUE
                    : r + 1 < right.length ? right[r + 1] + shift - left[l] : Double.MAX_VALUE;
            double lead = held ? (2 * HELD_FRAMES - 1) * interval : 0;
            held = Math.abs(apart) <= HELD_FRAMES * interval && Math.abs(apart) <= Math.abs(next) + lead;
            if (held) {
                lefts[count] = l++;
                rights[count++] = r++;
            } else if (apart > 0) {
                l++;
            } else {
                r++;
            }
        }
        return new Pairing(
                Arrays.copyOf(lefts, count), Arrays.copyOf(rights, count), left.length + right.length - 2 * count);
    }

    public int size() {
        return left.length;
    }

    public int left(int pair) {
        return left[pair];
    }

    public int right(int pair) {
        return right[pair];
    }

    /** The first pair whose left frame is this one or a later one. */
    public int from(long leftFrame) {
        int found = Arrays.binarySearch(left, (int) Math.min(leftFrame, Integer.MAX_VALUE));
        return found >= 0 ? found : -found - 1;
    }

    /** How many frames of either side are in no pair. */
    public int unpaired() {
        return unpaired;
    }
}
