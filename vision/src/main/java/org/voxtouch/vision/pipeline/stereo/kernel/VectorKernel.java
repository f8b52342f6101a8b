package org.voxtouch.vision.pipeline.stereo.kernel;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API.
 *
 * <p>No method here takes or returns a vector. The JIT always inlines the API's own methods, but gives up on ours once
 * a compilation has grown large; a vector that crosses such a call becomes a heap object, and the loop ten times slower.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Byte> BYTES =
            ByteVector.SPECIES_PREFERRED.length() > BLOCK ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Short> SHORTS = BYTES.withLanes(short.class);
    private static final int LANES = BYTES.length();

    private VectorKernel() {}

    static Kernel create() {
        return new VectorKernel();
    }

    /** Only the optimising compiler makes vector instructions; without it this kernel is far slower than its twin. */
    static boolean isFast() {
        String mode = System.getProperty("java.vm.info", "");
        return LANES >= 16 && !mode.contains("interpreted") && !mode.contains("emulated-client");
    }

    @Override
    public String name() {
        return "vector-" + BYTES.vectorBitSize();
    }

    /** Bytes cannot be multiplied, so the even and the odd ones take turns in short lanes. */
    @Override
    public void interpolate(
            byte[] source, int from, int sourceStride, byte[] fractions, int at, byte[] out, int to, int count) {
        for (int i = 0; i < count; i += LANES) {
            ShortVector both = fromArray(BYTES, fractions, at + i).reinterpretAsShorts();
            ShortVector a = fromArray(BYTES, source, from + i).reinterpretAsShorts();
            ShortVector b = fromArray(BYTES, source, from + i + 1).reinterpretAsShorts();
            ShortVector c = fromArray(BYTES, source, from + i + sourceStride).reinterpretAsShorts();
            ShortVector d =
                    fromArray(BYTES, source, from + i + sourceStride + 1).reinterpretAsShorts();

            ShortVector across = both.and((short) 15);
            ShortVector upperMiddle = b.and((short) 0xff);
            ShortVector lowerMiddle = d.and((short) 0xff);
            ShortVector upper = a.and((short) 0xff);
            ShortVector lower = c.and((short) 0xff);
            upper = upperMiddle.sub(upper).mul(across).add(upper.lanewise(LSHL, 4));
            lower = lowerMiddle.sub(lower).mul(across).add(lower.lanewise(LSHL, 4));
            ShortVector even =
                    lower.sub(upper).mul(both.lanewise(LSHR, 4).and((short) 15)).add(upper.lanewise(LSHL, 4));

            // An odd pixel's left sources are the even one's right sources.
            across = both.lanewise(LSHR, 8).and((short) 15);
            upper = b.lanewise(LSHR, 8).sub(upperMiddle).mul(across).add(upperMiddle.lanewise(LSHL, 4));
            lower = d.lanewise(LSHR, 8).sub(lowerMiddle).mul(across).add(lowerMiddle.lanewise(LSHL, 4));
            ShortVector odd = lower.sub(upper).mul(both.lanewise(LSHR, 12)).add(upper.lanewise(LSHL, 4));

            // Adding 0x8080 rounds, and takes 128 from the high byte.
            even.add((short) 0x8080)
                    .lanewise(LSHR, 8)
                    .or(odd.add((short) 0x8080).and((short) 0xff00))
                    .reinterpretAsBytes()
                    .intoArray(out, to + i);
        }
    }

    @Override
    public void census(byte[] gray, int from, byte[] census, int to, int count, int imageStride) {
        for (int i = from; i < from + count; i += LANES) {
            census(gray, i, census, to - from + i, imageStride);
        }
    }

    private static void census(byte[] gray, int at, byte[] census, int to, int imageStride) {
        ByteVector center = fromArray(BYTES, gray, at);
        ByteVector bits = ByteVector.zero(BYTES);
        for (int bit = 0; bit < 8; bit++) {
            VectorMask<Byte> brighter = center.lt(fromArray(BYTES, gray, at + CensusRing.offset(bit, imageStride)));
            bits = bits.blend(bits.or((byte) (1 << bit)), brighter);
        }
        bits.intoArray(census, to);
    }

    @Override
    public void differences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out) {
        for (int x = 0; x < out.width; x += LANES) {
            differences(left, right, leftAt + x, rightAt + x, imageStride, out, out.start + x);
        }
    }

    /** Bytes cannot be shifted, nor their bits counted, so the counting is done by masks in int lanes. */
    private static void differences(
            byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out, int to) {
        ByteVector upper = fromArray(BYTES, left, leftAt - imageStride);
        ByteVector middle = fromArray(BYTES, left, leftAt);
        ByteVector lower = fromArray(BYTES, left, leftAt + imageStride);
        byte[] bytes = out.bytes;
        int stride = out.stride;
        for (int at = rightAt, end = rightAt - out.disparities; at > end; at--, to += stride) {
            IntVector a = upper.lanewise(XOR, fromArray(BYTES, right, at - imageStride))
                    .reinterpretAsInts();
            IntVector b = middle.lanewise(XOR, fromArray(BYTES, right, at)).reinterpretAsInts();
            IntVector c = lower.lanewise(XOR, fromArray(BYTES, right, at + imageStride))
                    .reinterpretAsInts();
            // A full adder turns three counts into two: the ones and the twos.
            IntVector either = a.lanewise(XOR, b);
            IntVector ones = either.lanewise(XOR, c);
            IntVector twos = a.and(b).or(either.and(c));
            // Each is counted in pairs of bits, then in nibbles, where the weighted sum still fits.
            ones = ones.sub(ones.lanewise(LSHR, 1).and(0x55555555));
            twos = twos.sub(twos.lanewise(LSHR, 1).and(0x55555555));
            ones = ones.and(0x33333333).add(ones.lanewise(LSHR, 2).and(0x33333333));
            twos = twos.and(0x33333333).add(twos.lanewise(LSHR, 2).and(0x33333333));
            IntVector nibbles = ones.add(twos).add(twos);
            nibbles.and(0x0f0f0f0f)
                    .add(nibbles.lanewise(LSHR, 4).and(0x0f0f0f0f))
                    .reinterpretAsBytes()
                    .intoArray(bytes, to);
        }
    }

    @Override
    public void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int imageStride) {
        for (int i = from; i < from + count; i += LANES) {
            slopes(gray, i, slopes, to - from + i, imageStride);
        }
    }

    /** Clamps the right neighbour to within reach of the left one first, so that their difference cannot wrap. */
    private static void slopes(byte[] gray, int at, byte[] slopes, int to, int imageStride) {
        ByteVector sum = ByteVector.broadcast(BYTES, (byte) (4 * STEEPEST));
        // The rows above, here, here again and below.
        for (int tap = 1; tap <= 4; tap++) {
            int row = at + (tap / 2 - 1) * imageStride;
            ByteVector left = fromArray(BYTES, gray, row - 1);
            ByteVector lowest = left.max((byte) (Byte.MIN_VALUE + STEEPEST)).sub((byte) STEEPEST);
            ByteVector highest = left.min((byte) (Byte.MAX_VALUE - STEEPEST)).add((byte) STEEPEST);
            sum = sum.add(
                    fromArray(BYTES, gray, row + 1).max(lowest).min(highest).sub(left));
        }
        sum.reinterpretAsInts()
                .lanewise(LSHR, 2)
                .and(0x3f3f3f3f)
                .reinterpretAsBytes()
                .intoArray(slopes, to);
    }

    @Override
    public void addSlopeDifferences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out) {
        for (int x = 0; x < out.width; x += LANES) {
            addSlopeDifferences(left, right, leftAt + x, rightAt + x, imageStride, out, out.start + x);
        }
    }

    private static void addSlopeDifferences(
            byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out, int to) {
        ByteVector upper = fromArray(BYTES, left, leftAt - imageStride);
        ByteVector middle = fromArray(BYTES, left, leftAt);
        ByteVector lower = fromArray(BYTES, left, leftAt + imageStride);
        ByteVector cap = ByteVector.broadcast(BYTES, (byte) SLOPE_CAP);
        byte[] bytes = out.bytes;
        int stride = out.stride;
        for (int at = rightAt, end = rightAt - out.disparities; at > end; at--, to += stride) {
            fromArray(BYTES, bytes, to)
                    .add(upper.sub(fromArray(BYTES, right, at - imageStride))
                            .abs()
                            .min(cap))
                    .add(middle.sub(fromArray(BYTES, right, at)).abs().min(cap))
                    .add(lower.sub(fromArray(BYTES, right, at + imageStride))
                            .abs()
                            .min(cap))
                    .intoArray(bytes, to);
        }
    }

    @Override
    public void costs(Slab differences, Slab out) {
        for (int row = 0; row < out.disparities * out.stride; row += out.stride) {
            costs(differences.bytes, differences.start + row, out.bytes, out.start + row, out.width);
        }
    }

    private static void costs(byte[] in, int from, byte[] out, int to, int count) {
        for (int x = 0; x < count; x += LANES) {
            int i = from + x;
            ByteVector sum = fromArray(BYTES, in, i - 2)
                    .add(fromArray(BYTES, in, i - 1))
                    .add(fromArray(BYTES, in, i))
                    .add(fromArray(BYTES, in, i + 1))
                    .add(fromArray(BYTES, in, i + 2));
            sum.reinterpretAsInts()
                    .lanewise(LSHR, 3)
                    .and(0x1f1f1f1f)
                    .reinterpretAsBytes()
                    .intoArray(out, to + x);
        }
    }

    @Override
    public void penalties(byte[] gray, int at, int back, byte[] out, int count) {
        for (int x = 0; x < count; x += LANES) {
            ByteVector here = fromArray(BYTES, gray, at + x);
            ByteVector before = fromArray(BYTES, gray, at + x - back);
            // A difference above 127 wraps round to below zero.
            ByteVector difference = here.max(before).sub(here.min(before));
            ByteVector edge = difference.min((byte) EDGE_LEVELS).blend((byte) EDGE_LEVELS, difference.lt((byte) 0));
            edge.mul((byte) -PENALTY_DROP_PER_LEVEL).add((byte) LARGE_PENALTY).intoArray(out, x);
        }
    }

    @Override
    public void advance(Slab path, Slab costs, byte[] penalties) {
        for (int x = 0; x < path.width; x += LANES) {
            advance(path, costs, penalties, x);
        }
    }

    private static void advance(Slab path, Slab costs, byte[] penalties, int x) {
        byte[] bytes = path.bytes;
        byte[] cost = costs.bytes;
        int stride = path.stride;
        int last = path.leastRow() - stride + x;
        ByteVector penalty = fromArray(BYTES, penalties, x);
        ByteVector leastBefore = fromArray(BYTES, bytes, last + stride);
        ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector below = fromArray(BYTES, bytes, path.start + x);
        ByteVector same = fromArray(BYTES, bytes, path.start + x);
        for (int at = path.start + x, costAt = costs.start + x; at <= last; at += stride, costAt += stride) {
            ByteVector above = fromArray(BYTES, bytes, Math.min(at + stride, last));
            ByteVector step =
                    below.min(above).add((byte) SMALL_PENALTY).min(same).sub(leastBefore);
            ByteVector value = step.min(penalty).add(fromArray(BYTES, cost, costAt));
            value.intoArray(bytes, at);
            least = least.min(value);
            below = same;
            same = above;
        }
        least.intoArray(bytes, last + stride);
    }

    @Override
    public void winners(Slab a, Slab b, Slab c, Slab sums, byte[] disparities, byte[] least) {
        for (int x = 0; x < a.width; x += LANES) {
            winners(a, b, c, sums, disparities, least, x);
        }
    }

    private static void winners(Slab a, Slab b, Slab c, Slab sums, byte[] disparities, byte[] out, int x) {
        ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector winner = ByteVector.zero(BYTES);
        for (int d = 0, i = x; d < a.disparities; d++, i += a.stride) {
            ByteVector sum = fromArray(BYTES, a.bytes, a.start + i)
                    .add(fromArray(BYTES, b.bytes, b.start + i))
                    .add(fromArray(BYTES, c.bytes, c.start + i))
                    .add(Byte.MIN_VALUE);
            sum.intoArray(sums.bytes, sums.start + i);
            winner = winner.blend((byte) d, sum.lt(least));
            least = least.min(sum);
        }
        winner.intoArray(disparities, x);
        least.intoArray(out, x);
    }

    @Override
    public void runnersUp(Slab sums, byte[] disparities, byte[] least) {
        for (int x = 0; x < sums.width; x += LANES) {
            runnersUp(sums, disparities, least, x);
        }
    }

    /** The distance from the winner is kept offset so that -1, 0 and 1 are the three lowest bytes. */
    private static void runnersUp(Slab sums, byte[] disparities, byte[] out, int x) {
        ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector away =
                ByteVector.broadcast(BYTES, (byte) (Byte.MIN_VALUE + 1)).sub(fromArray(BYTES, disparities, x));
        for (int i = sums.start + x, end = sums.leastRow(); i < end; i += sums.stride) {
            least = least.min(
                    fromArray(BYTES, sums.bytes, i).blend(Byte.MAX_VALUE, away.lt((byte) (Byte.MIN_VALUE + 3))));
            away = away.add((byte) 1);
        }
        least.intoArray(out, x);
    }

    @Override
    public void smooth(short[] in, int from, short[] out, int to, int count, int step) {
        for (int i = from; i < from + count; i += SHORTS.length()) {
            ShortVector center = ShortVector.fromArray(SHORTS, in, i);
            ShortVector sum = ShortVector.zero(SHORTS);
            for (int k = -2; k <= 2; k++) {
                ShortVector difference =
                        ShortVector.fromArray(SHORTS, in, i + k * step).sub(center);
                sum = sum.blend(sum.add(difference), difference.abs().compare(LE, (short) SMOOTH_TOLERANCE));
            }
            center.add(sum.mul((short) 13).add((short) 32).lanewise(ASHR, 6)).intoArray(out, to - from + i);
        }
    }
}
