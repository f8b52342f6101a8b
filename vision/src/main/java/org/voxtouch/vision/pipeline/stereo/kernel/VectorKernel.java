package org.voxtouch.vision.pipeline.stereo.kernel;

import static jdk.incubator.vector.ByteVector.fromArray;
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
 * The kernel on the Vector API.
 *
 * <p>No method here takes or returns a vector. The JIT always inlines the API's own methods, but gives up on ours once
 * a compilation has grown large; a vector that crosses such a call becomes a heap object, and the loop ten times slower.
 */
final class VectorKernel implements Kernel {
    static final VectorSpecies<Byte> BYTES =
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

    @Override
    public boolean hasVectors() {
        return true;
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
    public void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int along, int across) {
        for (int i = from; i < from + count; i += LANES) {
            slopes(gray, i, slopes, to - from + i, along, across);
        }
    }

    /** Clamps the next pixel to within reach of the one before first, so that their difference cannot wrap. */
    private static void slopes(byte[] gray, int at, byte[] slopes, int to, int along, int across) {
        ByteVector fourfold = ByteVector.zero(BYTES);
        // One neighbour, the pixel itself twice, and the other neighbour.
        for (int tap = 1; tap <= 4; tap++) {
            int middle = at + (tap / 2 - 1) * across;
            ByteVector before = fromArray(BYTES, gray, middle - along);
            ByteVector lowest = before.max((byte) (Byte.MIN_VALUE + STEEPEST)).sub((byte) STEEPEST);
            ByteVector highest = before.min((byte) (Byte.MAX_VALUE - STEEPEST)).add((byte) STEEPEST);
            fourfold = fourfold.add(fromArray(BYTES, gray, middle + along)
                    .max(lowest)
                    .min(highest)
                    .sub(before));
        }
        IntVector all = fourfold.add((byte) (4 * STEEPEST)).reinterpretAsInts();
        IntVector faint = fourfold.max((byte) (-4 * FAINT))
                .min((byte) (4 * FAINT))
                .add((byte) (4 * FAINT))
                .reinterpretAsInts();
        all.lanewise(LSHR, 2)
                .and(0x3f3f3f3f)
                .add(faint.lanewise(LSHR, 1).and(0x7f7f7f7f))
                .reinterpretAsBytes()
                .intoArray(slopes, to);
    }

    @Override
    public void differences(
            Features left, Features right, int leftAt, int rightAt, Slab previous, Slab oldest, Slab columns) {
        for (int x = 0; x < columns.width; x += LANES) {
            differences(left, right, leftAt + x, rightAt + x, previous.bytes, oldest.bytes, columns, columns.start + x);
        }
    }

    /** Bytes cannot be shifted, nor their bits counted, so the counting is done by masks in int lanes. */
    private static void differences(
            Features left,
            Features right,
            int leftAt,
            int rightAt,
            byte[] previous,
            byte[] oldest,
            Slab columns,
            int to) {
        ByteVector census = fromArray(BYTES, left.census, leftAt);
        ByteVector across = fromArray(BYTES, left.slopesAcross, leftAt);
        ByteVector down = fromArray(BYTES, left.slopesDown, leftAt);
        byte[] rightCensus = right.census;
        byte[] rightAcross = right.slopesAcross;
        byte[] rightDown = right.slopesDown;
        byte[] out = columns.bytes;
        int stride = columns.stride;
        for (int at = rightAt, end = rightAt - columns.disparities; at > end; at--, to += stride) {
            IntVector bits =
                    census.lanewise(XOR, fromArray(BYTES, rightCensus, at)).reinterpretAsInts();
            IntVector pairs = bits.sub(bits.lanewise(LSHR, 1).and(0x55555555));
            IntVector nibbles =
                    pairs.and(0x33333333).add(pairs.lanewise(LSHR, 2).and(0x33333333));
            ByteVector difference = nibbles.add(nibbles.lanewise(LSHR, 4))
                    .and(0x0f0f0f0f)
                    .reinterpretAsBytes()
                    .add(across.sub(fromArray(BYTES, rightAcross, at)).abs().min((byte) SLOPE_CAP))
                    .add(down.sub(fromArray(BYTES, rightDown, at)).abs().min((byte) SLOPE_CAP));
            difference
                    .add(fromArray(BYTES, previous, to))
                    .add(fromArray(BYTES, oldest, to))
                    .min((byte) COLUMN_CAP)
                    .intoArray(out, to);
            difference.intoArray(oldest, to);
        }
    }

    @Override
    public void costs(Slab columns, Slab out) {
        for (int row = 0; row < out.disparities * out.stride; row += out.stride) {
            costs(columns.bytes, columns.start + row, out.bytes, out.start + row, out.width);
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
                    .lanewise(LSHR, 4)
                    .and(0x0f0f0f0f)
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
    public void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] least, byte[] runnersUp) {
        for (int x = 0; x < a.width; x += LANES) {
            winners(a, b, c, disparities, least, runnersUp, x);
        }
    }

    /** One pass does: a new winner's runner-up is the least sum up to two disparities before it, and the next sum is skipped. */
    private static void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] sums, byte[] runnersUp, int x) {
        ByteVector least = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector leastBefore = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector runnerUp = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
        ByteVector floor = ByteVector.broadcast(BYTES, Byte.MIN_VALUE);
        ByteVector lowest = ByteVector.broadcast(BYTES, Byte.MIN_VALUE);
        ByteVector winner = ByteVector.zero(BYTES);
        for (int d = 0, i = x; d < a.disparities; d++, i += a.stride) {
            ByteVector sum = fromArray(BYTES, a.bytes, a.start + i)
                    .add(fromArray(BYTES, b.bytes, b.start + i))
                    .add(fromArray(BYTES, c.bytes, c.start + i))
                    .add(lowest);
            VectorMask<Byte> wins = sum.lt(least);
            winner = winner.blend((byte) d, wins);
            runnerUp = runnerUp.min(sum.max(floor)).blend(leastBefore, wins);
            floor = lowest.blend(Byte.MAX_VALUE, wins);
            leastBefore = least;
            least = least.min(sum);
        }
        winner.intoArray(disparities, x);
        least.intoArray(sums, x);
        runnerUp.intoArray(runnersUp, x);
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
