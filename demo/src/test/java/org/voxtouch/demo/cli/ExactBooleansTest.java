package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.solids.Mesh;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.text.Documents;

class ExactBooleansTest {
    private static final String OPEN_FACES = "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\n";

    @TempDir
    Path folder;

    private Path cube;
    private Path bar;
    private Path open;

    @BeforeEach
    void writeMeshes() throws IOException {
        cube = box("cube.obj", 1, 1, OPEN_FACES + "f 2 6 8 4\n");
        bar = box("bar.obj", 0.5, 2, OPEN_FACES + "f 2 6 8 4\n");
        open = box("open.obj", 1, 1, OPEN_FACES);
    }

    private Path box(String name, double halfWidth, double halfDepth, String faces) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int digit = 0; digit < 8; digit++) {
            text.append("v " + halfWidth * (2 * (digit >> 2) - 1) + " " + halfWidth * ((digit & 2) - 1) + " "
                    + halfDepth * (2 * (digit & 1) - 1) + "\n");
        }
        return Files.writeString(folder.resolve(name), text + faces);
    }

    @ParameterizedTest
    @CsvSource({"--union, 10", "--intersect, 2", "--subtract, 6"})
    void theCommandWritesAnStlThatItCanCutAgain(String operation, double volume) throws IOException {
        Path out = folder.resolve("new/result.stl");
        Cli run = Cli.succeed("solid", cube, operation, bar, "--exact", "--json", "-o", out);
        assertThat(Documents.readJson(Files.writeString(folder.resolve("facts.json"), run.out()))
                        .get("volume")
                        .number())
                .isCloseTo(volume, within(1e-9));
        assertThat(Mesh.read(out).volume()).isCloseTo(volume, within(1e-6));
        assertThat(out).hasSize(84 + 50L * Mesh.read(out).triangleCount());

        Path nothing = folder.resolve("nothing.stl");
        assertThat(Cli.succeed("solid", out, "--subtract", cube, "--subtract", bar, "--exact", "-o", nothing)
                        .err())
                .contains("Nothing is left");
        assertThat(nothing).hasSize(84);
    }

    @Test
    void whatCannotBeExactIsRefusedAndNothingIsWritten() {
        Path out = folder.resolve("result.stl");
        Cli refused = Cli.run("solid", cube, "--subtract", open, "--exact", "-o", out);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("open.obj is open", ", 1)", "without --exact");
        assertThat(out).doesNotExist();

        Path cells = folder.resolve("cells.vxs");
        assertThat(Cli.run("solid", cube, "--exact", "-o", cells).status()).isEqualTo(2);
        Cli.succeed("solid", cube, "--subtract", open, "--depth", 2, "-o", cells);
        assertThat(Cli.run("solid", cube, "--union", cells, "--exact").err()).contains("cells.vxs is no mesh");
    }

    private Cli replay(String object, Object... options) throws IOException {
        Path scene = Files.writeString(folder.resolve("scene.json"), "{objects: [{" + object + "}]}");
        Path chest = Boards.recordChest(Files.createTempDirectory(folder, "chest"), 2, 0x00ff00);
        return Cli.run(Stream.concat(Stream.of("replay", chest, "--scene", scene, "--headless"), Arrays.stream(options))
                .toArray());
    }

    @Test
    void thePersonFitsThroughAHoleThatASceneCutsAndItsRecordingKeepsTheCutters() throws IOException {
        Path events = folder.resolve("events.jsonl");
        String block = "mesh: 'cube.obj', size: 2, position: [0, 0, -2]";
        replay(block, "--events", events);
        assertThat(Cli.events(events)).isNotEmpty();

        String cut = block + ", intersect: 'cube.obj', subtract: ['bar.obj', {mesh: 'bar.obj', scale: 1.8}]";
        assertThat(replay(cut, "--events", events, "--record", folder.resolve("take"))
                        .status())
                .isZero();
        assertThat(events).isEmptyFile();
        Files.delete(cube);
        Files.delete(bar);
        Cli.succeed("replay", folder.resolve("take"), "--headless");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "mesh: 'cube.obj', subtract: 'open.obj'                   | open.obj is open",
                "mesh: 'cube.obj', subtract: 'cube.obj'                   | gives an empty solid",
                "mesh: 'cube.obj', subtract: 'gone.obj'                   | gone.obj cannot be used",
                "mesh: 'cube.obj', subtract: {mesh: 'bar.obj', scal: 2}   | Did you mean \"scale\"",
                "sphere: 1, subtract: 'bar.obj'                           | with a mesh only"
            })
    void aCutThatCannotBeMadeIsExplained(String object, String message) throws IOException {
        Cli refused = replay(object);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("scene.json", message);
    }

    /** The bar is turned, so the hole is a diamond, whose edges cells would turn into stairs four pixels high. */
    @Test
    void aCutMeshIsDrawnAsItsOwnTriangles() throws IOException {
        Cli.assumeOpenGl();
        Path shot = folder.resolve("shot.png");
        String object = "mesh: 'cube.obj', subtract: {mesh: 'bar.obj', rotationDegrees: [0, 0, 45]}, size: 0.4,"
                + " position: [0, 0, -0.7], color: '#ff0000'";
        replay(object, "--view", "camera", "--picture-size", "640x480", "--snapshot", shot);
        RgbImage image = ImageFiles.readColor(shot);
        double halfDiagonal = 525 * 0.1 * Math.sqrt(2) / 0.9;
        for (int row = 170; row < 310; row++) {
            long throughHole = IntStream.range(640 * row + 220, 640 * row + 420)
                    .map(image::rgb)
                    .filter(rgb -> (rgb >> 16) < ((rgb >> 8) & 0xff) + 30)
                    .count();
            assertThat((double) throughHole).isCloseTo(2 * (halfDiagonal - Math.abs(row - 239.5)), within(2.0));
        }
    }
}
