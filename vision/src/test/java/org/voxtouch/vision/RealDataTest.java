package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.World;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.RealData;

class RealDataTest {
    private static final VisionSettings QUIET = VisionSettings.DEFAULT.withNotices(Notices.IGNORED);

    private static final Vector3f CAN = new Vector3f(0.07f, -0.14f, -0.77f);

    private static AvatarSource depthFolder(String name) {
        return AvatarSource.fromDepth(
                Recording.open(RealData.path("depth/" + name), RecordingOptions.DEFAULT.withNotices(Notices.IGNORED)),
                QUIET);
    }

    /** The fingers' place is from OpenCV 4.6's own rectification and SGBM, on frames 0 and 100. The can stands on the desk that the arm rests on. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sphereAtTheFingersIsTouchedAndThoseBesideThemAreNot(boolean swapped) {
        Path hand = RealData.path("footage/usb-stereo-hand");
        List<String> notes = new CopyOnWriteArrayList<>();
        Footage footage = Footage.open(
                hand.resolve(swapped ? "right_video.avi" : "left_video.avi"),
                hand.resolve(swapped ? "left_video.avi" : "right_video.avi"));
        try (AvatarSource source = AvatarSource.fromStereo(
                footage,
                Calibration.read(
                        List.of(hand.resolve("stereo_cam.yml")),
                        CalibrationOptions.DEFAULT.withNotices(Notices.IGNORED)),
                QUIET.withNotices(notes::add))) {
            World world = World.create().setVolume(source.layout().volume());
            world.add(Shape.sphere(0.04f)).moveTo(CAN);
            Body fingers = world.add(Shape.sphere(0.03f)).moveTo(-0.105f, 0.034f, -0.68f);
            world.add(Shape.sphere(0.03f)).moveTo(0.03f, 0.034f, -0.68f);
            world.add(Shape.sphere(0.03f)).moveTo(-0.105f, 0.034f, -0.55f);
            world.add(Shape.sphere(0.03f)).moveTo(-0.105f, 0.16f, -0.68f);
            int touching = 0;
            for (DepthFrame frame : source) {
                assertThat(world.step(frame)).allMatch(event -> event.body().equals(fingers));
                touching += fingers.isTouching() ? 1 : 0;
            }
            assertThat(touching).isGreaterThan(120);
            assertThat(notes.stream().anyMatch(note -> note.contains("swapped")))
                    .isEqualTo(swapped);
        }
    }

    @Test
    void walkersComeOutWholeAndTheEmptyRoomHasNoAvatar() {
        try (AvatarSource source = depthFolder("ist-lab-walkers")) {
            Floor floor = source.layout().floor();
            assertThat(floor.tiltDegrees()).isBetween(20f, 35f);
            World world = World.create(WorldSettings.DEFAULT.withOctreeDepth(8))
                    .setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                long file = frame.number() + 1;
                if (file >= 7 && file <= 26) {
                    assertThat(frame.depth()).containsOnly(0);
                } else if (file == 40) {
                    assertThat(world.avatar().people())
                            .hasSize(2)
                            .allSatisfy(person ->
                                    assertThat(floor.heightOf(person.center())).isBetween(0.8f, 1.3f));
                    double[] heights = IntStream.range(0, frame.depth().length)
                            .filter(i -> frame.depth()[i] > 0)
                            .mapToDouble(i -> floor.heightOf(frame.intrinsics()
                                    .unproject(i % 640, Math.floorDiv(i, 640), frame.depth()[i], new Vector3f())))
                            .sorted()
                            .toArray();
                    assertThat(heights[0]).isBetween(0.02, 0.2);
                    assertThat(heights[heights.length - 1]).isBetween(1.6, 2.0);
                }
            }
        }
    }
}
