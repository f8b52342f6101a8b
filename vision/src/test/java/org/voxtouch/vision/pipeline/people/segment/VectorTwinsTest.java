package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.room.Floor;

/** The vector kernels against the plain loops, on a room in which patches come and go. */
class VectorTwinsTest {
    private static final Grid STEREO = Grid.ofStereo(new Intrinsics(122, 48, 120, 120, 61, 24), 30);
    private static final Grid DEPTH = Grid.ofDepthCamera(new Intrinsics(61, 24, 60, 60, 30, 12));
    private static final int SCENES = 10;

    /** Sees someone left of a column. */
    private record LeftPart(int edge) implements Sighting {
        @Override
        public float likelihood(int x, int y) {
            return Math.max(0, Math.min(1, 0.5f + (edge - x) / 9f));
        }

        @Override
        public Map<Joint, Landmark> landmarks() {
            return Map.of();
        }
    }

    @Property(tries = 12, seed = "1")
    void peopleAreFoundAlikeFromTheSameEvidence(@ForAll long seed, @ForAll boolean isStereo) {
        Random random = new Random(seed);
        Grid grid = isStereo ? STEREO : DEPTH;
        CellFrame room = new CellFrame(grid);
        for (int patch = 0; patch < 60; patch++) {
            paintPatch(room, random);
        }
        try (Workers workers = new Workers(1)) {
            PeopleFinder plain = new PeopleFinder(room, PeopleFinder.Goal.PEOPLE, workers, () -> false);
            PeopleFinder fast = new PeopleFinder(room, PeopleFinder.Goal.PEOPLE, workers, () -> true);
            Floor floor = new Floor(new Vector3f(0, 1, 0), 0.3f);
            plain.setFloor(floor);
            fast.setFloor(floor);
            int found = 0;
            for (int i = 0; i < SCENES; i++) {
                CellFrame frame = room.copy();
                PoseMask look = new PoseMask(grid, grid.step);
                for (int patch = 0; patch < 8; patch++) {
                    look.begin(frame);
                    paintPatch(frame, random);
                }
                look.finish(List.of(new LeftPart(random.nextInt(grid.width))));

                People expected = plain.find(frame, 0.1f, look, List.of());
                People people = fast.find(frame, 0.1f, look, List.of());

                assertThat(people.inverseDepth).isEqualTo(expected.inverseDepth);
                assertThat(people.lesson.residuals()).usingRecursiveComparison().isEqualTo(expected.lesson.residuals());
                plain.learn(expected);
                fast.learn(people);
                for (float inverseDepth : people.inverseDepth) {
                    found += inverseDepth > 0 ? 1 : 0;
                }
            }
            assertThat(found).isPositive();
        }
    }

    @Property(tries = 20, seed = "2")
    void cellsAreOfTheSameKinds(@ForAll long seed) {
        Random random = new Random(seed);
        CellFrame frame = new CellFrame(STEREO);
        for (int patch = 0; patch < 6; patch++) {
            paintPatch(frame, random);
        }
        int[] plain = new int[STEREO.width];
        int[] fast = new int[STEREO.width];
        for (int y = 1; y < STEREO.height - 1; y++) {
            CellKinds.ofRow(STEREO, frame.inverseDepth, y, plain, false);
            CellKinds.ofRow(STEREO, frame.inverseDepth, y, fast, true);
            assertThat(fast).isEqualTo(plain);
        }
    }

    /** It may bring a depth, a colour or both, and be plain, patterned or clipped. */
    private static void paintPatch(CellFrame frame, Random random) {
        Grid grid = frame.grid;
        int left = random.nextInt(-10, grid.width);
        int top = random.nextInt(-6, grid.height);
        int kind = random.nextInt(4);
        float inverseDepth = random.nextInt(8) == 0 ? 0 : random.nextFloat(0.3f, 0.9f);
        int level = random.nextInt(290);
        int pattern = random.nextBoolean() ? 2 : 40;
        int rgb = 0x707070 + (random.nextInt(0x1000000) & 0x1f1f1f);
        for (int y = Math.max(0, top); y < Math.min(grid.height, top + 12); y++) {
            for (int x = Math.max(0, left); x < Math.min(grid.width, left + 20); x++) {
                int cell = y * grid.width + x;
                if (kind != 0) {
                    frame.inverseDepth[cell] = inverseDepth * random.nextFloat(0.97f, 1.03f);
                    frame.measured[cell] = inverseDepth > 0 && random.nextInt(4) > 0;
                }
                if (kind != 1) {
                    frame.setColor(cell, Math.min(255, level + random.nextInt(pattern)), rgb);
                }
            }
        }
    }
}
