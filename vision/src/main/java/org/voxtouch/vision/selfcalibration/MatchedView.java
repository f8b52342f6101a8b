package org.voxtouch.vision.selfcalibration;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.rectify.RemapTable;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.stereo.DisparityMatcher;

/** One pair, rectified by a rig whose rows are level but whose distances may be wrong, with its disparities. */
final class MatchedView {
    private static final int WIDEST_PIXELS = 800;

    final RgbImage picture;

    /** Of each pixel; infinite where unknown. */
    final float[] disparities;

    private final StereoPair pair;
    private final Rectification rectification;

    MatchedView(StereoPair pair, StereoRig rig) {
        this.pair = pair;
        rectification = new Rectification(
                rig, 1 + (Math.max(pair.left().width(), pair.left().height()) - 1) / WIDEST_PIXELS);
        picture = rectified(pair.left(), rectification.left());
        int range = Math.min(DisparityMatcher.MAX_DISPARITIES, PyramidMatcher.mostDisparities(picture.width()));
        try (DisparityMatcher matcher =
                new DisparityMatcher(picture.width(), picture.height(), range, Workers.defaultThreads())) {
            disparities = matcher.match(picture, rectified(pair.right(), rectification.right()))
                    .toArray();
        }
    }

    private RgbImage rectified(RgbImage source, Rectification.Eye eye) {
        RemapTable table = new RemapTable(rectification, eye);
        RgbImage view = new RgbImage(
                rectification.intrinsics().width(), rectification.intrinsics().height());
        for (int pixel = 0; pixel < view.width() * view.height(); pixel++) {
            view.setRgb(pixel, table.color(source, pixel));
        }
        return view;
    }

    /** The brightness of the left or the right view, interpolated exactly. */
    float[] gray(boolean isLeft) {
        RgbImage source = isLeft ? pair.left() : pair.right();
        IntToDoubleFunction level =
                at -> ((source.rgb(at) >> 16) + 2 * ((source.rgb(at) >> 8) & 0xff) + (source.rgb(at) & 0xff)) / 4.0;
        Vector2d last = new Vector2d(source.width(), source.height()).sub(1.001, 1.001);
        float[] gray = new float[disparities.length];
        for (int pixel = 0; pixel < gray.length; pixel++) {
            Vector2d from = toCamera(isLeft ? rectification.left() : rectification.right(), place(pixel))
                    .min(last)
                    .max(new Vector2d());
            gray[pixel] = (float) interpolate(level, source.width(), from.x, from.y);
        }
        return gray;
    }

    /** Bilinearly, between the four pixels around a place. */
    static double interpolate(IntToDoubleFunction image, int width, double x, double y) {
        int at = ((int) y) * width + (int) x;
        double right = x - (int) x;
        double upper = (1 - right) * image.applyAsDouble(at) + right * image.applyAsDouble(at + 1);
        double lower = (1 - right) * image.applyAsDouble(at + width) + right * image.applyAsDouble(at + width + 1);
        return upper + (y - (int) y) * (lower - upper);
    }

    Vector2d place(int pixel) {
        int row = pixel / picture.width();
        return new Vector2d(pixel % picture.width(), row);
    }

    /** The median of those that are known among some pixels; NaN if none is. */
    double disparityOf(IntStream pixels) {
        double[] known = pixels.mapToDouble(pixel -> disparities[pixel])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return known.length == 0 ? Double.NaN : known[known.length / 2];
    }

    double disparityOf(PointPair pair) {
        return rectification.rectify(
                                rectification.left(),
                                pair.left().x(),
                                pair.left().y())
                        .x
                - rectification.rectify(
                                rectification.right(),
                                pair.right().x(),
                                pair.right().y())
                        .x;
    }

    /** The one that is nearest to a point's left image. */
    int pixelOf(PointPair pair) {
        Vector2d place = rectification
                .rectify(rectification.left(), pair.left().x(), pair.left().y())
                .round()
                .min(new Vector2d(picture.width() - 1, picture.height() - 1))
                .max(new Vector2d());
        return ((int) place.y) * picture.width() + (int) place.x;
    }

    /** A place in each view, as one in each camera's own picture, which holds for any rig. */
    PointPair toCameras(Vector2dc left, Vector2dc right) {
        return new PointPair(toCamera(rectification.left(), left), toCamera(rectification.right(), right));
    }

    PointPair toCameras(Vector2dc place, double disparity) {
        return toCameras(place, place.sub(disparity, 0, new Vector2d()));
    }

    private Vector2d toCamera(Rectification.Eye eye, Vector2dc place) {
        Intrinsics ideal = rectification.intrinsics();
        Vector3d ray = new Vector3d((place.x() - ideal.cx()) / ideal.fx(), (place.y() - ideal.cy()) / ideal.fy(), 1);
        return eye.lens().project(eye.rotation().transformTranspose(ray), new Vector2d());
    }
}
