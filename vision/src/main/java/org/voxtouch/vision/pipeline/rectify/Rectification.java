package org.voxtouch.vision.pipeline.rectify;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;

/**
 * The ideal camera that both real ones are turned into. Each is turned by half the angle between them, and then both
 * until x runs along the baseline (Bouguet's method). The view is cropped to what both see, so no pixel is empty, and a
 * point at infinity has no disparity. Where one camera is above the other, the ideal picture lies on its side.
 */
public final class Rectification {
    private static final int BORDER_SAMPLES = 16;

    /** The widest view kept, as the tangent of half its angle. A fisheye's rim would squeeze the middle to nothing. */
    private static final double WIDEST = 1.4;

    /** One real camera, and the rotation from its space to the ideal camera's. */
    public record Eye(Lens lens, Matrix3dc rotation) {}

    private final Eye left;
    private final Eye right;
    private final double baseline;
    private final Intrinsics intrinsics;
    private final int scale;

    /** At the rig's own image size. */
    public Rectification(StereoRig rig) {
        this(rig, 1);
    }

    /** @param reduction how many times smaller than the rig's images the rectified ones are, on each side */
    public Rectification(StereoRig rig, int reduction) {
        Quaterniond half = new Quaterniond()
                .slerp(new Quaterniond().setFromUnnormalized(rig.rotation()), 0.5)
                .normalize();
        Vector3d offset =
                half.transformInverse(new Vector3d(rig.translation())).negate().normalize();
        // Whole quarter turns are made about the axis, so that the cameras keep looking ahead.
        double roll = Math.PI / 2 * Math.round(Math.atan2(offset.y, offset.x) / (Math.PI / 2));
        Matrix3d level = new Matrix3d()
                .set(new Quaterniond().rotationTo(offset.rotateZ(-roll), new Vector3d(1, 0, 0)))
                .rotateZ(-roll);
        left = new Eye(rig.left(), new Matrix3d(level).rotate(half));
        right = new Eye(rig.right(), new Matrix3d(level).rotate(half.conjugate()));
        baseline = rig.baseline();
        int width = rig.left().width() / reduction;
        int height = rig.left().height() / reduction;
        intrinsics = quarterTurns(left) % 2 == 0 ? crop(width, height) : crop(height, width);
        scale = 1;
    }

    private Rectification(Rectification full, int scale) {
        this.scale = scale;
        left = full.left;
        right = full.right;
        baseline = full.baseline;
        intrinsics = new Intrinsics(
                full.intrinsics.width() / scale,
                full.intrinsics.height() / scale,
                full.intrinsics.fx() / scale,
                full.intrinsics.fy() / scale,
                (full.intrinsics.cx() + 0.5f) / scale - 0.5f,
                (full.intrinsics.cy() + 0.5f) / scale - 0.5f);
    }

    /** The same view in pixels that each cover a block of so many a side of this one's. */
    public Rectification reduced(int block) {
        return block == 1 ? this : new Rectification(this, block);
    }

    /** The side of a pixel, in those of the view that this was {@linkplain #reduced reduced} from. */
    public int scale() {
        return scale;
    }

    public Eye left() {
        return left;
    }

    public Eye right() {
        return right;
    }

    public Intrinsics intrinsics() {
        return intrinsics;
    }

    /** Depth in metres is this over the disparity in pixels. */
    public float depthTimesDisparity() {
        return (float) (intrinsics.fx() * baseline);
    }

    /** Where a real camera's pixel lies in its rectified image. */
    public Vector2d rectify(Eye eye, double u, double v) {
        Vector2d ideal = idealPoint(eye, u, v);
        return ideal.mul(intrinsics.fx()).add(intrinsics.cx(), intrinsics.cy());
    }

    private static Vector2d idealPoint(Eye eye, double u, double v) {
        Vector3d ray = eye.rotation().transform(eye.lens().unproject(u, v, new Vector3d()));
        return ray.z > 0 ? new Vector2d(ray.x / ray.z, ray.y / ray.z) : new Vector2d(Double.NaN);
    }

    private Intrinsics crop(int width, int height) {
        double minX = -WIDEST;
        double maxX = WIDEST;
        double minY = -WIDEST;
        double maxY = WIDEST;
        for (Eye eye : List.of(left, right)) {
            for (int i = 0; i <= BORDER_SAMPLES; i++) {
                double along = (double) i / BORDER_SAMPLES;
                maxX = Math.min(maxX, sidePoint(eye, 0, along).x);
                maxY = Math.min(maxY, sidePoint(eye, 1, along).y);
                minX = Math.max(minX, sidePoint(eye, 2, along).x);
                minY = Math.max(minY, sidePoint(eye, 3, along).y);
            }
        }
        if (!(maxX - minX > 1e-3 && maxY - minY > 1e-3) || width < 2 || height < 2) {
            throw new IllegalArgumentException("the two cameras have no view in common");
        }
        double focal = Math.max((width - 1) / (maxX - minX), (height - 1) / (maxY - minY));
        return new Intrinsics(
                width, height, (float) focal, (float) focal, (float) ((width - 1 - focal * (minX + maxX)) / 2), (float)
                        ((height - 1 - focal * (minY + maxY)) / 2));
    }

    /** By which a camera's picture is turned clockwise in the ideal camera. */
    private static int quarterTurns(Eye eye) {
        return Math.floorMod(
                Math.round(Math.atan2(eye.rotation().m01(), eye.rotation().m00()) / (Math.PI / 2)), 4);
    }

    /** A point of the border that becomes a side of the ideal picture: its right, bottom, left or top for 0 to 3. */
    private static Vector2d sidePoint(Eye eye, int side, double along) {
        return switch (Math.floorMod(side - quarterTurns(eye), 4)) {
            case 0 -> borderPoint(eye, 1, along);
            case 1 -> borderPoint(eye, along, 1);
            case 2 -> borderPoint(eye, 0, along);
            default -> borderPoint(eye, along, 0);
        };
    }

    /**
     * The ideal point of a pixel on the border. Where no board was ever held, a lens model can fold over; the border is
     * then taken as far out as the model still works, or as undistorted if it works nowhere.
     */
    private static Vector2d borderPoint(Eye eye, double shareX, double shareY) {
        Lens lens = eye.lens();
        double u = shareX * (lens.width() - 1) - lens.cx();
        double v = shareY * (lens.height() - 1) - lens.cy();
        for (int percent = 100; percent > 0; percent -= 2) {
            Vector2d ideal = idealPoint(eye, lens.cx() + u * percent / 100, lens.cy() + v * percent / 100);
            if (ideal.isFinite()) {
                return ideal;
            }
        }
        return new Vector2d(u / lens.fx(), v / lens.fy());
    }
}
