package org.voxtouch.vision.pipeline.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.vision.pipeline.align.PaperFilm.HEIGHT;
import static org.voxtouch.vision.pipeline.align.PaperFilm.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

class AlignedViewsTest {
    private static final double FRAME = 1 / 30.0;
    private static final int SECOND = 30;

    private static final class Run {
        final GrayImage[] images = {new GrayImage(WIDTH, HEIGHT), new GrayImage(WIDTH, HEIGHT)};
        final List<String> notes = new ArrayList<>();
        final PaperFilm film;
        final AlignedViews views;

        Run(DoubleFunction<Vector2d> path) {
            this(path, Kernel.fastest(), new Workers(1));
        }

        Run(DoubleFunction<Vector2d> path, Kernel kernel, Workers workers) {
            film = new PaperFilm(path);
            GrayImage[] halves = {new GrayImage(WIDTH / 2, HEIGHT / 2), new GrayImage(WIDTH / 2, HEIGHT / 2)};
            views = new AlignedViews(new Rectification(PaperFilm.rig()), images, halves, kernel, workers, notes::add);
        }

        void assertSameViews(Run other) {
            assertThat(Arrays.mismatch(images[0].bytes, other.images[0].bytes)).isNegative();
            assertThat(Arrays.mismatch(images[1].bytes, other.images[1].bytes)).isNegative();
        }

        /** Returns the share of the frames in which the hand is within 10 cm of its depth. */
        double play(int from, int to, IntToDoubleFunction offset) {
            int inPlace = 0;
            for (int frame = from; frame < to; frame++) {
                views.fill(film.frame(frame, frame * FRAME, frame * FRAME + offset.applyAsDouble(frame)));
                inPlace += isInPlace(images, film.hand(0, views.time())) ? 1 : 0;
            }
            return (double) inPlace / (to - from);
        }
    }

