package org.voxtouch.solids.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class RayOctreeTest {
    private static Triangles soup(Random random) {
        float[] xyz = new float[9 * 200];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = i % 9 < 3 ? (float) Math.pow(random.nextFloat(), 3) : xyz[i - 3] + random.nextFloat(-0.06f, 0.06f);
        }
        return Triangles.welded(xyz, IntStream.range(0, 600).toArray());
    }

    @Property(seed = "24", tries = 30)
    void raysEqualBruteForce(@ForAll long seed, @ForAll RayOctree.Split split) {
        Random random = new Random(seed);
        Triangles mesh = soup(random);
        RayOctree tree = new RayOctree(mesh, split);
        for (int ray = 0; ray < 200; ray++) {
            Vector3d origin =
                    new Vector3d(random.nextDouble(-0.2, 0.5), random.nextDouble(0.2), random.nextDouble(0.2));
            Vector3d direction = ray % 4 == 0
                    ? new Vector3d(ray % 8 - 2, 0, 0)
                    : new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            double[] hits = IntStream.range(0, mesh.count())
                    .mapToDouble(triangle -> mesh.intersect(triangle, origin, direction))
                    .filter(hit -> hit != 0)
                    .toArray();
            RayOctree.Crossing first = tree.cast(origin, direction);

            assertThat(first == null ? -1 : first.distance())
                    .isEqualTo(Arrays.stream(hits).map(Math::abs).min().orElse(-1));
            assertThat(tree.winding(origin, direction))
                    .isEqualTo((int) -Arrays.stream(hits).map(Math::signum).sum());
        }
    }

    @Test
    void unevenSceneNeedsFewerTestsThanWithAPlainOctree() {
        Triangles mesh = soup(new Random(1));
        assertThat(new RayOctree(mesh, RayOctree.Split.LEAST_COST).testsPerRay())
                .isLessThan(new RayOctree(mesh, RayOctree.Split.MIDDLE).testsPerRay());
    }

    /** The twin clips the triangle by the box's six planes, and sees whether anything is left. */
    @Property(seed = "25", tries = 50)
    void triangleBoxTestEqualsClipping(@ForAll long seed) {
        Random random = new Random(seed);
        Triangles mesh = soup(random);
        Vector3d low = new Vector3d(random.nextDouble(0.1), random.nextDouble(0.1), random.nextDouble(0.1));
        Vector3d high = new Vector3d(low).add(0.03, 0.05, 0.08);
        int[] all = IntStream.range(0, mesh.count()).toArray();
        assertThat(mesh.within(all, low, high))
                .isEqualTo(Arrays.stream(all)
                        .filter(triangle -> {
                            List<Vector3d> polygon = IntStream.range(0, 3)
                                    .mapToObj(k -> mesh.corner(triangle, k, new Vector3d()))
                                    .toList();
                            for (int axis = 0; axis < 3; axis++) {
                                polygon = clip(clip(polygon, axis, low.get(axis), 1), axis, high.get(axis), -1);
                            }
                            return !polygon.isEmpty();
                        })
                        .toArray());
    }

    private static List<Vector3d> clip(List<Vector3d> polygon, int axis, double plane, int side) {
        List<Vector3d> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3d next = polygon.get((i + 1) % polygon.size());
            double a = side * (polygon.get(i).get(axis) - plane);
            double b = side * (next.get(axis) - plane);
            if (a >= 0) {
                kept.add(polygon.get(i));
            }
            if (a * b < 0) {
                kept.add(new Vector3d(polygon.get(i)).lerp(next, a / (a - b)));
            }
        }
        return kept;
    }
}
