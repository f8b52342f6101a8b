package org.voxtouch.demo.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** The command as another program meets it, through liblo's oscsend and oscdump on loopback. */
class LibloTest {
    @TempDir
    Path folder;

    private static DatagramSocket anyPort() throws IOException {
        return new DatagramSocket(0, InetAddress.getLoopbackAddress());
    }

    private static int freePort() throws IOException {
        try (DatagramSocket socket = anyPort()) {
            return socket.getLocalPort();
        }
    }

    private static void oscsend(int port, String message) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(("oscsend 127.0.0.1 " + port + " /voxtouch/" + message).split(" "))
                        .start()
                        .waitFor())
                .isZero();
    }

    private static void awaitLine(Path file, String pattern) {
        Cli.await(pattern, () -> {
            try (Stream<String> lines = Files.lines(file)) {
                return lines.anyMatch(line -> line.matches(".*" + pattern + ".*"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void objectsSentByOscsendAreTouchedDrawnAndHeardByOscdump() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/oscsend")) || System.getenv("CI") != null, "It needs liblo-tools");
        Cli.assumeOpenGl();
        Path take = Boards.recordChest(folder.resolve("take"), 600, 0x404040);
        Path scene = Files.writeString(folder.resolve("scene.json"), "{}");
        Path heard = folder.resolve("heard");
        Path said = folder.resolve("said");
        int out = freePort();
        Process dump = new ProcessBuilder("oscdump", "-L", String.valueOf(out))
                .redirectOutput(heard.toFile())
                .start();
        int in = freePort();
        Process run = Cli.process(
                        "replay",
                        take,
                        "--loop",
                        "--headless",
                        "--scene",
                        scene,
                        "--view",
                        "camera",
                        "--osc-listen",
                        in,
                        "--osc",
                        "127.0.0.1:" + out,
                        "--touches",
                        folder.resolve("touches"),
                        "--report",
                        folder.resolve("report.json"),
                        "--snapshot",
                        folder.resolve("last.png"),
                        "--picture-size",
                        "160x120")
                .redirectOutput(said.toFile())
                .start();
        try {
            awaitLine(said, "Listening for OSC on 127.0.0.1:" + in);
            awaitLine(heard, "/voxtouch/people i 1");
            oscsend(in, "sphere sffff ball nan 0 -2 0.1");
            oscsend(in, "sphere sffff ball 0.1 0 -1.95 0.1");
            awaitLine(heard, "/voxtouch/begin \\w+ \"ball\" 1 0.(09|10)");
            oscsend(in, "remove s ball");
            awaitLine(heard, "/voxtouch/touch/end \\w+ \"ball\"");
            oscsend(in, "box Siihdfdiiii crate 0 0 -2 0.2 0.2 0.4 0 0 0 1");
            awaitLine(heard, "/voxtouch/touch/begin \\w+ \"crate\"");
            run.destroy();
            run.waitFor();
        } finally {
            run.destroyForcibly();
            dump.destroyForcibly();
        }
        Node counts = Documents.readJson(folder.resolve("report.json")).get("oscIn");
        BufferedImage picture = ImageIO.read(folder.resolve("last.png").toFile());

        assertThat(Stream.of("accepted", "ignored", "badArguments")
                        .map(key -> counts.get(key).text()))
                .containsExactly("3", "1", "1");
        assertThat(Cli.events(folder.resolve("touches")).stream()
                        .map(touch -> touch.get("object").text()))
                .containsSubsequence(List.of("ball", "ball", "crate"));
        assertThat(colorfulness(picture.getRGB(80, 60))).as("of the crate").isGreaterThan(40);
        assertThat(colorfulness(picture.getRGB(80, 42))).as("of the grey chest").isLessThan(15);
    }

    private static int colorfulness(int rgb) {
        int red = (rgb >> 16) & 0xff;
        int green = (rgb >> 8) & 0xff;
        int blue = rgb & 0xff;
        return Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    }

    @Test
    void portInUseIsToldBeforeAnyWorkAndOneThatWasUsedIsFreed() throws IOException {
        Path take = Boards.recordChest(folder.resolve("take"), 2, 0x404040);
        int port;
        try (DatagramSocket other = anyPort()) {
            port = other.getLocalPort();
            Cli result = Cli.run("replay", take, "--headless", "--osc-listen", port);
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("127.0.0.1:" + port, "no other program");
        }
        for (int run = 0; run < 2; run++) {
            assertThat(Cli.succeed("replay", take, "--headless", "--osc-listen", "127.0.0.1:" + port)
                            .out())
                    .contains("OSC in 0 accepted");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "65536", "port", ":9001", "localhost:"})
    void whatIsNoPortIsBadUsage(String address) {
        Cli result = Cli.run("replay", "../test-data/recording-format-1", "--headless", "--osc-listen", address);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--osc-listen needs a port");
    }
}
