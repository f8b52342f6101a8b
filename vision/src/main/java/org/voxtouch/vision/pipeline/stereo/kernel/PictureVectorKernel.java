package org.voxtouch.vision.pipeline.stereo.kernel;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.stream.IntStream;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The picture kernel on the Vector API, under the rules of {@link VectorKernel}. Bytes cannot be multiplied, so the even
 * and the odd ones take turns in short lanes. They are shuffled there too, which not all processors can do with bytes.
 */
final class PictureVectorKernel implements PictureKernel {
    /** With a second size of vector in use, the JIT would no longer know the size in the matcher's loops. */
    private static final VectorSpecies<Byte> BYTES = VectorKernel.BYTES;

    private static final VectorSpecies<Short> SHORTS = BYTES.withLanes(short.class);
    private static final int LANES = BYTES.length();

    /**
     * Three vectors hold as many RGB pixels as one has lanes. In each lane, just one of them has a red byte. So blending
     * them gives all the reds, with that of pixel p in lane 3p, counted round and round.
     */
    private static final VectorMask<Byte> RED_IN_SECOND = redLanes(1);

    private static final VectorMask<Byte> RED_IN_THIRD = redLanes(2);
    private static final VectorShuffle<Short> EVEN_IN_ORDER = VectorShuffle.fromOp(SHORTS, i -> 3 * 2 * i % LANES / 2);
    private static final VectorShuffle<Short> ODD_IN_ORDER =
            VectorShuffle.fromOp(SHORTS, i -> 3 * (2 * i + 1) % LANES / 2);

    private PictureVectorKernel() {}

    static PictureKernel create() {
        return new PictureVectorKernel();
    }

    private static VectorMask<Byte> redLanes(int vector) {
        return VectorMask.fromLong(
                BYTES,
                IntStream.range(0, LANES)
                        .filter(lane -> (vector * LANES + lane) % 3 == 0)
                        .mapToLong(lane -> 1L << lane)
                        .sum());
    }

    @Override
    public int pieceLength() {
        return LANES;
    }

    @Override
    public void brightness(byte[] rgb, byte[] out, int count) {
        int done = 0;
        // The last blue vector reaches two bytes into the next pixel.
        for (; done + LANES < count; done += LANES) {
            brightness(rgb, 3 * done, out, done);
        }
        GrayImage.brightness(rgb, done, out, done, count - done, 0);
    }

    private static void brightness(byte[] rgb, int at, byte[] out, int to) {
        ShortVector red = fromArray(BYTES, rgb, at)
                .blend(fromArray(BYTES, rgb, at + LANES), RED_IN_SECOND)
                .blend(fromArray(BYTES, rgb, at + 2 * LANES), RED_IN_THIRD)
                .reinterpretAsShorts();
        ShortVector green = fromArray(BYTES, rgb, at + 1)
                .blend(fromArray(BYTES, rgb, at + 1 + LANES), RED_IN_SECOND)
                .blend(fromArray(BYTES, rgb, at + 1 + 2 * LANES), RED_IN_THIRD)
                .reinterpretAsShorts();
        ShortVector blue = fromArray(BYTES, rgb, at + 2)
                .blend(fromArray(BYTES, rgb, at + 2 + LANES), RED_IN_SECOND)
                .blend(fromArray(BYTES, rgb, at + 2 + 2 * LANES), RED_IN_THIRD)
                .reinterpretAsShorts();
        ShortVector even = red.and((short) 0xff)
                .mul((short) 77)
                .add(green.and((short) 0xff).mul((short) 150))
                .add(blue.and((short) 0xff).mul((short) 29));
        ShortVector odd = red.lanewise(LSHR, 8)
                .mul((short) 77)
                .add(green.lanewise(LSHR, 8).mul((short) 150))
                .add(blue.lanewise(LSHR, 8).mul((short) 29));
        even.add((short) 0x80)
                .lanewise(LSHR, 8)
                .rearrange(EVEN_IN_ORDER)
                .or(odd.add((short) 0x80).and((short) 0xff00).rearrange(ODD_IN_ORDER))
                .reinterpretAsBytes()
                .intoArray(out, to);
    }

    @Override
    public void interpolate(
            byte[] source,
            int from,
            int sourceStride,
            byte[] places,
            byte[] fractions,
            int at,
            byte[] out,
            int to,
            int count) {
        // A short holds a source pixel and the next: in these vectors for the even places, and for the odd ones.
        ShortVector upperEven = fromArray(BYTES, source, from).reinterpretAsShorts();
        ShortVector upperOdd = fromArray(BYTES, source, from + 1).reinterpretAsShorts();
        ShortVector lowerEven = fromArray(BYTES, source, from + sourceStride).reinterpretAsShorts();
        ShortVector lowerOdd = fromArray(BYTES, source, from + sourceStride + 1).reinterpretAsShorts();
        ShortVector place = fromArray(BYTES, places, at).reinterpretAsShorts();
        ShortVector both = fromArray(BYTES, fractions, at).reinterpretAsShorts();

        VectorShuffle<Short> order =
                place.lanewise(LSHR, 1).and((short) (LANES / 2 - 1)).toShuffle();
        VectorMask<Short> isOdd = place.and((short) 1).eq((short) 1);
        ShortVector upper = upperEven.rearrange(order).blend(upperOdd.rearrange(order), isOdd);
        ShortVector lower = lowerEven.rearrange(order).blend(lowerOdd.rearrange(order), isOdd);
        ShortVector across = both.and((short) 15);
        ShortVector left = upper.and((short) 0xff);
        upper = upper.lanewise(LSHR, 8).sub(left).mul(across).add(left.lanewise(LSHL, 4));
        left = lower.and((short) 0xff);
        lower = lower.lanewise(LSHR, 8).sub(left).mul(across).add(left.lanewise(LSHL, 4));
        ShortVector even =
                lower.sub(upper).mul(both.lanewise(LSHR, 4).and((short) 15)).add(upper.lanewise(LSHL, 4));

        order = place.lanewise(LSHR, 9).toShuffle();
        isOdd = place.and((short) 0x100).eq((short) 0x100);
        upper = upperEven.rearrange(order).blend(upperOdd.rearrange(order), isOdd);
        lower = lowerEven.rearrange(order).blend(lowerOdd.rearrange(order), isOdd);
        across = both.lanewise(LSHR, 8).and((short) 15);
        left = upper.and((short) 0xff);
        upper = upper.lanewise(LSHR, 8).sub(left).mul(across).add(left.lanewise(LSHL, 4));
        left = lower.and((short) 0xff);
        lower = lower.lanewise(LSHR, 8).sub(left).mul(across).add(left.lanewise(LSHL, 4));
        ShortVector odd = lower.sub(upper).mul(both.lanewise(LSHR, 12)).add(upper.lanewise(LSHL, 4));

        // Adding 0x8080 rounds, and takes 128 from the high byte.
        even.add((short) 0x8080)
                .lanewise(LSHR, 8)
                .or(odd.add((short) 0x8080).and((short) 0xff00))
                .reinterpretAsBytes()
                .intoArray(out, to);
    }
}
