package org.voxtouch.demo.output;

import com.illposed.osc.BufferBytesReceiver;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializer;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Sends events, touches and people's places as OSC over UDP, a message a packet. It never waits, and nobody need listen. */
public final class OscSender implements EventSink {
    private static final int LONGEST_NAME = 256;
    private static final List<BodyPart> LOCATED = List.of(BodyPart.HEAD, BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND);

    private final InetSocketAddress address;
    private final Notices notices;
    private final DatagramChannel channel;
    private final ByteBuffer packet = ByteBuffer.allocate(2048);
    private final OSCSerializer serializer = new OSCSerializerAndParserBuilder()
            .addProperties(Map.of("charset", StandardCharsets.UTF_8))
            .buildSerializer(new BufferBytesReceiver(packet));
    private boolean warned;

    public OscSender(String host, int port, Notices notices) {
        this.notices = notices;
        address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new InputException(
                    "The OSC host " + Node.quote(host) + " is not known. Give an address, like --osc 127.0.0.1:9000.");
        }
        try {
            channel = DatagramChannel.open();
            channel.configureBlocking(false);
        } catch (IOException e) {
            throw new InputException(
                    "No socket could be opened for OSC: " + e.getMessage() + ". Run without --osc.", e);
        }
    }

    @Override
    public void accept(long frame, List<ContactEvent> events, World world) {
        events.forEach(event -> sendEvent("/voxtouch/", event));
        List<Person> people = world.avatar().people();
        send("/voxtouch/people", people.size());
        people.forEach(person -> send("/voxtouch/person", person.id(), person.center()));
        for (Person person : people) {
            for (BodyPart part : LOCATED) {
                world.avatar()
                        .locate(person.id(), part)
                        .ifPresent(place -> send("/voxtouch/part", person.id(), PartNames.key(part), place));
            }
        }
        for (TouchEvent touch : world.touchEvents()) {
            sendEvent("/voxtouch/touch/", touch.toContactEvent(), touch.touch(), PartNames.key(touch.part()));
        }
    }

    private void sendEvent(String prefix, ContactEvent event, Object... more) {
        String name = event.body().toString().replace('\0', ' ');
        Stream<Object> own = Stream.of(
                name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                event.person(),
                event.point(),
                event.normal(),
                event.penetration(),
                event.avatarVelocity());
        send(
                prefix + event.type().name().toLowerCase(Locale.ROOT),
                Stream.concat(own, Arrays.stream(more)).toArray());
    }

    /** A vector goes as three floats. */
    private void send(String pattern, Object... values) {
        List<Object> arguments = Arrays.stream(values)
                .flatMap(value ->
                        value instanceof Vector3fc v ? Stream.<Object>of(v.x(), v.y(), v.z()) : Stream.of(value))
                .toList();
        try {
            packet.clear();
            serializer.write(new OSCMessage(pattern, arguments));
            channel.send(packet.flip(), address);
        } catch (IOException | OSCSerializeException e) {
            if (!warned) {
                notices.warn("OSC could not be sent to " + address + ": " + e.getMessage() + ". The run goes on.");
                warned = true;
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            notices.warn("The OSC socket did not close: " + e.getMessage());
        }
    }
}
