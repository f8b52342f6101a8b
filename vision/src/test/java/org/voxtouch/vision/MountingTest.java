package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.BoxRoom;
import org.voxtouch.vision.testing.BoxRoom.Board;
import org.voxtouch.vision.testing.HeardNotices;

/** The floor is the plane that people stand on, however the rig is turned, in a room whose walls and ceiling are in view. */
class MountingTest {
    private final HeardNotices heard = new HeardNotices();

    private AvatarSource open(DepthSource depth) {
        return AvatarSource.fromDepth(
                depth, VisionSettings.DEFAULT.withNotices(heard).withCountdownSeconds(0), null);
    }

    /** Comes after a second, and walks across the room. */
    private static DoubleFunction<List<Board>> walker(double height) {
        return time -> time < 1 ? List.of() : List.of(new Board(0.5 * time - 1.2, 0.4, 0, height, 2.5));
    }

    private static void read(AvatarSource source, double seconds) {
        for (int i = 0; i < seconds * BoxRoom.FRAMES_PER_SECOND; i++) {
            source.read();
        }
    }

    private static void assertFloor(AvatarSource source, BoxRoom room) {
        Floor floor = source.layout().floor();
        assertThat(floor).isNotNull();
        assertThat(floor.height()).isCloseTo(BoxRoom.CAMERA_METRES, within(0.05f));
        assertThat(floor.up().angle(room.up())).isLessThan((float) Math.toRadians(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270, 160})
    void filmHasItsFloorFromTheStart(int rollDegrees) {
        BoxRoom room = new BoxRoom(rollDegrees, 4, walker(1.75));
        try (AvatarSource source = open(room.onFiles())) {
            World world = World.create();
            source.layout().applyTo(world);

            assertFloor(source, room);
            assertThat(world.cameraPose().rotation().transform(room.up(), new Vector3f()).y)
                    .isCloseTo(1, within(0.001f));
        }
    }

    @Test
    void liveRigFindsItsFloorWhenSomeoneComesAndKeepsItInAnEmptyRoom() {
        BoxRoom room = new BoxRoom(180, 100, time -> time < 4 ? walker(1.75).apply(time) : List.of());
        try (AvatarSource source = open(room)) {
            read(source, 3.5);

            assertFloor(source, room);
            assertThat(heard.all()).anyMatch(note -> note.contains("upside down."));

            source.relearnRoom();
            read(source, 1);

            assertFloor(source, room);
        }
    }

    @Test
    void ceilingWithinReachIsNoFloorAndThatIsSaid() {
        BoxRoom room = new BoxRoom(0, 4, walker(BoxRoom.CEILING_METRES - 0.05)).withDarkFloor();
        try (AvatarSource source = open(room.onFiles())) {
            assertThat(source.layout().floor()).isNull();
            assertThat(heard.all()).anyMatch(note -> note.startsWith("Found no floor"));
        }
    }

    @Test
    void wallThatSomeoneLeansOnIsNoFloor() {
        double wall = BoxRoom.HALF_WIDTH_METRES;
        BoxRoom room = new BoxRoom(
                        0,
                        4,
                        time -> time < 1
                                ? List.of()
                                : List.of(
                                        new Board(wall - 0.95, 0.4, 0, 1.75, 2 + time / 4),
                                        new Board(wall - 0.4, 0.8, 1.3, 1.45, 2 + time / 4)))
                .withDarkFloor();
        try (AvatarSource source = open(room.onFiles())) {
            assertThat(source.layout().floor()).isNull();
        }
    }
}
