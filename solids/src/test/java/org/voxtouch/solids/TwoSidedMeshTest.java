package org.voxtouch.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cubes from quads. A quad's back is its corners in reverse, so the two sides are cut along different diagonals. */
class TwoSidedMeshTest {
    private static final int[][] QUADS = {
        {0, 1, 3, 2}, {4, 6, 7, 5}, {0, 4, 5, 1}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 5, 7, 3}
    };

    private final List<Float> xyz = new ArrayList<>();
    private final IntStream.Builder corners = IntStream.builder();

    private void cube(float x, int faces, int sides) {
        int first = xyz.size() / 3;
        for (int corner = 0; corner < 8; corner++) {
            xyz.addAll(List.of(x + (corner >> 2), (float) ((corner >> 1) & 1), (float) (corner & 1)));
        }
        for (int[] quad : Arrays.copyOf(QUADS, faces)) {
            IntStream.of(0, 1, 2, 0, 2, 3, 3, 2, 1, 3, 1, 0)
                    .limit(6L * sides)
                    .forEach(i -> corners.add(first + quad[i]));
        }
    }

    private Mesh mesh() {
        float[] vertices = new float[xyz.size()];
        IntStream.range(0, vertices.length).forEach(i -> vertices[i] = xyz.get(i));
        return Mesh.of(vertices, corners.build().toArray());
    }

    @Test
    void twoSidedPartBesideAPlainOneHasItsVolume() {
        cube(0, 6, 2);
        cube(3, 6, 1);
        assertThat((double) mesh().toSolid(4).volume()).isCloseTo(2, within(1e-5));
    }

    @Test
    void twoSidedBoxWithoutALidShowsItsHole() {
        cube(0, 5, 2);
        Mesh open = mesh();
        assertThat(open.boundaryLoops()).isEqualTo(1);
        assertThat((double) open.toSolid(4).volume()).isCloseTo(1, within(1e-5));
    }

    @Test
    void wallBetweenTwoPlainCubesIsNoSecondSide() {
        cube(0, 6, 1);
        cube(1, 6, 1);
        assertThat((double) mesh().toSolid(4).volume()).isCloseTo(2, within(1e-5));
    }
}
