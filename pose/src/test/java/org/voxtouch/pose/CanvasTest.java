package org.voxtouch.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.image.RgbImage;

class CanvasTest {
    private static final int SIDE = 16;

    @Test
    void cutAgreesWithPlainInterpolationInAnyCrop() {
        Random random = new Random(1);
        Canvas canvas = new Canvas();
        float[] rgb = new float[3 * SIDE * SIDE];
        for (int trial = 0; trial < 50; trial++) {
            RgbImage picture = new RgbImage(random.nextInt(1, 30), random.nextInt(1, 30));
            random.nextBytes(picture.bytes());
            Crop crop = new Crop(
                    random.nextFloat(30), random.nextFloat(30), random.nextFloat(-40, 40), random.nextFloat(-40, 40));
            canvas.load(picture);
            canvas.cut(crop, SIDE, Canvas.Border.REPEATED, 0, rgb);
            for (int i = 0; i < rgb.length; i++) {
                int column = i / 3 % SIDE;
                int row = i / 3 / SIDE;
                float u = (column + 0.5f) / SIDE;
                float v = (row + 0.5f) / SIDE;
                assertThat(rgb[i])
                        .isCloseTo(
                                interpolate(picture, crop.pictureX(u, v), crop.pictureY(u, v), i % 3), within(0.015f));
            }
        }
    }

    private static float interpolate(RgbImage picture, float x, float y, int channel) {
        float insideX = Math.max(0, Math.min(picture.width() - 1, x));
        float insideY = Math.max(0, Math.min(picture.height() - 1, y));
        float sum = 0;
        for (int row = 0; row < picture.height(); row++) {
            for (int column = 0; column < picture.width(); column++) {
                float weight = Math.max(0, 1 - Math.abs(column - insideX)) * Math.max(0, 1 - Math.abs(row - insideY));
                sum += weight * (picture.bytes()[3 * (row * picture.width() + column) + channel] & 0xff);
            }
        }
        return sum / 255;
    }

    @Test
    void maskLiesWhereItsTurnedCropWas() {
        float[] logits = new float[SIDE * SIDE];
        for (int i = 0; i < logits.length; i++) {
            logits[i] = i < logits.length / 2 ? 20 : -20;
        }
        Mask headToTheRight = new Mask(logits, SIDE, Crop.around(50.5f, 40.5f, 74.5f, 40.5f), 100, 80);

        assertThat(headToTheRight.likelihood(52, 40)).isGreaterThan(0.99f);
        assertThat(headToTheRight.likelihood(49, 40)).isLessThan(0.01f);
        assertThat(headToTheRight.likelihood(90, 40)).isZero();
        assertThat(headToTheRight.likelihood(152, 39)).isZero();
        assertThat(headToTheRight.area()).isEqualTo(28 * 56);
    }
}
