package org.voxtouch.vision.pipeline.read.imagefile;

/** The values of a depth file, in the file's own units. */
public final class DepthImage {
    public final int width;
    public final int height;
    public final float[] values;

    /** Whether the file held floats rather than 16-bit whole numbers. */
    public final boolean floats;

    DepthImage(int width, int height, float[] values, boolean floats) {
        this.width = width;
        this.height = height;
        this.values = values;
        this.floats = floats;
    }
}
