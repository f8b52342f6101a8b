package org.voxtouch.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

class AdaptiveMeshTest {
    private static final float TOLERANCE = 0.005f;

    private SmoothDepth map;

    private List<Vector3f[]> triangles(DepthFrame frame) {
        map = new SmoothDepth(frame.intrinsics().width(), frame.intrinsics().height());
        map.set(frame.depth());
        AdaptiveMesh mesh = new AdaptiveMesh(map, AvatarMesh.MAX_VERTICES);
        mesh.build(TOLERANCE, 0);
        return IntStream.range(0, mesh.triangles.triangleCount())
                .mapToObj(t -> IntStream.range(3 * t, 3 * t + 3)
                        .map(i -> mesh.triangles.pixel(Short.toUnsignedInt(mesh.triangles.corner(i))))
                        .mapToObj(i -> new Vector3f(i % map.width, Math.floorDiv(i, map.width), map.depth[i]))
                        .toArray(Vector3f[]::new))
                .toList();
    }

    private static float twiceArea(Vector3fc a, Vector3fc b, Vector3fc c) {
        return (b.y() - a.y()) * (c.x() - a.x()) - (b.x() - a.x()) * (c.y() - a.y());
    }

    private float worstError(List<Vector3f[]> triangles) {
        float worst = 0;
        for (Vector3f[] t : triangles) {
            Vector3f low = new Vector3f(t[0]).min(t[1]).min(t[2]);
            Vector3f high = new Vector3f(t[0]).max(t[1]).max(t[2]);
            for (Vector3f p = new Vector3f(low); p.y <= high.y; p.y++) {
                for (p.x = low.x; p.x <= high.x; p.x++) {
                    Vector3f weights = new Vector3f(
                                    twiceArea(p, t[1], t[2]), twiceArea(t[0], p, t[2]), twiceArea(t[0], t[1], p))
                            .div(twiceArea(t[0], t[1], t[2]));
                    if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0) {
                        worst = Math.max(
                                worst,
                                Math.abs(1 / weights.dot(1 / t[0].z, 1 / t[1].z, 1 / t[2].z)
                                        - map.at((int) p.x, (int) p.y)));
                    }
                }
            }
        }
        return worst;
    }

    /** The paper's table, by digit and by side 2, 3 and 1. */
    @Test
    void neighboursFollowThePapersTable() {
        int[][] table = {{2, 3, 1}, {3, 2, 0}, {0, 1, 3}, {1, 0, 2}};
        for (int digit = 0; digit < 4; digit++) {
            for (int column = 0; column < 3; column++) {
                int neighbor = QuadCode.neighbor(QuadCode.child(QuadCode.ROOT, digit), (column + 1) % 3 + 1);
                assertThat(Math.abs(neighbor) & 3).isEqualTo(table[digit][column]);
                assertThat(neighbor > 0).isEqualTo(digit == 0 || table[digit][column] == 0);
            }
        }
    }

    @Property(seed = "13", tries = 20)
    void bumpySurfaceIsCoveredOnceWithoutCracksAndWithinTheTolerance(@ForAll long seed) {
        Random random = new Random(seed);
        int width = random.nextInt(10, 140);
        int height = random.nextInt(10, 100);
        DepthFrame frame = new DepthFrame(new Intrinsics(width, height, 500, 500, 0, 0));
        double[] bumps = random.doubles(9).toArray();
        for (int i = 0; i < width * height; i++) {
            frame.depth()[i] = 2;
            for (int k = 0; k < bumps.length; k += 3) {
                frame.depth()[i] += (float) (0.05
                        * Math.exp(-Math.pow(
                                Math.hypot(
                                                i % width - bumps[k] * width,
                                                Math.floorDiv(i, width) - bumps[k + 1] * height)
                                        / (5 + 15 * bumps[k + 2]),
                                2)));
            }
        }
        List<Vector3f[]> triangles = triangles(frame);
        Set<List<Vector3f>> sides = new HashSet<>();
        triangles.forEach(t -> IntStream.range(0, 3)
                .forEach(k ->
                        assertThat(sides.add(List.of(t[k], t[(k + 1) % 3]))).isTrue()));

        assertThat(triangles.stream()
                        .mapToDouble(t -> twiceArea(t[0], t[1], t[2]))
                        .sum())
                .isEqualTo(2.0 * (width - 1) * (height - 1));
        assertThat(sides)
                .filteredOn(side -> !sides.contains(List.of(side.get(1), side.get(0))))
                .allMatch(side -> side.stream().allMatch(end -> end.x % (width - 1) == 0 || end.y % (height - 1) == 0));
        assertThat(worstError(triangles)).isLessThanOrEqualTo(TOLERANCE);
    }

    @Test
    void noTriangleBridgesAJumpInDepth() {
        DepthFrame frame = new DepthFrame(new Intrinsics(100, 80, 500, 500, 0, 0));
        for (int i = 0; i < 100 * 80; i++) {
            frame.depth()[i] = Math.abs(i % 100 - 45) < 20 && Math.abs(i / 100 - 40) < 25 ? 1.85f : 2;
        }
        assertThat(triangles(frame))
                .isNotEmpty()
                .allMatch(t -> Math.abs(t[0].z - t[1].z) + Math.abs(t[0].z - t[2].z) < 0.001f);
    }
}
