package org.voxtouch.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.solids.Meshes.box;
import static org.voxtouch.solids.Meshes.checkedResults;
import static org.voxtouch.solids.Meshes.moved;
import static org.voxtouch.solids.Meshes.soup;
import static org.voxtouch.solids.Meshes.tetrahedron;
import static org.voxtouch.solids.Meshes.watertightVolume;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshBooleanTest {
    private final Mesh cube = box(0, 0, 0, 2, 2, 2);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "corners overlap,        1, 1, 1, 3, 3, 3, 1",
        "itself,                 0, 0, 0, 2, 2, 2, 8",
        "a whole face shared,    2, 0, 0, 4, 2, 2, 0",
        "part of a face shared,  2, 1, 1, 4, 3, 3, 0",
        "an island on a face,    2, .5, .25, 3, 1, 1, 0",
        "four faces in line,     1, 0, 0, 3, 2, 2, 4",
        "a whole edge shared,    2, 2, 0, 4, 4, 2, 0",
        "part of an edge shared, 2, 2, 1, 4, 4, 3, 0",
        "a corner shared,        2, 2, 2, 4, 4, 4, 0",
        "inside,                 .5, .5, .5, 1.5, 1.5, 1.5, 1",
        "inside and flush,       0, 0, 0, 1, 1, 1, 1",
        "around,                 -1, -1, -1, 3, 3, 3, 8",
        "right through,          .5, .5, -1, 1.5, 1.5, 3, 2",
        "apart,                  5, 5, 5, 6, 6, 6, 0"
    })
    void boxesInEveryPosition(String name, float x0, float y0, float z0, float x1, float y1, float z1, double common) {
        Mesh other = box(x0, y0, z0, x1, y1, z1);
        for (List<Mesh> results : List.of(checkedResults(cube, other), checkedResults(other, cube))) {
            assertThat(results.get(1).volume()).isCloseTo(common, within(1e-12));
            assertThat(results.get(1).triangleCount() == 0).isEqualTo(common == 0);
            for (Mesh result : results) {
                if (result.triangleCount() > 0) {
                    assertThat(soup(result.corners()).volume()).isCloseTo(result.volume(), within(1e-5));
                }
            }
        }
    }

    @Test
    void aSharedFaceLeavesNoWallInside() {
        Mesh joined = cube.union(moved(cube, 2, 0, 0));
        Mesh.RayHit hit = joined.castRay(new Vector3f(1, 0.7f, 0.4f), new Vector3f(1, 0, 0));
        assertThat(hit).extracting(Mesh.RayHit::distance).isEqualTo(3f);
    }

    @Test
    void nothingIsAMeshLikeAnyOther() {
        Mesh nothing = cube.difference(cube);
        assertThat(nothing.triangleCount()).isZero();
        assertThat(nothing.boundaryLoops()).isZero();
        assertThat(nothing.toSolid(3).cellCount()).isZero();
        assertThat(nothing.castRay(new Vector3f(), new Vector3f(1))).isNull();
        assertThat(checkedResults(moved(nothing, 1, 0, 0), cube))
                .extracting(Mesh::volume)
                .containsExactly(8.0, 0.0, 0.0);
    }

    @Test
    void aSliverOneFloatThickSurvivesItsFile(@TempDir Path folder) {
        Mesh sliver = cube.intersection(box(Math.nextDown(2f), -1, -1, 3, 3, 3));
        SolidFiles.writeMeshStl(sliver, folder.resolve("sliver.stl"));
        double volume = 4.0 * (2 - Math.nextDown(2f));
        assertThat(watertightVolume(sliver)).isCloseTo(volume, within(1e-15));
        assertThat(Mesh.read(folder.resolve("sliver.stl")).volume()).isCloseTo(volume, within(1e-15));
    }

    @Property(seed = "31", tries = 40)
    void aTurnTooSmallForFloatsStillGivesClosedResults(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh tilted = cube.transformed(new Vector3f(), new Quaternionf().rotationXYZ(random.nextFloat(), 1, 2), 1);
        float angle = (float) Math.pow(10, -4 - 4 * random.nextDouble());
        Mesh nudged = tilted.transformed(new Vector3f(), new Quaternionf().rotationXYZ(angle, -angle, angle), 1);
        assertThat(checkedResults(tilted, nudged).get(1).volume()).isCloseTo(8, within(100 * angle + 1e-5));
    }

    /** Boxes on a small grid share faces, edges and corners all the time, and their cells can be counted. */
    @Property(seed = "32", tries = 60)
    void chainsOfBoxesHaveTheVolumeOfTheirCells(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = cube.difference(cube);
        BitSet cells = new BitSet();
        for (int step = 0; step < 8; step++) {
            int[] low = random.ints(3, 0, 4).toArray();
            int[] high = Arrays.stream(low).map(at -> random.nextInt(at + 1, 5)).toArray();
            Mesh other = box(low[0], low[1], low[2], high[0], high[1], high[2]);
            boolean adds = random.nextInt(3) > 0;
            mesh = adds ? mesh.union(other) : mesh.difference(other);
            for (int x = low[0]; x < high[0]; x++) {
                for (int y = low[1]; y < high[1]; y++) {
                    cells.set(16 * x + 4 * y + low[2], 16 * x + 4 * y + high[2], adds);
                }
            }
            assertThat(mesh.volume()).isCloseTo(cells.cardinality(), within(1e-9));
            assertThat(watertightVolume(mesh)).isCloseTo(cells.cardinality(), within(1e-5));
        }
    }

    /** Their corners lie on each other's slanted faces and edges, and their crossings are fractions that no float holds. */
    @Property(seed = "33", tries = 100)
    void tetrahedraOnAGridObeyTheLawsOfSets(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh a = gridTetrahedron(random);
        Mesh b = gridTetrahedron(random);
        Mesh c = gridTetrahedron(random);
        List<Mesh> results = checkedResults(a, b);
        assertThat(results.get(1).difference(b).triangleCount()).isZero();
        assertThat(results.get(2).intersection(b).triangleCount()).isZero();
        assertThat(a.difference(results.get(1).union(results.get(2))).triangleCount())
                .isZero();
        assertThat(checkedResults(results.get(0), c).get(1).volume())
                .isCloseTo(a.intersection(c).union(b.intersection(c)).volume(), within(1e-12));
    }

    private static Mesh gridTetrahedron(Random random) {
        while (true) {
            float[] xyz = new float[12];
            for (int i = 0; i < xyz.length; i++) {
                xyz[i] = random.nextInt(4);
            }
            Vector3f[] arms = new Vector3f[3];
            Arrays.setAll(
                    arms, i -> new Vector3f(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]).sub(xyz[9], xyz[10], xyz[11]));
            if (arms[0].cross(arms[1]).dot(arms[2]) != 0) {
                return tetrahedron(xyz);
            }
        }
    }

    @Test
    void aTriangleWithoutAreaIsTakenOut() {
        float[] xyz = {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 1, 0, 0, 0.5f, 0, 0};
        Mesh mesh = Mesh.of(xyz, new int[] {0, 2, 1, 0, 5, 3, 5, 4, 3, 4, 1, 3, 0, 3, 2, 1, 2, 3, 0, 1, 4, 0, 4, 5});
        assertThat(checkedResults(mesh, box(1, -1, -1, 3, 3, 3)).get(1).volume())
                .isCloseTo(1 / 6.0, within(1e-12));
    }

    @Test
    void windingsAreMendedAsTheVoxelsReadThem() {
        float[] inner = box(0.5f, 0.5f, 0.5f, 1.5f, 1.5f, 1.5f).corners();
        Mesh insideOut = box(2, 0, 0, 0, 2, 2);
        Mesh hollow =
                soup(cube.corners(), box(1.5f, 0.5f, 0.5f, 0.5f, 1.5f, 1.5f).corners());
        Mesh filledTwice = soup(cube.corners(), inner);
        Mesh twoSided = soup(cube.corners(), insideOut.corners());
        float[] oneFlipped = cube.corners();
        System.arraycopy(cube.corners(), 0, oneFlipped, 3, 3);
        System.arraycopy(cube.corners(), 3, oneFlipped, 0, 3);
        List<Mesh> meshes = List.of(insideOut, hollow, filledTwice, soup(oneFlipped, inner));
        assertThat(meshes)
                .extracting(mesh -> watertightVolume(mesh.watertight()))
                .containsExactly(8.0, 7.0, 8.0, 7.0);
        assertThat(meshes)
                .allSatisfy(mesh -> assertThat(mesh.toSolid(4).volume()).isCloseTo(mesh.volume(), within(0.01)));
        assertThat(twoSided.volume()).isEqualTo(8);
    }

    @Test
    void anOpenMeshIsRefusedWithThePlaceAndTheWayOut() {
        Mesh open = Mesh.of(new float[] {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2}, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2});
        assertThatThrownBy(() -> cube.union(open))
                .isInstanceOf(SolidException.class)
                .hasMessageContainingAll("is open: 3 edges", "(1, 1, 0)", "without --exact", "Mesh.toSolid");
    }

    @Test
    void aMeshThatPassesThroughItselfIsRefusedWithThePlace() {
        Mesh spike = tetrahedron(1.5f, 0.5f, 2, 1, 1, 3, 2, 1, 3, 1, 0, 3);
        assertThatThrownBy(() -> soup(cube.corners(), spike.corners()).union(cube))
                .isInstanceOf(SolidException.class)
                .hasMessageContainingAll("intersects itself near (1.5, 0.5, 2)", "without --exact");
        assertThatThrownBy(soup(cube.corners(), moved(cube, 1, 1, 1).corners())::volume)
                .hasMessageContaining("intersects itself");
    }
}
