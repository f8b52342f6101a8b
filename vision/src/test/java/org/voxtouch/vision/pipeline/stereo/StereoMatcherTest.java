package org.voxtouch.vision.pipeline.stereo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

class StereoMatcherTest {
    @FunctionalInterface
    private interface Field {
        double at(double x, int y);
    }

    /** A sum of waves, which can be sampled between pixels. */
    private static Field texture(long seed) {
        double[] waves = new Random(seed).doubles(3 * 24).toArray();
        return (x, y) -> {
            double sum = 0;
            for (int i = 0; i < waves.length; i += 3) {
                sum += 9 * Math.sin((0.1 + waves[i]) * x + (waves[i + 1] - 0.5) * 2 * y + 7 * waves[i + 2]);
            }
            return Math.max(-128, Math.min(127, sum));
        };
    }

    private static void paint(GrayImage image, Field field) {
        for (int y = 0; y < image.height; y++) {
            for (int x = 0; x < image.width; x++) {
                image.bytes[image.index(x, y)] = (byte) Math.round(field.at(x, y));
            }
        }
    }

    private static float[] match(
            int width, int height, Field left, Field right, SearchPlan plan, Kernel kernel, int threads) {
        try (Workers workers = new Workers(threads)) {
            StereoMatcher matcher = new StereoMatcher(width, height, StereoMatcher.DEFAULT_SPECKLE, kernel, workers);
            if (threads > 1) {
                // Buffers that have been used for something else must not show.
                paint(matcher.left, right);
                matcher.match(new SearchPlan().whole(width, height, 20));
            }
            paint(matcher.left, left);
            paint(matcher.right, right);
            return matcher.match(plan).toPixels();
        }
    }

    private static float[] match(Field left, Field right) {
        return match(200, 120, left, right, new SearchPlan().whole(200, 120, 48), Kernel.fastest(), 2);
    }

