package org.voxtouch.vision.stereo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.image.RgbImage;

class DisparityMatcherTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 40;

    private static RgbImage noise(int shift) {
        int[] levels = new Random(0).ints(WIDTH * (HEIGHT + 1), 0, 256).toArray();
        RgbImage image = new RgbImage(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            image.setRgb(i, 0x010101 * levels[i + shift]);
        }
        return image;
    }

    @Test
    void eachPairGivesItsOwnShift() {
        try (DisparityMatcher matcher = new DisparityMatcher(WIDTH, HEIGHT, 16, 2)) {
            for (int shift : new int[] {9, 3}) {
                float[] found = matcher.match(noise(0), noise(shift)).toArray();
                assertThat(found).hasSize(WIDTH * HEIGHT);
                assertThat(found[HEIGHT / 2 * WIDTH + WIDTH / 2]).isCloseTo(shift, within(0.25f));
            }
        }
    }

    @Test
    void otherSizesAndTooWideASearchAreRefused() {
        try (DisparityMatcher matcher = new DisparityMatcher(WIDTH, HEIGHT, 16, 1)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> matcher.match(noise(0), new RgbImage(8, 8)))
                    .withMessageContaining("8x8");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DisparityMatcher(WIDTH, HEIGHT, DisparityMatcher.MAX_DISPARITIES + 1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DisparityMatcher(99_999, 99_999, 16, 1))
                .withMessageContaining("8192");
    }
}
