package org.voxtouch.vision.pipeline.read.imagefile;

import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * A TIFF may store each sample as its difference from the one before, as OpenCV's do. The JDK undoes that only for 8-bit
 * samples and refuses the rest. So it is told that there are no differences, and they are summed up here.
 */
final class TiffPredictor {
    private static final int COMPRESSION_TAG = 259;
    private static final int PREDICTOR_TAG = 317;
    private static final int TILE_WIDTH_TAG = 322;
    private static final int NONE = 1;
    private static final int OF_BYTES = 3;

    private final int kind;
    private final int tileWidth;
    private final ByteOrder order;

    /** Takes the predictor out of a file's bytes. */
    TiffPredictor(byte[] file) {
        TiffTags tags = TiffTags.matches(file) ? new TiffTags(ByteBuffer.wrap(file)) : null;
        // Only LZW and Deflate use it, whatever the tag says.
        boolean used = tags != null
                && List.of(5, 8, 32946).contains(tags.get(COMPRESSION_TAG))
                && tags.get(PREDICTOR_TAG) > NONE;
        kind = tags != null && used ? tags.get(PREDICTOR_TAG) : NONE;
        tileWidth = tags == null ? 0 : tags.get(TILE_WIDTH_TAG);
        order = tags == null ? ByteOrder.BIG_ENDIAN : tags.bytes.order();
        if (tags != null && used) {
            tags.set(PREDICTOR_TAG, NONE);
        }
    }

    /** Differences start afresh in each row of each tile. */
    void undo(WritableRaster raster) throws IOException {
        int span = tileWidth > 0 ? tileWidth : raster.getWidth();
        boolean floats = raster.getTransferType() == DataBuffer.TYPE_FLOAT;
        if (kind > NONE && (floats != (kind == OF_BYTES) || (floats && raster.getWidth() % span != 0))) {
            throw new IOException("its predictor " + kind + " is not read for such samples; save it without one");
        }
        for (int y = 0; y < raster.getHeight() && kind > NONE; y++) {
            for (int x = 0; x < raster.getWidth(); x += span) {
                int width = Math.min(span, raster.getWidth() - x);
                if (floats) {
                    raster.setPixels(
                            x,
                            y,
                            width,
                            1,
                            sumBytes(raster.getPixels(x, y, width, 1, (float[]) null), raster.getNumBands()));
                } else {
                    raster.setPixels(
                            x, y, width, 1, sum(raster.getPixels(x, y, width, 1, (int[]) null), raster.getNumBands()));
                }
            }
        }
    }

    /** The raster cuts each sum to its own bits. */
    private static int[] sum(int[] row, int bands) {
        for (int i = bands; i < row.length; i++) {
            row[i] += row[i - bands];
        }
        return row;
    }

    /** A row of floats is stored as all their highest bytes, then all their second, and so on, each as a difference. */
    private float[] sumBytes(float[] row, int bands) {
        ByteBuffer stored = ByteBuffer.allocate(Float.BYTES * row.length).order(order);
        stored.asFloatBuffer().put(row);
        byte[] bytes = stored.array();
        for (int i = bands; i < bytes.length; i++) {
            bytes[i] = (byte) (bytes[i] + bytes[i - bands]);
        }
        for (int i = 0; i < row.length; i++) {
            int bits = 0;
            for (int plane = 0; plane < Float.BYTES; plane++) {
                bits = (bits << 8) | (bytes[plane * row.length + i] & 0xff);
            }
            row[i] = Float.intBitsToFloat(bits);
        }
        return row;
    }
}
