package org.voxtouch.vision.pipeline.stereo.kernel;

/** The plain twin: what each loop means, for a JVM without the Vector API and for the tests to compare with. */
final class ScalarKernel implements Kernel {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void interpolate(
            byte[] source, int from, int sourceStride, byte[] fractions, int at, byte[] out, int to, int count) {
        for (int i = 0; i < count; i++) {
            int across = fractions[at + i] & 15;
            int down = (fractions[at + i] >> 4) & 15;
            int upper = (16 - across) * (source[from + i] & 0xff) + across * (source[from + i + 1] & 0xff);
            int lower = (16 - across) * (source[from + i + sourceStride] & 0xff)
                    + across * (source[from + i + sourceStride + 1] & 0xff);
            out[to + i] = (byte) ((((16 - down) * upper + down * lower + 128) >> 8) - 128);
        }
    }

    @Override
    public void census(byte[] gray, int from, byte[] census, int to, int count, int imageStride) {
        for (int i = from; i < from + count; i++) {
            int bits = 0;
            for (int bit = 0; bit < 8; bit++) {
                bits |= ((gray[i] - gray[i + CensusRing.offset(bit, imageStride)]) >>> 31) << bit;
            }
            census[to - from + i] = (byte) bits;
        }
    }

    @Override
    public void differences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out) {
        byte[] bytes = out.bytes;
        for (int d = 0; d < out.disparities; d++) {
            int row = out.start + d * out.stride;
            for (int x = 0; x < out.width; x++) {
                bytes[row + x] = (byte) Integer.bitCount(
                        column(left, leftAt + x, imageStride) ^ column(right, rightAt + x - d, imageStride));
            }
        }
    }

    @Override
    public void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int imageStride) {
        for (int i = from; i < from + count; i++) {
            slopes[to - from + i] = (byte)
                    ((slope(gray, i - imageStride) + 2 * slope(gray, i) + slope(gray, i + imageStride) + 4 * STEEPEST)
                            >> 2);
        }
    }

    private static int slope(byte[] gray, int at) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, gray[at + 1] - gray[at - 1]));
    }

    @Override
    public void addSlopeDifferences(byte[] left, byte[] right, int leftAt, int rightAt, int imageStride, Slab out) {
        byte[] bytes = out.bytes;
        for (int d = 0; d < out.disparities; d++) {
            int row = out.start + d * out.stride;
            for (int step = -imageStride; step <= imageStride; step += imageStride) {
                for (int x = 0; x < out.width; x++) {
                    bytes[row + x] += (byte)
                            Math.min(SLOPE_CAP, Math.abs(left[leftAt + step + x] - right[rightAt + step + x - d]));
                }
            }
        }
    }

    private static int column(byte[] census, int at, int stride) {
        return ((census[at - stride] & 0xff) << 16) | ((census[at] & 0xff) << 8) | (census[at + stride] & 0xff);
    }

    @Override
    public void costs(Slab differences, Slab out) {
        byte[] in = differences.bytes;
        byte[] bytes = out.bytes;
        for (int d = 0; d < out.disparities; d++) {
            int from = differences.start + d * out.stride;
            int to = out.start + d * out.stride;
            for (int x = 0; x < out.width; x++) {
                int i = from + x;
                bytes[to + x] = (byte) ((in[i - 2] + in[i - 1] + in[i] + in[i + 1] + in[i + 2]) >> 3);
            }
        }
    }

    @Override
    public void penalties(byte[] gray, int at, int back, byte[] out, int count) {
        for (int x = 0; x < count; x++) {
            int edge = Math.min(EDGE_LEVELS, Math.abs(gray[at + x] - gray[at + x - back]));
            out[x] = (byte) (LARGE_PENALTY - PENALTY_DROP_PER_LEVEL * edge);
        }
    }

    @Override
    public void advance(Slab path, Slab costs, byte[] penalties) {
        byte[] bytes = path.bytes;
        int stride = path.stride;
        int last = (path.disparities - 1) * stride;
        for (int x = 0; x < path.width; x++) {
            int at = path.start + x;
            int leastBefore = bytes[path.leastRow() + x];
            int least = Byte.MAX_VALUE;
            int below = bytes[at];
            int same = below;
            for (int row = 0; row <= last; row += stride) {
                int above = bytes[at + Math.min(row + stride, last)];
                int step = Math.min(same, Math.min(below, above) + SMALL_PENALTY) - leastBefore;
                int value = costs.bytes[costs.start + x + row] + Math.min(step, penalties[x]);
                bytes[at + row] = (byte) value;
                least = Math.min(least, value);
                below = same;
                same = above;
            }
            bytes[path.leastRow() + x] = (byte) least;
        }
    }

    @Override
    public void winners(Slab a, Slab b, Slab c, Slab sums, byte[] disparities, byte[] least) {
        for (int x = 0; x < a.width; x++) {
            int best = Integer.MAX_VALUE;
            for (int d = 0, i = x; d < a.disparities; d++, i += a.stride) {
                int sum = a.bytes[a.start + i] + b.bytes[b.start + i] + c.bytes[c.start + i] - 128;
                sums.bytes[sums.start + i] = (byte) sum;
                best = Math.min(best, (sum << 8) | d);
            }
            disparities[x] = (byte) best;
            least[x] = (byte) (best >> 8);
        }
    }

    @Override
    public void runnersUp(Slab sums, byte[] disparities, byte[] least) {
        for (int x = 0; x < sums.width; x++) {
            int best = Byte.MAX_VALUE;
            for (int d = 0, i = sums.start + x; d < sums.disparities; d++, i += sums.stride) {
                best = Math.abs((byte) (d - disparities[x])) > 1 ? Math.min(best, sums.bytes[i]) : best;
            }
            least[x] = (byte) best;
        }
    }

    @Override
    public void smooth(short[] in, int from, short[] out, int to, int count, int step) {
        for (int i = from; i < from + count; i++) {
            int sum = 0;
            for (int k = -2; k <= 2; k++) {
                int difference = in[i + k * step] - in[i];
                sum += Math.abs(difference) <= SMOOTH_TOLERANCE ? difference : 0;
            }
            // 13 / 64 is a fifth.
            out[to - from + i] = (short) (in[i] + ((sum * 13 + 32) >> 6));
        }
    }
}
