package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.WindowSums;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** The parts that work in runs and windows, against the obvious ways. */
class SlowTwinsTest {
    private static final Grid GRID = Grid.ofDepthCamera(new Intrinsics(23, 17, 200, 200, 11, 8));

    @Property(tries = 100, seed = "1")
    void regionsAreThoseOfAFloodFill(@ForAll long seed) {
        Random random = new Random(seed);
        boolean[] members = new boolean[GRID.size];
        float[] inverseDepth = new float[GRID.size];
        for (int i = 0; i < GRID.size; i++) {
            members[i] = random.nextInt(5) > 0;
            inverseDepth[i] = random.nextInt(4) == 0 ? 1 : 0.5f;
        }
        int[] flooded = new int[GRID.size];
        Arrays.fill(flooded, Regions.NONE);
        int count = 0;
        for (int i = 0; i < GRID.size; i++) {
            if (members[i] && flooded[i] == Regions.NONE) {
                flood(i % GRID.width, i / GRID.width, inverseDepth[i], count++, members, inverseDepth, flooded);
            }
        }
        Regions regions = new Regions(GRID, new Rows(GRID, new Workers(1)));

        assertThat(regions.label(members, inverseDepth)).isEqualTo(count);
        assertThat(regions.labels).isEqualTo(flooded);
    }

    private static void flood(
            int x, int y, float surface, int label, boolean[] members, float[] inverseDepth, int[] labels) {
        int cell = y * GRID.width + x;
        if (x >= 0
                && y >= 0
                && x < GRID.width
                && y < GRID.height
                && members[cell]
                && inverseDepth[cell] == surface
                && labels[cell] == Regions.NONE) {
            labels[cell] = label;
            for (int[] step : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                flood(x + step[0], y + step[1], surface, label, members, inverseDepth, labels);
            }
        }
    }

    @Property(tries = 30, seed = "2")
    void windowSumsAreThoseOfTwoLoops(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] scores = new int[9][];
        Arrays.setAll(scores, y -> random.ints(11, -50, 50).toArray());
        WindowSums windows = new WindowSums(11);
        for (int last = 0; last < scores.length; last++) {
            int[] expected = new int[11];
            for (int y = Math.max(0, last - 4); y <= last; y++) {
                for (int x = 0; x < 11; x++) {
                    expected[x] += Arrays.stream(scores[y], Math.max(0, x - 2), Math.min(11, x + 3))
                            .sum();
                }
            }
            assertThat(windows.add(scores[last])).isEqualTo(expected);
        }
    }

    /** Along one row there are no loops, so belief propagation is exact. */
    @Property(tries = 100, seed = "3")
    void outlineOfARowIsTheBestOfAllChoices(@ForAll long seed) {
        Grid row = Grid.ofDepthCamera(new Intrinsics(10, 1, 200, 200, 5, 0));
        int[] weights = new Random(seed).ints(row.size, -30, 30).toArray();
        CellFrame frame = new CellFrame(row);
        Arrays.fill(frame.inverseDepth, 1);
        Arrays.fill(frame.measured, true);
        boolean[] taken;
        try (Workers workers = new Workers(1)) {
            taken = new MrfSegmenter(row, new Rows(row, workers)).solve(frame, weights);
        }
        for (int cell = 0; cell < row.size; cell++) {
            assertThat(taken[cell]).isEqualTo(best(weights, cell, 1) > best(weights, cell, 0));
        }
    }

    /** The most that any choice scores in which one cell has a given label. */
    private static int best(int[] weights, int cell, int label) {
        return IntStream.range(0, 1 << weights.length)
                .filter(choice -> (choice >> cell & 1) == label)
                .map(choice -> IntStream.range(0, weights.length)
                                .map(i -> (choice >> i & 1) * weights[i])
                                .sum()
                        - MrfSegmenter.SURFACE_BOND
                                * Integer.bitCount((choice ^ (choice >> 1)) & ((1 << (weights.length - 1)) - 1)))
                .max()
                .orElseThrow();
    }

    @Property(tries = 50, seed = "4")
    void holesInAPlaneAreFilledOnThatPlane(@ForAll long seed) {
        Random random = new Random(seed);
        float across = random.nextFloat(-0.001f, 0.001f);
        float down = random.nextFloat(-0.001f, 0.001f);
        float[] plane = new float[GRID.size];
        float[] holed = new float[GRID.size];
        for (int y = 0, i = 0; y < GRID.height; y++) {
            for (int x = 0; x < GRID.width; x++, i++) {
                plane[i] = 0.5f + across * x + down * y;
                boolean atRim = x == 0 || y == 0 || x == GRID.width - 1 || y == GRID.height - 1;
                holed[i] = atRim || random.nextInt(8) == 0 ? plane[i] : 0;
            }
        }
        HoleFiller holes = new HoleFiller(GRID);
        holes.add(holed, 0, GRID.size);
        holes.fill(holed);

        assertThat(holed).containsExactly(plane, within(1e-5f));
    }
}
