package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.Performer;

/** A hand at 3 m/s through the whole pipeline, before cameras that are out of step. It prints the manual's figures. */
class FastHandTest {
    /** The hand is at full speed from 2 s on. */
    private static final int FIRST_JUDGED = 90;

    private static final int JUDGED = 80;
    private static final double READOUT_SECONDS = 0.024;
    private static final double TOLERANCE_METRES = 0.1;

    @ParameterizedTest
    @CsvSource({"0, SWEEPS, -16", "1, SWEEPS, 8", "2, CIRCLES, 16", "4, CIRCLES, -12"})
    void handIsWithinTenCentimetresAfterItsFirstSecond(long seed, Routine routine, double millis) {
        Performer performer =
                new Performer(PerformerSettings.of(seed).withRoutine(routine).withOffset(millis / 1000));
        try (Show show = new Show(performer)) {
            int inPlace = 0;
            for (int frame = 0; frame < FIRST_JUDGED + JUDGED; frame++) {
                DepthFrame seen = show.pipeline.read();
                double moment = Performer.moment(frame) + Math.min(0, millis / 1000);
                inPlace += frame >= FIRST_JUDGED && isInPlace(seen, performer, moment) ? 1 : 0;
            }
            double offset = 1000 * show.sensor.views().offsetSeconds();
            System.out.printf(
                    Locale.ROOT,
                    ">> Seed %d, %s, %.0f ms: found %.1f ms, %d of %d frames in place%n",
                    seed,
                    routine,
                    millis,
                    offset,
                    inPlace,
                    JUDGED);
            assertThat(offset).isCloseTo(millis, within(1.5));
            assertThat((double) inPlace / JUDGED).isGreaterThanOrEqualTo(0.95);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, -14", "9, 12"})
    void offsetIsRoughlyKnownAThirdOfASecondAfterSomeoneWalksIn(long seed, double millis) {
        try (Show show = new Show(new Performer(PerformerSettings.of(seed).withOffset(millis / 1000)))) {
            for (int frame = 0; frame < 10; frame++) {
                show.pipeline.read();
            }

            assertThat(1000 * show.sensor.views().offsetSeconds()).isCloseTo(millis, within(4.0));
        }
    }

    /** Whether the avatar covers a third of the true hand, and lies at its depth there in the median. */
    static boolean isInPlace(DepthFrame seen, Performer performer, double moment) {
        Intrinsics camera = seen.intrinsics();
        Hand hand = performer.trueHand(BodyPart.LEFT_HAND, moment);
        double row = camera.cy()
                + camera.fy() * hand.position().y() / hand.position().z();
        DepthFrame truth = performer.trueDepth(moment + READOUT_SECONDS * (row / camera.height() - 0.5));
        int[] pixels = IntStream.range(0, camera.pixelCount())
                .filter(i -> truth.parts()[i] == BodyPart.LEFT_HAND.code())
                .toArray();
        double[] errors = IntStream.of(pixels)
                .filter(i -> seen.depth()[i] > 0)
                .mapToDouble(i -> seen.depth()[i] - truth.depth()[i])
                .sorted()
                .toArray();
        return 3 * errors.length > pixels.length && Math.abs(errors[errors.length / 2]) < TOLERANCE_METRES;
    }
}
