package org.voxtouch.vision.pipeline.stereo.kernel;

/**
 * The inner loops of the matcher.
 *
 * <p><b>Layout.</b> A <i>slab</i> holds one image row for every disparity: the byte for column x and disparity d is at
 * {@code start + d * stride + x}. Lanes run along x, so a vector holds 16 to 64 pixels at one disparity. Every step of
 * semi-global matching is then lane by lane, with no shuffle and no reduction. The price is that paths can only come
 * from the row before: straight on, and slanting from either side.
 *
 * <p><b>Range.</b> Everything fits a signed byte: a cost is at most 15, a path at most 15 plus the large penalty, and
 * three paths together at most 255.
 *
 * <p>Widths and counts are multiples of {@link #BLOCK} unless said otherwise, so no loop has a tail.
 */
public interface Kernel {
    int BLOCK = 64;

    /** A winning disparity is kept in one byte. */
    int MAX_DISPARITIES = 256;

    /** The penalty for a step of one in disparity along a path. */
    int SMALL_PENALTY = 7;

    /** The penalty for any larger step where the image is flat. It falls at an edge, where depth is likely to jump. */
    int LARGE_PENALTY = 38;

    int PENALTY_DROP_PER_LEVEL = 3;
    int EDGE_LEVELS = 11;

    /** The most that a difference in slope adds to a pixel's cost: as much as all its census bits. */
    int SLOPE_CAP = 8;

    /** In grey levels over two pixels. Four such slopes fit a signed byte. */
    int STEEPEST = 31;

    /** Slopes up to this count threefold: plain cloth has no others, and unequal gain changes them least. */
    int FAINT = 2;

    /** The most that a column of three pixels costs, so that five columns fit an unsigned byte. */
    int COLUMN_CAP = 51;

    /** Neighbours within this much, in 32nds of a pixel, take part in smoothing. */
    int SMOOTH_TOLERANCE = 48;

    /** The fastest kernel that this JVM can run. */
    static Kernel fastest() {
        return Kernels.FASTEST;
    }

    /** The fastest kernel that needs no Vector API. */
    static Kernel packed() {
        return Kernels.PACKED;
    }

    /** The slow, obvious twin of the others. */
    static Kernel scalar() {
        return Kernels.SCALAR;
    }

    /** A count rounded up to a multiple of {@link #BLOCK}. */
    static int wholeBlocks(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Such as "vector-256" or "scalar". */
    String name();

    /** Whether it runs on the Vector API. */
    default boolean hasVectors() {
        return false;
    }

    /** Gives each pixel a bit for each of eight neighbours that is brighter: a ring 9 wide and 3 high. */
    void census(byte[] gray, int from, byte[] census, int to, int count, int imageStride);

    /**
     * Gives each pixel its slope in one direction, averaged over it and its two neighbours across that direction, with
     * {@link #FAINT} ones stretched. It is offset to be 0 or more.
     *
     * @param along the bytes to the next pixel in that direction
     * @param across the bytes to the next one at right angles
     */
    void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int along, int across);

    /**
     * Compares one row of the two images: the census bits that differ, and how much both slopes do. The census alone
     * weighs a webcam's noise on plain cloth as much as an edge; the slopes tell them apart.
     *
     * @param previous the differences of the row before
     * @param oldest those of the row before that, which this row's replace
     * @param columns gets the sum of all three, up to {@link #COLUMN_CAP}
     */
    void differences(Features left, Features right, int leftAt, int rightAt, Slab previous, Slab oldest, Slab columns);

    /** Sums five columns, and divides by sixteen. */
    void costs(Slab columns, Slab out);

    /** Sets the large penalty of each pixel from how much it differs from the one {@code back} bytes before. */
    void penalties(byte[] gray, int at, int back, byte[] out, int count);

    /** Takes a path one row on, in place. The least over all disparities is kept in the slab's extra row. */
    void advance(Slab path, Slab costs, byte[] penalties);

    /**
     * Sums three paths, less 128, and finds for each pixel the first disparity with the least sum, that sum, and the least
     * sum that is not at that disparity or beside it; 127 if there is none.
     */
    void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] least, byte[] runnersUp);

    /** Averages each value with those of its four neighbours, {@code step} apart on a line, that are close to it. */
    void smooth(short[] in, int from, short[] out, int to, int count, int step);
}
