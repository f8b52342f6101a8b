package org.voxtouch.vision.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.room.RoomScan;

class RoomSurfacesTest {
    /** A Kinect's. */
    private static final double NOISE = 0.0015;

    private final MadeUpRoom room = new MadeUpRoom();

    private List<RoomSurface> surfaces() {
        return RoomSurfaces.of(room.scan(NOISE, 1)).surfaces();
    }

    /** The one plane within 2 degrees and 3 cm of that through a point of the room, across one of its axes. */
    private RoomSurface plane(List<RoomSurface> surfaces, int axis, float at) {
        Vector3f unit = new Vector3f().setComponent(axis, 1);
        Vector3f normal = room.direction(unit.x, unit.y, unit.z);
        float offset = normal.dot(room.point(unit.x * at, unit.y * at, unit.z * at));
        List<RoomSurface> found = surfaces.stream()
                .filter(surface -> surface.kind() instanceof SurfaceKind.Plane plane
                        && plane.normal().angle(normal) < Math.toRadians(2)
                        && Math.abs(plane.offset() - offset) < 0.03)
                .toList();
        assertThat(found).as("planes at %s on axis %s", at, axis).hasSize(1);
        return found.get(0);
    }

    private float distance(RoomSurface surface, float x, float y, float z) {
        Vector3f point = room.point(x, y, z);
        return surface.distance(point.x, point.y, point.z);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, NOISE, 0.005})
    void bareRoomIsThreePlanesThatAllMeet(double noise) {
        List<RoomSurface> surfaces =
                RoomSurfaces.of(room.backWall().scan(noise, 2)).surfaces();
        assertThat(surfaces)
                .containsExactlyInAnyOrder(
                        plane(surfaces, 1, 0),
                        plane(surfaces, 2, MadeUpRoom.BACK),
                        plane(surfaces, 0, -MadeUpRoom.SIDE));
        assertThat(surfaces).allSatisfy(surface -> {
            assertThat(surface.neighbours()).hasSize(2);
            assertThat(surface.loops()).hasSize(1);
            assertThat(surface.boundsRoom()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"0.1, -2.5, 0.003", "0.15, -3.5, 0.0015", "0.2, -3, 0", "0.3, -2, 0.003", "0.5, -3.2, 0.0015"})
    void pillarHasItsRadiusAndAxis(float radius, float z, double noise) {
        List<RoomSurface> surfaces = RoomSurfaces.of(
                        room.backWall().pillar(0.2f, z, radius).scan(noise, 3))
                .surfaces();
        assertThat(surfaces)
                .hasSize(4)
                .filteredOn(surface -> !surface.boundsRoom())
                .singleElement()
                .extracting(RoomSurface::kind)
                .isInstanceOfSatisfying(SurfaceKind.Cylinder.class, pillar -> {
                    assertThat(pillar.radius()).isCloseTo(radius, within(0.1f * radius));
                    assertThat(Math.abs(pillar.axis().dot(room.direction(0, 1, 0))))
                            .isGreaterThan(0.9994f);
                    assertThat(room.point(0.2f, 0, z)
                                    .sub(pillar.point())
                                    .cross(pillar.axis())
                                    .length())
                            .isLessThan(0.03f);
                });
    }

    @Test
    void ballIsOneFreeSurfaceWithinItsTolerance() {
        room.backWall().ball(new Vector3f(0, 0.4f, -2.4f), 0.4f);
        List<RoomSurface> things =
                surfaces().stream().filter(surface -> !surface.boundsRoom()).toList();
        assertThat(things).hasSize(1);
        float tolerance = ((SurfaceKind.Free) things.get(0).kind()).tolerance();
        assertThat(tolerance).isBetween(0.02f, 0.035f);
        float[] xyz = things.get(0).vertices();
        for (int i = 0; i < xyz.length; i += 3) {
            assertThat(room.point(0, 0.4f, -2.4f).distance(xyz[i], xyz[i + 1], xyz[i + 2]))
                    .isCloseTo(0.4f, within(tolerance));
        }
    }

    @Test
    void roundedEdgeOfACrateComesOutSharp() {
        RoomScan blurred = MadeUpRoom.blur(
                room.backWall().box(-0.5f, 0, -2.8f, 0.5f, 0.6f, -2).scan(NOISE, 1));
        List<RoomSurface> surfaces = RoomSurfaces.of(blurred).surfaces();
        RoomSurface top = plane(surfaces, 1, 0.6f);
        RoomSurface front = plane(surfaces, 2, -2);
        assertThat(top.neighbours()).contains(surfaces.indexOf(front));
        for (float x = -0.4f; x < 0.4f; x += 0.05f) {
            assertThat(distance(top, x, 0.6f, -2)).isCloseTo(0, within(0.006f));
            assertThat(distance(front, x, 0.6f, -2)).isCloseTo(0, within(0.006f));
            assertThat(distance(top, x, 0.6f, -1.95f)).isCloseTo(0.05f, within(0.006f));
        }
    }

    @Test
    void floorAndWallGoOnBehindACrateAndAPerson() {
        room.backWall().box(0, 0, -3, 0.8f, 0.5f, -2.4f).person(-1, -3);
        List<RoomSurface> surfaces = surfaces();
        RoomSurface floor = plane(surfaces, 1, 0);
        RoomSurface wall = plane(surfaces, 2, MadeUpRoom.BACK);
        assertThat(floor.loops()).hasSize(1);
        assertThat(wall.loops()).hasSize(1);
        assertThat(distance(floor, 0.4f, 0.1f, -2.8f)).isCloseTo(0.1f, within(0.01f));
        assertThat(distance(wall, -1.5f, 0.6f, -4.4f)).isCloseTo(0.1f, within(0.01f));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.7, 2"})
    void openingInAWallStaysOpen(float sill, int loops) {
        room.backWallWithOpening(sill, 1.7f);
        RoomSurface wall = plane(surfaces(), 2, MadeUpRoom.BACK);
        assertThat(wall.loops()).hasSize(loops);
        assertThat(distance(wall, -0.05f, 1.2f, MadeUpRoom.BACK)).isCloseTo(0.45f, within(0.05f));
    }

    @Test
    void glassThatGivesNoDepthStaysOpen() {
        room.backWall().glass();
        assertThat(plane(surfaces(), 2, MadeUpRoom.BACK).loops()).hasSize(2);
    }

    @Test
    void topThatGivesNoDepthIsPutOnItsFront() {
        room.backWall().box(-0.5f, 0, -3, 0.5f, 0.9f, -2.5f).lose(-0.5f, 0.9f, -3, 0.5f, 0.901f, -2.5f);
        assertThat(plane(surfaces(), 1, 0.9f).area()).isCloseTo(0.5f, within(0.1f));
    }

    @Test
    void meshIsBoundedByItsLoopsAndFindsItsNearestTriangle() {
        room.backWallWithOpening(0.7f, 1.7f).pillar(-1, -3, 0.2f).ball(new Vector3f(0, 0.4f, -2.4f), 0.4f);
        Random random = new Random(1);
        for (RoomSurface surface : surfaces()) {
            int[] corners = surface.triangles();
            Set<List<Integer>> open = new HashSet<>();
            for (int i = 0; i < corners.length; i++) {
                int next = corners[i % 3 == 2 ? i - 2 : i + 1];
                if (!open.remove(List.of(next, corners[i]))) {
                    open.add(List.of(corners[i], next));
                }
            }
            assertThat(open)
                    .hasSize(surface.loops().stream().mapToInt(List::size).sum());
            for (int i = 0; i < 20; i++) {
                Vector3f place = room.point(random.nextFloat(-2, 2), random.nextFloat(2), random.nextFloat(-5, -1));
                Vector3f point = new Vector3f();
                assertThat(surface.nearest(place, 100, point, new Vector3f())).isTrue();
                assertThat(point.distance(place)).isCloseTo(slowDistance(surface, place), within(0.001f));
            }
        }
    }

    private static float slowDistance(RoomSurface surface, Vector3fc place) {
        float[] xyz = surface.vertices();
        List<Vector3f> corners = Arrays.stream(surface.triangles())
                .mapToObj(i -> new Vector3f(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList();
        float least = Float.MAX_VALUE;
        Vector3f point = new Vector3f();
        for (int i = 0; i < corners.size(); i += 3) {
            Intersectionf.findClosestPointOnTriangle(
                    corners.get(i), corners.get(i + 1), corners.get(i + 2), place, point);
            least = point.distance(place) < least ? point.distance(place) : least;
        }
        return least;
    }

    @Test
    void nothingAndNoiseHaveNoSurfaces() {
        float[] depth = new float[MadeUpRoom.CAMERA.pixelCount()];
        assertThat(RoomSurfaces.of(new RoomScan(MadeUpRoom.CAMERA, depth)).surfaces())
                .isEmpty();
        Random random = new Random(1);
        IntStream.range(0, depth.length).forEach(i -> depth[i] = random.nextFloat(0.5f, 5));
        assertThat(RoomSurfaces.of(new RoomScan(MadeUpRoom.CAMERA, depth)).surfaces())
                .isEmpty();
        assertThat(RoomSurfaces.of(new RoomScan(new Intrinsics(1, 1, 1, 1, 0, 0), new float[] {1}))
                        .surfaces())
                .isEmpty();
    }

    @Test
    void scanDiffersForAStoolButNotForNoise() {
        RoomScan before = room.backWall().scan(NOISE, 1);
        assertThat(room.scan(NOISE, 2).differsFrom(before)).isFalse();
        assertThat(room.box(0, 0, -3, 0.4f, 0.5f, -2.6f).scan(NOISE, 2).differsFrom(before))
                .isTrue();
    }
}
