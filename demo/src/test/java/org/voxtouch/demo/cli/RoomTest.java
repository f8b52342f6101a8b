package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.TableRoom;
import org.voxtouch.solids.Mesh;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.surface.RoomSurfaces;

class RoomTest {
    @TempDir
    Path folder;

    private Path still() throws IOException {
        return TableRoom.film(
                folder.resolve("film"), 6, frame -> TableRoom.scan(true).depth());
    }

    private List<Node> surfaces(Path input) throws IOException {
        Path json = Files.writeString(
                folder.resolve("room.json"),
                Cli.succeed("room", input, "--json").out());
        return Documents.readJson(json).get("surfaces").children();
    }

    @Test
    void printsAndExportsWallFloorAndTable() throws IOException {
        Path film = still();
        List<Node> surfaces = surfaces(film);
        assertThat(surfaces)
                .extracting(surface -> surface.get("kind").text())
                .containsExactly("plane", "plane", "plane");
        assertThat(surfaces.get(0).get("normal").numbers(3)).containsExactly(new double[] {0, 0, 1}, within(0.01));
        assertThat(surfaces.stream()
                        .mapToDouble(surface -> surface.get("offset").number())
                        .toArray())
                .containsExactly(new double[] {-4, -1.2, TableRoom.TOP}, within(0.01));
        assertThat(surfaces.get(0).get("neighbours").numbers(1)).containsExactly(1);
        assertThat(surfaces.get(2).get("area").number()).isCloseTo(0.8, within(0.05));

        Path obj = folder.resolve("room.obj");
        assertThat(Cli.succeed("room", film, "-o", obj).out()).contains("normal (0.00, 1.00, 0.00), offset -0.600");
        assertThat(Files.readAllLines(obj)).contains("o plane-0", "o plane-1", "o plane-2");
        assertThat(Mesh.read(obj).min().z()).isCloseTo(-4, within(0.02f));
    }

    @Test
    void viewWithoutSurfacesSaysSo() throws IOException {
        Path film = TableRoom.film(folder.resolve("film"), 2, frame -> new float[TableRoom.CAMERA.pixelCount()]);
        assertThat(Cli.succeed("room", film, "-o", folder.resolve("room.obj")).err())
                .contains("No surfaces were found, so");
        assertThat(folder.resolve("room.obj")).doesNotExist();
        assertThat(surfaces(film)).isEmpty();
    }

    /** Someone steps in to the left of the table. The ball reaches them only if it bounces off the table. */
    @Test
    void ballBouncesOffTheTableInTheRunAndInItsReplay() throws IOException {
        Path film = TableRoom.film(folder.resolve("film"), 24, frame -> {
            float[] depth = TableRoom.scan(true).depth();
            for (int v = 70; v < 185 && frame > 15; v++) {
                Arrays.fill(depth, v * 320 + 60, v * 320 + 110, 2.4f + 0.001f * (frame % 2));
            }
            return depth;
        });
        Path scene = Files.writeString(folder.resolve("scene.json"), """
                {"volume": {"center": [0, 0, -2.4], "size": 2.56},
                 "objects": [{"name": "ball", "sphere": 0.08, "position": [0.4, 0.2, -2.4], "velocity": [-1.8, 0, 0], "mass": 1}]}""");
        Path take = folder.resolve("take");
        List<String> run = events(film, "--scene", scene, "--segment", "background", "--record", take);
        assertThat(run).isNotEmpty();
        assertThat(events(take)).isEqualTo(run);
        assertThat(events(take, "--no-room")).isEmpty();
        assertThat(surfaces(take)).hasSize(3);

        Path scan = take.resolve("room/000002.scan");
        Files.write(scan, Arrays.copyOf(Files.readAllBytes(scan), 100));
        Cli damaged = Cli.run("replay", take, "--headless");
        assertThat(damaged.status()).isOne();
        assertThat(damaged.err()).contains(scan + " cannot be read as a scan of the room");

        assertThat(events(
                        film,
                        "--scene",
                        scene,
                        "--segment",
                        "background",
                        "--no-room",
                        "--record",
                        take,
                        "--overwrite"))
                .isEmpty();
        assertThat(scan).doesNotExist();
    }

    private List<String> events(Path input, Object... options) throws IOException {
        Path log = folder.resolve("events.jsonl");
        Cli.succeed(Stream.concat(
                        Stream.of("replay", input, "--headless", "--no-pose", "--events", log), Stream.of(options))
                .toArray());
        return Files.readAllLines(log);
    }

    @Test
    void roomIsTakenUpAgainWhenATableIsBroughtIn() throws IOException {
        Path film = TableRoom.film(
                folder.resolve("film"),
                205,
                frame -> TableRoom.scan(frame >= 65).depth());
        Path take = folder.resolve("take");
        events(film, "--scene", "targets", "--record", take);
        try (Recording recording = Recording.open(take)) {
            assertThat(recording.roomFrames())
                    .extracting(frame -> RoomSurfaces.of(recording.roomScan(frame))
                            .surfaces()
                            .size())
                    .containsExactly(2, 3);
        }
    }

    @Test
    void cameraViewHidesABallUnderTheTable() throws IOException {
        Cli.assumeOpenGl();
        Path film = still();
        Path scene = Files.writeString(folder.resolve("scene.json"), """
                {"objects": [{"sphere": 0.06, "position": [0, -0.75, -3], "color": "#ff0000"}]}""");
        assertThat(redPixels(film, scene, "--no-room")).isGreaterThan(40);
        assertThat(redPixels(film, scene, "--no-pose")).isZero();
    }

    private long redPixels(Path film, Path scene, String option) throws IOException {
        Path png = folder.resolve("last.png");
        Cli.succeed(
                "replay",
                film,
                "--headless",
                "--scene",
                scene,
                "--view",
                "camera",
                "--snapshot",
                png,
                "--picture-size",
                "320x240",
                option);
        BufferedImage image = ImageIO.read(png.toFile());
        return Arrays.stream(image.getRGB(0, 0, 320, 240, null, 0, 320))
                .filter(rgb -> ((rgb >> 16) & 0xff) > 2 * (rgb & 0xff) + 40)
                .count();
    }
}
