package org.voxtouch.vision.pipeline.stereo.kernel;

/** The eight neighbours that a pixel is compared with: every second column, on its own row and the two beside it. */
final class CensusRing {
    private CensusRing() {}

    static int offset(int bit, int imageStride) {
        int cell = bit < 4 ? bit : bit + 1;
        return (cell / 3 - 1) * imageStride + 2 * (cell % 3 - 1);
    }
}