    /** Matches the middle of the hand along its rows, by brute force. */
    private static boolean isInPlace(GrayImage[] images, Vector2d hand) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int disparity = 0; disparity < 64; disparity++) {
            double squares = 0;
            for (int i = 0; i < 21 * 21; i++) {
                int at = images[0].index((int) hand.x + i % 21 - 10, (int) hand.y + i / 21 - 10);
                double miss = 0.9 * (images[0].bytes[at] + 128) - (images[1].bytes[at - disparity] + 128);
                squares += miss * miss;
            }
            best = squares < least ? disparity : best;
            least = Math.min(least, squares);
        }
        return Math.abs(PaperFilm.FOCAL * PaperFilm.BASELINE / best - PaperFilm.HAND_DEPTH) < 0.1;
    }

    private static GrayImage[] asTaken(StereoPair pair) {
        return new GrayImage[] {
            new GrayImage(WIDTH, HEIGHT).set(pair.left()), new GrayImage(WIDTH, HEIGHT).set(pair.right())
        };
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "0, -8", "45, -16", "90, 12"})
    void swingingHandIsInPlaceAfterASecondAndIsNotWithoutAlignment(double degrees, double millis) {
        Run run = new Run(PaperFilm.swing(degrees));
        run.play(0, SECOND, frame -> millis / 1000);
        assertThat(run.play(SECOND, 3 * SECOND, frame -> millis / 1000)).isGreaterThanOrEqualTo(0.95);
        assertThat(1000 * run.views.offsetSeconds()).isCloseTo(millis, within(1.0));
        assertThat(run.notes).isEmpty();
        assertThat(IntStream.range(0, SECOND).filter(frame -> {
                    StereoPair pair = run.film.frame(frame, frame * FRAME, frame * FRAME + millis / 1000);
                    return isInPlace(asTaken(pair), run.film.hand(0, pair.time()));
                }))
                .hasSizeLessThan(3 * SECOND / 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {16, -5})
    void offsetShowsInSuddenSidewaysTurns(double millis) {
        Run run = new Run(PaperFilm.bounce(0));
        run.play(0, SECOND, frame -> millis / 1000);
        assertThat(1000 * run.views.offsetSeconds()).isCloseTo(millis, within(1.0));
    }

    @Test
    void camerasInStepAreLeftAsTheyAre() {
        Run run = new Run(PaperFilm::wander);
        for (int frame = 0; frame < 2 * SECOND; frame++) {
            StereoPair pair = run.film.frame(frame, frame * FRAME, frame * FRAME);
            run.views.fill(pair);
            if (frame % 10 == 9) {
                Run fresh = new Run(PaperFilm::wander);
                fresh.views.fill(pair);
                run.assertSameViews(fresh);
            }
            assertThat(run.views.time()).isEqualTo(pair.time());
        }
    }

    @Test
    void offsetIsFollowedThroughZeroAndThroughASlipOfThePairing() {
        Run run = new Run(PaperFilm::wander);
        IntToDoubleFunction drifting = frame -> Math.IEEEremainder(-0.002 + 0.0001 * frame, FRAME);
        run.play(0, SECOND, drifting);
        assertThat(run.play(SECOND, 7 * SECOND, drifting)).isGreaterThanOrEqualTo(0.95);
        assertThat(run.views.offsetSeconds()).isNegative().isCloseTo(drifting.applyAsDouble(7 * SECOND), within(0.002));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, -3.3, 15})
    void filmsStartedApartArePairedAnew(double frames) {
        Run run = new Run(PaperFilm::wander);
        run.play(0, 2 * SECOND, frame -> frames * FRAME);
        assertThat(run.play(2 * SECOND, 3 * SECOND, frame -> frames * FRAME)).isEqualTo(1);
        assertThat(run.views.offsetSeconds()).isCloseTo(frames * FRAME, within(0.001));
    }

    @Test
    void cameraThatRepeatsEverySecondPictureIsMatchedAtItsOwnMoments() {
        Run run = new Run(seconds -> PaperFilm.wander(seconds / 2));
        for (int frame = 0; frame < 2 * SECOND; frame++) {
            double left = (frame & ~1) * FRAME;
            double right = ((frame - 1) | 1) * FRAME;
            run.views.fill(run.film.frame(frame, left, right));
            assertThat(frame < 10 || isInPlace(run.images, run.film.hand(0, Math.min(left, right))))
                    .as("frame %d", frame)
                    .isTrue();
        }
    }

    @Test
    void movedRightViewHasTheWallsColoursWhereTheHandHasLeft() {
        Run run = new Run(PaperFilm.swing(45));
        run.play(0, 39, frame -> 0.015);
        int[] colours = new int[WIDTH];
        int unlikeColours = 0;
        for (int y = 0; y < HEIGHT; y++) {
            run.views.rightColors(y * WIDTH, 1, colours, 0, WIDTH);
            for (int x = 0; x < WIDTH; x++) {
                int level = run.images[1].bytes[run.images[1].index(x, y)] + 128;
                unlikeColours += Math.abs((colours[x] & 0xff) - level) > 15 ? 1 : 0;
            }
        }
        assertThat(unlikeColours).isLessThan(20);
    }

    @Test
    void movedLeftViewKeepsTheRoomStillAndItsColoursAndTimeFollow() {
        Run run = new Run(PaperFilm.swing(45));
        run.play(0, 39, frame -> -0.015);
        assertThat(run.views.time()).isCloseTo(38 * FRAME - 0.015, within(0.001));
        Run unmoved = new Run(PaperFilm::wander);
        unmoved.views.fill(run.views.pair());
        Vector2d hand = run.film.hand(0, run.views.time());
        int unlikeColours = 0;
        int changed = 0;
        int[] colours = new int[WIDTH];
        for (int y = 0; y < HEIGHT; y++) {
            run.views.leftColors(y * WIDTH, 1, colours, 0, WIDTH);
            for (int x = 0; x < WIDTH; x++) {
                int at = run.images[0].index(x, y);
                int change = Math.abs(run.images[0].bytes[at] - unmoved.images[0].bytes[at]);
                assertThat(change == 0 || hand.distance(x, y) < 60).isTrue();
                changed += change > 15 ? 1 : 0;
                int colour = colours[x] & 0xff;
                unlikeColours += Math.abs(colour - 128 - run.images[0].bytes[at]) > 15 ? 1 : 0;
            }
        }
        assertThat(changed).isGreaterThan(500);
        assertThat(unlikeColours).isLessThan(20);
    }

    @Test
    void pairOutOfOrderIsNotMovedByTheOneBefore() {
        Run run = new Run(PaperFilm::wander);
        run.play(0, SECOND, frame -> 0.015);
        run.play(5, 6, frame -> 0.015);
        Run fresh = new Run(PaperFilm::wander);
        fresh.play(5, 6, frame -> 0.015);
        run.assertSameViews(fresh);
    }

    @Test
    void viewsAreTheSameOnAnyThreadCountAndKernel() {
        try (Workers three = new Workers(3)) {
            Run threaded = new Run(PaperFilm::wander, Kernel.scalar(), three);
            Run serial = new Run(PaperFilm::wander);
            threaded.play(0, SECOND, frame -> -0.012);
            serial.play(0, SECOND, frame -> -0.012);
            assertThat(threaded.views.offsetSeconds()).isEqualTo(serial.views.offsetSeconds());
            threaded.assertSameViews(serial);
        }
    }

    @Test
    void jitterInArrivalIsEvenedOut() {
        FrameClock clock = new FrameClock();
        RgbImage image = new RgbImage(1, 1);
        Random random = new Random(0);
        double[] errors = new double[300];
        for (int frame = 0; frame < errors.length; frame++) {
            double before = clock.time();
            clock.tick(new StereoPair(image, image, frame * FRAME + random.nextDouble(-0.003, 0.003), frame));
            errors[frame] = Math.abs(clock.time() - before - FRAME);
        }
        assertThat(Arrays.stream(errors).skip(SECOND).max().orElseThrow()).isLessThan(0.0015);
    }

    @ParameterizedTest
    @CsvSource({"8, 6", "64, 64", "67, 71", "130, 66", "203, 97"})
    void noiseOfAnySizeIsRectified(int width, int height) {
        GrayImage[] full = {new GrayImage(width, height), new GrayImage(width, height)};
        GrayImage[] halves = {new GrayImage(width / 2, height / 2), new GrayImage(width / 2, height / 2)};
        Rectification rectification = new Rectification(PaperFilm.rig().resized(width, height));
        AlignedViews views =
                new AlignedViews(rectification, full, halves, Kernel.fastest(), new Workers(1), note -> {});
        RgbImage[] images = {new RgbImage(width, height), new RgbImage(width, height)};
        Random random = new Random(width);
        for (int frame = 0; frame < 50; frame++) {
            // Each camera repeats every second picture, which has the other one's view moved.
            random.nextBytes(images[frame % 2].bytes());
            views.fill(new StereoPair(images[0], images[1], frame * FRAME, frame));
            int[] colours = new int[width * height];
            for (int row = 0; row < colours.length; row += width) {
                views.leftColors(row, 1, colours, row, row + width);
            }
            assertThat(IntStream.of(colours).anyMatch(rgb -> rgb != 0)).isTrue();
        }
    }
}
