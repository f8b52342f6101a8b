package org.voxtouch.vision.pipeline.stereo.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Arithmetic on eight pixels in a long, the leftmost in its lowest byte. A pixel has seven bits, and the eighth stops
 * borrows from reaching its neighbour. It serves where there is no Vector API, and for rows that are too short to gain from it.
 */
public final class Lanes {
    public static final long ONES = 0x0101010101010101L;
    public static final long EVEN = 0x00ff00ff00ff00ffL;
    public static final long PIXELS = 0x7f * ONES;
    public static final long GUARDS = ~PIXELS;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Lanes() {}

    public static long load(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void store(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /** Stores the low bytes of four 16-bit lanes. */
    public static void storeNarrowed(byte[] bytes, int at, long wide) {
        long pairs = wide | (wide >> 8);
        INTS.set(bytes, at, (int) ((pairs & 0xffff) | ((pairs >> 16) & 0xffff0000L)));
    }

    /** By how much a exceeds b; 0 where it does not. */
    public static long excess(long a, long b) {
        long difference = (a | GUARDS) - b;
        long kept = difference & GUARDS;
        return difference & (kept - (kept >>> 7));
    }

    public static long distance(long a, long b) {
        return excess(a, b) | excess(b, a);
    }

    public static long min(long a, long b) {
        return a - excess(a, b);
    }

    /** All bits of the bytes in which a is below b. Here all eight bits of a byte count. */
    static long below(long a, long b) {
        long lowBitsBelow = ~((a | GUARDS) - (b & PIXELS));
        long tops = ((~a & b) | (~(a ^ b) & lowBitsBelow)) & GUARDS;
        return (tops << 1) - (tops >>> 7);
    }

    /** The bytes of {@code chosen} where the mask is set, and otherwise those of {@code other}. */
    static long blend(long other, long chosen, long mask) {
        return other ^ ((other ^ chosen) & mask);
    }

    /** How many bits each byte has set. */
    static long bitCounts(long word) {
        long pairs = word - ((word >>> 1) & (0x55 * ONES));
        long nibbles = (pairs & (0x33 * ONES)) + ((pairs >>> 2) & (0x33 * ONES));
        return (nibbles + (nibbles >>> 4)) & (0x0f * ONES);
    }

    /** Each pixel of a, one level nearer to b's. */
    public static long stepTowards(long a, long b) {
        return a + min(excess(b, a), ONES) - min(excess(a, b), ONES);
    }

    /** Each pixel times a factor in 128ths, which is below 256. What would overflow is white. */
    public static long scale(long word, long factor) {
        long even = (((word & EVEN) * factor + 0x0040004000400040L) >>> 7) & EVEN;
        long odd = ((((word >>> 8) & EVEN) * factor + 0x0040004000400040L) >>> 7) & EVEN;
        long scaled = even | (odd << 8);
        return (scaled | (0x7f * ((scaled >>> 7) & ONES))) & PIXELS;
    }

    /** The sums of neighbouring pixels, as four 16-bit lanes. */
    public static long widen(long word) {
        return (word & EVEN) + ((word >>> 8) & EVEN);
    }

    /** The sum of four 16-bit lanes, which must fit one. */
    public static int total(long wide) {
        return (int) ((wide * 0x0001000100010001L) >>> 48);
    }

    /**
     * The dot product of two words, the second with its bytes reversed. A multiplication convolves 16-bit lanes, so its
     * top lane has the sum of four products, and four products of seven bits just fit.
     */
    public static int dot(long word, long reversed) {
        return (int) ((((word & EVEN) * ((reversed >>> 8) & EVEN)) >>> 48)
                + ((((word >>> 8) & EVEN) * (reversed & EVEN)) >>> 48));
    }
}
