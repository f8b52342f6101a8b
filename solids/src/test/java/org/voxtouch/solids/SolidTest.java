package org.voxtouch.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;

class SolidTest {
    @TempDir
    Path folder;

    private static float[] boxCorners(float x, float width, float height, float depth) {
        float[] xyz = new float[24];
        for (int digit = 0; digit < 8; digit++) {
            xyz[3 * digit] = x + width * (digit >> 2);
            xyz[3 * digit + 1] = height * ((digit >> 1) & 1);
            xyz[3 * digit + 2] = depth * (digit & 1);
        }
        return xyz;
    }

    private static Solid speckled(long seed) {
        Random random = new Random(seed);
        Solid slab = Solid.extrude(8, 8, (column, row) -> random.nextBoolean(), 5, 0.1f);
        return slab.difference(Solid.extrude(8, 8, (column, row) -> random.nextBoolean(), 5, 0.1f)
                .transformed(new Vector3f(), new Quaternionf().rotateY(1.57f), 1));
    }

    static Path real(String name) {
        assumeTrue(System.getenv("VOXTOUCH_DATA") != null, "VOXTOUCH_DATA is not set, so there is no real data");
        return Path.of(System.getenv("VOXTOUCH_DATA"), "meshes", name);
    }

    /** The triangles of multibody.stl face both ways, so its signed volume of 0.0037 is not the space that it encloses. */
    @ParameterizedTest
    @CsvSource({
        "20mm-xyz-cube.stl, 7938.68",
        "7_8ths_cube.stl, 56000",
        "angle_block.STL, 1.14552",
        "plate_holes.STL, 767362",
        "torus.STL, 4.91755",
        "multibody.stl, 0.00742322",
        "fandisk.obj, 0.679353",
        "quadknot.obj, 1057310",
        "sphere.ply, 4.15274",
        "octagonal_pocket.ply, 0.000250353"
    })
    void closedMeshesComeWithinThreePercentOfTheirVolume(String name, double volume) {
        Mesh mesh = Mesh.read(real(name));
        Solid solid = mesh.toSolid(9);

        assertThat(mesh.boundaryLoops()).isZero();
        assertThat(solid.volume()).isCloseTo(volume, withinPercentage(3));
        assertThat(solid.boxCount()).isLessThan(8 * 512 * 512);
    }

