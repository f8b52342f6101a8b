package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.Osc;
import org.voxtouch.engine.World;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.recording.Recorder;

/** A recording in which the left hand rests on a drum while the right strikes it twice. */
@Timeout(120)
class TouchOutputsTest {
    private static final String DRUM = "name: 'drum', box: [1.2, 0.1, 0.3], position: [0, 0, -1.5]";

    @TempDir
    Path folder;

    @BeforeEach
    void record() {
        try (Recorder recorder = Recorder.create(folder.resolve("take"), World.create())) {
            for (int i = 0; i <= 20; i++) {
                recorder.add(Boards.drummer(i, 0.09f, 0.22f + 0.15f * (float) Math.cos(i * Math.PI / 5), 1.5f), null);
            }
        }
    }

    private Path scene(String object) throws IOException {
        return Files.writeString(folder.resolve("drum.json"), "{objects: [{" + object + "}]}");
    }

    private List<Node> touches(String object) throws IOException {
        Cli.succeed(
                "replay",
                folder.resolve("take"),
                "--scene",
                scene(object),
                "--headless",
                "--touches",
                folder.resolve("touches.jsonl"),
                "--events",
                folder.resolve("events.jsonl"));
        return Cli.events(folder.resolve("touches.jsonl"));
    }

    private static String summary(Node line) {
        return line.get("type").text() + " " + line.get("touch").text() + " "
                + line.get("part").text();
    }

    @Test
    void touchesTellEachStrikeAndItsHandWhileEventsStayOneForTheBody() throws IOException {
        List<Node> touches = touches(DRUM);
        assertThat(touches)
                .extracting(TouchOutputsTest::summary)
                .containsExactly(
                        "begin 1 leftHand",
                        "begin 2 rightHand",
                        "end 2 rightHand",
                        "begin 3 rightHand",
                        "end 3 rightHand");
        List<Node> events = Cli.events(folder.resolve("events.jsonl"));
        assertThat(events).hasSize(1);
        assertThat(touches.get(0).children())
                .extracting(Node::name)
                .containsAll(events.get(0).children().stream().map(Node::name).toList());
    }

    @Test
    void sceneObjectFeelsOnlyItsPartsAndAMisspeltOneIsRefused() throws IOException {
        assertThat(touches(DRUM + ", parts: ['leftHand', 'head']"))
                .extracting(TouchOutputsTest::summary)
                .containsExactly("begin 1 leftHand");
        assertThat(Cli.run(
                                "replay",
                                folder.resolve("take"),
                                "--headless",
                                "--scene",
                                scene(DRUM + ", parts: ['lefthnd']"))
                        .err())
                .contains("drum.json", "Did you mean \"leftHand\"?");
    }

    @Test
    void storedRecordingWithBodyPartsStillNamesItsHand() throws IOException {
        Path touches = folder.resolve("stored.jsonl");
        Cli.succeed("replay", "../test-data/recording-format-1-parts", "--headless", "--touches", touches);
        assertThat(Cli.events(touches)).extracting(TouchOutputsTest::summary).containsExactly("begin 1 rightHand");
    }

    @Test
    void oscCarriesHandsAndTouchesAfterThePeople() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            socket.setSoTimeout(10_000);
            Cli.succeed(
                    "replay",
                    folder.resolve("take"),
                    "--scene",
                    scene(DRUM),
                    "--headless",
                    "--frames",
                    1,
                    "--osc",
                    "127.0.0.1:" + socket.getLocalPort());
            List<OSCMessage> messages = Osc.receive(socket, 6);
            assertThat(messages.subList(3, 6))
                    .extracting(OSCMessage::getAddress)
                    .containsExactly("/voxtouch/part", "/voxtouch/part", "/voxtouch/touch/begin");
            assertThat(messages.get(3).getArguments()).hasSize(5).startsWith(1, "leftHand");
            assertThat((float) messages.get(3).getArguments().get(2)).isCloseTo(0.2f, within(0.01f));
            assertThat(messages.get(5).getArguments())
                    .hasSize(14)
                    .startsWith("drum", 1)
                    .endsWith(1, "leftHand");
        }
    }
}
