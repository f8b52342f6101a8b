package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.settings.VisionSettings;

/** Ids and joints through the flawed cameras, at default settings. It prints the figures that the manual gives, for -Dseeds=24. */
class SkeletonAccuracyTest {
    private static final int FIRST_SEED = 600;
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    private final SkeletonJudge judge = new SkeletonJudge();

    @BeforeAll
    static void needsTheModel() {
        try (PersonModel model = PersonModel.installed(Notices.IGNORED)) {
            assumeTrue(model != null, "The build has no person model");
        }
    }

    private void play(PerformerSettings settings, double seconds) {
        Performer performer = new Performer(settings);
        VisionSettings quiet =
                VisionSettings.DEFAULT.withNotices(Notices.IGNORED).withCountdownSeconds(0);
        try (AvatarSource source = AvatarSource.fromStereo(performer, Calibration.of(performer.rig()), quiet)) {
            Map<Integer, Set<Integer>> ids = judge.judge(performer, source, seconds);
            System.out.println("Seed " + settings.seed() + ": the players' ids are " + ids);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void playerWhoWalksInAndActsHasOneIdAndJointsWithinFiveCentimetres(int rate) {
        for (int run = 0; run < SEEDS; run++) {
            Routine routine = run % 2 == 0 ? Routine.SWATS : Routine.SHOW;
            play(PerformerSettings.of(FIRST_SEED + run).withRoutine(routine).withFramesPerSecond(rate), 3.5);
        }
        System.out.println(">> " + rate + " fps. " + judge);
        assertThat(judge.oneIdEach.share()).isEqualTo(1);
        assertThat(judge.medianError()).isLessThan(0.05f);
        assertThat(judge.jitter(50)).isLessThan(0.01f);
    }

    @ParameterizedTest
    @CsvSource({"HANDSHAKE, 6.5", "CROSSING, 7.5"})
    void twoPlayersKeepTheirIdsThroughAHandshakeAndThroughHiding(Routine routine, double seconds) {
        for (int run = 0; run < (SEEDS + 5) / 6; run++) {
            play(
                    PerformerSettings.of(FIRST_SEED + run)
                            .withPlayers(2)
                            .withRoutine(routine)
                            .withFramesPerSecond(15),
                    seconds);
        }
        System.out.println(">> " + routine + ". " + judge);
        assertThat(judge.oneIdEach.share()).isEqualTo(1);
        assertThat(judge.medianError()).isLessThan(0.05f);
    }
}
