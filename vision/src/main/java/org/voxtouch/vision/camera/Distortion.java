package org.voxtouch.vision.camera;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * How a lens bends the ideal image point (x / z, y / z).
 *
 * @param terms in OpenCV's order; those left out are 0
 */
public record Distortion(Model model, List<Double> terms) {
    public static final Distortion NONE = of(Model.RADIAL_TANGENTIAL);

    /** The formula that the terms belong to. */
    public enum Model {
        /** k1, k2, p1, p2, k3, k4, k5, k6, s1, s2, s3, s4, tauX, tauY: Brown's model with OpenCV's extensions. */
        RADIAL_TANGENTIAL(14),
        /** k1 to k4 of the equidistant model (Kannala and Brandt). */
        FISHEYE(4);

        private final int mostTerms;

        Model(int mostTerms) {
            this.mostTerms = mostTerms;
        }
    }

    public Distortion {
        terms = List.copyOf(terms);
        if (terms.size() > model.mostTerms) {
            throw new IllegalArgumentException(
                    "This distortion model has at most " + model.mostTerms + " terms, not " + terms.size());
        }
    }

    public static Distortion of(Model model, double... terms) {
        return new Distortion(model, Arrays.stream(terms).boxed().toList());
    }

    /** The term at an index, or 0. */
    public double term(int index) {
        return index < terms.size() ? terms.get(index) : 0;
    }

    /** Bends an ideal point, in place. */
    Vector2d apply(Vector2d point) {
        return model == Model.FISHEYE ? fisheye(point) : tilt(radialTangential(point));
    }

    private Vector2d fisheye(Vector2d point) {
        double radius = point.length();
        double angle = Math.atan(radius);
        double a2 = angle * angle;
        double bent = angle * (1 + a2 * (term(0) + a2 * (term(1) + a2 * (term(2) + a2 * term(3)))));
        return radius < 1e-9 ? point : point.mul(bent / radius);
    }

    private Vector2d radialTangential(Vector2d point) {
        double x = point.x;
        double y = point.y;
        double r2 = x * x + y * y;
        double radial = (1 + r2 * (term(0) + r2 * (term(1) + r2 * term(4))))
                / (1 + r2 * (term(5) + r2 * (term(6) + r2 * term(7))));
        return point.set(
                x * radial + 2 * term(2) * x * y + term(3) * (r2 + 2 * x * x) + r2 * (term(8) + r2 * term(9)),
                y * radial + term(2) * (r2 + 2 * y * y) + 2 * term(3) * x * y + r2 * (term(10) + r2 * term(11)));
    }

    /** Projects onto a sensor that is tilted about x and then y. */
    private Vector2d tilt(Vector2d point) {
        if (term(12) == 0 && term(13) == 0) {
            return point;
        }
        Matrix3d tilt = new Matrix3d().rotateY(-term(13)).rotateX(-term(12));
        Vector3d ray = tilt.transform(new Vector3d(point, 1));
        return point.set(tilt.m22 * ray.x / ray.z - tilt.m20, tilt.m22 * ray.y / ray.z - tilt.m21);
    }
}
