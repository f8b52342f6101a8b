package org.voxtouch.demo.remote;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A message of OSC 1.0. JavaOSC's parser does not serve an open port: it allocates whatever length a blob claims, nests
 * bundles without a limit, and loses a whole bundle to one message that it does not know.
 *
 * @param arguments strings and numbers. One of any other type ends the list, as its type's letter
 */
record OscMessage(String address, List<Object> arguments) {
    static final int DEEPEST_BUNDLE = 16;

    private static final String BUNDLE = "#bundle";

    /** The messages of a packet, in order, out of all its bundles. Their time tags are passed over. */
    static List<OscMessage> allIn(ByteBuffer packet) throws Refusal {
        List<OscMessage> messages = new ArrayList<>();
        try {
            read(packet, 0, messages);
        } catch (BufferUnderflowException e) {
            throw malformed("it ends too soon");
        }
        return messages;
    }

    private static void read(ByteBuffer bytes, int depth, List<OscMessage> messages) throws Refusal {
        String start = string(bytes);
        if (start.startsWith("/")) {
            messages.add(new OscMessage(start, bytes.hasRemaining() ? arguments(bytes) : List.of()));
            return;
        }
        if (!start.equals(BUNDLE)) {
            throw malformed("it starts with neither an address nor " + BUNDLE);
        }
        if (depth == DEEPEST_BUNDLE) {
            throw malformed("its bundles are more than " + DEEPEST_BUNDLE + " deep");
        }
        bytes.getLong();
        while (bytes.hasRemaining()) {
            int size = bytes.getInt();
            if (size < 0 || size > bytes.remaining()) {
                throw malformed("a part of its bundle claims " + size + " bytes");
            }
            read(bytes.slice(bytes.position(), size), depth + 1, messages);
            bytes.position(bytes.position() + size);
        }
    }

    private static List<Object> arguments(ByteBuffer bytes) throws Refusal {
        String types = string(bytes);
        if (!types.startsWith(",")) {
            throw malformed("a message has no type tags");
        }
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < types.length(); i++) {
            switch (types.charAt(i)) {
                case 's', 'S' -> arguments.add(string(bytes));
                case 'f' -> arguments.add(bytes.getFloat());
                case 'd' -> arguments.add(bytes.getDouble());
                case 'i' -> arguments.add(bytes.getInt());
                case 'h' -> arguments.add(bytes.getLong());
                default -> {
                    arguments.add(types.charAt(i));
                    return arguments;
                }
            }
        }
        return arguments;
    }

    /** A string ends in one to four zeros, so that it fills whole words. */
    private static String string(ByteBuffer bytes) {
        int length = 0;
        while (length < bytes.remaining() && bytes.get(bytes.position() + length) != 0) {
            length++;
        }
        byte[] padded = new byte[(length + 4) & ~3];
        bytes.get(padded);
        return new String(padded, 0, length, StandardCharsets.UTF_8);
    }

    private static Refusal malformed(String reason) {
        return new Refusal(Fault.MALFORMED, "a packet that is not OSC: " + reason);
    }
}
