package org.voxtouch.vision.pipeline.stereo.kernel;

/**
 * The inner loops of the matcher.
 *
 * <p><b>Layout.</b> A <i>slab</i> holds one image row for every disparity: the byte for column x and disparity d is at
 * {@code start + d * stride + x}. Lanes run along x, so a vector holds 16 to 64 pixels at one disparity. Every step of
 * semi-global matching is then lane by lane, with no shuffle and no reduction. The price is that paths can only come
 * from the row before: straight on, and slanting from either side.
 *
 * <p><b>Range.</b> Everything fits a signed byte: a cost is at most 30, a path at most 30 plus the large penalty.
 *
 * <p>Widths and counts are multiples of {@link #BLOCK} unless said otherwise, so no loop has a tail.
 */
public interface Kernel {
    int BLOCK = 64;

    /** A winning disparity is kept in one byte. */
    int MAX_DISPARITIES = 256;

    /** The penalty for a step of one in disparity along a path. */
    int SMALL_PENALTY = 8;

    /** The penalty for any larger step where the image is flat. It falls at an edge, where depth is likely to jump. */
    int LARGE_PENALTY = 44;

    int PENALTY_DROP_PER_LEVEL = 2;
    int EDGE_LEVELS = 16;

    /** The most that a difference in slope adds to a pixel's cost: as much as all its census bits. */
    int SLOPE_CAP = 8;

    int STEEPEST = 31;

    /** Neighbours within this much, in 32nds of a pixel, take part in smoothing. */
    int SMOOTH_TOLERANCE = 40;

    /** The fastest kernel that this JVM can run. */
    static Kernel fastest() {
        return Kernels.FASTEST;
    }

    static Kernel scalar() {
        return Kernels.SCALAR;
    }

    /** A count rounded up to a multiple of {@link #BLOCK}. */
    static int wholeBlocks(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Such as "vector-256" or "scalar". */
    String name();

    /**
     * Interpolates a run of pixels whose 2x2 sources follow one another, from unsigned bytes to signed ones. A fraction
     * holds sixteenths down in its high half and across in its low one. Up to a block more may be read and written.
     */
    void interpolate(
            byte[] source, int from, int sourceStride, byte[] fractions, int at, byte[] out, int to, int count);

    /** Gives each pixel a bit for each of eight neighbours that is brighter: a ring 5 wide and 3 high. */
    void census(byte[] gray, int from, byte[] census, int to, int count, int imageStride);

    /** Gives each pixel its slope from left to right, over three rows, from 0 to twice {@link #STEEPEST}. */
    void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int imageStride);

    /** Counts the census bits that differ between left and right, summed over a row and the two beside it. */
    void differences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out);

    /**
     * Adds how much the slopes differ, over the same rows. The census alone weighs a webcam's noise on plain cloth as much
     * as an edge; the slope tells them apart.
     */
    void addSlopeDifferences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out);

    /** Sums the differences over five columns, and divides them by eight. */
    void costs(Slab differences, Slab out);

    /** Sets the large penalty of each pixel from how much it differs from the one {@code back} bytes before. */
    void penalties(byte[] gray, int at, int back, byte[] out, int count);

    /** Takes a path one row on, in place. The least over all disparities is kept in the slab's extra row. */
    void advance(Slab path, Slab costs, byte[] penalties);

    /** Sums three paths, less 128, and finds for each pixel the first disparity with the least sum, and that sum. */
    void winners(Slab a, Slab b, Slab c, Slab sums, byte[] disparities, byte[] least);

    /** Finds for each pixel the least sum that is not at its winner or beside it; 127 if there is none. */
    void runnersUp(Slab sums, byte[] disparities, byte[] least);

    /** Averages each value with those of its four neighbours, {@code step} apart on a line, that are close to it. */
    void smooth(short[] in, int from, short[] out, int to, int count, int step);
}
