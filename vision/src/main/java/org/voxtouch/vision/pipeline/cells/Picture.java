package org.voxtouch.vision.pipeline.cells;

/** The colours of one frame, read a row at a time. */
@FunctionalInterface
public interface Picture {
    /** Fills an array with 0xRRGGBB, from a pixel on along its row, and a step apart. */
    void colors(int firstPixel, int step, int[] out);
}
