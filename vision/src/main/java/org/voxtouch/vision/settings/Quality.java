package org.voxtouch.vision.settings;

import org.voxtouch.engine.depth.Intrinsics;

/** How large the images are when they are matched. Halving them takes a fifth of the time, and doubles the depth error. */
public enum Quality {
    /** At the cameras' own size. */
    FULL(Intrinsics.MAX_SIDE),
    /** At most 800 pixels wide. */
    BALANCED(800),
    /** At most 432 pixels wide. */
    FAST(432);

    private final int widest;

    Quality(int widest) {
        this.widest = widest;
    }

    /** Wider images are reduced to a half, a third and so on until they are no wider than this. */
    public int widest() {
        return widest;
    }
}
