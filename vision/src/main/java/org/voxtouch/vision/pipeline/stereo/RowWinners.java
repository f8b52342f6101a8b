package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Slab;

/** Turns a row's winning disparities into results: checks them from the right image, and refines them below a pixel. */
final class RowWinners {
    /** A winner must beat every disparity not beside it by this much, or the pixel is ambiguous. */
    private static final int LEAST_LEAD = 6;

    /** The costs beside a winner can each be 0 to 15 above it or below it. */
    private static final int COST_SPAN = 32;

    /** What noise alone makes of a cost. Costs that rise by less move the answer little. */
    private static final int COST_NOISE = 3;

    /** The offset of the true minimum, by how much higher the costs before and after the winner are. */
    private static final byte[] OFFSETS = new byte[COST_SPAN * COST_SPAN];

    static {
        for (int i = 0; i < OFFSETS.length; i++) {
            OFFSETS[i] = offset(i / COST_SPAN - COST_SPAN / 2, i % COST_SPAN - COST_SPAN / 2);
        }
    }

    final byte[] disparities;
    final byte[] sums;
    final byte[] runnersUp;

    /** For each column of the right image, the sum and disparity of the best left pixel that claims it. */
    private final int[] claims;

    RowWinners(int width) {
        disparities = new byte[width];
        sums = new byte[width];
        runnersUp = new byte[width];
        claims = new int[width + Kernel.MAX_DISPARITIES];
    }

    /** The cost rises like a V around the true disparity, not like a parabola. */
    private static byte offset(int before, int after) {
        int slope = Math.max(before, after);
        double pixels = slope <= 0 ? 0 : (before - after) / (2.0 * Math.max(slope, COST_NOISE));
        return (byte) Math.round(DisparityMap.UNIT * Math.max(-0.6, Math.min(0.6, pixels)));
    }

    void write(Window window, Slab costs, short[] out, int at) {
        int width = window.right - window.left;
        int count = window.disparities;
        Arrays.fill(claims, 0, width + count, Short.MAX_VALUE);
        for (int x = 0; x < width; x++) {
            int d = disparities[x] & 0xff;
            int better = ((sums[x] << 8) | d) - claims[x - d + count];
            claims[x - d + count] += better & (better >> 31);
        }
        int base = window.minDisparity * DisparityMap.UNIT;
        int columnsLeft = window.left - window.minDisparity;
        for (int x = 0; x < width; x++) {
            int d = disparities[x] & 0xff;
            int apart = (claims[x - d + count] & 0xff) - d;
            // Negative if any check fails. Failures are too scattered for a branch to predict.
            int failed = (-apart | apart | (x + columnsLeft - d) | (runnersUp[x] - sums[x] - LEAST_LEAD)) >> 31;
            int value = base + d * DisparityMap.UNIT + offset(costs, x, d);
            out[at + x] = (short) ((value & ~failed) | (DisparityMap.UNKNOWN & failed));
        }
    }

    /** Reads the plain costs: the paths' penalties would pull every answer towards a whole pixel. */
    private static int offset(Slab costs, int x, int d) {
        if (d == 0 || d == costs.disparities - 1) {
            return 0;
        }
        byte[] bytes = costs.bytes;
        int at = costs.start + d * costs.stride + x;
        int base = bytes[at] - COST_SPAN / 2;
        return OFFSETS[(bytes[at - costs.stride] - base) * COST_SPAN + bytes[at + costs.stride] - base];
    }
}
