package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How a group of cells curves, by the paraboloid that fits it.
 *
 * @param middle a point of it
 * @param normal towards the camera
 * @param straightest the direction in which it curves least
 * @param most the curvature across that, in 1 / m; positive if it bulges towards the camera
 * @param least the curvature along it
 * @param degrees how far the normal turns from one side to the other
 * @param explained the share of the points' squared distances from their plane that the curving accounts for
 */
record Bend(
        Vector3d middle,
        Vector3d normal,
        Vector3d straightest,
        double most,
        double least,
        double degrees,
        double explained) {
    private static final int SAMPLES = 600;

    /** Some of the cells' points, evenly taken. */
    static List<Vector3d> sample(Relief relief, int[] cells) {
        int count = Math.min(cells.length, SAMPLES);
        return IntStream.range(0, count)
                .mapToObj(i -> relief.point(cells[(int) ((long) i * cells.length / count)]))
                .toList();
    }

    static Bend of(Relief relief, int[] cells) {
        List<Vector3d> points = sample(relief, cells);
        Vector3d middle = new Vector3d();
        points.forEach(point -> middle.fma(1.0 / points.size(), point));
        Vector3d normal = PlaneSums.of(relief, cells).plane().normal(relief.camera());
        Vector3d first = perpendicular(normal);
        Vector3d second = new Vector3d(normal).cross(first);
        Matrix3d toLocal = new Matrix3d(first, second, normal).transpose();
        List<Vector3d> local = points.stream()
                .map(point -> new Vector3d(point).sub(middle).mul(toLocal))
                .toList();
        double[] flat = fit(local, 3);
        double[] curved = fit(local, 6);
        double mean = -(curved[3] + curved[5]);
        double half = Math.hypot(curved[3] - curved[5], curved[4]);
        double angle = 0.5 * Math.atan2(curved[4], curved[3] - curved[5]) + (mean > 0 ? Math.PI / 2 : 0);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double variance = local.stream()
                .mapToDouble(p -> Math.pow(p.x * cos + p.y * sin, 2))
                .average()
                .orElse(0);
        double most = mean + Math.copySign(half, mean);
        return new Bend(
                middle.fma(curved[0], normal),
                normal,
                first.mul(-sin).fma(cos, second),
                most,
                2 * mean - most,
                Math.toDegrees(Math.abs(most) * Math.sqrt(12 * variance)),
                1 - squares(local, curved) / (squares(local, flat) + 1e-12));
    }

    static Vector3d perpendicular(Vector3dc unit) {
        return (Math.abs(unit.x()) < 0.7 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0))
                .cross(unit)
                .normalize();
    }

    private static double[] terms(Vector3d p) {
        return new double[] {1, p.x, p.y, p.x * p.x, p.x * p.y, p.y * p.y};
    }

    private static double[] fit(List<Vector3d> points, int termCount) {
        NormalEquations equations = new NormalEquations(termCount, termCount - 1);
        points.forEach(point -> equations.add(Arrays.copyOf(terms(point), termCount), point.z));
        return equations.solve();
    }

    private static double squares(List<Vector3d> points, double[] factors) {
        double sum = 0;
        for (Vector3d point : points) {
            double[] terms = terms(point);
            double off = point.z;
            for (int i = 0; i < factors.length; i++) {
                off -= factors[i] * terms[i];
            }
            sum += off * off;
        }
        return sum;
    }
}
