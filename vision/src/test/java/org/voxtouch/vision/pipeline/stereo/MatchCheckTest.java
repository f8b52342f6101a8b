package org.voxtouch.vision.pipeline.stereo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

class MatchCheckTest {
    private static final int WIDTH = 45;
    private static final int HEIGHT = 12;

    private final GrayImage left = new GrayImage(WIDTH, HEIGHT);
    private final GrayImage right = new GrayImage(WIDTH, HEIGHT);
    private final DisparityMap map = new DisparityMap();

    @Property(tries = 20, seed = "1")
    void marksThePixelsThatItsPlainTwinDoes(@ForAll long seed) {
        Random random = new Random(seed);
        map.reset(WIDTH, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                left.bytes[left.index(x, y)] = (byte) random.nextInt(12);
                right.bytes[right.index(x - 3, y)] = (byte) (left.bytes[left.index(x, y)] + random.nextInt(3));
                int disparity = random.nextInt(3) == 0 ? random.nextInt(60 * DisparityMap.UNIT) : 3 * DisparityMap.UNIT;
                map.values[map.index(x, y)] = random.nextInt(8) == 0 ? DisparityMap.UNKNOWN : (short) disparity;
            }
        }
        boolean[] measured = new boolean[WIDTH * HEIGHT];
        new MatchCheck(WIDTH, HEIGHT).check(left, right, map, measured);

        assertThat(measured).contains(true, false);
        for (int i = 0; i < measured.length; i++) {
            int sum = 0;
            for (int k = 0; k < 25; k++) {
                sum += score(i % WIDTH + k % 5 - 2, i / WIDTH + k / 5 - 2);
            }
            assertThat(measured[i]).isEqualTo(sum >= 50 && map.values[map.index(i % WIDTH, i / WIDTH)] > 0);
        }
    }

    private int score(int x, int y) {
        int value = x < 0 || x >= WIDTH - 1 ? 0 : map.values[map.index(x, y)];
        int other = x - Math.round((float) value / DisparityMap.UNIT);
        if (value <= 0 || other <= 0) {
            return 0;
        }
        int a = left.bytes[left.index(x + 1, y)] - left.bytes[left.index(x - 1, y)];
        int b = right.bytes[right.index(other + 1, y)] - right.bytes[right.index(other - 1, y)];
        return Math.max(-40, Math.min(40, 4 * a * b - a * a - b * b));
    }
}
