package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StrokeSpeedsTest {
    @Test
    void strokesOnAnEvenClockAreToldAsTheyAreMeasured() {
        StrokeSpeeds speeds = StrokeSpeeds.NONE;
        for (int frame = 0; frame < 40; frame++) {
            speeds = speeds.then(4 * (float) Math.abs(Math.sin(Math.PI * frame / 8)), 1);
            assertThat(speeds.correction()).isEqualTo(1);
        }
    }

    @Test
    void steadyHandInARecordingThatLacksEveryFourthFrameHasASteadySpeed() {
        StrokeSpeeds speeds = StrokeSpeeds.NONE;
        for (int frame = 0; frame < 20; frame++) {
            speeds = speeds.then(frame % 3 == 0 ? 3 : 1.5f, 1);
            if (frame > 6) {
                assertThat(speeds.latest() * speeds.correction()).isCloseTo(2, within(0.1f));
            }
        }
    }
}
