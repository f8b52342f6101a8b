package org.voxtouch.engine.octree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

class StaticOctreeTest {
    private static final Vector3fc CENTER = new Vector3f(0.5f, 0, -2);
    private static final float SIZE = 2;
    private static final float[] ODD = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 1e30f, -7};

    /** Coordinates lie on a binary lattice that includes all cell borders, so both sides compute without rounding. */
    private static Vector3f latticePoint(Random random, int depth) {
        float pitch = SIZE / (1 << (depth + random.nextInt(3)));
        return new Vector3f(random.nextFloat(-1.1f, 1.1f), random.nextFloat(-1.1f, 1.1f), random.nextFloat(-1.1f, 1.1f))
                .div(pitch)
                .round()
                .mul(pitch)
                .add(CENTER);
    }

    private static float[] cloud(Random random, int depth) {
        float[] xyz = new float[3 * random.nextInt(1, 60)];
        for (int i = 0; i < xyz.length; i += 3) {
            Vector3f point = latticePoint(random, depth);
            for (int axis = 0; axis < 3; axis++) {
                xyz[i + axis] = random.nextInt(30) == 0 ? ODD[random.nextInt(ODD.length)] : point.get(axis);
            }
        }
        return xyz;
    }

    private static Set<Vector3d> corners(StaticOctree octree, int level) {
        Set<Vector3d> visited = new HashSet<>();
        octree.forEachCell(
                level, (x, y, z, size) -> visited.add(new Vector3d(x - size / 2, y - size / 2, z - size / 2)));
        return visited;
    }

    @Property(seed = "2", tries = 150)
    void answersEqualBruteForceOverTheCells(@ForAll @IntRange(min = 1, max = 9) int depth, @ForAll long seed) {
        Random random = new Random(seed);
        StaticOctree octree = new StaticOctree(CENTER, SIZE, depth);
        float[] earlier = cloud(random, depth);
        octree.rebuild(earlier, earlier.length / 3);
        float[] xyz = cloud(random, depth);
        octree.rebuild(xyz, xyz.length / 3);
        CellList cells = new CellList(CENTER, SIZE, depth, xyz);

        assertThat(corners(octree, depth)).isEqualTo(cells.corners());

        float half = SIZE / (2 << depth);
        List<Vector3d> corners = List.copyOf(cells.corners());
        for (int query = 0; query < 200; query++) {
            Vector3f at = latticePoint(random, depth);
            if (query % 2 == 0 && !corners.isEmpty()) {
                at.set(corners.get(random.nextInt(corners.size())))
                        .add(half * random.nextInt(-5, 7), half * random.nextInt(-5, 7), half * random.nextInt(-5, 7));
            }
            float radius = half * random.nextInt(7);
            Vector3f max = new Vector3f(random.nextInt(6), random.nextInt(6), random.nextInt(6))
                    .mul(half)
                    .add(at);
            Vector3f sides = new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()).mul(12 * half);
            Quaternionf rotation =
                    new Quaternionf().rotateXYZ(random.nextFloat(7), random.nextFloat(7), random.nextFloat(7));

            assertThat(octree.overlapsSphere(at.x, at.y, at.z, radius)).isEqualTo(cells.overlapsSphere(at, radius));
            assertThat(octree.overlapsBox(at.x, at.y, at.z, max.x, max.y, max.z))
                    .isEqualTo(cells.overlapsBox(at, max));
            assertThat(octree.overlapsOrientedBox(at, sides, rotation))
                    .isEqualTo(cells.overlapsOrientedBox(at, sides, rotation));
        }
    }

    @Property(seed = "4", tries = 20)
    void everyLevelOfALargeCloudEqualsAShallowerTree(@ForAll @IntRange(min = 1, max = 9) int depth, @ForAll long seed) {
        Random random = new Random(seed);
        float[] xyz = new float[3 * 3000];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = latticePoint(random, depth).get(i % 3);
        }
        StaticOctree octree = new StaticOctree(CENTER, SIZE, depth);
        octree.rebuild(xyz, xyz.length / 3);
        for (int level = 1; level <= depth; level++) {
            assertThat(corners(octree, level)).isEqualTo(new CellList(CENTER, SIZE, level, xyz).corners());
        }
        octree.clear();
        assertThat(octree.occupiedChildren(0, 0)).isZero();
    }

    @Property(seed = "3", tries = 200)
    void everyPointInsideIsFoundWhereItWasPut(@ForAll long seed) {
        Random random = new Random(seed);
        StaticOctree octree = new StaticOctree(new Vector3f(0, 0, -2), 2.56f);
        float[] xyz = {0.02f * random.nextInt(-60, 60), random.nextFloat(-1, 1), -2 + 0.02f * random.nextInt(-60, 60)};
        octree.rebuild(xyz, 1);

        assertThat(octree.overlapsSphere(xyz[0], xyz[1], xyz[2], 0)).isTrue();
        assertThat(octree.overlapsBox(xyz[0], xyz[1], xyz[2], xyz[0], xyz[1], xyz[2]))
                .isTrue();
    }

    @Test
    void queriesThatAreNotNumbersOrInsideOutTouchNothing() {
        StaticOctree octree = new StaticOctree(new Vector3f(), 2, 4);
        octree.rebuild(new float[3], 1);
        float infinity = Float.POSITIVE_INFINITY;

        assertThat(octree.overlapsSphere(Float.NaN, 0, 0, 1)).isFalse();
        assertThat(octree.overlapsSphere(0, 0, 0, Float.NaN)).isFalse();
        assertThat(octree.overlapsSphere(0, 0, 0, -1)).isFalse();
        assertThat(octree.overlapsBox(0.05f, 0, 0, 0.04f, 1, 1)).isFalse();
        assertThat(octree.overlapsOrientedBox(new Vector3f(Float.NaN), new Vector3f(1), new Quaternionf()))
                .isFalse();
        assertThat(octree.overlapsSphere(9, 9, 9, infinity)).isTrue();
        assertThat(octree.overlapsBox(-infinity, -infinity, -infinity, infinity, infinity, infinity))
                .isTrue();
    }

    @Test
    void impossibleArgumentsAreRefused() {
        assertThatThrownBy(() -> new StaticOctree(CENTER, 1, 0)).hasMessageContaining("1 to 9");
        assertThatThrownBy(() -> new StaticOctree(CENTER, 1, 10)).hasMessageContaining("1 to 9");
        assertThatThrownBy(() -> new StaticOctree(CENTER, 0, 5)).hasMessageContaining("positive size");
        assertThatThrownBy(() -> new StaticOctree(CENTER, 1).rebuild(new float[5], 2))
                .hasMessageContaining("2 points");
    }
}
