package org.voxtouch.vision.pipeline.stereo;

import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;

/** A rectangle of the left image and the disparities to try in it. Each is matched on its own, by one thread. */
public final class Window {
    public int left;
    public int top;
    public int right;
    public int bottom;
    public int minDisparity;
    public int disparities;

    /** The width that the kernel works on. */
    public int paddedWidth() {
        return Kernel.wholeBlocks(right - left);
    }
}
