package org.voxtouch.vision.surface;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.RealData;

class RealRoomsTest {
    private static RoomSurfaces roomOf(String name) {
        try (AvatarSource source =
                AvatarSource.fromDepth(Recording.open(RealData.path("depth/" + name)), VisionSettings.DEFAULT)) {
            return RoomSurfaces.of(requireNonNull(source.roomScan()));
        }
    }

    /** The area of the planes within 10 degrees of a normal, between two distances from the camera. */
    private static double area(RoomSurfaces room, Vector3f normal, double nearest, double farthest) {
        return room.surfaces().stream()
                .filter(surface -> surface.kind() instanceof SurfaceKind.Plane plane
                        && plane.normal().angle(normal) < Math.toRadians(10)
                        && -plane.offset() > nearest
                        && -plane.offset() < farthest)
                .mapToDouble(RoomSurface::area)
                .sum();
    }

    @Test
    void laboratoryHasItsFloorTwoWallsAndDesks() {
        RoomSurfaces room = roomOf("ist-lab-walkers");
        Vector3f up = new Vector3f(0.17f, 0.87f, 0.46f);
        assertThat(area(room, up, 2.3, 2.42)).as("floor").isGreaterThan(15);
        assertThat(area(room, up, 1.55, 1.72)).as("desks").isGreaterThan(1.5);
        assertThat(area(room, new Vector3f(0.45f, -0.4f, 0.8f), 6, 7.2))
                .as("far wall")
                .isGreaterThan(3);
        assertThat(area(room, new Vector3f(-0.88f, -0.05f, 0.46f), 4, 5))
                .as("right wall")
                .isGreaterThan(3);
    }

    @Test
    void livingRoomHasTheSofasSeatAndFront() {
        RoomSurfaces room = roomOf("realsense-two-people");
        assertThat(area(room, new Vector3f(0, 1, 0), 0.55, 0.85)).as("seat").isGreaterThan(0.2);
        assertThat(area(room, new Vector3f(0.2f, 0.05f, 1), 2.25, 2.45))
                .as("front")
                .isGreaterThan(0.1);
        assertThat(area(room, new Vector3f(0.2f, 0, 1), 2.85, 3.1))
                .as("cupboard")
                .isGreaterThan(1);
    }
}
