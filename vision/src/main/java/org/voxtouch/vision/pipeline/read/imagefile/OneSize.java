package org.voxtouch.vision.pipeline.read.imagefile;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/**
 * Brings the pictures of two cameras to one size, that of the one with fewer pixels. The other is scaled to cover it, and cut to
 * its shape about the middle. An instance keeps the buffer for that.
 */
public final class OneSize {
    private @Nullable RgbImage fitted;

    /** A rig whose lenses were calibrated at two sizes, for pictures that were brought to one. */
    public static StereoRig of(StereoRig rig) {
        Lens left = rig.left();
        Lens right = rig.right();
        if (!left.hasSize() || !right.hasSize()) {
            return rig;
        }
        Lens smaller = left.width() * left.height() <= right.width() * right.height() ? left : right;
        return new StereoRig(fit(left, smaller), fit(right, smaller), rig.rotation(), rig.translation());
    }

    private static Lens fit(Lens lens, Lens size) {
        if (lens.width() == size.width() && lens.height() == size.height()) {
            return lens;
        }
        double scale = Math.max((double) size.width() / lens.width(), (double) size.height() / lens.height());
        return new Lens(
                size.width(),
                size.height(),
                scale * lens.fx(),
                scale * lens.fy(),
                scale * (lens.cx() - (lens.width() - 1) / 2.0) + (size.width() - 1) / 2.0,
                scale * (lens.cy() - (lens.height() - 1) / 2.0) + (size.height() - 1) / 2.0,
                scale * lens.skew(),
                lens.distortion());
    }

    /** The pair is valid until the next call. */
    public StereoPair pair(RgbImage left, RgbImage right, double time, long number) {
        if (left.hasSizeOf(right)) {
            return new StereoPair(left, right, time, number);
        }
        return left.bytes().length <= right.bytes().length
                ? new StereoPair(left, fit(right, left), time, number)
                : new StereoPair(fit(left, right), right, time, number);
    }

    /** Interpolates bilinearly, in 256ths of a pixel. */
    private RgbImage fit(RgbImage source, RgbImage size) {
        RgbImage out = RgbImage.reuse(fitted, size.width(), size.height());
        fitted = out;
        double step = Math.min((double) source.width() / out.width(), (double) source.height() / out.height());
        int[] columns = places(source.width(), out.width(), step);
        int[] rows = places(source.height(), out.height(), step);
        for (int y = 0; y < out.height(); y++) {
            for (int x = 0; x < out.width(); x++) {
                int at = (rows[y] >> 8) * source.width() + (columns[x] >> 8);
                int upper = blend(source.rgb(at), source.rgb(at + 1), columns[x] & 0xff);
                int lower =
                        blend(source.rgb(at + source.width()), source.rgb(at + source.width() + 1), columns[x] & 0xff);
                out.setRgb(y * out.width() + x, blend(upper, lower, rows[y] & 0xff));
            }
        }
        return out;
    }

    private static int[] places(int from, int to, double step) {
        return IntStream.range(0, to)
                .map(i -> (int) Math.max(
                        0,
                        Math.min(
                                256 * (from - 1) - 1,
                                Math.round(256 * (step * (i - (to - 1) / 2.0) + (from - 1) / 2.0)))))
                .toArray();
    }

    private static int blend(int first, int second, int share) {
        int redAndBlue = (first & 0xff00ff) * (256 - share) + (second & 0xff00ff) * share + 0x800080;
        int green = (first & 0xff00) * (256 - share) + (second & 0xff00) * share + 0x8000;
        return ((redAndBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
    }
}
