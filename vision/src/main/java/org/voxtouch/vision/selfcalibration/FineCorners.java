package org.voxtouch.vision.selfcalibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * Matches corners of a pair whose rows are nearly level to a tenth of a pixel, which SURF does not. Each starts from its
 * disparity, and is tracked by Lucas and Kanade's method on patches that are brought to one gain and black level.
 */
final class FineCorners {
    private static final int RADIUS = 5;
    private static final int SIDE = 2 * RADIUS + 1;

    /** The best of a few places in each square of this side is matched. */
    private static final int SQUARE = 20;

    private static final int STRIDE = 5;

    /** In squared grey levels a pixel, in a patch's flattest direction: well above a webcam's noise. */
    private static final double LEAST_CORNERNESS = 4;

    private static final double LEAST_CORRELATION = 0.93;
    private static final int STEPS = 8;

    /** In pixels. A match that runs further is another corner's. */
    private static final double FARTHEST = 4;

    private FineCorners() {}

    static List<PointPair> of(MatchedView view) {
        float[] left = view.gray(true);
        float[] right = view.gray(false);
        int width = view.picture.width();
        int margin = RADIUS + (int) FARTHEST + 2;
        List<PointPair> corners = new ArrayList<>();
        for (int top = margin; top + SQUARE < view.picture.height() - margin; top += SQUARE) {
            for (int start = margin; start + SQUARE < width - margin; start += SQUARE) {
                int best = bestPlace(view, left, top * width + start, margin);
                Vector2d shift = best < 0 ? null : track(left, right, width, view.place(best), view.disparities[best]);
                if (shift != null) {
                    corners.add(
                            view.toCameras(view.place(best), view.place(best).add(shift)));
                }
            }
        }
        return corners;
    }

    /** -1 if the square has no corner that both cameras see. */
    private static int bestPlace(MatchedView view, float[] left, int first, int margin) {
        int width = view.picture.width();
        int best = -1;
        double most = LEAST_CORNERNESS;
        for (int y = 0; y < SQUARE; y += STRIDE) {
            for (int pixel = first + y * width; pixel < first + y * width + SQUARE; pixel += STRIDE) {
                Matrix2d tensor = view.disparities[pixel] < pixel % width - margin
                        ? tensor(left, width, pixel)
                        : new Matrix2d().zero();
                double cornerness =
                        ((tensor.m00 + tensor.m11) / 2 - Math.hypot((tensor.m00 - tensor.m11) / 2, tensor.m01))
                                / (SIDE * SIDE);
                best = cornerness > most ? pixel : best;
                most = Math.max(most, cornerness);
            }
        }
        return best;
    }

    private static Matrix2d tensor(float[] image, int width, int middle) {
        Matrix2d sum = new Matrix2d().zero();
        for (int i = 0; i < SIDE * SIDE; i++) {
            Vector2d slope = slope(image, width, middle, i);
            sum.set(
                    sum.m00 + slope.x * slope.x,
                    sum.m01 + slope.x * slope.y,
                    sum.m10 + slope.x * slope.y,
                    sum.m11 + slope.y * slope.y);
        }
        return sum;
    }

    private static Vector2d slope(float[] image, int width, int middle, int index) {
        int at = middle + (index / SIDE - RADIUS) * width + index % SIDE - RADIUS;
        return new Vector2d(image[at + 1] - image[at - 1], image[at + width] - image[at - width]).div(2);
    }

    /** From a place of the left picture to its match in the right one; null if there is none. */
    private static @Nullable Vector2d track(float[] left, float[] right, int width, Vector2dc place, double disparity) {
        int middle = ((int) place.y()) * width + (int) place.x();
        double[] wanted = centredPatch(left, width, place);
        Matrix2d inverse = tensor(left, width, middle).invert();
        Vector2d shift = new Vector2d(-disparity, 0);
        double correlation = 0;
        for (int step = 0; step < STEPS; step++) {
            double[] seen = centredPatch(right, width, place.add(shift, new Vector2d()));
            double gain = Math.sqrt(dot(wanted, wanted) / dot(seen, seen));
            correlation = gain * dot(wanted, seen) / dot(wanted, wanted);
            Vector2d pull = new Vector2d();
            for (int i = 0; i < seen.length; i++) {
                pull.fma(wanted[i] - gain * seen[i], slope(left, width, middle, i));
            }
            if (!(shift.add(inverse.transform(pull)).distance(-disparity, 0) < FARTHEST)) {
                return null;
            }
        }
        return correlation >= LEAST_CORRELATION ? shift : null;
    }

    private static double[] centredPatch(float[] image, int width, Vector2dc middle) {
        double[] patch = new double[SIDE * SIDE];
        Arrays.setAll(patch, i -> {
            int row = i / SIDE;
            return MatchedView.interpolate(
                    at -> image[at], width, middle.x() + i % SIDE - RADIUS, middle.y() + row - RADIUS);
        });
        double mean = Arrays.stream(patch).sum() / patch.length;
        return Arrays.stream(patch).map(level -> level - mean).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
