package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.performer.simulation.TrueDepthSource;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.settings.VisionSettings;

/** Contacts at default settings against the true geometry. It prints the figures that the manual gives, for -Dseeds=24. */
class ContactAccuracyTest {
    private static final int FIRST_SEED = 500;
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    private final SphereJudge spheres = new SphereJudge();
    private final SwatJudge swats = new SwatJudge();

    private static PerformerSettings settings(int run) {
        return PerformerSettings.of(FIRST_SEED + run).withRoutine(run % 2 == 0 ? Routine.SWATS : Routine.SHOW);
    }

    private static Performer performer(int run) {
        return new Performer(settings(run));
    }

    private void play(int run, Performer performer, Volume volume, IntFunction<DepthFrame> frames) {
        spheres.start(performer, volume, run);
        swats.start(performer, volume);
        for (int number = 0; number < Performer.ROUTINE_FRAMES; number++) {
            DepthFrame frame = frames.apply(number);
            spheres.judge(frame);
            swats.judge(frame);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void contactsOnTheTrueDepthAgreeWithTheTrueGeometry(boolean withSkeletons) {
        for (int run = 0; run < SEEDS; run++) {
            Performer performer = performer(run);
            TrueDepthSource source = new TrueDepthSource(settings(run));
            play(
                    run,
                    performer,
                    new Volume(new Vector3f(0, 0, -2.56f), 5.12f),
                    number -> withSkeletons
                            ? source.read()
                            : source.read().setSkeletons(null).setOwners(null));
        }
        System.out.println(
                ">> True depth, " + (withSkeletons ? "with" : "without") + " skeletons. " + spheres + "\n>> " + swats);
        assertThat(spheres.touching.cases).isGreaterThan(2000);
        assertThat(spheres.touching.share()).as("recall").isGreaterThan(0.97);
        assertThat(spheres.reported.share()).as("precision").isGreaterThan(0.97);
        assertThat(spheres.begins.share()).as("begins within 5 cm").isGreaterThan(0.99);
        assertThat(spheres.named.share()).as("hands and heads named").isGreaterThan(0.95);
        assertThat(swats.hit.share()).as("swats that hit").isGreaterThan(0.95);
        assertThat(swats.velocity.share()).as("velocities within a fifth").isGreaterThan(0.85);
    }

    /** The manual's figures are over 24 seeds. These bounds allow for what two of them may stray from those. */
    @Test
    void contactsThroughTheFlawedCamerasAgreeWithTheTrueGeometry() {
        for (int run = 0; run < SEEDS; run++) {
            try (Show show = new Show(performer(run), Kernel.fastest(), VisionSettings.DEFAULT)) {
                play(run, show.performer, show.pipeline.layout().volume(), number -> show.pipeline.read());
            }
        }
        System.out.println(">> Flawed cameras. " + spheres + "\n>> " + swats);
        assertThat(spheres.touching.share()).as("recall").isGreaterThan(0.95);
        assertThat(spheres.reported.share()).as("precision").isGreaterThan(0.95);
        assertThat(spheres.begins.share()).as("begins within 5 cm").isGreaterThan(0.92);
        assertThat(swats.hit.share()).as("swats that hit").isGreaterThan(0.95);
        assertThat(swats.velocity.share()).as("velocities within a fifth").isGreaterThan(0.65);
        if (spheres.labelled) {
            assertThat(spheres.named.share()).as("hands and heads named").isGreaterThan(0.92);
        }
    }

    @Test
    void sameInputGivesTheSameEventsOnAnyThreadCountAndKernel() {
        List<List<String>> runs = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            World world = World.create();
            IntStream.range(0, 30)
                    .forEach(i -> world.add(Shape.sphere(0.1f)).moveTo(0.06f * i - 1, 0.4f - 0.3f * (i % 4), -2.05f));
            List<String> events = new ArrayList<>();
            try (Show show = new Show(
                    new Performer(2, 320, 240),
                    threads == 2 ? Kernel.packed() : Kernel.fastest(),
                    VisionSettings.DEFAULT.withThreads(threads))) {
                for (int frame = 0; frame < 45; frame++) {
                    world.step(show.pipeline.read())
                            .forEach(event -> events.add(
                                    event.time() + " " + event.point().hashCode() + " "
                                            + event.avatarVelocity().hashCode()));
                }
            }
            runs.add(events);
        }
        assertThat(runs.get(0)).hasSizeGreaterThan(10).isEqualTo(runs.get(1)).isEqualTo(runs.get(2));
    }
}
