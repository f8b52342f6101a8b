package org.voxtouch.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.solids.Meshes.checkedResults;

import java.util.List;
import java.util.Random;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealMeshBooleanTest {
    private static final int TRIES = Integer.getInteger("voxtouch.booleanTries", 2);
    private static final int DEPTH = 5;

    static List<String> closed() {
        return List.of(
                "20mm-xyz-cube.stl",
                "7_8ths_cube.stl",
                "angle_block.STL",
                "plate_holes.STL",
                "torus.STL",
                "multibody.stl",
                "fandisk.obj",
                "quadknot.obj",
                "sphere.ply",
                "octagonal_pocket.ply");
    }

    private static Mesh read(String name) {
        return Mesh.read(SolidTest.real(name));
    }

    private static float longestSide(Mesh mesh) {
        Vector3f sides = mesh.max().sub(mesh.min(), new Vector3f());
        return sides.get(sides.maxComponent());
    }

    private static Vector3f center(Mesh mesh) {
        return mesh.min().lerp(mesh.max(), 0.5f, new Vector3f());
    }

    @ParameterizedTest
    @MethodSource("closed")
    void withItself(String name) {
        Mesh mesh = read(name);
        assertThat(mesh.difference(read(name)).triangleCount()).isZero();
        assertThat(Meshes.watertightVolume(mesh.union(mesh))).isCloseTo(mesh.volume(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("closed")
    void withAnotherUnderRandomTurns(String name) {
        Random random = new Random(name.hashCode());
        Mesh mesh = read(name);
        for (int i = 0; i < TRIES; i++) {
            Mesh other = read(closed().get(random.nextInt(closed().size())));
            Quaternionf turn = new Quaternionf(
                            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalize();
            float scale = longestSide(mesh) / longestSide(other);
            check(
                    mesh,
                    other.transformed(center(mesh).sub(center(other).mul(scale).rotate(turn)), turn, scale));
        }
    }

    /** Steps of an eighth of its sides, many of them 0, lay faces on faces and edges on edges. */
    @ParameterizedTest
    @MethodSource("closed")
    void withItsCopyShiftedOnAGrid(String name) {
        Random random = new Random(name.hashCode());
        Mesh mesh = read(name);
        for (int i = 0; i < TRIES; i++) {
            Vector3f shift = new Vector3f();
            for (int moves = 0; moves <= i % 3; moves++) {
                shift.setComponent(random.nextInt(3), random.nextInt(1, 9) / 8f);
            }
            shift.mul(mesh.max().sub(mesh.min(), new Vector3f()));
            check(mesh, Meshes.moved(mesh, shift.x, shift.y, shift.z));
        }
    }

    /** Voxels go by their centres, so the voxels of a result are the result of the voxels, but for centres on a face. */
    private static void check(Mesh a, Mesh b) {
        List<Mesh> exact = checkedResults(a, b);
        float margin = longestSide(a);
        Vector3f min = a.min().min(b.min(), new Vector3f()).sub(0.0137f * margin, 0.0291f * margin, 0.0073f * margin);
        Vector3f max = a.max().max(b.max(), new Vector3f());
        Solid first = a.toSolid(DEPTH, Mesh.Holes.CAP, min, max, share -> {});
        Solid second = b.toSolid(DEPTH, Mesh.Holes.CAP, min, max, share -> {});
        List<Solid> twins = List.of(first.union(second), first.intersection(second), first.difference(second));
        for (int i = 0; i < 3; i++) {
            Solid cells = exact.get(i).toSolid(DEPTH, Mesh.Holes.CAP, min, max, share -> {});
            long differing = cells.difference(twins.get(i)).cellCount()
                    + twins.get(i).difference(cells).cellCount();
            assertThat(differing).isCloseTo(0, within(1L));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"teapot.stl", "suzanne.ply"})
    void openOnesAreRefusedByName(String name) {
        Mesh open = read(name);
        assertThatThrownBy(() -> read("sphere.ply").difference(open))
                .isInstanceOf(SolidException.class)
                .hasMessageContaining(name + " is open: " + open.boundaryEdges() + " edges");
    }
}
