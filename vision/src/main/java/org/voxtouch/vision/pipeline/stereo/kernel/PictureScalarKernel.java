package org.voxtouch.vision.pipeline.stereo.kernel;

/** The picture kernel in plain Java. */
final class PictureScalarKernel implements PictureKernel {
    @Override
    public int pieceLength() {
        return Kernel.BLOCK;
    }

    @Override
    public void brightness(byte[] rgb, byte[] out, int count) {
        GrayImage.brightness(rgb, 0, out, 0, count, 0);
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
        for (int i = 0; i < count; i++) {
            int first = from + places[at + i];
            int across = fractions[at + i] & 15;
            int down = (fractions[at + i] >> 4) & 15;
            int upper = (16 - across) * (source[first] & 0xff) + across * (source[first + 1] & 0xff);
            int lower = (16 - across) * (source[first + sourceStride] & 0xff)
                    + across * (source[first + sourceStride + 1] & 0xff);
            out[to + i] = (byte) ((((16 - down) * upper + down * lower + 128) >> 8) - 128);
        }
    }
}
