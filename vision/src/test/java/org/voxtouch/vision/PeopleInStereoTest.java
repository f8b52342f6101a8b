package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.settings.VisionSettings;

/** Depth outranks colour: a card of a person's size before a wall, as two ideal cameras see them. */
class PeopleInStereoTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int WALL_DISPARITY = 8;
    private static final int CARD_DISPARITY = 18;
    private static final int ENTRY_FRAME = 12;

    /** A grey level for each place of the left picture. */
    private static DoubleBinaryOperator mottled(long seed, double level, double strength) {
        double[] values = new Random(seed).doubles(200 * 100, -1, 1).toArray();
        return (x, y) -> level + strength * values[((int) (y / 3)) * 200 + (int) (x / 3)];
    }

    private static boolean isCard(int x, int y, int margin) {
        return x >= 130 - margin && x < 190 + margin && y >= 40 - margin && y < 220 + margin;
    }

    /** The card's pixels that are avatar within 2 px of its disparity, and those well beside it that are avatar, as shares of the card, half a second after it has come. */
    private static double[] found(DoubleBinaryOperator wall, DoubleBinaryOperator card, int cardDisparity) {
        Random noise = new Random(0);
        StereoSource source = new StereoSource() {
            private int next;

            @Override
            public StereoPair read() {
                return new StereoPair(view(0), view(1), next / 15.0, next++);
            }

            private RgbImage view(int side) {
                RgbImage image = new RgbImage(WIDTH, HEIGHT);
                for (int i = 0; i < WIDTH * HEIGHT; i++) {
                    int x = i % WIDTH;
                    int y = i / WIDTH;
                    boolean onCard = next >= ENTRY_FRAME && isCard(x + side * cardDisparity, y, 0);
                    double level = onCard
                            ? card.applyAsDouble(x + side * cardDisparity, y)
                            : wall.applyAsDouble(x + side * WALL_DISPARITY, y);
                    image.setRgb(i, 0x010101 * (int) (level + noise.nextGaussian()));
                }
                return image;
            }

            @Override
            public void close() {}
        };
        Lens lens = new Lens(WIDTH, HEIGHT, 260, 260, 159.5, 119.5, 0, Distortion.NONE);
        Calibration rig = Calibration.of(new StereoRig(lens, lens, new Matrix3d(), new Vector3d(-0.14, 0, 0)));
        try (AvatarSource avatar =
                AvatarSource.fromStereo(source, rig, VisionSettings.DEFAULT.withNotices(Notices.IGNORED), null)) {
            DepthFrame frame = avatar.read();
            while (frame.number() < ENTRY_FRAME + 8) {
                frame = avatar.read();
            }
            double[] shares = new double[2];
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                float depth = frame.depth()[i];
                shares[0] += isCard(i % WIDTH, i / WIDTH, 0) && Math.abs(260 * 0.14 / depth - cardDisparity) < 2
                        ? 1 / 10_800.0
                        : 0;
                shares[1] += !isCard(i % WIDTH, i / WIDTH, 4) && depth > 0 ? 1 / 10_800.0 : 0;
            }
            return shares;
        }
    }

    @Test
    void shirtOfTheWallsColorIsAPerson() {
        double[] shares = found(mottled(1, 130, 10), mottled(2, 130, 10), CARD_DISPARITY);
        assertThat(shares[0]).isGreaterThan(0.85);
        assertThat(shares[1]).isLessThan(0.03);
    }

    @Test
    void shadowAtTheWallsDepthIsNone() {
        assertThat(found(mottled(1, 150, 30), mottled(1, 60, 12), WALL_DISPARITY))
                .containsOnly(0);
    }

    @Test
    void plainShirtHasNoHoles() {
        double[] shares = found(mottled(1, 100, 30), (x, y) -> 200, CARD_DISPARITY);
        assertThat(shares[0]).isGreaterThan(0.95);
        assertThat(shares[1]).isLessThan(0.03);
    }

    @Test
    void blankWallGetsNoSmear() {
        double[] shares = found((x, y) -> 190, mottled(2, 90, 30), CARD_DISPARITY);
        assertThat(shares[0]).isGreaterThan(0.95);
        assertThat(shares[1]).isLessThan(0.01);
    }
}
