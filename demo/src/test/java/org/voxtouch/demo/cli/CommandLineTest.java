package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.Osc;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import picocli.CommandLine;

@Timeout(180)
class CommandLineTest {
    @TempDir
    Path folder;

    private Path chest() {
        return Boards.recordChest(folder.resolve("my take"), 20, 0x808080);
    }

    private Path scene(String text) throws IOException {
        return Files.writeString(folder.resolve("my scene.json"), text);
    }

    @Test
    void demoRunsTheWholePipelineAndItsRecordingReplaysTheSameEvents() throws IOException {
        Path take = folder.resolve("take");
        Cli demo = Cli.succeed(
                "demo",
                "--headless",
                "--frames",
                50,
                "--events",
                folder.resolve("a.jsonl"),
                "--report",
                folder.resolve("report.json"),
                "--record",
                take,
                "--record-cameras");
        Node report = Documents.readJson(folder.resolve("report.json"));

        assertThat(demo.out()).startsWith("50 frames");
        assertThat(report.get("kernel").text()).startsWith("vector");
        assertThat(report.get("frames").number()).isEqualTo(50);
        assertThat(report.get("stageMillis").get("stereo").get("p50").number())
                .isPositive()
                .isLessThan(report.get("frameMillis").get("p99").number());
        Cli.succeed("replay", take, "--headless", "--events", folder.resolve("b.jsonl"));
        assertThat(folder.resolve("b.jsonl")).isNotEmptyFile().hasSameTextualContentAs(folder.resolve("a.jsonl"));
        assertThat(Cli.succeed(
                                "replay",
                                "--left",
                                take.resolve("left"),
                                "--right",
                                take.resolve("right"),
                                "--calibration",
                                take.resolve("rig.yml"),
                                "--headless",
                                "--start",
                                45)
                        .out())
                .startsWith("5 frames");
        assertThat(Cli.run("demo", "--headless", "--record", take).err()).contains("already holds a recording");
    }

    @Test
    void eventsHaveTheDocumentedFormAndNamesStayText() throws IOException {
        Path scene = scene("""
                // thrown through the chest between two frames
                {"objects": [{"name": "a \\"ball\\"\\n<b>", "sphere": 0.05, "position": [0, 0, -1], "velocity": [0, 0, -20]},
                             {"name": 7.50, "box": [0.1, 0.1, 0.1], "position": [0.9, 0, -2], "rotationDegrees": [0, 45, 0]},],}
                """);
        Cli.succeed("replay", chest(), "--scene", scene, "--headless", "--events", folder.resolve("new/events.jsonl"));
        List<Node> events = Cli.events(folder.resolve("new/events.jsonl"));

        assertThat(events).extracting(event -> event.get("type").text()).containsExactly("begin", "end");
        Node begin = events.get(0);
        assertThat(begin.children())
                .extracting(Node::name)
                .containsExactly(
                        "frame",
                        "time",
                        "type",
                        "object",
                        "person",
                        "point",
                        "normal",
                        "penetration",
                        "avatarVelocity");
        assertThat(begin.get("object").text()).isEqualTo("a \"ball\"\n<b>");
        assertThat(begin.get("frame").number()).isEqualTo(2);
        assertThat(begin.get("time").number()).isCloseTo(0.0475, within(0.001));
    }

    @Test
    void frameRangeKeepsTheSourcesNumbers() throws IOException {
        Cli.succeed(
                "replay",
                chest(),
                "--scene",
                scene("{objects: [{sphere: 0.1}]}"),
                "--start",
                7,
                "--frames",
                3,
                "--headless",
                "--events",
                folder.resolve("e.jsonl"));
        assertThat(Cli.events(folder.resolve("e.jsonl")))
                .singleElement()
                .satisfies(event -> assertThat(event.get("frame").number()).isEqualTo(7));
    }

