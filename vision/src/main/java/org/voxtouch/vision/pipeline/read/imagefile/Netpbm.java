package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** PGM and PPM, binary or plain, and PFM. */
final class Netpbm {
    private final Path file;
    private final byte[] bytes;
    private int position = 2;

    private Netpbm(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    static boolean matches(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == 'P' && "2356fF".indexOf(bytes[1]) >= 0;
    }

    static Samples decode(Path file, byte[] bytes) {
        return new Netpbm(file, bytes).decode();
    }

    /** Whole numbers keep their values: in a depth map the header's maximum is no unit. */
    private Samples decode() {
        int type = bytes[1];
        long width = (long) number();
        long height = (long) number();
        ImageLimits.check(file, width, height);
        int channels = type == '3' || type == '6' || type == 'F' ? 3 : 1;
        double last = number();
        boolean floats = type == 'f' || type == 'F';
        if (floats ? last == 0 : last < 1 || last > 0xffff) {
            throw ImageLimits.damaged(file, "its header has the impossible range " + last);
        }
        int bits = floats ? 32 : last > 0xff ? 16 : 8;
        int rowLength = (int) width * channels;
        Samples.Reader reader =
                type == '2' || type == '3' ? plainRows(rowLength) : binaryRows(rowLength, (int) height, bits, last < 0);
        return new Samples((int) width, (int) height, channels, bits, reader);
    }

    /** Rows are asked for in order. */
    private Samples.Reader plainRows(int rowLength) {
        return (y, dest) -> {
            for (int i = 0; i < rowLength; i++) {
                dest[i] = (float) number();
            }
        };
    }

    private Samples.Reader binaryRows(int rowLength, int height, int bits, boolean littleEndian) {
        int rowBytes = rowLength * bits / 8;
        long spare = bytes.length - (position + 1) - (long) rowBytes * height;
        if (spare < 0) {
            throw ImageLimits.damaged(file, "it is cut short");
        }
        boolean windowsLineEnd = spare > 0 && bytes[position] == '\r' && bytes[position + 1] == '\n';
        int start = position + (windowsLineEnd ? 2 : 1);
        ByteBuffer data = ByteBuffer.wrap(bytes).order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return (y, dest) -> {
            // A PFM's rows run from the bottom up.
            int row = start + rowBytes * (bits == 32 ? height - 1 - y : y);
            for (int i = 0; i < rowLength; i++) {
                dest[i] = bits == 32
                        ? data.getFloat(row + 4 * i)
                        : bits == 16 ? data.getChar(row + 2 * i) : data.get(row + i) & 0xff;
            }
        };
    }

    private double number() {
        for (boolean comment = false; position < bytes.length; position++) {
            comment = bytes[position] == '#' || (comment && bytes[position] != '\n' && bytes[position] != '\r');
            if (!comment && !Character.isWhitespace(bytes[position])) {
                break;
            }
        }
        int start = position;
        while (position < bytes.length && !Character.isWhitespace(bytes[position]) && bytes[position] != '#') {
            position++;
        }
        double value =
                Numbers.parse(new String(bytes, start, Math.min(position - start, 400), StandardCharsets.ISO_8859_1));
        if (Double.isNaN(value)) {
            throw ImageLimits.damaged(
                    file, start == bytes.length ? "it is cut short" : "a number is missing at byte " + start);
        }
        return value;
    }
}
