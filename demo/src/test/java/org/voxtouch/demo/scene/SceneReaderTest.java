package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.room.PlayArea;

class SceneReaderTest {
    private static final String VALID = """
            {
              "volume": {"center": [0, 0, -2], "size": 2.56},
              "octreeDepth": 6, "taper": true, "playArea": {"sides": [-1, 1], "distances": [1.5, 3], "maxPlayers": 2},
              "objects": [
                {"name": "ball", "sphere": 0.1, "position": [0, 0, -1], "velocity": [0, 0, -2]},
                {"box": [0.2, 0.3, 0.4], "rotationDegrees": [0, 90, 0], "mass": 1, "color": "#102030"},
                {"capsule": [0.05, 0.5]}
              ]
            }
            """;

    @TempDir
    Path folder;

    private FileScene read(String text) throws IOException {
        return SceneReader.read(Files.writeString(folder.resolve("scene.json"), text));
    }

    @Test
    void everyKeyIsRead() throws IOException {
        FileScene scene = read(VALID);
        assertThat(scene.volume()).isEqualTo(Volume.DEFAULT);
        assertThat(scene.playArea())
                .isEqualTo(PlayArea.EVERYWHERE
                        .withSides(-1, 1)
                        .withDistances(1.5f, 3)
                        .withMaxPlayers(2));
        assertThat(scene.octreeDepth()).isEqualTo(6);
        assertThat(scene.settings(WorldSettings.DEFAULT).taper()).isTrue();
        assertThat(scene.objects()).extracting(SceneObject::name).containsExactly("ball", "box-1", "capsule-2");
        SceneObject box = scene.objects().get(1);
        assertThat(List.of(box.shape(), box.mass(), box.color()))
                .containsExactly(Shape.box(0.2f, 0.3f, 0.4f), 1f, 0x102030);
        assertThat(box.rotation().transform(new Vector3f(1, 0, 0)).distance(0, 0, -1))
                .isLessThan(1e-6f);
    }

    @Test
    void nullIsAKeyThatIsNotSet() throws IOException {
        FileScene scene = read("{\"volume\": null, \"objects\": [{\"name\": null, \"box\": null, \"sphere\": 0.1}]}");
        assertThat(scene.volume()).isNull();
        assertThat(scene.objects()).extracting(SceneObject::name).containsExactly("sphere-0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"position\" | \"positon\" | line 5: \"positon\" is not a key here. Did you mean \"position\"?",
                "\"rotationDegrees\" | \"rotation\" | Did you mean \"rotationDegrees\"?",
                "\"center\" | \"centre\" | Did you mean \"center\"?",
                "\"sphere\": 0.1, | '' | no shape",
                "\"sphere\": 0.1 | \"sphere\": -1 | must be from 0.0001",
                "\"sphere\": 0.1 | \"sphere\": NaN | not a number",
                "\"sphere\": 0.1 | \"sphere\": 0.1, \"sphere\": 0.2 | is there twice",
                "[1.5, 3] | [3, 1.5] | must be [near, far] in metres, with the smaller number first",
                "[1.5, 3] | [150, 300] | must be from 0 to 30",
                "\"maxPlayers\": 2 | \"maxPlayers\": 0 | from 1 to 100",
                "[0, 0, -1] | [0, 0] | must be 3 numbers",
                "\"octreeDepth\": 6 | \"octreeDepth\": 12 | from 1 to 9",
                "\"size\": 2.56}, | \"size\": 2.56} | line 3: this is not valid JSON"
            })
    void faultsAreNamedWithTheirLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(VALID.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("scene.json")
                .hasMessageContaining(message);
    }

    @Test
    void tooManyObjectsAreRefused() {
        assertThatThrownBy(() -> read("{objects: [" + "{sphere: 1},".repeat(SceneReader.MAX_OBJECTS + 1) + "]}"))
                .hasMessageContaining("limit is 10000");
    }

    @Property(seed = "12", tries = 1000)
    void mutatedSceneGivesASceneOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int at = random.nextInt(VALID.length() - 4);
        String inserted = List.of("", "-", "1e99", "[", "]", "{", "}", "null", ",", "\"", "[]", "0")
                .get(random.nextInt(12));
        Path file = Files.writeString(
                Files.createTempFile("scene", ".json"),
                VALID.substring(0, at) + inserted + VALID.substring(at + random.nextInt(5)));
        try {
            assertThat(SceneReader.read(file).objects()).hasSizeLessThan(5);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
