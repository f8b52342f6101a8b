package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Made-up frames on a stereo grid: a patterned wall at 4 m, and cards before it. */
final class Cells {
    /** 160x120 cells, with a focal length of 200 cells and a baseline of 20 cm. */
    static final Grid GRID = Grid.ofStereo(new Intrinsics(320, 240, 400, 400, 159.5f, 119.5f), 80);

    static final float WALL_METRES = 4;

    /** Some cells; right and bottom are just outside. */
    record Box(int left, int top, int right, int bottom) {
        /** 0.4 by 1.1 m at 2 m, and 0.6 by 1.65 m at 3 m. */
        static final Box BODY = new Box(70, 5, 110, 115);

        boolean contains(int x, int y) {
            return x >= left && x < right && y >= top && y < bottom;
        }

        Box moved(int cells) {
            return new Box(left + cells, top, right + cells, bottom);
        }

        IntStream cells() {
            return IntStream.range(0, GRID.size).filter(i -> contains(i % GRID.width, i / GRID.width));
        }

        int middle() {
            return (top + bottom) / 2 * GRID.width + (left + right) / 2;
        }

        /** The share of its cells that have a value. */
        double shareIn(float[] values) {
            return cells().mapToDouble(i -> values[i] > 0 ? 1 : 0).average().orElseThrow();
        }
    }

    private Cells() {}

    static Rows rows() {
        return new Rows(GRID, new Workers(1));
    }

    /** Smooth, so that it can be shifted by a part of a cell, and different for each seed. */
    static DoubleBinaryOperator pattern(long seed) {
        double[] waves = new Random(seed).doubles(3 * 12, -1, 1).toArray();
        return (x, y) -> {
            double level = 120;
            for (int i = 0; i < waves.length; i += 3) {
                level += 9 * Math.sin(waves[i] * x + waves[i + 1] * y + 3 * waves[i + 2]);
            }
            return level;
        };
    }

    static CellFrame wall() {
        return wall(pattern(0));
    }

    static CellFrame wall(DoubleBinaryOperator brightness) {
        return paint(new CellFrame(GRID), new Box(0, 0, GRID.width, GRID.height), WALL_METRES, brightness);
    }

    /** A card whose pattern moves with it. */
    static CellFrame card(CellFrame frame, Box box, float metres) {
        DoubleBinaryOperator own = pattern(1);
        return paint(frame, box, metres, (x, y) -> own.applyAsDouble(x - box.left, y) + 60);
    }

    static CellFrame paint(CellFrame frame, Box box, float metres, DoubleBinaryOperator brightness) {
        box.cells().forEach(i -> {
            int row = i / GRID.width;
            frame.inverseDepth[i] = 1 / metres;
            frame.measured[i] = true;
            frame.brightness[i] = (float) brightness.applyAsDouble(i % GRID.width, row);
        });
        return frame;
    }

    /** Takes away the depth of some cells, as stereo does where it finds no match. */
    static CellFrame unmatched(CellFrame frame, Box box) {
        box.cells().forEach(i -> {
            frame.inverseDepth[i] = 0;
            frame.measured[i] = false;
        });
        return frame;
    }

    /** A model's sight of someone who fills a box, with a torso of so many cells. */
    static Sighting sighting(Box box, float torsoCells) {
        return new Sighting() {
            @Override
            public float likelihood(int x, int y) {
                return box.contains(x, y) ? 1 : 0;
            }

            @Override
            public Map<Joint, Landmark> landmarks() {
                return Map.of(
                        Joint.LEFT_SHOULDER, new Landmark(box.left, box.top, 1),
                        Joint.LEFT_HIP, new Landmark(box.left, box.top + torsoCells, 1));
            }
        };
    }

    static PoseMask mask(CellFrame frame, Sighting... seen) {
        PoseMask mask = new PoseMask(GRID, GRID.step).begin(frame);
        mask.finish(List.of(seen));
        return mask;
    }
}