    @Property(seed = "7", tries = 25)
    void fastKernelsOnThreadsEqualTheScalarTwinAlone(@ForAll long seed) {
        WarmUp.finish();
        assertThat(Kernel.fastest().name()).startsWith("vector");
        Random random = new Random(seed);
        int width = random.nextInt(3, 200);
        int height = random.nextInt(2, 110);
        int least = random.nextInt(3) == 0 ? random.nextInt(20) : 0;
        int count = random.nextInt(5) == 0 ? Kernel.MAX_DISPARITIES - least : random.nextInt(1, 40);
        int left = random.nextInt(width - 1);
        SearchPlan plan = new SearchPlan()
                .add(0, 0, width, height / 2, least, count)
                .add(left, height / 2, random.nextInt(left + 1, width + 1), height, least, count);
        Field scene = texture(seed);
        Field harsh =
                (x, y) -> y % 16 < 3 ? (byte) Long.hashCode(Double.doubleToLongBits(Math.sin(x * y))) : scene.at(x, y);
        Field shifted = (x, y) -> 0.8 * harsh.at(x + least + count * 0.6 * y / height, y);

        assertThat(match(width, height, harsh, shifted, plan, Kernel.scalar(), 1))
                .isEqualTo(match(width, height, harsh, shifted, plan, Kernel.fastest(), 3))
                .isEqualTo(match(width, height, harsh, shifted, plan, Kernel.packed(), 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 11.25, 20.5, 33.8})
    void shiftIsFoundBelowAPixelDespiteUnequalGain(double shift) {
        Field scene = texture(1);
        float[] found = match(scene, (x, y) -> 0.7 * scene.at(x + shift, y) + 15);
        double error = IntStream.range(0, found.length)
                .filter(i -> i % 200 > 50 && i % 200 < 195)
                .mapToDouble(i -> Math.min(1, Math.abs(found[i] - shift)))
                .average()
                .orElseThrow();
        assertThat(error).isLessThan(0.1);
    }

    @Test
    void stripHiddenFromTheRightCameraNeverJoinsTheNearThing() {
        Field wall = texture(2);
        Field box = texture(3);
        float[] found = match(
                (x, y) -> x >= 100 && x < 160 ? box.at(x, y) : wall.at(x, y),
                (x, y) -> x >= 70 && x < 130 ? box.at(x + 30, y) : wall.at(x + 6, y));
        for (int y = 10; y < 110; y++) {
            assertThat(found[y * 200 + 130]).isCloseTo(30, within(0.5f));
            assertThat(found[y * 200 + 50]).isCloseTo(6, within(0.5f));
            assertThat(found[y * 200 + 88]).matches(disparity -> disparity.isInfinite() || disparity < 10);
        }
    }

    @Test
    void topOfAThingIsNotCarriedUpOntoTheWall() {
        Field wall = texture(2);
        Field box = texture(3);
        float[] found = match(
                (x, y) -> y >= 40 ? box.at(x, y) : wall.at(x, y),
                (x, y) -> y >= 40 ? box.at(x + 30, y) : wall.at(x + 6, y));
        assertThat(shareNear(found, 30, 38, 39)).isLessThan(0.2);
        assertThat(shareNear(found, 30, 42, 43)).isGreaterThan(0.9);
    }

    @Test
    void halfTheSizeStandsInWhereNoiseHidesAFaintPattern() {
        Field cloth = texture(8);
        Random noise = new Random(8);
        try (Workers workers = new Workers(2)) {
            WholeViewMatcher both = new WholeViewMatcher(200, 120, 48, Kernel.fastest(), workers);
            paint(both.left, (x, y) -> 0.1 * cloth.at(x / 3, y / 3) + 3 * noise.nextGaussian());
            paint(both.right, (x, y) -> 0.1 * cloth.at((x + 20) / 3, y / 3) + 3 * noise.nextGaussian());
            float[] alone = match(
                    (x, y) -> both.left.bytes[both.left.index((int) x, y)],
                    (x, y) -> both.right.bytes[both.right.index((int) x, y)]);

            assertThat(shareNear(alone, 20, 0, 120)).isLessThan(0.6);
            assertThat(shareNear(both.match().toPixels(), 20, 0, 120)).isGreaterThan(0.85);
        }
    }

    /** The share of some rows, where both cameras see them, that is within two pixels of a disparity. */
    private static double shareNear(float[] found, float disparity, int top, int bottom) {
        return IntStream.range(200 * top, 200 * bottom)
                .filter(i -> i % 200 > 50)
                .map(i -> Math.abs(found[i] - disparity) <= 2 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void unrelatedOrBlankImagesMatchNextToNothing() {
        for (float[] found : List.of(match(texture(4), texture(5)), match((x, y) -> 50, (x, y) -> 50))) {
            assertThat(IntStream.range(0, found.length)
                            .filter(i -> found[i] > 1 && Float.isFinite(found[i]))
                            .count())
                    .isLessThan(found.length / 4);
        }
    }

    @Test
    void allCellsAreMatchedAndThenOnlyThePixelsThatAreWanted() {
        Field wall = texture(6);
        Field box = texture(7);
        try (Workers workers = new Workers(1)) {
            PyramidMatcher matcher = new PyramidMatcher(640, 240, 2, Kernel.fastest(), workers);
            paint(
                    matcher.images()[0],
                    (x, y) -> x >= 400 && x < 480 && y >= 80 && y < 160 ? box.at(x / 2, y) : wall.at(x / 2, y));
            paint(
                    matcher.images()[1],
                    (x, y) -> x >= 200 && x < 280 && y >= 80 && y < 160
                            ? box.at((x + 200) / 2, y)
                            : wall.at((x + 170) / 2, y));
            IntStream.range(0, 2).forEach(side -> matcher.halves()[side].setHalved(matcher.images()[side]));
            float[] cells = matcher.matchCells(new BusyCells(matcher.cells()[0].width, matcher.cells()[0].height))
                    .toPixels();
            assertThat(cells[60 * 320 + 220]).isCloseTo(100, within(0.5f));
            assertThat(cells[20 * 320 + 220]).isCloseTo(85, within(0.5f));

            float[] wanted = new float[cells.length];
            assertThat(matcher.matchPixels(wanted)).isNull();
            IntStream.range(0, cells.length)
                    .filter(i -> Math.abs(cells[i] - 100) < 2 && i % 320 > 128)
                    .forEach(i -> wanted[i] = 2 * cells[i]);
            float[] pixels = matcher.matchPixels(wanted).toPixels();

            assertThat(pixels[120 * 640 + 440]).isCloseTo(200, within(0.5f));
            assertThat(IntStream.range(0, pixels.length)
                            .filter(i -> Float.isFinite(pixels[i]))
                            .count())
                    .isLessThan(pixels.length / 8);
        }
    }

    @Test
    void busyCellsAreMatchedAnewAndThoseFarFromThemKeepTheirDisparity() {
        Field wall = texture(8);
        try (Workers workers = new Workers(1)) {
            PyramidMatcher matcher = new PyramidMatcher(640, 480, 2, Kernel.fastest(), workers);
            BusyCells busy = new BusyCells(320, 240);
            paint(matcher.halves()[0], wall);
            paint(matcher.halves()[1], (x, y) -> wall.at(x + 10, y));
            matcher.matchCells(busy);
            paint(matcher.halves()[1], (x, y) -> wall.at(x + 30, y));
            busy.clear();
            assertThat(matcher.matchCells(busy).toPixels()[90 * 320 + 150]).isCloseTo(10, within(0.5f));

            busy.add(90, 130, 178);
            float[] cells = matcher.matchCells(busy).toPixels();
            for (int x = 130; x < 178; x++) {
                assertThat(cells[90 * 320 + x]).isCloseTo(30, within(0.5f));
            }
            for (int cell : new int[] {90 * 320 + 100, 90 * 320 + 210, 200 * 320 + 150}) {
                assertThat(cells[cell]).isCloseTo(10, within(0.5f));
            }
        }
    }
}
