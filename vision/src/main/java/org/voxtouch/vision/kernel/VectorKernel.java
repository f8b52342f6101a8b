package org.voxtouch.vision.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. Each loop is a small method of its own: once a method is too large for the JIT to inline
 * all its vector calls, the vectors become heap objects and it runs a hundred times slower.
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

    private static ByteVector load(byte[] bytes, int at) {
        return ByteVector.fromArray(BYTES, bytes, at);
    }

    @Override
    public void census(byte[] gray, byte[] census, int from, int count, int imageStride) {
        for (int i = from; i < from + count; i += LANES) {
            census(gray, census, i, imageStride);
        }
    }

    private static void census(byte[] gray, byte[] census, int at, int imageStride) {
        ByteVector center = load(gray, at);
        ByteVector bits = ByteVector.zero(BYTES);
        for (int bit = 0; bit < 8; bit++) {
            VectorMask<Byte> brighter = center.lt(load(gray, at + CensusRing.offset(bit, imageStride)));
            bits = bits.blend(bits.or((byte) (1 << bit)), brighter);
        }
        bits.intoArray(census, at);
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
        ByteVector upper = load(left, leftAt - imageStride);
        ByteVector middle = load(left, leftAt);
        ByteVector lower = load(left, leftAt + imageStride);
        byte[] bytes = out.bytes;
        int stride = out.stride;
        for (int at = rightAt, end = rightAt - out.disparities; at > end; at--, to += stride) {
            IntVector a = upper.lanewise(XOR, load(right, at - imageStride)).reinterpretAsInts();
            IntVector b = middle.lanewise(XOR, load(right, at)).reinterpretAsInts();
            IntVector c = lower.lanewise(XOR, load(right, at + imageStride)).reinterpretAsInts();
            // A full adder turns three counts into two: the ones and the twos.
            IntVector either = a.lanewise(XOR, b);
            IntVector twos = bitsPerNibble(a.and(b).or(either.and(c)));
            IntVector nibbles = bitsPerNibble(either.lanewise(XOR, c)).add(twos).add(twos);
            nibbles.and(0x0f0f0f0f)
                    .add(nibbles.lanewise(LSHR, 4).and(0x0f0f0f0f))
                    .reinterpretAsBytes()
                    .intoArray(bytes, to);
        }
    }

    private static IntVector bitsPerNibble(IntVector bits) {
        IntVector pairs = bits.sub(bits.lanewise(LSHR, 1).and(0x55555555));
        return pairs.and(0x33333333).add(pairs.lanewise(LSHR, 2).and(0x33333333));
    }

    @Override
    public void slopes(byte[] gray, byte[] slopes, int from, int count, int imageStride) {
        for (int i = from; i < from + count; i += LANES) {
            ByteVector middle = slope(gray, i);
            ByteVector sum = slope(gray, i - imageStride)
                    .add(middle)
                    .add(middle)
                    .add(slope(gray, i + imageStride))
                    .add((byte) (4 * STEEPEST));
            sum.reinterpretAsInts()
                    .lanewise(LSHR, 2)
                    .and(0x3f3f3f3f)
                    .reinterpretAsBytes()
                    .intoArray(slopes, i);
        }
    }

    /** Clamps the right neighbour to within reach of the left one first, so that their difference cannot wrap. */
    private static ByteVector slope(byte[] gray, int at) {
        ByteVector left = load(gray, at - 1);
        ByteVector lowest = left.max((byte) (Byte.MIN_VALUE + STEEPEST)).sub((byte) STEEPEST);
        ByteVector highest = left.min((byte) (Byte.MAX_VALUE - STEEPEST)).add((byte) STEEPEST);
        return load(gray, at + 1).max(lowest).min(highest).sub(left);
    }

    @Override
    public void addSlopeDifferences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out) {
        for (int x = 0; x < out.width; x += LANES) {
            addSlopeDifferences(left, right, leftAt + x, rightAt + x, imageStride, out, out.start + x);
        }
    }

    private static void addSlopeDifferences(
            byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out, int to) {
        ByteVector upper = load(left, leftAt - imageStride);
        ByteVector middle = load(left, leftAt);
        ByteVector lower = load(left, leftAt + imageStride);
        ByteVector cap = ByteVector.broadcast(BYTES, (byte) SLOPE_CAP);
        byte[] bytes = out.bytes;
        int stride = out.stride;
        for (int at = rightAt, end = rightAt - out.disparities; at > end; at--, to += stride) {
            load(bytes, to)
                    .add(upper.sub(load(right, at - imageStride)).abs().min(cap))
                    .add(middle.sub(load(right, at)).abs().min(cap))
                    .add(lower.sub(load(right, at + imageStride)).abs().min(cap))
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
            ByteVector sum = load(in, i - 2)
                    .add(load(in, i - 1))
                    .add(load(in, i))
                    .add(load(in, i + 1))
                    .add(load(in, i + 2));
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
            ByteVector here = load(gray, at + x);
            ByteVector before = load(gray, at + x - back);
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
        ByteVector penalty = load(penalties, x);
        ByteVector leastBefore = load(bytes, last + stride);
        ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector below = load(bytes, path.start + x);
        ByteVector same = load(bytes, path.start + x);
        for (int at = path.start + x, costAt = costs.start + x; at <= last; at += stride, costAt += stride) {
            ByteVector above = load(bytes, Math.min(at + stride, last));
            ByteVector step =
                    below.min(above).add((byte) SMALL_PENALTY).min(same).sub(leastBefore);
            ByteVector value = step.min(penalty).add(load(cost, costAt));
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
            ByteVector sum = load(a.bytes, a.start + i)
                    .add(load(b.bytes, b.start + i))
                    .add(load(c.bytes, c.start + i))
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
                ByteVector.broadcast(BYTES, (byte) (Byte.MIN_VALUE + 1)).sub(load(disparities, x));
        for (int i = sums.start + x, end = sums.leastRow(); i < end; i += sums.stride) {
            least = least.min(load(sums.bytes, i).blend(Byte.MAX_VALUE, away.lt((byte) (Byte.MIN_VALUE + 3))));
            away = away.add((byte) 1);
        }
        least.intoArray(out, x);
    }

    @Override
    public void smooth(short[] in, short[] out, int from, int count, int step) {
        for (int i = from; i < from + count; i += SHORTS.length()) {
            ShortVector center = ShortVector.fromArray(SHORTS, in, i);
            ShortVector sum = ShortVector.zero(SHORTS);
            for (int k = -2; k <= 2; k++) {
                ShortVector difference =
                        ShortVector.fromArray(SHORTS, in, i + k * step).sub(center);
                sum = sum.blend(sum.add(difference), difference.abs().compare(LE, (short) SMOOTH_TOLERANCE));
            }
            center.add(sum.mul((short) 13).add((short) 32).lanewise(ASHR, 6)).intoArray(out, i);
        }
    }
}
