package org.voxtouch.vision.pipeline.stereo.kernel;

/**
 * The eight neighbours that a pixel is compared with, on its own row and the two beside it. The ring is wide, because on
 * plain cloth only pixels some way apart differ by more than noise.
 */
final class CensusRing {
    private static final int[] ROWS = {-1, -1, -1, 0, 0, 1, 1, 1};
    private static final int[] COLUMNS = {-2, 0, 2, -4, 4, -2, 0, 2};

    private CensusRing() {}

    static int offset(int bit, int imageStride) {
        return ROWS[bit] * imageStride + COLUMNS[bit];
    }
}
