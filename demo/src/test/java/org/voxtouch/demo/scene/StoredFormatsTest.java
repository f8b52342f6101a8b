package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.performer.Performers;
import org.voxtouch.solids.Solid;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.surface.RoomSurface;
import org.voxtouch.vision.surface.RoomSurfaces;
import org.voxtouch.vision.surface.SurfaceKind;

/** What the formats have gained since the first release, read from files that are never made again. */
class StoredFormatsTest {
    private static final Path DATA = Path.of("../test-data");
    private static final Path WITH_ROOM = DATA.resolve("recording-format-1-room");

    @Test
    void recordingGivesEveryFrameWithColoursAndPartsAndItsRoom() {
        List<String> notices = new ArrayList<>();
        try (Recording recording = Recording.open(WITH_ROOM, RecordingOptions.DEFAULT.withNotices(notices::add))) {
            List<Long> numbers = new ArrayList<>();
            for (DepthFrame frame : recording) {
                numbers.add(frame.number());
                assertThat(frame.colors()).hasSameSizeAs(frame.depth());
                assertThat(frame.parts()).contains(BodyPart.HEAD.code(), BodyPart.RIGHT_FOOT.code());
            }
            assertThat(numbers).containsExactly(71L, 72L);
            assertThat(recording.roomFrames()).containsExactly(71L);
            assertThat(RoomSurfaces.of(recording.roomScan(71)).surfaces())
                    .extracting(RoomSurface::kind)
                    .anySatisfy(kind -> assertThat(kind).isInstanceOfSatisfying(SurfaceKind.Plane.class, floor -> {
                        assertThat(floor.normal().y()).isGreaterThan(0.99f);
                        assertThat(-floor.offset())
                                .isCloseTo(Performers.LAYOUT.floor().height(), within(0.05f));
                    }));
        }
        assertThat(notices).singleElement().asString().contains("2 frames of 320x240");
    }

    @Test
    void sceneGivesItsCutMeshAndTheFeltParts() {
        List<SceneObject> objects =
                SceneReader.read(WITH_ROOM.resolve("scene.json")).objects();
        // Two cubes of 10 cm side by side, cut to half their depth, less a notch of a quarter.
        assertThat(((Solid) objects.get(0).shape()).volume()).isCloseTo(0.75e-3, withinPercentage(1));
        assertThat(objects.get(0).feltParts()).containsExactly(BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND);
        assertThat(objects.get(1).feltParts()).containsExactly(BodyPart.HEAD);
    }

    @Test
    void replayTouchesOnlyWhatFeelsTheHand(@TempDir Path folder) throws IOException {
        Path touches = folder.resolve("touches.jsonl");
        Cli.succeed("replay", WITH_ROOM, "--headless", "--touches", touches);
        assertThat(Cli.events(touches))
                .extracting(
                        touch -> touch.get("object").text(),
                        touch -> touch.get("part").text())
                .containsOnly(tuple("slab", "rightHand"));
    }

    @Test
    void swappedCalibrationHoldsTheSameRig() {
        assertThat(Calibration.read(DATA.resolve("rig-format-1-swapped.yml")).rig())
                .isEqualTo(Calibration.read(DATA.resolve("rig-format-1.yml")).rig());
    }
}
