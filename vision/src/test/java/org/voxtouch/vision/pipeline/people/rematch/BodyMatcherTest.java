package org.voxtouch.vision.pipeline.people.rematch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/** A plain hand beside a plain shirt, before a wall that is just as bright, seen by a right camera that is darker and bluer. */
class BodyMatcherTest {
    private static final Intrinsics CAMERA = new Intrinsics(640, 480, 440, 440, 320, 240);
    private static final float DEPTH_TIMES_DISPARITY = 60;
    private static final Grid GRID = Grid.ofStereo(CAMERA, DEPTH_TIMES_DISPARITY);

    private static final int WALL = 0x7e7e7e;
    private static final int SHIRT = 0x3c9c8c;
    private static final int SKIN = 0xaa7050;

    /** A rectangle of cells in the left view, and its disparity in cells. */
    private record Card(int left, int top, int width, int height, int rgb, int disparity) {
        void put(float[] cells, int asDisparity) {
            for (int y = top; y < top + height; y++) {
                Arrays.fill(cells, y * GRID.width + left, y * GRID.width + left + width, inverseDepth(asDisparity));
            }
        }

        boolean covers(int x, int y) {
            return x >= left && x < left + width && y >= top && y < top + height;
        }
    }

    private final Card shirt = new Card(130, 60, 50, 80, SHIRT, 14);
    private final Card hand = new Card(180, 90, 12, 20, SKIN, 18);
    private final float[] people = new float[GRID.size];
    private final boolean[] measured = new boolean[GRID.size];

    private static float inverseDepth(int disparity) {
        return disparity * GRID.step / DEPTH_TIMES_DISPARITY;
    }

    private static CellColors view(boolean isRight, Card... cards) {
        Random random = new Random(isRight ? 1 : 2);
        float[] gains = isRight ? new float[] {0.8f, 0.85f, 0.95f} : new float[] {1, 1, 1};
        RgbImage image = new RgbImage(CAMERA.width(), CAMERA.height());
        for (int pixel = 0; pixel < CAMERA.pixelCount(); pixel++) {
            int rgb = WALL;
            for (Card card : cards) {
                int x = pixel % CAMERA.width() / GRID.step + (isRight ? card.disparity : 0);
                rgb = card.covers(x, pixel / CAMERA.width() / GRID.step) ? card.rgb : rgb;
            }
            for (int channel = 0; channel < 3; channel++) {
                int level = (rgb >> (16 - 8 * channel)) & 0xff;
                image.bytes()[3 * pixel + channel] = (byte) (gains[channel] * level + random.nextInt(-2, 3));
            }
        }
        GrayImage cells = new GrayImage(GRID.width, GRID.height);
        cells.setHalved(new GrayImage(CAMERA.width(), CAMERA.height()).set(image));
        CellColors.Source source = (firstPixel, step, out, from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = image.rgb(firstPixel + (i - from) * step);
            }
        };
        return new CellColors(GRID, cells, source, CAMERA.width());
    }

    private float[] match(Card... cards) {
        // With no edge in brightness, the census measures nothing near the hand.
        for (int i = 0; i < GRID.size; i++) {
            measured[i] = Math.abs(i % GRID.width - 186) > 12 || Math.abs(i / GRID.width - 100) > 16;
        }
        return new BodyMatcher(GRID, DEPTH_TIMES_DISPARITY, view(false, cards), view(true, cards))
                .match(people, measured);
    }

    private static float disparityAt(float[] cells, int x, int y) {
        return cells[y * GRID.width + x] / inverseDepth(1);
    }

    @Test
    void handThatWasFilledInFromTheShirtGetsItsOwnDepth() {
        shirt.put(people, shirt.disparity);
        hand.put(people, shirt.disparity);

        float[] mended = match(shirt, hand);

        assertThat(disparityAt(mended, 186, 100)).isCloseTo(hand.disparity, within(0.6f));
        assertThat(disparityAt(mended, 156, 70)).isCloseTo(shirt.disparity, within(0.2f));
    }

    @Test
    void handThatWasRightStaysAndTheOutlineIsKept() {
        shirt.put(people, shirt.disparity);
        hand.put(people, hand.disparity);

        float[] mended = match(shirt, hand);

        assertThat(disparityAt(mended, 186, 100)).isCloseTo(hand.disparity, within(0.25f));
        for (int i = 0; i < GRID.size; i++) {
            assertThat(mended[i] > 0).isEqualTo(people[i] > 0);
        }
    }

    @Test
    void islandOfMismatchesOnPlainClothGoes() {
        shirt.put(people, shirt.disparity);
        new Card(150, 90, 6, 6, SHIRT, 0).put(people, 18);

        assertThat(disparityAt(match(shirt), 153, 93)).isCloseTo(shirt.disparity, within(0.3f));
    }

    @Test
    void someoneNearIsLeftAsTheyAre() {
        Card near = new Card(130, 60, 100, 150, SHIRT, 40);
        near.put(people, 38);

        assertThat(match(near)).isSameAs(people);
    }
}
