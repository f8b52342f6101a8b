package org.voxtouch.demo.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Bounce;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.performer.body.Choreography;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.TrueDepthSource;

class PerformerBounceTest {
    private static final double STEP_SECONDS = 1 / 60.0;

    private final World world = World.create();
    private int steps;

    private void step(DepthSource source) {
        world.step(STEP_SECONDS, steps++ % 2 == 0 ? source.read() : null);
    }

    @Test
    void eachSwatIsOneHitThatSendsTheBallOnFasterThanTheHand() {
        List<Hand> swats = new Choreography(Routine.SWATS, 1).swats(6);
        assertThat(swats).hasSize(5);
        try (DepthSource source = new TrueDepthSource(PerformerSettings.of(1).withRoutine(Routine.SWATS))) {
            for (Hand swat : swats) {
                while (world.time() < swat.seconds() - 0.08) {
                    step(source);
                }
                Body ball = world.add(Shape.sphere(0.1f))
                        .moveTo(new Vector3f(swat.velocity()).normalize(0.14f).add(swat.position()));
                Bounce bounce = new Bounce(ball, 0.7f);
                int hits = 0;
                while (world.time() < swat.seconds() + 0.4) {
                    step(source);
                    hits += bounce.apply(new Hit()) ? 1 : 0;
                }
                assertThat(hits).isEqualTo(1);
                assertThat(ball.velocity().length() / swat.velocity().length()).isBetween(1.2f, 2f);
                assertThat(Math.toDegrees(ball.velocity().angle(swat.velocity())))
                        .isLessThan(25);
                world.remove(ball);
            }
        }
    }
}
