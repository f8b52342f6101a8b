package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.Osc;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.recording.Recorder;

/** A recording by a camera 1 m up: for three frames a grey board with a skeleton behind it, and then 3.5 s of nobody. */
@Timeout(120)
class SkeletonOutputsTest {
    private static final Intrinsics CAMERA = new Intrinsics(160, 120, 150, 150, 79.5f, 59.5f);

    @TempDir
    Path folder;

    @BeforeEach
    void record() throws IOException {
        Files.writeString(folder.resolve("empty.json"), "{}");
        World world = World.create().setCameraPose(CameraPose.at(0, 1, 0));
        try (Recorder recorder = Recorder.create(folder.resolve("take"), world)) {
            IntStream.range(0, 3).forEach(i -> recorder.add(board(i), null));
            for (int i = 1; i <= 20; i++) {
                recorder.add(new DepthFrame(CAMERA).setTime(i / 4.0).setSkeletons(List.of()), null);
            }
        }
    }

    /** Its left hand is seen and comes closer; its right hand is only inferred. */
    private static DepthFrame board(int number) {
        DepthFrame frame = new DepthFrame(CAMERA).setTime(number / 30.0).setColors(new int[CAMERA.pixelCount()]);
        for (int i = 0; i < CAMERA.pixelCount(); i++) {
            frame.depth()[i] = Math.abs(i % 160 - 80) < 40 && Math.abs(i / 160 - 60) < 30 ? 1.9f : 0;
            frame.colors()[i] = 0x101010;
        }
        Skeleton skeleton = Skeleton.builder(40)
                .height(1.6f)
                .joint(
                        BodyJoint.LEFT_HAND,
                        new Vector3f(0.3f, 0.2f, -2 + 0.02f * number),
                        new Vector3f(0, 0, 0.6f),
                        0.9f)
                .joint(BodyJoint.RIGHT_HAND, new Vector3f(-0.3f, 0.2f, -2), new Vector3f(), 0.2f)
                .build();
        return frame.setSkeletons(List.of(skeleton));
    }

    private void replay(Object... options) {
        Object[] start = {"replay", folder.resolve("take"), "--headless", "--scene", folder.resolve("empty.json")};
        Cli.succeed(Stream.of(start, options).flatMap(Arrays::stream).toArray());
    }

    @Test
    void fileHasALineForEachFrameWithTheKnownJointsInTheSpaceOfTheEvents() throws IOException {
        replay("--frames", 3, "--skeletons", folder.resolve("skeletons.jsonl"));
        List<Node> lines = Cli.events(folder.resolve("skeletons.jsonl"));
        assertThat(lines)
                .extracting(
                        line -> line.get("frame").text(),
                        line -> line.get("time").text(),
                        line -> line.get("person").text())
                .containsExactly(tuple("0", "0", "1"), tuple("1", "0.033333", "1"), tuple("2", "0.066667", "1"));
        Node joints = lines.get(2).get("joints");
        assertThat(lines.get(2).get("height").number()).isEqualTo(1.6);
        assertThat(joints.children()).extracting(Node::name).containsExactly("leftHand", "rightHand");
        assertThat(joints.get("leftHand").get("position").numbers())
                .containsExactly(new double[] {0.3, 1.2, -1.96}, within(0.005));
        assertThat(joints.get("leftHand").get("velocity").numbers())
                .containsExactly(new double[] {0, 0, 0.6}, within(0.01));
        assertThat(joints.get("leftHand").get("confidence").number()).isEqualTo(0.9);
    }

    @Test
    void loopGivesNoFrameTwiceInARow() throws IOException {
        Path file = folder.resolve("looped.jsonl");
        Cli.succeed(
                "replay",
                "../test-data/recording-format-1-skeletons",
                "--headless",
                "--loop",
                "--frames",
                3,
                "--skeletons",
                file);
        assertThat(Cli.events(file))
                .extracting(line ->
                        line.get("frame").text() + " " + line.get("person").text())
                .containsExactly("84 1", "84 2", "85 1", "85 2", "84 1", "84 2");
    }

    @Test
    void oscTellsWhoComesTheirHeightAndJointsAndThatTheyGo() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            socket.setSoTimeout(10_000);
            replay("--osc", "127.0.0.1:" + socket.getLocalPort());
            assertThat(next(socket, "/voxtouch/enter")).containsExactly(1);
            assertThat(next(socket, "/voxtouch/height")).containsExactly(1, 1.6f);
            assertThat(next(socket, "/voxtouch/joint"))
                    .containsExactly(1, "leftHand", 0.3f, 1.2f, -2f, 0f, 0f, 0.6f, 0.9f);
            assertThat(next(socket, "/voxtouch/leave")).containsExactly(1);
        }
    }

    @Test
    void oscHasEveryoneLeaveBeforeALoopStartsAgain() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            socket.setSoTimeout(10_000);
            try (Recorder recorder = Recorder.create(folder.resolve("short"), World.create())) {
                recorder.add(board(0), null);
                recorder.add(new DepthFrame(CAMERA).setTime(0.1).setSkeletons(List.of()), null);
            }
            String address = "127.0.0.1:" + socket.getLocalPort();
            Cli.succeed(
                    "replay",
                    folder.resolve("short"),
                    "--headless",
                    "--scene",
                    "sword",
                    "--loop",
                    "--frames",
                    3,
                    "--osc",
                    address);
            for (String step : List.of("enter", "leave", "enter")) {
                assertThat(next(socket, "/voxtouch/" + step)).containsExactly(1);
            }
        }
    }

    private static List<Object> next(DatagramSocket socket, String address) throws Exception {
        while (true) {
            OSCMessage message = Osc.receive(socket, 1).get(0);
            if (message.getAddress().equals(address)) {
                return message.getArguments();
            }
        }
    }

    @Test
    void jointsShowThroughTheSkinAndAnUnsureOneIsDimmer() {
        Cli.assumeOpenGl();
        int[] plain = bluesOfTheHands("points");
        int[] shown = bluesOfTheHands("points,skeletons");
        assertThat(shown[0]).as("the sure one").isGreaterThan(200).isGreaterThan(shown[1] + 60);
        assertThat(shown[1]).as("the unsure one").isGreaterThan(plain[1] + 30);
    }

    private int[] bluesOfTheHands(String extras) {
        Path file = folder.resolve("shot.png");
        replay("--frames", 1, "--view", "mirror", "--picture-size", "640x480", "--show", extras, "--snapshot", file);
        RgbImage picture = ImageFiles.readColor(file);
        return new int[] {picture.rgb(180 * 640 + 230) & 0xff, picture.rgb(180 * 640 + 410) & 0xff};
    }

    @Test
    void thirdPlayerAndASharedFileAreRefused() {
        assertThat(Cli.run("demo", "--headless", "--players", 3).err()).contains("--players must be 1 or 2");
        Path file = folder.resolve("both.jsonl");
        assertThat(Cli.run("demo", "--headless", "--events", file, "--skeletons", file)
                        .err())
                .contains("a file of its own");
    }
}
