package org.voxtouch.solids.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.octree.Morton;

class LinearOctreeTest {
    private static BitSet dense(LinearOctree tree) {
        BitSet cells = new BitSet();
        IntStream.range(0, tree.size()).forEach(node -> cells.set(tree.start(node), tree.end(node)));
        return cells;
    }

    private static LinearOctree cellByCell(int depth, BitSet cells) {
        LinearOctree.Builder builder = new LinearOctree.Builder(depth);
        cells.stream().forEach(code -> builder.add(code, 0));
        return builder.build();
    }

    private static BitSet blobs(Random random, int depth) {
        BitSet cells = new BitSet();
        for (int i = random.nextInt(30); i > 0; i--) {
            int from = random.nextInt(LinearOctree.cells(depth));
            cells.flip(
                    from,
                    Math.min(LinearOctree.cells(depth), from + random.nextInt(1 << random.nextInt(3 * depth + 1)) + 1));
        }
        return cells;
    }

    /** A node in the paper's notation, with an x for each digit that it spans. */
    private static String name(LinearOctree tree, int node) {
        return String.format("%03o", tree.start(node)).substring(0, 3 - tree.height(node))
                + "x".repeat(tree.height(node));
    }

    @Test
    void sweepGivesThePapersExample() {
        Set<String> full = Set.of("100", "102", "12", "2", "312");
        LinearQuadtree picture = new LinearQuadtree(3, (column, row) -> {
            String code = String.format("%03o", Morton.encode(0, row, column));
            return full.stream().anyMatch(code::startsWith);
        });
        LinearOctree solid = picture.sweep(3, 5);

        assertThat(solid.size()).isEqualTo(34);
        assertThat(solid.cellCount()).isEqualTo(69);
        assertThat(IntStream.range(0, 34).mapToObj(node -> name(solid, node)).filter(name -> name.endsWith("x")))
                .containsExactly("52x", "60x", "61x", "62x", "63x");
    }

    @Property(seed = "20", tries = 200)
    void sweepEqualsADenseGridAndIsCompactAsItIsEmitted(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int depth) {
        Random random = new Random(seed);
        int side = 1 << depth;
        int[] disc = random.ints(3, 0, 2 * side).toArray();
        LinearQuadtree.Pixels pixels = (column, row) ->
                Math.hypot(column - disc[0] / 2.0, row - disc[1] / 2.0) < disc[2] && (column != 1 || row != disc[0]);
        int first = random.nextInt(side);
        int last = random.nextInt(first, side);
        LinearOctree.Builder builder = new LinearOctree.Builder(depth);
        new LinearQuadtree(depth, pixels).sweep(first, last, builder);
        BitSet expected = new BitSet();
        IntStream.range(0, side * side * side)
                .filter(code -> Morton.x(code) >= first
                        && Morton.x(code) <= last
                        && pixels.isFull(Morton.z(code), Morton.y(code)))
                .forEach(expected::set);

        assertThat(builder.build()).isEqualTo(cellByCell(depth, expected));
        assertThat(builder.wasCompact()).isTrue();
    }

    @Property(seed = "21", tries = 300)
    void setOperationsEqualThoseOfDenseGrids(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int depth, @ForAll SetOperation operation) {
        Random random = new Random(seed);
        BitSet first = blobs(random, depth);
        BitSet second = blobs(random, depth);
        LinearOctree result = operation.apply(cellByCell(depth, first), cellByCell(depth, second));
        switch (operation) {
            case UNION -> first.or(second);
            case INTERSECTION -> first.and(second);
            case DIFFERENCE -> first.andNot(second);
        }
        assertThat(dense(result)).isEqualTo(first);
        assertThat(result).isEqualTo(cellByCell(depth, first));
    }

    @Test
    void basisVectorsGiveThePapersExamples() {
        BasisVectors cube = BasisVectors.of(3, new Vector3f(), new Vector3f(8));
        assertThat(cube.vertex(0763, 0, 0, new Vector3f())).isEqualTo(new Vector3f(6, 7, 5));
        assertThat(cube.vertex(0512, 0, 5, new Vector3f())).isEqualTo(new Vector3f(5, 1, 7));
    }

    @Property(seed = "22", tries = 100)
    void fourTransformedVectorsEqualAMatrixForEachVertex(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix4f transform = new Matrix4f()
                .translation(random.nextFloat(9), -3, 2)
                .rotateXYZ(random.nextFloat(7), random.nextFloat(7), 1)
                .scale(random.nextFloat(0.001f, 0.01f));
        int height = random.nextInt(9);
        int start = random.nextInt(1 << 27) & -LinearOctree.cells(height);
        LinearOctree.Builder node = new LinearOctree.Builder(9);
        node.add(start, height);
        float[] vertices = new float[24];
        BasisVectors.of(9, new Vector3f(), new Vector3f(512))
                .transformed(transform)
                .vertices(node.build(), vertices);
        for (int digit = 0; digit < 8; digit++) {
            Vector3f expected = new Vector3f(digit >> 2, (digit >> 1) & 1, digit & 1)
                    .mul(1 << height)
                    .add(Morton.x(start), Morton.y(start), Morton.z(start))
                    .mulPosition(transform);
            assertThat(expected.distance(vertices[3 * digit], vertices[3 * digit + 1], vertices[3 * digit + 2]))
                    .isLessThan(1e-4f);
        }
    }

    @Property(seed = "23", tries = 60)
    void distanceIsNeverTooLargeAndExactNearTheSurface(@ForAll long seed) {
        Random random = new Random(seed);
        BitSet cells = blobs(random, 4);
        cells.set(random.nextInt(4096));
        DistanceTree tree = new DistanceTree(cellByCell(4, cells));
        for (int query = 0; query < 20; query++) {
            Vector3f at = new Vector3f(random.nextFloat(-9, 25), random.nextFloat(16), random.nextFloat(16));
            boolean inside = at.x >= 0 && at.x < 16 && cells.get(Morton.encode((int) at.x, (int) at.y, (int) at.z));
            double exact = inside
                    ? Math.min(8 - Math.abs(at.x - 8), Math.min(8 - Math.abs(at.y - 8), 8 - Math.abs(at.z - 8)))
                    : 99;
            for (int code = 0; code < 4096; code++) {
                Vector3f low = new Vector3f(Morton.x(code), Morton.y(code), Morton.z(code));
                exact = cells.get(code) == inside
                        ? exact
                        : Math.min(
                                exact,
                                new Vector3f(at)
                                        .max(low)
                                        .min(new Vector3f(low).add(1, 1, 1))
                                        .distance(at));
            }
            double found = (inside ? -1 : 1) * tree.distance(at.x, at.y, at.z, 1, 1, 1);
            assertThat(found).isBetween((exact < 6 ? 1 : 0.6) * exact - 1e-4, exact + 1e-4);
        }
    }
}