    @Test
    void oscCarriesEventsAndPeopleOnLoopback() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            socket.setSoTimeout(10_000);
            Cli.succeed(
                    "replay",
                    chest(),
                    "--scene",
                    scene("{objects: [{name: 'b\u00e4ll', sphere: 0.1, position: [0, 0, -1.95]}]}"),
                    "--headless",
                    "--frames",
                    1,
                    "--osc",
                    "127.0.0.1:" + socket.getLocalPort());
            List<OSCMessage> messages = Osc.receive(socket, 3);
            assertThat(messages)
                    .extracting(OSCMessage::getAddress)
                    .containsExactly("/voxtouch/begin", "/voxtouch/people", "/voxtouch/person");
            assertThat(messages.get(0).getArguments()).hasSize(12).startsWith("b\u00e4ll", 1);
            assertThat((Float) messages.get(2).getArguments().get(3)).isCloseTo(-2, within(0.01f));
        }
    }

    @Test
    void disparityWritesAPfmWithInfinityForUnknown() {
        RgbImage left = new RgbImage(120, 40);
        new Random(1).nextBytes(left.bytes());
        RgbImage right = new RgbImage(120, 40);
        System.arraycopy(left.bytes(), 3 * 9, right.bytes(), 0, left.bytes().length - 3 * 9);
        OutputFiles.write(folder.resolve("l.png"), ImageEncoder.png(left));
        OutputFiles.write(folder.resolve("r.png"), ImageEncoder.png(right));
        OutputFiles.write(folder.resolve("small.png"), ImageEncoder.png(new RgbImage(60, 40)));
        Cli.succeed(
                "disparity",
                folder.resolve("l.png"),
                folder.resolve("r.png"),
                "--max-disparity",
                16,
                "--repeat",
                2,
                "-o",
                folder.resolve("d.pfm"));

        float[] found = ImageFiles.readDepth(folder.resolve("d.pfm"), null).values;
        assertThat(found[20 * 120 + 60]).isCloseTo(9, within(0.2f));
        assertThat(found[20 * 120 + 4]).isInfinite();
        Cli unequal = Cli.run(
                "disparity", folder.resolve("l.png"), folder.resolve("small.png"), "-o", folder.resolve("d.pfm"));
        assertThat(unequal.status()).isEqualTo(1);
        assertThat(unequal.err()).contains("120x40", "small.png is 60x40");
    }

    @Test
    void rigExplainsACalibrationAndTheBoardPrints() throws IOException {
        OutputFiles.write(
                folder.resolve("rig.yml"),
                Calibration.of(new Performer(0, 64, 48).rig().resized(640, 480)).toYaml());
        assertThat(Cli.succeed("rig", folder.resolve("rig.yml")).out())
                .contains("Baseline       140 mm", "Field of view", "Nearest", "cm at 3 m")
                .doesNotContain("Warning");
        Path json = Files.writeString(
                folder.resolve("rig.json"),
                Cli.succeed("rig", "--json", folder.resolve("rig.yml")).out());
        assertThat(Documents.readJson(json).get("baselineMetres").number()).isCloseTo(0.14, within(0.001));
        Cli.succeed("calibrate", "--print", folder.resolve("board.svg"));
        assertThat(Files.readString(folder.resolve("board.svg")).split("width=\"25.000\"", -1))
                .hasSize(10 * 7 / 2 + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | demo --frames 0 | --frames",
                "2 | demo --snapshot a.jpg | .png",
                "2 | demo --osc nowhere | host and a port",
                "2 | replay | FOLDER",
                "2 | replay --left a --right b | --calibration",
                "2 | calibrate --left a --square 25 | unit",
                "2 | replya | replay",
                "1 | demo --scene bals | Did you mean balls",
                "1 | replay no-such-folder | no-such-folder does not exist",
                "1 | rig no-such.yml | no-such.yml does not exist",
                "1 | disparity pom.xml pom.xml -o target/d.pfm | not a picture"
            })
    void badUsageAndBadInputGetTheirStatusAndNoStackTrace(int status, String command, String message) {
        Cli result = Cli.run((Object[]) command.split(" "));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void sceneInACodePageIsReadWithAWarning() throws IOException {
        Path scene = Files.write(
                folder.resolve("old.json"),
                "{\"objects\": [{\"name\": \"Bälle\", \"sphere\": 0.1}]}".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Cli.succeed("replay", "../test-data/recording-format-1", "--headless", "--scene", scene)
                        .err())
                .contains("old.json is not UTF-8");
    }

    @Test
    void solidMeasuresCombinesAndWritesAndScenesCanNameIt() throws IOException {
        Path corner = Files.writeString(
                folder.resolve("corner.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n");
        Cli open = Cli.succeed("solid", corner, "--depth", 6, "--json", "-o", folder.resolve("corner.vxs"));
        Node facts = Documents.readJson(Files.writeString(folder.resolve("facts.json"), open.out()));
        assertThat(facts.get("volume").number()).isCloseTo(1 / 6.0, withinPercentage(2));
        assertThat(facts.get("boundaryLoops").number()).isEqualTo(1);
        assertThat(open.err()).contains("is open", "capped");
        assertThat(Cli.succeed("solid", corner, "--subtract", corner, "--depth", 4)
                        .out())
                .contains("Cells           0");
        Cli.succeed("solid", folder.resolve("corner.vxs"), "-o", folder.resolve("slices"));
        assertThat(ImageFolders.images(folder.resolve("slices"))).hasSize(64);

        Path scene = scene(
                "{objects: [{mesh: 'corner.obj', size: 0.3, position: [0, 0, -2]}, {picture: 'slices/slice-001.png', position: [0, 0, -1], velocity: [0, 0, -5]}]}");
        Cli.succeed(
                "replay",
                chest(),
                "--scene",
                scene,
                "--headless",
                "--events",
                folder.resolve("a.jsonl"),
                "--record",
                folder.resolve("take"));
        assertThat(Cli.events(folder.resolve("a.jsonl")))
                .extracting(event -> event.get("object").text())
                .containsExactly("mesh-0", "picture-1", "picture-1");
        Files.delete(corner);
        Cli.succeed("replay", folder.resolve("take"), "--headless", "--events", folder.resolve("b.jsonl"));
        assertThat(folder.resolve("b.jsonl")).hasSameTextualContentAs(folder.resolve("a.jsonl"));
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        for (String command : new CommandLine(Main.class).getSubcommands().keySet()) {
            assertThat(Cli.succeed(command, "--help").out()).contains("Example:", "  voxtouch " + command);
        }
    }

    @Test
    void withNoDisplayItSaysSoAndSavesAPictureAndWithNoOpenGlEventsStillWork() throws Exception {
        Cli.assumeOpenGl();
        assumeTrue(System.getProperty("os.name").startsWith("Linux"));
        Path chest = chest();
        for (boolean openGl : new boolean[] {false, true}) {
            ProcessBuilder builder =
                    Cli.process("replay", chest, "--events", "events.jsonl").directory(folder.toFile());
            builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
            if (!openGl) {
                builder.environment().put("__EGL_VENDOR_LIBRARY_FILENAMES", "none");
            }
            Process process = builder.start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(process.waitFor()).as(said).isZero();
            assertThat(said).contains("There is no display");
            assertThat(said.contains("no OpenGL")).isEqualTo(!openGl);
            assertThat(Files.exists(folder.resolve("voxtouch.png"))).isEqualTo(openGl);
            assertThat(folder.resolve("events.jsonl")).isNotEmptyFile();
        }
    }

    @Test
    void recordingThatWasKilledOpensWithEveryFinishedFrame() throws Exception {
        Path take = folder.resolve("take");
        Process process = Cli.process("replay", chest(), "--loop", "--headless", "--record", take)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            Cli.await("some frames", () -> Files.exists(take.resolve("depth/000030.png")));
        } finally {
            process.destroyForcibly().waitFor();
        }
        int finished = ImageFolders.images(take.resolve("depth")).size();
        Cli replay = Cli.succeed("replay", take, "--headless");
        assertThat(replay.out()).startsWith(finished + " frames");
        assertThat(replay.err()).doesNotContain("Warning");
    }

    /** In frame 70 the hand is 2 mm deep in the ball, which is within the depth's noise. */
    @Test
    void recordingOfFormatOneStillOpensAndGivesItsEvents() throws IOException {
        Path fixture = Path.of("../test-data/recording-format-1");
        assertThat(Cli.succeed("replay", fixture, "--headless", "--events", folder.resolve("e.jsonl"))
                        .out())
                .startsWith("6 frames");
        assertThat(Cli.events(folder.resolve("e.jsonl")))
                .extracting(event -> event.get("object").text() + " "
                        + event.get("type").text() + " " + event.get("frame").text())
                .containsExactly("ball begin 71");
        assertThat(Calibration.read(Path.of("../test-data/rig-format-1.yml"))
                        .rig()
                        .baseline())
                .isCloseTo(0.14, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "ist-lab-walkers, balls",
        "ist-lab-walkers, targets",
        "ist-lab-walkers, boxes",
        "realsense-two-people, balls",
        "realsense-two-people, targets",
        "realsense-two-people, boxes",
        "ist-lab-walkers, wall",
        "realsense-two-people, wall"
    })
    void realPeopleGiveContactsInEveryScene(String sequence, String scene) throws IOException {
        Cli.succeed(
                "replay",
                RealFiles.path("depth/" + sequence),
                "--scene",
                scene,
                "--headless",
                "--events",
                folder.resolve("e.jsonl"));
        assertThat(Cli.events(folder.resolve("e.jsonl"))).isNotEmpty();
    }
}
