package org.voxtouch.vision.pipeline.read.rgbd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The head of a record of a ROS 1 bag: its named fields, and the length of the data after it. All is little-endian.
 *
 * @param fields each value's bytes
 */
record BagRecord(Map<String, ByteBuffer> fields, int dataLength) {
    static final int MESSAGE = 2;
    static final int INDEX = 4;
    static final int CHUNK = 5;
    static final int CONNECTION = 7;

    /** Heads hold a few short fields. */
    static final int MAX_HEAD_BYTES = 4096;

    /**
     * Reads a head, and leaves the buffer at its data.
     *
     * @throws IOException if it is none
     */
    static BagRecord read(ByteBuffer bytes) throws IOException {
        Map<String, ByteBuffer> fields = fields(block(bytes));
        int length = bytes.remaining() < Integer.BYTES ? -1 : bytes.getInt();
        if (length < 0) {
            throw new IOException("a record is cut short");
        }
        return new BagRecord(fields, length);
    }

    /** A run of name=value, each with its length before it. */
    static Map<String, ByteBuffer> fields(ByteBuffer bytes) throws IOException {
        Map<String, ByteBuffer> fields = new HashMap<>();
        while (bytes.hasRemaining()) {
            ByteBuffer field = block(bytes);
            StringBuilder name = new StringBuilder();
            for (char next; field.hasRemaining() && (next = (char) field.get()) != '='; ) {
                name.append(next);
            }
            fields.put(name.toString(), field.slice().order(ByteOrder.LITTLE_ENDIAN));
        }
        return fields;
    }

    /** The bytes whose count comes first. */
    static ByteBuffer block(ByteBuffer bytes) throws IOException {
        return take(bytes, bytes.remaining() < Integer.BYTES ? -1 : bytes.getInt());
    }

    static ByteBuffer take(ByteBuffer bytes, long count) throws IOException {
        if (count < 0 || count > bytes.remaining()) {
            throw new IOException("a record is cut short");
        }
        ByteBuffer taken = bytes.slice(bytes.position(), (int) count).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + (int) count);
        return taken;
    }

    static String text(@Nullable ByteBuffer bytes) {
        return bytes == null
                ? ""
                : StandardCharsets.UTF_8.decode(bytes.duplicate()).toString();
    }

    /** Whole seconds, then nanoseconds. */
    static double seconds(ByteBuffer time) {
        return Integer.toUnsignedLong(time.getInt()) + 1e-9 * time.getInt();
    }

    int op() throws IOException {
        return field("op", 1).get();
    }

    ByteBuffer field(String name, int length) throws IOException {
        ByteBuffer value = fields.get(name);
        if (value == null || value.remaining() != length) {
            throw new IOException("a record has no valid " + name);
        }
        return value.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    int connection() throws IOException {
        return field("conn", Integer.BYTES).getInt();
    }
}
