package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.World;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.settings.VisionSettings;

/** Contacts through the whole pipeline against the true geometry. It prints the figures that the manual gives. */
class ContactAccuracyTest {
    private static final float UNDECIDED_METRES = 0.03f;

    private static final class Tally {
        int right;
        int extra;
        int missed;

        void add(boolean found, boolean truth) {
            right += found && truth ? 1 : 0;
            extra += found && !truth ? 1 : 0;
            missed += !found && truth ? 1 : 0;
        }

        double precision() {
            return (double) right / (right + extra);
        }

        double recall() {
            return (double) right / (right + missed);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "precision %.1f%%, recall %.1f%% of %d",
                    100 * precision(),
                    100 * recall(),
                    right + missed);
        }
    }

    @Test
    void contactsAgreeWithTheTrueGeometry() {
        Judge uniform = new Judge(WorldSettings.DEFAULT.withTaper(false));
        Judge tapered = new Judge(WorldSettings.DEFAULT.withTaper(true));
        for (int seed = 0; seed < 4; seed++) {
            play(seed, List.of(uniform, tapered));
        }
        System.out.println(">> Uniform. " + uniform + "\n>> Tapered. " + tapered);
        for (Tally tally : List.of(uniform.inView, tapered.inView, tapered.all)) {
            assertThat(tally.right).isGreaterThan(2000);
            assertThat(tally.precision()).isGreaterThan(0.95);
            assertThat(tally.recall()).isGreaterThan(0.95);
        }
    }

    private static void play(int seed, List<Judge> judges) {
        judges.forEach(judge -> judge.scatterSpheres(seed));
        try (Show show = new Show(new Performer(PerformerSettings.flawless(seed)))) {
            for (int frame = 0; frame < Performer.ROUTINE_FRAMES; frame++) {
                DepthFrame seen = show.pipeline.read();
                DepthFrame truth = show.performer.trueDepth();
                for (Judge judge : judges) {
                    judge.world.step(seen);
                    if (frame >= 12) {
                        judge.compare(show.performer, truth);
                    }
                }
            }
        }
    }

    private static final class Judge {
        final Tally all = new Tally();
        final Tally inView = new Tally();
        final WorldSettings settings;
        World world;

        Judge(WorldSettings settings) {
            this.settings = settings;
        }

        void scatterSpheres(int seed) {
            Random random = new Random(seed);
            world = World.create(settings);
            for (int i = 0; i < 200; i++) {
                world.add(Shape.sphere(random.nextFloat(0.05f, 0.15f)))
                        .moveTo(random.nextFloat(-1, 1), random.nextFloat(-0.8f, 0.9f), random.nextFloat(-2.6f, -1.3f));
            }
        }

        void compare(Performer performer, DepthFrame truth) {
            for (Body body : world.bodies()) {
                float gap =
                        performer.trueDistance(body.position()) - body.shape().boundingRadius();
                if (Math.abs(gap) > UNDECIDED_METRES) {
                    all.add(body.isTouching(), gap < 0);
                    if (gap < 0 || !isPartlyBehind(body, truth)) {
                        inView.add(body.isTouching(), gap < 0);
                    }
                }
            }
        }

        @Override
        public String toString() {
            return "All spheres: " + all + ". Spheres that the body does not hide: " + inView;
        }
    }

    /** Whether the true body stands between the camera and some of a sphere, or of the undecided margin around it. */
    private static boolean isPartlyBehind(Body body, DepthFrame truth) {
        Intrinsics camera = truth.intrinsics();
        Vector3fc center = body.position();
        float depth = -center.z();
        float u = camera.cx() + camera.fx() * center.x() / depth;
        float v = camera.cy() - camera.fy() * center.y() / depth;
        float radius = camera.fx() * (body.shape().boundingRadius() + UNDECIDED_METRES) / depth;
        for (int y = (int) Math.max(0, v - radius); y < Math.min(camera.height(), v + radius); y += 2) {
            for (int x = (int) Math.max(0, u - radius); x < Math.min(camera.width(), u + radius); x += 2) {
                float seen = truth.depth()[y * camera.width() + x];
                if (seen > 0 && seen < depth && Vector2f.length(x - u, y - v) < radius) {
                    return true;
                }
            }
        }
        return false;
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
                    threads == 2 ? Kernel.scalar() : Kernel.fastest(),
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