    @ParameterizedTest
    @CsvSource({"teapot.stl, 64, 6", "suzanne.ply, 42, 4"})
    void openMeshesAreDiagnosedAndCapped(String name, int edges, int loops) {
        Mesh mesh = Mesh.read(real(name));
        assertThat(mesh.boundaryEdges()).isEqualTo(edges);
        assertThat(mesh.boundaryLoops()).isEqualTo(loops);
        assertThat(mesh.suggestedHoles()).isEqualTo(Mesh.Holes.CAP);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.004f, 0.023f, 0.04f})
    void thinPlateKeepsItsVolume(float thickness) {
        assertThat(Mesh.of(boxCorners(0, 1, 0.7f, thickness), Meshes.BOX_FACES)
                        .toSolid(7)
                        .volume())
                .isCloseTo(0.7 * thickness, withinPercentage(0.1));
    }

    @Test
    void objInUtf16IsRefusedForThat(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("a.obj"), "v 0 0 0\n", StandardCharsets.UTF_16);
        assertThatThrownBy(() -> Mesh.read(file)).hasMessageContaining("UTF-16");
    }

    @Test
    void boxWithoutALidIsCappedAndASheetStaysAShell() {
        Mesh open = Mesh.of(boxCorners(0, 1, 1, 1), Arrays.copyOf(Meshes.BOX_FACES, 30));
        assertThat(List.of(open.boundaryLoops(), open.boundaryEdges())).containsExactly(1, 4);
        assertThat(open.toSolid(5).volume()).isCloseTo(1, within(1e-5));
        assertThat(open.toSolid(5, Mesh.Holes.SHELL, open.min(), open.max(), share -> {})
                        .cellCount())
                .isEqualTo(32 * 32 * 32 - 30 * 30 * 31);
        assertThat(Mesh.of(boxCorners(0, 1, 1, 1), Arrays.copyOf(Meshes.BOX_FACES, 6))
                        .toSolid(4)
                        .cellCount())
                .isEqualTo(16 * 16);
        assertThat(open.castRay(new Vector3f(0.3f, 0.4f, 5), new Vector3f(0, 0, -2))
                        .distance())
                .isCloseTo(5, within(1e-5f));
    }

    @Test
    void textPlyThatLacksItsLastFaceIsRefused() throws IOException {
        String cut = """
                ply
                format ascii 1.0
                element vertex 3
                property float x
                property float y
                property float z
                element face 2
                property list uchar int vertex_indices
                end_header
                0 0 0
                1 0 0
                0 1 0
                3 0 1 2
                """;
        Path file = Files.writeString(folder.resolve("cut.ply"), cut);
        assertThatThrownBy(() -> Mesh.read(file)).hasMessageContainingAll("cut.ply", "cut short");
        assertThat(Mesh.read(Files.writeString(file, cut + "3 0 2 1\n")).triangleCount())
                .isEqualTo(2);
    }

    @Test
    void flippedTriangleDoesNotEmptyTheSolid() {
        int[] faces = Meshes.BOX_FACES.clone();
        faces[31] = Meshes.BOX_FACES[32];
        faces[32] = Meshes.BOX_FACES[31];
        assertThat(Mesh.of(boxCorners(0, 1, 1, 1), faces).toSolid(3).volume()).isCloseTo(1, within(1e-5));
    }

    @Test
    void solidsOnDifferentGridsCombine() {
        Solid first = Mesh.of(boxCorners(0, 1, 1, 1), Meshes.BOX_FACES).toSolid(6);
        Solid second =
                Mesh.of(boxCorners(0.5f, 1.5f, 1, 0.5f), Meshes.BOX_FACES).toSolid(6);
        assertThat(first.union(second).volume()).isCloseTo(1.5, withinPercentage(1));
        assertThat(first.intersection(second).volume()).isCloseTo(0.25, withinPercentage(1));
        assertThat(first.difference(second).volume()).isCloseTo(0.75, withinPercentage(1));
        assertThat(first.difference(first).union(second).volume()).isEqualTo(second.volume());
    }

    private static DepthFrame hand(int number) {
        DepthFrame frame = new DepthFrame(new Intrinsics(320, 240, 260, 260, 159.5f, 119.5f)).setTime(number / 30.0);
        IntStream.range(112, 128).forEach(y -> Arrays.fill(frame.depth(), 320 * y + 152, 320 * y + 168, 2));
        return frame;
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.25, true"})
    void fastWallWithAHolePassesAroundAHandOrHitsItOnce(float aside, boolean hits) {
        World world = World.create();
        Solid wall = Solid.extrude(64, 64, (column, row) -> Math.hypot(column - 31.5, row - 31.5) > 10, 1, 0.015f);
        world.add(wall).moveTo(aside, 0, -1).setVelocity(0, 0, -20);
        List<ContactEvent> events = IntStream.range(0, 5)
                .mapToObj(i -> world.step(hand(i)))
                .flatMap(List::stream)
                .toList();

        assertThat(events).hasSize(hits ? 2 : 0);
        if (hits) {
            assertThat(events.get(0).time()).isCloseTo(0.9925 / 20, within(0.0005));
            assertThat(events.get(0).normal().z()).isGreaterThan(0.95f);
        }
    }

    @Test
    void pictureKeepsItsLeftAndItsTopAndMovesByItsBasis() {
        Solid corner = Solid.extrude(4, 2, (column, row) -> column == 0 && row == 0, 1, 1);
        assertThat(List.of(corner.min(), corner.max()))
                .containsExactly(new Vector3f(-2, 0, -0.5f), new Vector3f(-1, 1, 0.5f));
        Solid moved = corner.transformed(new Vector3f(10, 0, 0), new Quaternionf().rotateZ((float) Math.PI), 2);
        assertThat(moved.distance(13, -1, 0)).isCloseTo(-1, within(1e-4f));
        assertThat(moved.volume()).isCloseTo(8, within(1e-3));
        List<Vector3f> centers = new ArrayList<>();
        moved.forEachBox(
                new Vector3f(0, 5, 0), new Quaternionf(), (index, center, sides) -> centers.add(new Vector3f(center)));
        assertThat(centers).singleElement().matches(center -> center.distance(13, 4, 0) < 1e-4f);
    }

    @Test
    void statueHasTheAvatarsShapeAndThickness() {
        World world = World.create(WorldSettings.DEFAULT.withTaper(false));
        world.step(hand(0));
        Solid statue = Solid.ofAvatar(world);
        assertThat(statue.distance(0, 0, -2.15f)).isNegative();
        assertThat(statue.distance(0, 0, -1.9f)).isCloseTo(0.1f, within(0.025f));
        assertThat(statue.volume()).isCloseTo(0.13 * 0.13 * 0.2, withinPercentage(25));
    }

    @Test
    void statueIsTheSameInAVolumeFourTimesAsWide() {
        World usual = World.create();
        World wide = World.create().setVolume(new Volume(new Vector3f(0, 0, -4.56f), 10.24f));
        usual.step(hand(0));
        wide.step(hand(0));
        wide.setVolume(Volume.DEFAULT);
        Solid expected = Solid.ofAvatar(usual);
        Solid statue = Solid.ofAvatar(wide);
        assertThat(statue.volume()).isCloseTo(expected.volume(), withinPercentage(20));
        assertThat(statue.boundingRadius()).isCloseTo(expected.boundingRadius(), within(0.05f));
        assertThat(statue.distance(0, 0, -1.9f)).isCloseTo(0.1f, within(0.025f));
    }

    @Test
    void statueOfATaperedAvatarIsAsThin() {
        World world = World.create(WorldSettings.DEFAULT.withTaper(true));
        world.step(hand(0));
        Solid statue = Solid.ofAvatar(world);
        assertThat(statue.distance(0, 0, -2.03f)).isNegative();
        assertThat(statue.distance(0, 0, -2.15f)).isGreaterThan(0.04f);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void ownFileGivesBackTheSolidAndItsSlices(int seed) {
        Solid solid = speckled(seed);
        SolidFiles.write(solid, folder.resolve("a.vxs"));
        assertThat(SolidFiles.read(folder.resolve("a.vxs")).cells).isEqualTo(solid.cells);
        List<Integer> order = new ArrayList<>();
        SolidFiles.slice(folder.resolve("a.vxs"), (z, side, cells) -> {
            order.add(z);
            IntStream.range(0, side * side)
                    .forEach(i -> assertThat(cells.get(i)).isEqualTo(solid.cells.nodeAt(i % side, i / side, z) >= 0));
        });
        assertThat(order).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void fileOfFormatOneStillOpens() {
        assertThat(SolidFiles.read(Path.of("../test-data/solid-format-1.vxs")).volume())
                .isCloseTo(1 / 6.0, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void stlHasTwoTrianglesAtEveryEdgeAndTheSolidsVolume(int seed) throws IOException {
        Solid solid = seed == 1 ? Solid.extrude(4, 4, (column, row) -> (column + row) % 2 == 0, 2, 1) : speckled(seed);
        SolidFiles.writeStl(solid, folder.resolve("a.stl"));
        ByteBuffer bytes =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.stl"))).order(ByteOrder.LITTLE_ENDIAN);
        Set<List<Vector3f>> edges = new HashSet<>();
        double volume = 0;
        for (int at = 96; at < 84 + 50 * bytes.getInt(80); at += 50) {
            Vector3f[] p = IntStream.of(at, at + 12, at + 24)
                    .mapToObj(i -> new Vector3f(bytes.getFloat(i), bytes.getFloat(i + 4), bytes.getFloat(i + 8)))
                    .toArray(Vector3f[]::new);
            IntStream.range(0, 3)
                    .forEach(k ->
                            assertThat(edges.add(List.of(p[k], p[(k + 1) % 3]))).isTrue());
            volume += new Vector3f(p[1]).cross(p[2]).dot(p[0]) / 6;
        }
        assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
        assertThat(volume).isCloseTo(solid.volume(), withinPercentage(4));
        assertThat(Mesh.read(folder.resolve("a.stl")).boundaryLoops()).isZero();
    }

    @Test
    void gltfIsReadWithItsNodesScale() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(36 * 12).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(Meshes.BOX_FACES)
                .forEach(corner ->
                        data.putFloat(corner >> 2).putFloat((corner >> 1) & 1).putFloat(corner & 1));
        Files.write(folder.resolve("box.bin"), data.array());
        Path file = Files.writeString(folder.resolve("box.gltf"), """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0, "scale": [2, 1, 3]}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "buffers": [{"uri": "box.bin", "byteLength": 432}],
                 "bufferViews": [{"buffer": 0, "byteLength": 432}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 36, "type": "VEC3", "min": [0, 0, 0], "max": [1, 1, 1]}]}
                """);
        assertThat(Mesh.read(file).toSolid(4).volume()).isCloseTo(6, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.stl | '' | empty",
                "a.obj | just words, and no mesh at all | cannot be used",
                "a.obj | v 0 0 0;v 1 0 0;v nan 1 0;f 1 2 3; | not a number",
                "a.obj | v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 9; | cannot be used",
                "a.ply | ply;format ascii 1.0;element vertex 2000000000;property float x;end_header;0 | cut short",
                "a.txt | v 0 0 0 | known kind"
            })
    void brokenMeshGetsAClearError(String name, String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
        assertThatThrownBy(() -> Mesh.read(file))
                .isInstanceOf(SolidException.class)
                .hasMessageContaining(name)
                .hasMessageContaining(message);
    }

    @Property(seed = "26", tries = 300)
    void damagedOwnFileGetsAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path file = Files.createTempFile("damaged", ".vxs");
        try {
            SolidFiles.write(speckled(1), file);
            byte[] bytes = Files.readAllBytes(file);
            bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(1, 256);
            Files.write(file, Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)));
            assertThatThrownBy(() -> SolidFiles.read(file))
                    .isInstanceOf(SolidException.class)
                    .hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
