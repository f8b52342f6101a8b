package org.voxtouch.vision.pipeline.align.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Lanes;

/** The arithmetic on words against the same pixel by pixel, and the matchers on pictures with a known motion. */
class TrackTest {
    private static final int SIZE = 43;

    private static long byLane(long a, long b, IntBinaryOperator operation) {
        long word = 0;
        for (int shift = 0; shift < 64; shift += 8) {
            word |= (long) operation.applyAsInt((int) (a >> shift) & 0x7f, (int) (b >> shift) & 0x7f) << shift;
        }
        return word;
    }

    @Property(tries = 2000, seed = "1")
    void wordsActAsTheirPixels(@ForAll long first, @ForAll long second, @ForAll @IntRange(max = 255) int factor) {
        long a = first & Lanes.PIXELS;
        long b = second & Lanes.PIXELS;
        assertThat(Lanes.distance(a, b)).isEqualTo(byLane(a, b, (x, y) -> Math.abs(x - y)));
        assertThat(Lanes.min(a, b)).isEqualTo(byLane(a, b, Math::min));
        assertThat(Lanes.stepTowards(a, b)).isEqualTo(byLane(a, b, (x, y) -> x + Integer.signum(y - x)));
        assertThat(Lanes.scale(a, factor)).isEqualTo(byLane(a, b, (x, y) -> Math.min(127, (x * factor + 64) / 128)));
        int products = 0;
        for (int shift = 0; shift < 64; shift += 8) {
            products += (int) (((a >> shift) & 0x7f) * ((b >> shift) & 0x7f));
        }
        assertThat(Lanes.dot(a, Long.reverseBytes(b))).isEqualTo(products);
    }

    @Property(tries = 300, seed = "3")
    void warmthIsBrightnessPlusRedness(@ForAll long bits, @ForAll @IntRange(min = -63, max = 63) int levels) {
        Redness redness = new Redness(new GrayImage(8, 2));
        IntStream.range(0, 4).forEach(column -> redness.set(column, 0, levels));
        long word = bits & Lanes.PIXELS;
        assertThat(redness.warm(word, 0, 1))
                .isEqualTo(byLane(word, 0, (x, y) -> Math.max(0, Math.min(127, x + levels))));
    }

    private static Plane plane(IntBinaryOperator level) {
        GrayImage image = new GrayImage(SIZE, SIZE);
        for (int i = 0; i < SIZE * SIZE; i++) {
            image.bytes[image.index(i % SIZE, i / SIZE)] = (byte) (level.applyAsInt(i % SIZE, i / SIZE) - 128);
        }
        Plane plane = new Plane(SIZE, SIZE);
        plane.set(image, new Redness(image));
        return plane;
    }

    @Property(tries = 20, seed = "2")
    void correlationDifferencesAndHalvingAreThoseOfThePixels(@ForAll long seed) {
        Random random = new Random(seed);
        Plane first = plane((x, y) -> random.nextInt(256));
        Plane second = plane((x, y) -> 2 * first.brightness(x, y) * random.nextInt(2));
        int left = random.nextInt(SIZE - Plane.PATCH + 1);
        int top = random.nextInt(SIZE - Plane.PATCH + 1);
        double[] sums = new double[5];
        int differences = 0;
        for (int i = 0; i < 64; i++) {
            int a = first.brightness(left + i % 8, top + i / 8);
            int b = second.brightness(left + i % 8, top + i / 8);
            sums = new double[] {sums[0] + a, sums[1] + b, sums[2] + a * a, sums[3] + b * b, sums[4] + a * b};
            differences += i % 8 < 4 && i / 8 < 4 ? Math.abs(a - b) : 0;
        }
        double expected = (64 * sums[4] - sums[0] * sums[1])
                / Math.sqrt((64 * sums[2] - sums[0] * sums[0]) * (64 * sums[3] - sums[1] * sums[1]));
        assertThat((double) new Patch().set(first, left, top).correlation(second, left, top))
                .isCloseTo(expected, within(1e-5));
        assertThat(first.compare(left, top, second, left, top)).isEqualTo(differences);
        Plane half = new Plane(SIZE / 2, SIZE / 2);
        half.setHalved(first);
        int x = left & ~1;
        int y = top & ~1;
        int four = first.brightness(x, y)
                + first.brightness(x + 1, y)
                + first.brightness(x, y + 1)
                + first.brightness(x + 1, y + 1);
        assertThat(half.brightness(x / 2, y / 2)).isEqualTo((four + 2) / 4);
    }

    private static int blot(double x, double y) {
        return (int) (60 + 180 * Math.exp(-(x * x + x * y + y * y) / 9));
    }

    @Test
    void peakIsPlacedBetweenPixelsOnASlantingBlot() {
        Patch patch = new Patch().set(plane((x, y) -> blot(x - 20, y - 20)), 16, 16);
        Match match = patch.peakNear(plane((x, y) -> blot(x - 21.4, y - 19.8) / 2), 16, 16);
        assertThat(match.x()).isCloseTo(17.4f, within(0.1f));
        assertThat(match.y()).isCloseTo(15.8f, within(0.1f));
    }

    @Test
    void patternThatRepeatsIsNotMatched() {
        Plane repeating = plane((x, y) -> blot(x % 12 - 6, y - 20));
        Patch patch = new Patch().set(repeating, 14, 16);
        assertThat(patch.search(repeating, 10, 18, 14, 18).x()).isEqualTo(14);
        assertThat(patch.search(repeating, 0, SIZE, 14, 18)).isNull();
    }

    @Test
    void thinArmIsNotHeldBackByTheRoomBehindIt() {
        Random random = new Random(3);
        Plane room = plane((x, y) -> random.nextInt(160));
        Plane before = plane((x, y) -> x >= 13 && x < 16 ? 200 + y : 2 * room.brightness(x, y));
        Plane after = plane((x, y) -> x >= 19 && x < 22 ? 200 + y : 2 * room.brightness(x, y));
        Vector2f motion =
                new BlockMatcher().begin(after, before, room, 16, 16).search(8).settle(new Vector2f());
        assertThat(motion.x).isCloseTo(6, within(0.5f));
    }
}
