package org.voxtouch.demo.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.demo.remote.Packets.bundle;
import static org.voxtouch.demo.remote.Packets.bytes;
import static org.voxtouch.demo.remote.Packets.message;
import static org.voxtouch.demo.remote.Packets.sphere;

import com.illposed.osc.OSCPacket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.Layout;

/** From packets to a game's events, before a chest that stands 2 m away, with no socket. */
class RemoteObjectsTest {
    private final List<String> warnings = new ArrayList<>();
    private final Inbox inbox = new Inbox(warnings::add);
    private final RemoteProps props = new RemoteProps(inbox);
    private final DepthFrame chest = Boards.frame(0, 0, 0, 2, 0.6f, 0.8f);
    private Game game = gameWith("lamp");
    private double seconds;

    private static Game gameWith(String name) {
        return new Game(
                game -> game.add(name, Shape.sphere(0.1f), Palette.SKY, new Vector3f(1, 1, -1)),
                Layout.of(Volume.DEFAULT),
                CameraPose.ORIGIN);
    }

    /** Sends packets, plays a frame, and tells its events. */
    private List<String> play(OSCPacket... packets) {
        for (OSCPacket packet : packets) {
            inbox.receive(ByteBuffer.wrap(bytes(packet)), seconds);
        }
        seconds += 1 / 30.0;
        props.update(game);
        List<ContactEvent> events = game.detect(chest.setTime(seconds));
        game.respond(events);
        return events.stream().map(event -> event.type() + " " + event.body()).toList();
    }

    private List<String> names() {
        return game.props().stream().map(prop -> prop.name).toList();
    }

    @Test
    void objectAppearsWithoutASweepAndEveryMoveIsSwept() {
        assertThat(play(sphere("ball", 0, 0, -3))).isEmpty();
        assertThat(play(sphere("ball", 0, 0, -1))).containsExactly("BEGIN ball", "END ball");
        assertThat(play(message("remove", "ball"), sphere("ball", 0, 0, -3))).isEmpty();
    }

    @Test
    void touchOutlastsAChangeOfSizeAndEndsWithTheObject() {
        assertThat(play(sphere("bäll", 0, 0, -1.95f))).containsExactly("BEGIN bäll");
        assertThat(play(message("sphere", "bäll", 0f, 0f, -1.95f, 0.15f))).isEmpty();
        assertThat(game.props().get(1).body.shape()).isEqualTo(Shape.sphere(0.15f));
        assertThat(play(message("clear"))).containsExactly("END bäll");
        assertThat(names()).containsExactly("lamp");
    }

    @Test
    void numbersOfEveryTypeWorkInNestedBundlesBesideAMessageThatDoesNot() {
        play(bundle(
                message("sphere", "blob", new byte[9]),
                bundle(bundle(message("box", "crate", 1, 2L, -3.5, 1, 2f, 3, 0, 2, 0, 0)), sphere("ball", 0, 0, 0))));
        Body crate = game.props().get(1).body;

        assertThat(names()).containsExactly("lamp", "crate", "ball");
        assertThat(crate.shape()).isEqualTo(Shape.box(1, 2, 3));
        assertThat(crate.position()).isEqualTo(new Vector3f(1, 2, -3.5f));
        assertThat(crate.rotation()).isEqualTo(new Quaternionf(0, 1, 0, 0));
        assertThat(inbox.counts()).containsEntry("accepted", 2L).containsEntry("ignored", 1L);
    }

    static Stream<OSCPacket> badArguments() {
        return Stream.of(
                sphere("ball", Float.NaN, 0, 0),
                sphere("ball", 0, 1001, 0),
                message("sphere", "ball", 0, 0, 1e300, 1),
                message("sphere", "ball", 0, 0, 0, 0),
                message("sphere", "ball", 0, 0, 0, 101),
                message("sphere", "ball", 0, 0, 0),
                message("sphere", "ball", 0, 0, 0, 1, 1),
                message("sphere", "ball", 0, "0", 0, 1),
                message("sphere", 1, 0, 0, 0, 1),
                sphere("", 0, 0, 0),
                sphere("x".repeat(257), 0, 0, 0),
                message("box", "ball", 0, 0, 0, 1, -1, 1, 0, 0, 0, 1),
                message("box", "ball", 0, 0, 0, 1, 1, 1, 0, 0, 0, 0),
                message("box", "ball", 0, 0, 0, 1, 1, 1, 0, 0, 0, 1e30f),
                message("remove"),
                message("clear", "ball"));
    }

    @ParameterizedTest
    @MethodSource
    void badArguments(OSCPacket bad) {
        play(sphere("ball", 0.5f, 0, -1));
        play(bad, bad);

        assertThat(names()).containsExactly("lamp", "ball");
        assertThat(game.props().get(1).body.position()).isEqualTo(new Vector3f(0.5f, 0, -1));
        assertThat(inbox.counts()).containsEntry("badArguments", 2L).containsEntry("accepted", 1L);
        assertThat(warnings).singleElement().asString().contains("/voxtouch/");
    }

    @Test
    void bundlesNestSixteenDeepAndNoDeeper() {
        OSCPacket packet = sphere("ball", 0, 0, 0);
        for (int depth = 0; depth < 16; depth++) {
            packet = bundle(packet);
        }
        play(bundle(packet));
        assertThat(inbox.counts()).containsEntry("malformed", 1L).containsEntry("accepted", 0L);
        play(packet);
        assertThat(names()).contains("ball");
    }

