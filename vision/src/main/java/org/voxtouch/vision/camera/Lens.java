package org.voxtouch.vision.camera;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One calibrated camera, in pixels.
 *
 * @param width of the images that it was calibrated with; 0, like the height, if the calibration does not say
 * @param skew the camera matrix's entry between fx and cx, nearly always 0
 */
public record Lens(
        int width, int height, double fx, double fy, double cx, double cy, double skew, Distortion distortion) {
    private static final int NEWTON_STEPS = 50;

    public Lens {
        if (!(fx > 0 && fy > 0) || !Double.isFinite(fx + fy + cx + cy + skew) || width < 0 || height < 0) {
            throw new IllegalArgumentException("A lens needs positive focal lengths and a finite centre, not fx " + fx
                    + ", fy " + fy + ", cx " + cx + ", cy " + cy);
        }
    }

    public boolean hasSize() {
        return width > 0 && height > 0;
    }

    /** The same lens on images of another size but the same shape. One without a size only takes the size on. */
    public Lens resized(int newWidth, int newHeight) {
        double scaleX = hasSize() ? (double) newWidth / width : 1;
        double scaleY = hasSize() ? (double) newHeight / height : 1;
        if (scaleX == 1 && scaleY == 1) {
            return new Lens(newWidth, newHeight, fx, fy, cx, cy, skew, distortion);
        }
        return new Lens(
                newWidth,
                newHeight,
                fx * scaleX,
                fy * scaleY,
                (cx + 0.5) * scaleX - 0.5,
                (cy + 0.5) * scaleY - 0.5,
                skew * scaleX,
                distortion);
    }

    /** Writes the pixel that sees a direction into {@code dest}, and returns that. */
    public Vector2d project(Vector3dc direction, Vector2d dest) {
        distortion.apply(dest.set(direction.x() / direction.z(), direction.y() / direction.z()));
        return dest.set(fx * dest.x + skew * dest.y + cx, fy * dest.y + cy);
    }

    /** Writes the direction that a pixel sees, with z = 1, into {@code dest}; NaN where the model folds over. */
    public Vector3d unproject(double u, double v, Vector3d dest) {
        double targetY = (v - cy) / fy;
        double targetX = (u - cx - skew * targetY) / fx;
        double x = targetX;
        double y = targetY;
        double h = 1e-7;
        Vector2d at = new Vector2d();
        Vector2d alongX = new Vector2d();
        Vector2d alongY = new Vector2d();
        for (int step = 0; step < NEWTON_STEPS; step++) {
            distortion.apply(at.set(x, y));
            distortion.apply(alongX.set(x + h, y)).sub(at).div(h);
            distortion.apply(alongY.set(x, y + h)).sub(at).div(h);
            double determinant = alongX.x * alongY.y - alongY.x * alongX.y;
            if (!(determinant > 0 && alongX.x > 0)) {
                break;
            }
            if (at.sub(targetX, targetY).lengthSquared() < 1e-20) {
                return dest.set(x, y, 1);
            }
            x -= (alongY.y * at.x - alongY.x * at.y) / determinant;
            y -= (alongX.x * at.y - alongX.y * at.x) / determinant;
        }
        return dest.set(Double.NaN);
    }
}
