package org.voxtouch.demo.physics;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.testing.TableRoom;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.World;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.surface.RoomSurface;
import org.voxtouch.vision.surface.RoomSurfaces;

class RoomPhysicsTest {
    private static final Floor FLOOR = new Floor(new Vector3f(0, 1, 0), 1.2f);
    private static final List<RoomSurface> ROOM =
            RoomSurfaces.of(TableRoom.scan(true)).surfaces();

    /** Where a thing is three seconds after it was thrown down, checking that it has stopped. */
    private static Vector3fc drop(List<RoomSurface> room, Shape shape, Vector3fc from, float speed) {
        Body body = World.create().add(shape).moveTo(from).setVelocity(0, -speed, 0);
        try (Dynamics dynamics = new Dynamics(FLOOR, 9.81f)) {
            RigidBody rigid = dynamics.add(body, 0.2f, speed > 0 ? 0 : 0.4f);
            dynamics.setRoom(room);
            IntStream.range(0, 90).forEach(frame -> dynamics.advance(1 / 30.0));
            assertThat(rigid.velocity(new Vector3f()).length()).isLessThan(0.02f);
            return body.position();
        }
    }

    @ParameterizedTest
    @CsvSource({"ball, 0", "ball, 25", "box, 0", "box, 10"})
    void thingRestsOnTheTableAndWithoutTheRoomFallsThrough(String kind, float speed) {
        Shape shape = kind.equals("ball") ? Shape.sphere(0.05f) : Shape.box(0.3f, 0.1f, 0.2f);
        Vector3f from = new Vector3f(0, 0.2f, -2.4f);
        assertThat(drop(ROOM, shape, from, speed).y()).isCloseTo(TableRoom.TOP + 0.05f, within(0.01f));
        assertThat(drop(List.of(), shape, from, speed).y()).isCloseTo(-1.15f, within(0.01f));
    }

    @Test
    void ballBesideTheTableLandsOnTheFloor() {
        assertThat(drop(ROOM, Shape.sphere(0.05f), new Vector3f(0.6f, 0, -2.4f), 0)
                        .y())
                .isCloseTo(-1.15f, within(0.01f));
    }

    /** On the cabinet, and on the table. */
    @ParameterizedTest
    @CsvSource({"0, 1.35, -0.27, -3.55", "1, 0.85, -0.3, -1.9"})
    void ballRestsOnWhatStereoSeesOfThePerformersFurniture(long seed, float x, float top, float z) {
        Performer performer = new Performer(seed);
        try (AvatarSource source = AvatarSource.fromStereo(
                performer, Calibration.of(performer.rig()), VisionSettings.DEFAULT.withCountdownSeconds(0), null)) {
            List<RoomSurface> room =
                    RoomSurfaces.of(requireNonNull(source.roomScan())).surfaces();
            Vector3fc rest = drop(room, Shape.sphere(0.08f), new Vector3f(x, 0.3f, z), 0);
            assertThat(rest.distance(x, top + 0.08f, z)).isLessThan(0.08f);
        }
    }
}
