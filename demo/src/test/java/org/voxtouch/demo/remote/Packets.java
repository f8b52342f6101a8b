package org.voxtouch.demo.remote;

import com.illposed.osc.BufferBytesReceiver;
import com.illposed.osc.OSCBundle;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCPacket;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Packets as JavaOSC writes them, which shares no code with our reader. */
final class Packets {
    private Packets() {}

    static OSCMessage message(String command, Object... arguments) {
        return new OSCMessage("/voxtouch/" + command, List.of(arguments));
    }

    static OSCMessage sphere(String name, float x, float y, float z) {
        return message("sphere", name, x, y, z, 0.1f);
    }

    static OSCBundle bundle(OSCPacket... parts) {
        return new OSCBundle(List.of(parts));
    }

    static byte[] bytes(OSCPacket packet) {
        ByteBuffer buffer = ByteBuffer.allocate(8192);
        try {
            new OSCSerializerAndParserBuilder()
                    .addProperties(Map.of("charset", StandardCharsets.UTF_8))
                    .buildSerializer(new BufferBytesReceiver(buffer))
                    .write(packet);
        } catch (OSCSerializeException e) {
            throw new AssertionError(e);
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
