package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.VirtualScreen;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Drives the real window under Xvfb, with keys and mouse. */
@Timeout(180)
class WindowTest {
    @TempDir
    Path folder;

    private VirtualScreen screen;
    private Process program;
    private int shots;

    @BeforeEach
    void startScreen() throws IOException {
        screen = new VirtualScreen();
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(program).ifPresent(Process::destroy);
        Optional.ofNullable(screen).ifPresent(VirtualScreen::close);
    }

    private void send(String words) throws IOException, InterruptedException {
        screen.send(words);
    }

    private RgbImage screenshot() throws IOException, InterruptedException {
        Path file = folder.resolve("voxtouch-" + ++shots + ".png");
        send("key s");
        Cli.await("a screenshot", () -> Files.exists(file));
        return ImageFiles.readColor(file);
    }

    /** Does something, and waits until the window looks different. */
    private RgbImage change(RgbImage before, String words) throws IOException, InterruptedException {
        send(words);
        RgbImage after = screenshot();
        for (int tries = 0; tries < 30 && Arrays.equals(before.bytes(), after.bytes()); tries++) {
            after = screenshot();
        }
        assertThat(Arrays.equals(before.bytes(), after.bytes()))
                .as("the same after %s", words)
                .isFalse();
        return after;
    }

    private void awaitSaid(String words) {
        Cli.await(words, () -> TextFiles.read(folder.resolve("log"), 1 << 20).contains(words));
    }

    private void start(Object... options) throws IOException {
        startOn(Boards.recordChest(folder.resolve("chest"), 3, 0x00ff00), options);
    }

    private void startOn(Path recording, Object... options) throws IOException {
        ProcessBuilder builder = Cli.process(Stream.concat(Stream.of("replay", recording), Arrays.stream(options))
                        .toArray())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("DISPLAY", screen.display);
        program = builder.start();
    }

    @Test
    void windowLargerThanTheScreenShrinksInItsOwnShape() throws Exception {
        start("--picture-size", "1600x900");
        send("search --sync --onlyvisible --name Voxtouch windowfocus %1 mousemove 240 150 sleep 2");
        assertThat(screenshot()).hasToString("800x450");
    }

    @Test
    void keyDrawsTheSkeletonsOfAPausedReplay() throws Exception {
        startOn(Path.of("../test-data/recording-format-1-skeletons").toAbsolutePath(), "--picture-size", "480x360");
        send("search --sync --onlyvisible --name Voxtouch windowfocus %1 mousemove 240 150 sleep 3");
        RgbImage plain = screenshot();
        RgbImage again = change(change(plain, "key k"), "key k");
        assertThat(again.bytes()).isEqualTo(plain.bytes());
    }

    @Test
    void monitorThatIsNotThereIsRefusedWithThoseThatAre() throws Exception {
        start("--monitor", "projector");
        assertThat(program.waitFor()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("log"))).contains("no monitor \"projector\"", "0 (", "800x600");
    }

    @Test
    void keysAndMouseSteerAReplayAndAnEditedSceneReloads() throws Exception {
        Path scene =
                Files.writeString(folder.resolve("scene.json"), "{objects: [{sphere: 0.1, position: [0.5, 0, -2]}]}");
        start("--scene", scene, "--picture-size", "480x360");
        send("search --sync --onlyvisible --name Voxtouch windowmove %1 0 0 windowfocus %1 mousemove 240 150 sleep 2");

        RgbImage picture = screenshot();
        for (String words : List.of(
                "mousedown 1 mousemove 300 170 mouseup 1",
                "click 4",
                "key a",
                "key o",
                "key comma",
                "key v",
                "key p",
                "key h",
                "key Left",
                "mousemove 20 350 click 1",
                "key Right",
                "key Up",
                "key l",
                "key t",
                "key 3",
                "key " + (SceneChoice.BUILT_IN.size() + 1))) {
            picture = change(picture, words);
        }
        Files.writeString(scene, "{objects: [{sphear: 0.1}]}");
        awaitSaid("Did you mean \"sphere\"");
        Files.writeString(scene, "{objects: [{box: [1, 1, 1]}]}");
        awaitSaid("Reloaded");
        send("key e");
        awaitSaid("Saved voxtouch-1.ply");
        assertThat(Files.readString(folder.resolve("voxtouch-1.ply"), StandardCharsets.ISO_8859_1))
                .startsWith("ply")
                .contains("property uchar red");
        send("search --name Voxtouch windowsize %1 400 200 sleep 1");
        assertThat(screenshot().width()).isEqualTo(400);

        send("key Escape");
        assertThat(program.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
    }
}
