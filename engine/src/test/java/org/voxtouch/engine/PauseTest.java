package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.chest;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;

class PauseTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    @Test
    void chestWalksThroughAPausedBallAndMeetsItWhenTheGameGoesOn() {
        Body ball = stage.sphere(0.1f, 0, 0, -1.8f).setVelocity(0, -1, 0);
        Bounce bounce = new Bounce(ball, 0.7f);
        world.setPaused(true);
        for (int frame = 0; frame < 6; frame++) {
            assertThat(stage.show(chest(2.1f - 0.05f * frame))).isEmpty();
            assertThat(bounce.apply(new Hit())).isFalse();
        }
        assertThat(world.avatar().people()).hasSize(1);
        assertThat(ball.position()).isEqualTo(new Vector3f(0, 0, -1.8f));
        assertThat(ball.velocity()).isEqualTo(new Vector3f(0, -1, 0));

        world.setPaused(false);
        assertThat(stage.step()).extracting(ContactEvent::type).containsExactly(BEGIN);
        assertThat(bounce.apply(new Hit())).isTrue();
    }

    @Test
    void handThatLeavesAButtonDuringAPauseEndsItsContact() {
        stage.sphere(0.1f, 0, 0, -1.95f);
        stage.show(chest(2));
        world.setPaused(true);
        stage.show(chest(2.5f));
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @Test
    void pausedSwordStaysAndCutsNothingAsItCatchesUp() {
        Puppet.show(stage, new Puppet(1, 0.5f, -2).swinging(-0.3, 0));
        Body sword = world.add(Shape.capsule(0.02f, 0.8f)).attachTo(1, BodyJoint.RIGHT_HAND, 0.4f);
        stage.sphere(0.05f, -0.6f, 0, -2);
        world.setPaused(true);
        Puppet.show(stage, new Puppet(1, 0.5f, -2).swinging(0.3, 0));
        assertThat(sword.position().y()).isNegative();

        world.setPaused(false);
        stage.step();
        assertThat(sword.position().y()).isPositive();
        assertThat(world.strikeEvents()).isEmpty();
    }

    @Test
    void replayThatIsPausedWithTheGameKeepsItsPeople() {
        stage.show(chest(2));
        stage.step();
        world.setPaused(true);
        for (int step = 0; step < 120; step++) {
            world.step(1 / 60.0, null);
        }
        assertThat(world.avatar().people()).hasSize(1);
    }

    @Test
    void stoppedBallStaysWhereItIsPut() {
        Body ball = stage.sphere(0.1f, 0, 0, -1).setVelocity(1, 2, 3);
        ball.moveTo(0.2f, 0, -1).stop();
        world.step(1, null);
        assertThat(ball.position()).isEqualTo(new Vector3f(0.2f, 0, -1));
    }
}
