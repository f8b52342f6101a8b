package org.voxtouch.engine.surface;

/** The surfels in one octree node about the size of a hand. A patch moves as one and belongs to one person. */
public final class Patch extends Region {
    /** Its surfels are those from this index up to {@link #endSurfel}. */
    public int firstSurfel;

    public int endSurfel;

    /** The indices of the patches that it joins; the first {@link #neighborCount} count. */
    public final int[] neighbors = new int[26];

    public int neighborCount;

    /** The index of its connected part. */
    public int part;

    /** The bit of its person in a set of people; 0 for a speck, which touches nothing. */
    public int personBit;

    int code;
    int blockCount;
}
