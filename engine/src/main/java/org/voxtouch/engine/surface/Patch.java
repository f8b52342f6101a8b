package org.voxtouch.engine.surface;

import org.joml.Vector3f;

/**
 * The surfels in one octree node about the size of a hand. A patch moves as one and belongs to one person, so a node in
 * which two skeletons meet has several.
 */
public final class Patch {
    /** As many as a node has. In a steep surface more may adjoin, and those are left out. */
    private static final int MOST_NEIGHBORS = 26;

    /** Around the surfels' positions, without their rods. */
    public final Bounds bounds = new Bounds();

    /** The centre of the area. */
    public final Vector3f center = new Vector3f();

    /** Square metres, as the camera sees them. */
    public float area;

    /** Its surfels are those from this index up to {@link #endSurfel}. */
    public int firstSurfel;

    public int endSurfel;

    /** The indices of the patches whose surface runs on into its own; the first {@link #neighborCount} count. */
    public final int[] neighbors = new int[MOST_NEIGHBORS];

    public int neighborCount;

    /** The index of its connected component. */
    public int component;

    /** The {@link Surfel#owner} of those of its surfels that have one. */
    public int owner;

    /** The Morton code of its node. */
    public int code;

    int blockCount;

    public int middleSurfel() {
        return (firstSurfel + endSurfel) / 2;
    }

    void addNeighbor(int other) {
        for (int i = neighborCount - 1; i >= 0; i--) {
            if (neighbors[i] == other) {
                return;
            }
        }
        if (neighborCount < MOST_NEIGHBORS) {
            neighbors[neighborCount++] = other;
        }
    }
}
