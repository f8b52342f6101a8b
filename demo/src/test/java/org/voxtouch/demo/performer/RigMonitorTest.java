package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.testing.MockRig;
import org.voxtouch.vision.image.StereoPair;

class RigMonitorTest {
    private static Show bumped(int rows, int frames) {
        Show show = new Show(new Performer(PerformerSettings.flawless(1)));
        show.script = frame -> 60 + frame % 2;
        show.fault =
                pair -> new StereoPair(pair.left(), MockRig.lowered(pair.right(), rows), pair.time(), pair.number());
        IntStream.range(0, frames).forEach(i -> show.pipeline.read());
        return show;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, -3, 3})
    void driftOfUpToThreePixelsIsCorrectedWithinThreeSeconds(int rows) {
        try (Show show = bumped(rows, 90)) {
            assertThat(show.sensor.stereo().monitor().rowError()).isCloseTo(Math.abs(rows), within(0.5f));
            assertThat(show.overlap()).isGreaterThan(0.9);
            assertThat(show.notes).noneMatch(note -> note.startsWith("Warning"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6, -9, 25})
    void largerBumpAsksForRecalibration(int rows) {
        try (Show show = bumped(rows, 150)) {
            assertThat(show.sensor.stereo().monitor().needsCalibration()).isTrue();
            assertThat(show.notes)
                    .filteredOn(note -> note.contains("Recalibrate"))
                    .hasSize(1);
        }
    }
}
