package org.voxtouch.vision.image;

/** How one picture holds both views of a stereo camera. */
public enum Packing {
    /** The left view in the left half. */
    SIDE_BY_SIDE,
    /** The left view in the upper half. */
    TOP_BOTTOM
}
