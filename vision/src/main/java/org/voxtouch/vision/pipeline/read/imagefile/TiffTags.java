package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The tags of the first picture in TIFF data, which Exif also is. */
final class TiffTags {
    private static final int ENTRY_BYTES = 12;
    private static final int SHORT_TYPE = 3;

    final ByteBuffer bytes;

    TiffTags(ByteBuffer tiff) {
        bytes = tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    static boolean matches(byte[] file) {
        return file.length > 8
                && (ByteBuffer.wrap(file).getInt() == 0x49492a00
                        || ByteBuffer.wrap(file).getInt() == 0x4d4d002a);
    }

    /**
     * A tag's one whole number, or 0.
     *
     * @throws IndexOutOfBoundsException if the data is cut short
     */
    int get(int tag) {
        int at = find(tag);
        return at < 0 ? 0 : bytes.getChar(at + 2) == SHORT_TYPE ? bytes.getChar(at + 8) : bytes.getInt(at + 8);
    }

    /** Overwrites a tag that is there. */
    void set(int tag, int value) {
        bytes.putChar(find(tag) + 2, (char) SHORT_TYPE).putChar(find(tag) + 8, (char) value);
    }

    private int find(int tag) {
        int directory = bytes.getInt(4);
        return IntStream.range(0, bytes.getChar(directory))
                .map(i -> directory + 2 + i * ENTRY_BYTES)
                .filter(at -> bytes.getChar(at) == tag)
                .findFirst()
                .orElse(-1);
    }
}
