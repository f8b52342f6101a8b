package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.engine.World;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.recording.Recorder;

@Timeout(180)
class PicturesTest {
    private static final int GREEN = 0x00ff00;

    @TempDir
    Path folder;

    @BeforeAll
    static void needsOpenGl() {
        Cli.assumeOpenGl();
    }

    private RgbImage snapshot(String objects, Object... options) throws IOException {
        Path chest = Files.exists(folder.resolve("chest"))
                ? folder.resolve("chest")
                : Boards.recordChest(folder.resolve("chest"), 2, GREEN);
        Path scene = Files.writeString(folder.resolve("scene.json"), "{objects: [" + objects + "]}");
        Cli.succeed(Stream.concat(
                        Stream.of(
                                "replay",
                                chest,
                                "--scene",
                                scene,
                                "--headless",
                                "--picture-size",
                                "320x240",
                                "--snapshot",
                                folder.resolve("shot.png")),
                        Arrays.stream(options))
                .toArray());
        return ImageFiles.readColor(folder.resolve("shot.png"));
    }

    private static String redBall(double x, double z) {
        return "{sphere: 0.1, color: '#ff0000', position: [" + x + ", 0, " + z + "]}";
    }

    /** The pixels in which one channel outshines the others. */
    private static int[] pixels(RgbImage image, int channel) {
        byte[] bytes = image.bytes();
        return IntStream.range(0, bytes.length / 3)
                .filter(i -> (bytes[3 * i + channel] & 0xff)
                        > 60
                                + Math.max(
                                        bytes[3 * i + (channel + 1) % 3] & 0xff,
                                        bytes[3 * i + (channel + 2) % 3] & 0xff))
                .toArray();
    }

    private static int brightness(int rgb) {
        return (rgb >> 16) + ((rgb >> 8) & 0xff) + (rgb & 0xff);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mirror", "camera", "orbit"})
    void objectBehindTheAvatarIsHiddenAndOneInFrontIsNot(String view) throws IOException {
        RgbImage behind = snapshot(redBall(0, -2.35), "--view", view);
        assertThat(pixels(behind, 0)).isEmpty();
        assertThat(pixels(behind, 1)).hasSizeGreaterThan(2000);
        assertThat(pixels(snapshot(redBall(0, -1.7), "--view", view), 0)).hasSizeGreaterThan(200);
    }

    @Test
    void cameraViewPutsAnObjectOnItsPixelAndTheMirrorOpposite() throws IOException {
        assertThat(Arrays.stream(pixels(snapshot(redBall(0.6, -2), "--view", "camera"), 0))
                        .map(i -> i % 320)
                        .average()
                        .orElseThrow())
                .isCloseTo(159.5 + 262.5 * 0.3, within(1.5));
        assertThat(Arrays.stream(pixels(snapshot(redBall(0.6, -2), "--view", "mirror"), 0))
                        .map(i -> i % 320)
                        .average()
                        .orElseThrow())
                .isCloseTo(159.5 - 262.5 * 0.3, within(1.5));
    }

    @Test
    void touchedObjectIsLit() throws IOException {
        int middle = 120 * 320 + 160;
        assertThat(brightness(snapshot(redBall(0, -1.92), "--view", "mirror").rgb(middle)))
                .isGreaterThan(brightness(
                                snapshot(redBall(0, -1.8), "--view", "mirror").rgb(middle))
                        + 100);
    }

    @Test
    void avatarCastsAShadowOnTheFloor() throws IOException {
        RgbImage with = snapshot("");
        Path empty = folder.resolve("empty");
        try (Recorder recorder = Recorder.create(empty, World.create())) {
            recorder.add(Boards.frame(0), null);
        }
        Cli.succeed(
                "replay",
                empty,
                "--scene",
                folder.resolve("scene.json"),
                "--headless",
                "--picture-size",
                "320x240",
                "--snapshot",
                folder.resolve("without.png"));
        RgbImage without = ImageFiles.readColor(folder.resolve("without.png"));
        assertThat(IntStream.range(0, 320 * 240)
                        .filter(i -> brightness(with.rgb(i)) < brightness(without.rgb(i)) - 25
                                && (with.rgb(i) & 0xff) >= ((with.rgb(i) >> 8) & 0xff))
                        .count())
                .isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "cells", "contacts", "panels", "figures"})
    void everyExtraChangesThePicture(String extra) throws IOException {
        RgbImage plain = snapshot(redBall(0, -1.92));
        RgbImage shown = snapshot(redBall(0, -1.92), "--show", extra);
        assertThat(IntStream.range(0, 320 * 240)
                        .filter(i -> plain.rgb(i) != shown.rgb(i))
                        .count())
                .isGreaterThan(5);
    }

    @Test
    void clipsHoldTheirFramesAndShowTheScene() throws IOException {
        Path chest = Boards.recordChest(folder.resolve("chest"), 12, GREEN);
        Cli.succeed("replay", chest, "--headless", "--picture-size", "320x240", "--clip", folder.resolve("clip.gif"));
        Cli.succeed("replay", chest, "--headless", "--picture-size", "321x241", "--clip", folder.resolve("clip.mp4"));

        assertThat(pixels(ImageFiles.readColor(folder.resolve("clip.gif")), 1)).hasSizeGreaterThan(1500);
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("clip.gif").toFile())) {
            ImageReader gif = ImageIO.getImageReaders(in).next();
            gif.setInput(in);
            assertThat(gif.getNumImages(true)).isEqualTo(6);
        }
        try (Footage film = Footage.open(folder.resolve("clip.mp4"), folder.resolve("clip.mp4"))) {
            assertThat(pixels(film.read().right(), 1)).hasSizeGreaterThan(500);
            assertThat(Stream.generate(film::read).takeWhile(Objects::nonNull).count())
                    .isEqualTo(11);
        }
    }
}
