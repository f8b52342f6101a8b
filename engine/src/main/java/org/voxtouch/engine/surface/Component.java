package org.voxtouch.engine.surface;

import org.joml.Vector3f;

/** A set of patches that are connected, and have the same owner. */
public final class Component {
    /** Fewer blocks than this are more likely noise than a fingertip. */
    private static final int FEWEST_BLOCKS = 4;

    public final Bounds bounds = new Bounds();

    /** The centre of the area. */
    public final Vector3f center = new Vector3f();

    /** Square metres, as the camera sees them. */
    public float area;

    /** Its patches are at these places of {@link Patches#inComponentOrder}: from this one up to {@link #end}. */
    public int first;

    public int end;

    /** The {@link Patch#owner} of all its patches. */
    public int owner;

    private int blockCount;

    public boolean isNoise() {
        return blockCount < FEWEST_BLOCKS;
    }

    void start(int firstPlace, int patchOwner) {
        owner = patchOwner;
        bounds.clear();
        center.zero();
        area = 0;
        blockCount = 0;
        first = end = firstPlace;
    }

    void add(Patch patch) {
        bounds.add(patch.bounds);
        area += patch.area;
        center.lerp(patch.center, patch.area / area);
        blockCount += patch.blockCount;
        end++;
    }
}
