package org.voxtouch.vision.pipeline.read.imagefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;

class OneSizeTest {
    /** A ramp, whose red is the column and whose green is the row. */
    private static RgbImage ramp(int width, int height) {
        RgbImage image = new RgbImage(width, height);
        IntStream.range(0, width * height)
                .forEach(pixel -> image.setRgb(pixel, ((pixel % width) << 16) | ((pixel / width) << 8)));
        return image;
    }

    @ParameterizedTest
    @CsvSource({"192, 144", "240, 135", "120, 200"})
    void fittedLensSeesEachDirectionWhereTheFittedPictureShowsIt(int width, int height) {
        Lens small = new Lens(128, 96, 100, 100, 63.5, 47.5, 0, Distortion.NONE);
        Lens large = new Lens(width, height, 150, 150, width / 2.0 + 3, height / 2.0 - 2, 0, Distortion.NONE);
        Lens fitted = OneSize.of(new StereoRig(small, large, new Matrix3d(), new Vector3d(-0.1, 0, 0)))
                .right();

        RgbImage picture =
                new OneSize().pair(ramp(128, 96), ramp(width, height), 0, 0).right();

        Vector2d source = large.project(fitted.unproject(100, 20, new Vector3d()), new Vector2d());
        assertThat(picture).hasToString("128x96");
        assertThat((double) (picture.rgb(20 * 128 + 100) >> 16)).isCloseTo(source.x, within(0.6));
        assertThat((double) ((picture.rgb(20 * 128 + 100) >> 8) & 0xff)).isCloseTo(source.y, within(0.6));
    }
}