    @Test
    void scenesOwnObjectsCannotBeTouchedAndTheOthersOutlastTheScene() {
        play(
                sphere("lamp", 0, 0, -2),
                message("remove", "nothing"),
                sphere("bell", 0, 0, -1),
                sphere("ball", 0, 0, -2));
        play(sphere("lamp", 0, 0, -2), message("remove", "lamp"));
        assertThat(names()).containsExactly("lamp", "bell", "ball");
        assertThat(game.props().get(0).body.position()).isEqualTo(new Vector3f(1, 1, -1));

        game.end();
        game = gameWith("bell");
        assertThat(play()).containsExactly("BEGIN ball");
        assertThat(names()).containsExactly("bell", "ball");
        assertThat(inbox.counts()).containsEntry("nameTaken", 4L);
    }

    @Test
    void beyondAThousandObjectsNewOnesAreIgnoredAndOldOnesStillMove() {
        for (int i = 0; i < 1005; i++) {
            inbox.receive(ByteBuffer.wrap(bytes(sphere("ball-" + i, 0, 0, -1))), 0);
        }
        assertThat(play()).isEmpty();
        assertThat(names()).hasSize(1 + 1000);
        assertThat(inbox.counts()).containsEntry("tooManyObjects", 5L);
        assertThat(play(sphere("ball-7", 0, 0, -2), message("remove", "ball-8"), sphere("late", 0, 0, -2)))
                .containsExactlyInAnyOrder("BEGIN ball-7", "BEGIN late");
    }

    private void addThousand(float x, float radius) {
        for (int i = 0; i < 1000; i++) {
            inbox.receive(ByteBuffer.wrap(bytes(message("sphere", "ball-" + i, x, 0, -2, radius))), seconds);
        }
    }

    private void waitUntilSomeoneIsKnown() {
        for (int frame = 0; frame < 10; frame++) {
            play();
        }
    }

    @Test
    void thousandSmallObjectsAllTouch() {
        addThousand(0, 0.2f);
        assertThat(play()).hasSize(1000);
        assertThat(warnings).isEmpty();
    }

    @Test
    void ofAThousandHugeObjectsTheFirstTouchAndTheRestWaitTheirTurn() {
        waitUntilSomeoneIsKnown();
        addThousand(0, 100);
        assertThat(play()).hasSize(32).contains("BEGIN ball-0", "BEGIN ball-31");
        assertThat(play()).isEmpty();
        assertThat(play(message("remove", "ball-3"))).containsExactlyInAnyOrder("END ball-3", "BEGIN ball-32");
        assertThat(inbox.counts()).containsEntry("crowdedOut", 968L);
        assertThat(warnings).singleElement().asString().contains("ball-32", "large or leaping");
    }

    @Test
    void leapsCountAsSize() {
        addThousand(-50, 0.05f);
        waitUntilSomeoneIsKnown();
        addThousand(50, 0.05f);
        assertThat(play()).filteredOn(event -> event.startsWith("BEGIN")).hasSize(32);
    }

    @Test
    void sceneryFarFromEveryoneCrowdsNothingOut() {
        addThousand(20, 5);
        waitUntilSomeoneIsKnown();
        assertThat(play(message("remove", "ball-999"), sphere("near", 0, 0, -2)))
                .containsExactly("BEGIN near");
        assertThat(warnings).isEmpty();
    }

    @Test
    void floodIsCutOffAndTheNextMessageAfterItCounts() {
        byte[] move = bytes(sphere("ball", 0, 0, -1));
        for (int i = 0; i < 100_000; i++) {
            inbox.receive(ByteBuffer.wrap(move), 0);
        }
        assertThat(inbox.counts()).containsEntry("accepted", 78_125L).containsEntry("flood", 21_875L);
        assertThat(play()).isEmpty();
        assertThat(play(sphere("ball", 0, 0, -2))).containsExactly("BEGIN ball");
    }

    @Test
    void mutatedPacketsAreEachCountedAndStopNoFrame() {
        byte[][] sound = {
            bytes(sphere("ball", 0, 0, -2)),
            bytes(message("box", "crate", 0.1f, 0, -2.0, 1L, 0.2f, 0.3f, 0, 0.6f, 0, 0.8f)),
            bytes(bundle(message("remove", "ball"), bundle(sphere("pea", 0, 0, -1), message("clear"))))
        };
        Random random = new Random(16);
        for (int i = 0; i < 20_000; i++) {
            byte[] packet = sound[random.nextInt(sound.length)];
            packet = Arrays.copyOf(packet, random.nextInt(4) == 0 ? random.nextInt(1, 200) : packet.length);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                packet[random.nextInt(packet.length)] = (byte) random.nextInt();
            }
            inbox.receive(ByteBuffer.wrap(packet), seconds);
            if (i % 200 == 0) {
                play();
            }
        }
        assertThat(inbox.counts().get("accepted") + inbox.counts().get("ignored"))
                .isGreaterThanOrEqualTo(20_000);
        assertThat(List.of("accepted", "malformed", "unknownAddress", "badArguments"))
                .allSatisfy(key -> assertThat(inbox.counts().get(key)).isGreaterThan(500));
        assertThat(warnings).hasSize(3);

        play(message("clear"));
        assertThat(play(sphere("ball", 0, 0, -2))).containsExactly("BEGIN ball");
    }
}
