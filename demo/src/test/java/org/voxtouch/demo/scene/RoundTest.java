package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundTest {
    private final Round round = new Round();
    private double now;

    private void pass(double seconds, Integer... ready) {
        for (double end = now + seconds; now < end; now += 0.05) {
            round.update(now, List.of(ready));
        }
    }

    @Test
    void clockWaitsOnAnEmptyStageAndForAPasserBy() {
        pass(100);
        pass(0.5, 1);
        pass(3);
        assertThat(round.phase()).isEqualTo(Round.Phase.WAITING);
        assertThat(round.score(1)).isFalse();

        pass(1.5, 2);
        assertThat(round.caption()).isEqualTo("Score 0      30 s");
    }

    @Test
    void twoPlayersEachGetAScoreAndAThirdNone() {
        pass(2, 7);
        pass(1, 7, 9, 11);
        assertThat(Stream.of(7, 9, 9, 11).map(round::score)).containsExactly(true, true, true, false);

        pass(Round.PLAY_SECONDS, 7, 9);
        assertThat(round.caption()).isEqualTo("Time!  Blue 1      Red 2      Best 2");
        assertThat(round.score(7)).isFalse();
    }

    @Test
    void roundOutlastsAMomentsAbsenceAndResetsWhenThePlayerLeaves() {
        pass(2, 1);
        round.score(1);
        pass(1);
        pass(1, 1);
        assertThat(round.caption()).startsWith("Score 1");

        pass(3);
        assertThat(round.phase()).isEqualTo(Round.Phase.WAITING);
        pass(1.5, 2);
        assertThat(round.caption()).isEqualTo("Score 0      30 s");
    }

    @Test
    void playerWhoComesBackWithANewIdKeepsTheirScore() {
        Round alone = new Round();
        alone.update(0, List.of(1));
        alone.update(1, List.of(1));
        alone.score(1);
        alone.update(2, List.of(2));
        alone.score(2);

        assertThat(alone.caption()).startsWith("Score 2 ");
    }
}
