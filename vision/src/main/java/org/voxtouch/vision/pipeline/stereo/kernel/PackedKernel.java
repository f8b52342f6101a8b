package org.voxtouch.vision.pipeline.stereo.kernel;

import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.GUARDS;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.ONES;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.below;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.blend;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.distance;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.load;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.min;
import static org.voxtouch.vision.pipeline.stereo.kernel.Lanes.store;

/**
 * The kernel for a JVM without the Vector API: eight pixels in each long, by {@link Lanes}. Loops that run only once for a
 * pixel, and not for each of its disparities, are left to the plain twin where they would gain little.
 */
final class PackedKernel extends ScalarKernel {
    private static final int LANES = Long.BYTES;

    @Override
    public void census(byte[] gray, int from, byte[] census, int to, int count, int imageStride) {
        for (int i = from; i < from + count; i += LANES) {
            long center = load(gray, i) ^ GUARDS;
            long bits = 0;
            for (int bit = 0; bit < 8; bit++) {
                bits |= below(center, load(gray, i + CensusRing.offset(bit, imageStride)) ^ GUARDS) & (ONES << bit);
            }
            store(census, to - from + i, bits);
        }
    }

    @Override
    public void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int along, int across) {
        for (int i = from; i < from + count; i += LANES) {
            // The four slopes are each raised by STEEPEST, so their sum is 0 to 248.
            long fourfold = slope(gray, i - across, along) + 2 * slope(gray, i, along) + slope(gray, i + across, along);
            long least = 4 * (STEEPEST - FAINT) * ONES;
            long faint = smaller(blend(fourfold, least, below(fourfold, least)) - least, 8 * FAINT * ONES);
            store(slopes, to - from + i, ((fourfold >>> 2) & (0x3f * ONES)) + ((faint >>> 1) & ~GUARDS));
        }
    }

    /** Raised by {@link #STEEPEST}, so that it is 0 or more. */
    private static long slope(byte[] gray, int at, int along) {
        long after = load(gray, at + along) ^ GUARDS;
        long before = load(gray, at - along) ^ GUARDS;
        long falls = below(after, before);
        long size = steepness(after, before, falls, STEEPEST);
        return STEEPEST * ONES + (size & ~falls) - (size & falls);
    }

    /** How far unsigned bytes are apart, up to a limit. */
    private static long steepness(long a, long b, long aIsBelow, int limit) {
        return smaller(blend(a, b, aIsBelow) - blend(b, a, aIsBelow), limit * ONES);
    }

    /** Like {@link Lanes#min}, for bytes of eight bits. */
    private static long smaller(long a, long b) {
        return blend(a, b, below(b, a));
    }

    @Override
    public void differences(
            Features left, Features right, int leftAt, int rightAt, Slab previous, Slab oldest, Slab columns) {
        for (int x = 0; x < columns.width; x += LANES) {
            differences(left, right, leftAt + x, rightAt + x, previous.bytes, oldest.bytes, columns, columns.start + x);
        }
    }

    private static void differences(
            Features left,
            Features right,
            int leftAt,
            int rightAt,
            byte[] previous,
            byte[] oldest,
            Slab columns,
            int to) {
        long census = load(left.census, leftAt);
        long across = load(left.slopesAcross, leftAt);
        long down = load(left.slopesDown, leftAt);
        for (int at = rightAt, end = rightAt - columns.disparities; at > end; at--, to += columns.stride) {
            long difference = Lanes.bitCounts(census ^ load(right.census, at))
                    + min(SLOPE_CAP * ONES, distance(across, load(right.slopesAcross, at)))
                    + min(SLOPE_CAP * ONES, distance(down, load(right.slopesDown, at)));
            store(columns.bytes, to, min(COLUMN_CAP * ONES, difference + load(previous, to) + load(oldest, to)));
            store(oldest, to, difference);
        }
    }

    @Override
    public void costs(Slab columns, Slab out) {
        byte[] in = columns.bytes;
        byte[] costs = out.bytes;
        int apart = out.start - columns.start;
        for (int row = columns.start; row < columns.leastRow(); row += out.stride) {
            for (int i = row; i < row + out.width; i += LANES) {
                long sum = load(in, i - 2) + load(in, i - 1) + load(in, i) + load(in, i + 1) + load(in, i + 2);
                store(costs, i + apart, (sum >>> 4) & (0x0f * ONES));
            }
        }
    }

    @Override
    public void penalties(byte[] gray, int at, int back, byte[] out, int count) {
        for (int x = 0; x < count; x += LANES) {
            long here = load(gray, at + x) ^ GUARDS;
            long before = load(gray, at + x - back) ^ GUARDS;
            long edge = steepness(here, before, below(here, before), EDGE_LEVELS);
            store(out, x, LARGE_PENALTY * ONES - PENALTY_DROP_PER_LEVEL * edge);
        }
    }

    @Override
    public void advance(Slab path, Slab costs, byte[] penalties) {
        for (int x = 0; x < path.width; x += LANES) {
            advance(path, costs, load(penalties, x), x);
        }
    }

    private static void advance(Slab path, Slab costs, long penalty, int x) {
        byte[] bytes = path.bytes;
        byte[] cost = costs.bytes;
        int stride = path.stride;
        int last = path.leastRow() - stride + x;
        long leastBefore = load(bytes, last + stride);
        long least = Lanes.PIXELS;
        long same = load(bytes, path.start + x);
        long lower = same;
        for (int at = path.start + x, costAt = costs.start + x; at <= last; at += stride, costAt += stride) {
            long higher = load(bytes, Math.min(at + stride, last));
            long step = min(same, min(lower, higher) + SMALL_PENALTY * ONES) - leastBefore;
            long value = min(penalty, step) + load(cost, costAt);
            store(bytes, at, value);
            least = min(value, least);
            lower = same;
            same = higher;
        }
        store(bytes, last + stride, least);
    }

    @Override
    public void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] least, byte[] runnersUp) {
        for (int x = 0; x < a.width; x += LANES) {
            winners(a, b, c, disparities, least, runnersUp, x);
        }
    }

    /** In one pass, as {@link VectorKernel} does it, but on unsigned sums. */
    private static void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] sums, byte[] runnersUp, int x) {
        long least = -1;
        long leastBefore = -1;
        long runnerUp = -1;
        long wins = 0;
        long winner = 0;
        for (int d = 0, i = x; d < a.disparities; d++, i += a.stride) {
            long sum = load(a.bytes, a.start + i) + load(b.bytes, b.start + i) + load(c.bytes, c.start + i);
            runnerUp = smaller(runnerUp, sum | wins);
            wins = below(sum, least);
            runnerUp = blend(runnerUp, leastBefore, wins);
            winner = blend(winner, d * ONES, wins);
            leastBefore = least;
            least = blend(least, sum, wins);
        }
        store(disparities, x, winner);
        store(sums, x, least ^ GUARDS);
        store(runnersUp, x, runnerUp ^ GUARDS);
    }
}
