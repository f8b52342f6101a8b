package org.voxtouch.vision.pipeline.people.segment;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.FLOATS;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.LANES;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER;
import static org.voxtouch.vision.pipeline.people.segment.CellVectors.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import org.voxtouch.vision.pipeline.cells.Grid;

/** {@link CellKinds} away from the borders. See {@link CellVectors}. */
final class KindVectorKernel {
    private KindVectorKernel() {}

    static int classify(Grid grid, float[] cells, int y, int[] kinds, int from, int to) {
        int i = from;
        for (; i + LANES <= to; i += LANES) {
            classify(grid, cells, y * grid.width + i, kinds, i);
        }
        return i;
    }

    private static void classify(Grid grid, float[] cells, int i, int[] kinds, int x) {
        FloatVector own = FloatVector.fromArray(FLOATS, cells, i);
        FloatVector left = FloatVector.fromArray(FLOATS, cells, i - 1);
        FloatVector right = FloatVector.fromArray(FLOATS, cells, i + 1);
        FloatVector above = FloatVector.fromArray(FLOATS, cells, i - grid.width);
        FloatVector below = FloatVector.fromArray(FLOATS, cells, i + grid.width);
        FloatVector least = own.min(left).min(right).min(above).min(below);
        FloatVector most = own.max(left).max(right).max(above).max(below);
        FloatVector step =
                own.mul(Grid.ROUGHNESS_METRES).mul(own).add(grid.sensor.noise()).add(own.mul(grid.steepest));
        FloatVector.zero(FLOATS)
                .blend(CellKinds.OUTLINE, most.compare(GT, 0))
                .blend(
                        CellKinds.INNER,
                        least.compare(GT, 0)
                                .and(own.sub(least).max(most.sub(own)).compare(LE, step)))
                .add(ROUNDER)
                .reinterpretAsInts()
                .sub(ROUNDER_BITS)
                .intoArray(kinds, x);
    }
}
