package org.voxtouch.vision.pipeline.room.fit;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.voxtouch.engine.depth.Intrinsics;

/**
 * A cylinder, seen from outside, or from inside if its radius is negative.
 *
 * @param point on its axis
 * @param axis of unit length
 */
public record CylinderForm(Intrinsics camera, Vector3dc point, Vector3dc axis, double radius) implements Form {
    private static final int ITERATIONS = 6;

    /** Past its outline, that of the ray's closest approach. */
    @Override
    public double nearness(double x, double y) {
        return meet(x, y, true);
    }

    boolean covers(double x, double y) {
        return meet(x, y, false) > 0;
    }

    private double meet(double x, double y, boolean extended) {
        double rayX = (x - camera.cx()) / camera.fx();
        double rayY = (camera.cy() - y) / camera.fy();
        double rayAlong = axis.dot(rayX, rayY, -1);
        double pointAlong = axis.dot(point);
        double a = rayX * rayX + rayY * rayY + 1 - rayAlong * rayAlong;
        double b = point.dot(rayX, rayY, -1) - rayAlong * pointAlong;
        double discriminant = b * b - a * (point.lengthSquared() - pointAlong * pointAlong - radius * radius);
        return discriminant < 0 && !extended
                ? 0
                : a / (b - Math.copySign(Math.sqrt(Math.max(0, discriminant)), radius));
    }

    /** From the axis straight to a place. */
    Vector3d spoke(Vector3dc place) {
        Vector3d spoke = new Vector3d(place).sub(point);
        return spoke.fma(-spoke.dot(axis), axis);
    }

    /** The one closest to some points, by Gauss and Newton's method from this one. Its point is amid them. */
    CylinderForm fittedTo(List<Vector3d> points) {
        CylinderForm fitted = this;
        for (int i = 0; i < ITERATIONS; i++) {
            fitted = fitted.improved(points);
        }
        return fitted;
    }

    private CylinderForm improved(List<Vector3d> points) {
        Vector3d first = Bend.perpendicular(axis);
        Vector3d second = new Vector3d(axis).cross(first);
        NormalEquations equations = new NormalEquations(5, 4);
        double meanAlong = 0;
        for (Vector3d place : points) {
            Vector3d spoke = spoke(place);
            double length = spoke.length();
            double along = place.dot(axis) - point.dot(axis);
            double u = spoke.dot(first) / length;
            double v = spoke.dot(second) / length;
            equations.add(new double[] {u, v, u * along, v * along, Math.signum(radius)}, length - Math.abs(radius));
            meanAlong += along / points.size();
        }
        double[] step = equations.solve();
        Vector3d turned =
                new Vector3d(axis).fma(step[2], first).fma(step[3], second).normalize();
        Vector3d moved =
                new Vector3d(point).fma(step[0], first).fma(step[1], second).fma(meanAlong, turned);
        return new CylinderForm(camera, moved, turned, radius + step[4]);
    }
}
