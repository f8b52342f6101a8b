package org.voxtouch.vision.pipeline.stereo.kernel;

/** The inner loops that take a camera's picture to a rectified grey one. Every kernel gives the same bits. */
public interface PictureKernel {
    /** The one that goes with a matcher's kernel. */
    static PictureKernel beside(Kernel kernel) {
        return kernel.hasVectors() ? PictureVectorKernel.create() : new PictureScalarKernel();
    }

    /** The most pixels in a piece, and the most source columns that its places may span. No more than a block. */
    int pieceLength();

    /** Writes the unsigned brightness of the first so many RGB pixels. */
    void brightness(byte[] rgb, byte[] out, int count);

    /**
     * Interpolates a piece of a row, from unsigned bytes to signed ones. Up to a block more may be read and written.
     *
     * @param from the source pixel from which the places count
     * @param places for each pixel from {@code at} on, how far the upper left of its 2x2 sources is from there
     * @param fractions for each, sixteenths down in the high half and across in the low one
     */
    void interpolate(
            byte[] source,
            int from,
            int sourceStride,
            byte[] places,
            byte[] fractions,
            int at,
            byte[] out,
            int to,
            int count);
}
