package org.voxtouch.vision.pipeline.stereo;

import java.util.Arrays;

/**
 * Closes short gaps in a row. Within one surface it interpolates. At a jump it continues the farther side, over the strip
 * that the nearer one hides from the right camera, so that nothing near ever grows.
 */
final class GapFilter {
    private static final int LONGEST_GAP = 16;
    private static final int LONGEST_GAP_AT_JUMP = 2;
    private static final int ONE_SURFACE = 2 * DisparityMap.UNIT;

    private GapFilter() {}

    static void apply(short[] values, int from, int to) {
        int known = -1;
        for (int i = from; i < to; i++) {
            if (values[i] >= 0) {
                if (known >= 0 && i - known > 1) {
                    fill(values, known, i);
                }
                known = i;
            }
        }
    }

    /**
     * Fills what is still unknown from a match at half the size. That has half the noise and four times the support, so it
     * often sees skin and plain cloth where the full size does not.
     */
    static void borrow(short[] values, int at, DisparityMap rough, int y, int from, int to) {
        int roughRow = rough.index(0, y / 2);
        for (int x = from, i = at; x < to; x++, i++) {
            if (values[i] < 0 && rough.values[roughRow + x / 2] >= 0) {
                values[i] = (short) (2 * rough.values[roughRow + x / 2]);
            }
        }
    }

    private static void fill(short[] values, int before, int after) {
        int gap = after - before - 1;
        int rise = values[after] - values[before];
        if (Math.abs(rise) <= ONE_SURFACE) {
            for (int k = 1; k <= gap && gap <= LONGEST_GAP; k++) {
                values[before + k] = (short) (values[before] + rise * k / (gap + 1));
            }
        } else if (gap <= LONGEST_GAP_AT_JUMP + Math.max(0, rise) / DisparityMap.UNIT) {
            Arrays.fill(values, before + 1, after, (short) Math.min(values[before], values[after]));
        }
    }
}
