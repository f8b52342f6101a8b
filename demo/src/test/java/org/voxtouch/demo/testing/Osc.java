package org.voxtouch.demo.testing;

import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads what a run has sent as OSC. */
public final class Osc {
    private Osc() {}

    public static List<OSCMessage> receive(DatagramSocket socket, int count) throws IOException, OSCParseException {
        List<OSCMessage> messages = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            DatagramPacket packet = new DatagramPacket(new byte[512], 512);
            socket.receive(packet);
            messages.add((OSCMessage) new OSCSerializerAndParserBuilder()
                    .addProperties(Map.of("charset", StandardCharsets.UTF_8))
                    .buildParser()
                    .convert(ByteBuffer.wrap(packet.getData(), 0, packet.getLength())));
        }
        return messages;
    }
}
