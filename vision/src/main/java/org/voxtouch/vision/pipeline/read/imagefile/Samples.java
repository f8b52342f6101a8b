package org.voxtouch.vision.pipeline.read.imagefile;

/**
 * The numbers in an image file, row by row from the top, channels interleaved.
 *
 * @param bits 8 or 16 for whole numbers, which fill that range; 32 for floats
 */
record Samples(int width, int height, int channels, int bits, Reader reader) {
    /** Gives the samples of one row. */
    interface Reader {
        void readRow(int y, float[] dest);
    }
}
