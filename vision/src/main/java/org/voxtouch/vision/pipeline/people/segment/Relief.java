package org.voxtouch.vision.pipeline.people.segment;

import java.util.stream.DoubleStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * Tells a picture of a person from a person. A picture lies in one plane with what is around it, whether on a screen, a
 * projection or a poster; a person stands out from what is behind them.
 */
final class Relief {
    /** A back against a wall leaves a chest three times as far before it. */
    private static final float LEAST_METRES = 0.04f;

    /** The noise of a median over a whole outline, as a share of that of one cell. */
    private static final float MEDIAN_NOISE = 0.25f;

    /** Stereo carries an outline's depth this far out over the room. */
    private static final int FATTENING_CELLS = 6;

    /** How far around is looked first, and at most where that is too plain to measure. */
    private static final float NEAREST_METRES = 0.25f;

    private static final float FARTHEST_METRES = 2;

    /** What is this far before the plane hides it. */
    private static final float PLAYER_METRES = 0.5f;

    /** Fewer samples of the surroundings say nothing. */
    private static final int LEAST_SAMPLES = 30;

    private static final int SAMPLE_STEP = 3;
    private static final int FITS = 3;

    private Relief() {}

    static boolean isFlat(Silhouette person, CellFrame frame) {
        Vector3d plane = fitPlane(person, frame);
        for (float metres = NEAREST_METRES; metres <= FARTHEST_METRES && plane.isFinite(); metres *= 2) {
            int margin = (int) (metres / frame.grid.metres(person.inverseDepth));
            double[] offsets = offsetsAround(person, frame, plane, margin);
            if (offsets.length >= LEAST_SAMPLES) {
                float squared = person.inverseDepth * person.inverseDepth;
                double median = offsets[offsets.length / 2];
                double spread = offsets[3 * offsets.length / 4] - offsets[offsets.length / 4];
                return Math.abs(median) < MEDIAN_NOISE * frame.grid.sensor.noise() + LEAST_METRES * squared
                        && spread < frame.grid.tolerance(person.inverseDepth);
            }
        }
        return false;
    }

    /** Inverse depth is linear in the picture on a plane: these are its slopes along x and y, and its value at the origin. */
    private static Vector3d fitPlane(Silhouette person, CellFrame frame) {
        Grid grid = frame.grid;
        Vector3d plane = new Vector3d(0, 0, person.inverseDepth);
        for (int fit = 1; fit <= FITS; fit++) {
            float tolerance = grid.tolerance(person.inverseDepth) * FITS / fit;
            Matrix3d normal = new Matrix3d().zero();
            Vector3d sums = new Vector3d();
            for (int k = 0; k < person.core.size(); k += SAMPLE_STEP) {
                int cell = person.core.get(k);
                int x = cell % grid.width;
                int y = cell / grid.width;
                double seen = frame.inverseDepth[cell];
                if (Math.abs(seen - plane.dot(x, y, 1)) <= tolerance) {
                    normal.m00 += x * x;
                    normal.m01 = normal.m10 += x * y;
                    normal.m02 = normal.m20 += x;
                    normal.m11 += y * y;
                    normal.m12 = normal.m21 += y;
                    normal.m22++;
                    sums.add(seen * x, seen * y, seen);
                }
            }
            normal.invert().transform(sums, plane);
        }
        return plane;
    }

    /** By how much samples around the person are off the plane, in inverse depth and sorted. Players before it are left out. */
    private static double[] offsetsAround(Silhouette person, CellFrame frame, Vector3d plane, int margin) {
        Grid grid = frame.grid;
        DoubleStream.Builder offsets = DoubleStream.builder();
        for (int y = Math.max(0, person.top - margin);
                y < Math.min(grid.height, person.bottom + margin);
                y += SAMPLE_STEP) {
            for (int x = Math.max(0, person.left - margin);
                    x < Math.min(grid.width, person.right + margin);
                    x += SAMPLE_STEP) {
                int cell = y * grid.width + x;
                float onPlane = (float) plane.dot(x, y, 1);
                if ((frame.measured[cell] || !grid.sensor.mismatches())
                        && frame.inverseDepth[cell] < Grid.behind(onPlane, -PLAYER_METRES)
                        && isClearOf(person, grid, x, y)) {
                    offsets.add(frame.inverseDepth[cell] - onPlane);
                }
            }
        }
        return offsets.build().sorted().toArray();
    }

    private static boolean isClearOf(Silhouette person, Grid grid, int x, int y) {
        for (int down = -FATTENING_CELLS; down <= FATTENING_CELLS; down += FATTENING_CELLS) {
            for (int right = -FATTENING_CELLS; right <= FATTENING_CELLS; right += FATTENING_CELLS) {
                if (person.likelihoods[grid.nearestCell(x + right, y + down)] > 1 - PoseMask.SURE) {
                    return false;
                }
            }
        }
        return true;
    }
}
