package org.voxtouch.vision.pipeline.stereo.kernel;

/** The plain twin: what each loop means, for the tests to compare with. */
sealed class ScalarKernel implements Kernel permits PackedKernel {
    @Override
    public String name() {
        return "scalar";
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
    public void slopes(byte[] gray, int from, byte[] slopes, int to, int count, int along, int across) {
        for (int i = from; i < from + count; i++) {
            int fourfold = slope(gray, i - across, along) + 2 * slope(gray, i, along) + slope(gray, i + across, along);
            int faint = Math.max(-4 * FAINT, Math.min(4 * FAINT, fourfold));
            slopes[to - from + i] = (byte) ((fourfold + 4 * STEEPEST) / 4 + (faint + 4 * FAINT) / 2);
        }
    }

    private static int slope(byte[] gray, int at, int along) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, gray[at + along] - gray[at - along]));
    }

    @Override
    public void differences(
            Features left, Features right, int leftAt, int rightAt, Slab previous, Slab oldest, Slab columns) {
        for (int d = 0; d < columns.disparities; d++) {
            for (int x = 0, i = columns.start + d * columns.stride; x < columns.width; x++, i++) {
                int difference = difference(left, leftAt + x, right, rightAt + x - d);
                columns.bytes[i] = (byte) Math.min(COLUMN_CAP, difference + previous.bytes[i] + oldest.bytes[i]);
                oldest.bytes[i] = (byte) difference;
            }
        }
    }

    private static int difference(Features left, int leftAt, Features right, int rightAt) {
        return Integer.bitCount((left.census[leftAt] ^ right.census[rightAt]) & 0xff)
                + Math.min(SLOPE_CAP, Math.abs(left.slopesAcross[leftAt] - right.slopesAcross[rightAt]))
                + Math.min(SLOPE_CAP, Math.abs(left.slopesDown[leftAt] - right.slopesDown[rightAt]));
    }

    @Override
    public void costs(Slab columns, Slab out) {
        byte[] in = columns.bytes;
        byte[] bytes = out.bytes;
        for (int d = 0; d < out.disparities; d++) {
            int from = columns.start + d * out.stride;
            int to = out.start + d * out.stride;
            for (int x = 0; x < out.width; x++) {
                int i = from + x;
                bytes[to + x] = (byte) ((in[i - 2] + in[i - 1] + in[i] + in[i + 1] + in[i + 2]) >> 4);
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
    public void winners(Slab a, Slab b, Slab c, byte[] disparities, byte[] least, byte[] runnersUp) {
        for (int x = 0; x < a.width; x++) {
            int best = Integer.MAX_VALUE;
            for (int d = 0; d < a.disparities; d++) {
                best = Math.min(best, (sum(a, b, c, d * a.stride + x) << 8) | d);
            }
            int runnerUp = Byte.MAX_VALUE;
            for (int d = 0; d < a.disparities; d++) {
                if (Math.abs(d - (best & 0xff)) > 1) {
                    runnerUp = Math.min(runnerUp, sum(a, b, c, d * a.stride + x));
                }
            }
            disparities[x] = (byte) best;
            least[x] = (byte) (best >> 8);
            runnersUp[x] = (byte) runnerUp;
        }
    }

    private static int sum(Slab a, Slab b, Slab c, int at) {
        return a.bytes[a.start + at] + b.bytes[b.start + at] + c.bytes[c.start + at] - 128;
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
