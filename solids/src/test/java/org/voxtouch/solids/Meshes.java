package org.voxtouch.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Meshes for the tests of exact booleans, and checks that know a mesh only as a reader of its STL would. */
final class Meshes {
    static final int[] BOX_FACES = {
        0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 5, 7, 1, 7, 3
    };

    private Meshes() {}

    static Mesh box(float x0, float y0, float z0, float x1, float y1, float z1) {
        return Mesh.of(
                new float[] {
                    x0, y0, z0, x0, y0, z1, x0, y1, z0, x0, y1, z1, x1, y0, z0, x1, y0, z1, x1, y1, z0, x1, y1, z1
                },
                BOX_FACES);
    }

    static Mesh tetrahedron(float... xyz) {
        return Mesh.of(xyz, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
    }

    static Mesh moved(Mesh mesh, float x, float y, float z) {
        return mesh.transformed(new Vector3f(x, y, z), new Quaternionf(), 1);
    }

    /** One mesh of all these triangles, each nine floats. */
    static Mesh soup(float[]... parts) {
        float[] xyz = new float[0];
        for (float[] part : parts) {
            xyz = Arrays.copyOf(xyz, xyz.length + part.length);
            System.arraycopy(part, 0, xyz, xyz.length - part.length, part.length);
        }
        return Mesh.of(xyz, IntStream.range(0, xyz.length / 3).toArray());
    }

    private static Vector3d corner(float[] xyz, int corner) {
        return new Vector3d(xyz[3 * corner], xyz[3 * corner + 1], xyz[3 * corner + 2]).add(0, 0, 0);
    }

    /** The signed volume of its floats, after checking that each edge is run along exactly once each way. */
    static double watertightVolume(Mesh mesh) {
        float[] xyz = mesh.corners();
        Set<List<Vector3d>> edges = new HashSet<>();
        double volume = 0;
        for (int i = 0; i < xyz.length / 3; i += 3) {
            Vector3d[] corners = {corner(xyz, i), corner(xyz, i + 1), corner(xyz, i + 2)};
            for (int k = 0; k < 3; k++) {
                edges.add(List.of(corners[k], corners[(k + 1) % 3]));
            }
            Vector3d normal =
                    corner(xyz, i + 1).sub(corners[0]).cross(corner(xyz, i + 2).sub(corners[0]));
            volume += corner(xyz, i).sub(corner(xyz, 0)).dot(normal);
        }
        assertThat(edges.size()).as("directed edges").isEqualTo(3 * mesh.triangleCount());
        assertThat(edges.stream()
                        .filter(edge ->
                                edge.get(0).equals(edge.get(1)) || !edges.contains(List.of(edge.get(1), edge.get(0)))))
                .as("edges without a way back")
                .isEmpty();
        return volume / 6;
    }

    /** Union, intersection and difference, after checking that they are watertight and that their volumes add up. */
    static List<Mesh> checkedResults(Mesh a, Mesh b) {
        List<Mesh> results = List.of(a.union(b), a.intersection(b), a.difference(b));
        double both = a.volume() + b.volume();
        double[] rounded =
                results.stream().mapToDouble(Meshes::watertightVolume).toArray();
        assertThat(rounded[0] + rounded[1]).isCloseTo(both, within(1e-6 * both));
        assertThat(rounded[2] + rounded[1]).isCloseTo(a.volume(), within(1e-6 * both));
        assertThat(results.get(0).volume() + results.get(1).volume()).isCloseTo(both, within(1e-11 * both));
        assertThat(results.get(2).volume() + results.get(1).volume()).isCloseTo(a.volume(), within(1e-11 * both));
        return results;
    }
}
