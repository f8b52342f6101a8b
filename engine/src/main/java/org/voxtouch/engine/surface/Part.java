package org.voxtouch.engine.surface;

/** A set of patches that are connected. */
public final class Part extends Region {
    /** Its patches are at these places in {@link Patches#inPartOrder}: from this one up to {@link #endPatch}. */
    public int firstPatch;

    public int endPatch;

    int blockCount;

    /** Whether it is so small that it is more likely noise than a fingertip. */
    public boolean isSpeck() {
        return blockCount < 4;
    }
}
