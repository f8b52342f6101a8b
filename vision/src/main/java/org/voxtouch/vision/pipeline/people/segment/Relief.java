package org.voxtouch.vision.pipeline.people.segment;

import java.util.function.IntConsumer;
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

    /** Stereo carries an outline's depth out over the room, and hair and clothes go beyond a mask, by at most the larger. */
    private static final int FATTENING_CELLS = 8;

    private static final float FATTENING_METRES = 0.06f;

    /** So much of the surroundings must be within half the tolerance of the plane. The rest may be beyond a screen's edge. */
    private static final float IN_PLANE_SHARE = 0.6f;

    /** What is this far before the plane hides it. */
    private static final float PLAYER_METRES = 0.5f;

    /** Fewer samples of the surroundings say nothing. */
    private static final int LEAST_SAMPLES = 15;

    private static final int SAMPLE_STEP = 3;
    private static final int FITS = 3;

    private Relief() {}

    static boolean isFlat(Silhouette person, CellFrame frame) {
        Vector3d plane = fitPlane(person, frame);
        double[] offsets = plane.isFinite() ? offsetsAround(person, frame, plane) : new double[0];
        float tolerance = frame.grid.tolerance(person.inverseDepth) / 2;
        double[] inPlane = DoubleStream.of(offsets)
                .filter(offset -> Math.abs(offset) < tolerance)
                .sorted()
                .toArray();
        float least =
                MEDIAN_NOISE * frame.grid.sensor.noise() + LEAST_METRES * person.inverseDepth * person.inverseDepth;
        return inPlane.length >= Math.max(LEAST_SAMPLES, IN_PLANE_SHARE * offsets.length)
                && Math.abs(inPlane[inPlane.length / 2]) < least;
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

    /** By how much the first surface in each direction from the outline is off the plane, in inverse depth. */
    private static double[] offsetsAround(Silhouette person, CellFrame frame, Vector3d plane) {
        Grid grid = frame.grid;
        DoubleStream.Builder offsets = DoubleStream.builder();
        IntConsumer note = cell -> {
            int row = cell / grid.width;
            float onPlane = (float) plane.dot(cell % grid.width, row, 1);
            if (frame.inverseDepth[cell] < Grid.behind(onPlane, -PLAYER_METRES)) {
                offsets.add(frame.inverseDepth[cell] - onPlane);
            }
        };
        for (int y = person.top; y <= person.bottom; y += SAMPLE_STEP) {
            lookOutwards(person, frame, y * grid.width, 1, grid.width, note);
            lookOutwards(person, frame, (y + 1) * grid.width - 1, -1, grid.width, note);
        }
        for (int x = person.left; x <= person.right; x += SAMPLE_STEP) {
            lookOutwards(person, frame, x, grid.width, grid.height, note);
            lookOutwards(person, frame, grid.size - grid.width + x, -grid.width, grid.height, note);
        }
        return offsets.build().toArray();
    }

    /** Goes in along a line of cells from the border to the outline, and back to the first cell that tells what is there. */
    private static void lookOutwards(
            Silhouette person, CellFrame frame, int border, int step, int length, IntConsumer found) {
        int outline = 0;
        while (outline < length && person.likelihoods[border + outline * step] < 1 - PoseMask.SURE) {
            outline++;
        }
        int margin = Math.max(FATTENING_CELLS, (int) (FATTENING_METRES / frame.grid.metres(person.inverseDepth)));
        for (int place = outline - margin; place >= 0 && outline < length; place--) {
            int cell = border + place * step;
            if (frame.measured[cell] || !frame.grid.sensor.mismatches()) {
                found.accept(cell);
                return;
            }
        }
    }
}
