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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.PartNames;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.PersonEvent;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Sends events, touches, people and their joints as OSC over UDP, a message a packet. It never waits, and nobody need listen. */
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

    /** Those who have entered and not left, also while they are hidden. */
    private final Set<Integer> entered = new TreeSet<>();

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
        for (PersonEvent event : world.personEvents()) {
            if (event.type() == PersonEvent.Type.ENTER) {
                enter(event.person());
            } else {
                leave(event.person());
            }
        }
        Skeletons.of(world).forEach(this::sendSkeleton);
    }

    /** The next world numbers its people afresh, so all of this one's leave. */
    @Override
    public void endGame(long frame, List<ContactEvent> ends, World world) {
        accept(frame, ends, world);
        List.copyOf(entered).forEach(this::leave);
    }

    private void enter(int person) {
        entered.add(person);
        send("/voxtouch/enter", person);
    }

    private void leave(int person) {
        entered.remove(person);
        send("/voxtouch/leave", person);
    }

    private void sendSkeleton(Skeleton skeleton) {
        send("/voxtouch/height", skeleton.id(), skeleton.height());
        for (BodyJoint joint : BodyJoint.values()) {
            if (skeleton.has(joint)) {
                send(
                        "/voxtouch/joint",
                        skeleton.id(),
                        joint.key(),
                        skeleton.position(joint),
                        skeleton.velocity(joint),
                        skeleton.confidence(joint));
            }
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
