package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Puppet.PALM;
import static org.voxtouch.engine.Puppet.show;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.shape.Shape;

class HoldingTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    private static Puppet player() {
        return new Puppet(7, 0.5f, -2);
    }

    @BeforeEach
    void playerStandsWithTheArmOut() {
        show(stage, player().swinging(0, 0));
    }

    private Body sword() {
        return world.add(Shape.capsule(0.02f, 0.8f)).attachTo(1, RIGHT_HAND, 0.4f);
    }

    @Test
    void swordLiesAlongTheArmAndDoesNotFeelItsHolder() {
        Body sword = sword();
        assertThat(sword.position().distance(0.5f - PALM - 0.4f, 0, -2)).isLessThan(0.001f);
        show(stage, player().pointing(0, 1, 0));

        assertThat(sword.position().distance(0.5f, PALM + 0.4f, -2)).isLessThan(0.001f);
        assertThat(Stage.degrees(sword.rotation().transform(new Vector3f(0, 1, 0)), 0, 1, 0))
                .isLessThan(0.5);
        assertThat(sword.holder()).hasValue(1);
        assertThat(stage.events).isEmpty();
    }

    @Test
    void swordWhoseHandIsFoundElsewhereAtRestStrikesNothingOnTheWay() {
        Body sword = sword();
        world.add(Shape.sphere(0.1f)).moveTo(0.5f - 0.7f * (PALM + 0.4f), 0.7f * (PALM + 0.4f), -2);
        show(stage, player().swinging(0, 0));
        show(stage, player().swinging(0, 0).pointing(0, 1, 0));
        assertThat(sword.position().y()).isGreaterThan(PALM);
        assertThat(world.strikeEvents()).isEmpty();
    }

    @Test
    void swordThatCirclesThroughStraightDownNeverRollsSuddenly() {
        Body sword = sword();
        for (int frame = 1; frame <= 64; frame++) {
            Quaternionf before = new Quaternionf(sword.rotation());
            show(stage, player().pointing((float) -Math.cos(0.1 * frame), (float) -Math.sin(0.1 * frame), 0.01f));
            assertThat(2 * Math.acos(Math.min(1, Math.abs(before.dot(new Quaternionf(sword.rotation()))))))
                    .isLessThan(0.11);
        }
    }

    @Test
    void swordGoesOnBetweenCameraFrames() {
        Body sword = sword();
        show(stage, player().swinging(0, 3));
        world.step(1 / 60.0, null);
        assertThat(sword.position().y()).isCloseTo(3 * (PALM + 0.4f) / 60, within(0.002f));
    }

    @Test
    void swordSweepsThroughAnotherPlayersArm() {
        Puppet other = new Puppet(8, -0.5f, -2.4f).pointing(0, 0, 1);
        show(stage, player().swinging(-0.3, 0), other);
        sword();
        show(stage, player().swinging(0.3, 18), other);

        assertThat(stage.types()).containsExactly(BEGIN, END);
        assertThat(stage.events).allMatch(event -> event.person() == 2);
    }

    @Test
    void swordWaitsWhileTheHandIsUnknownAndCutsNothingOnItsWayBack() {
        Body sword = sword();
        stage.sphere(0.05f, 0.5f - 0.9f * (float) Math.cos(0.4), 0.9f * (float) Math.sin(0.4), -2);
        Vector3f before = new Vector3f(sword.position());
        show(stage, player().swinging(0.8, 0).without(RIGHT_HAND));
        assertThat(sword.position()).isEqualTo(before);

        show(stage, player().swinging(0.8, 0));
        assertThat(sword.position().y()).isGreaterThan(0.7f);
        assertThat(world.strikeEvents()).isEmpty();
    }

    @Test
    void swordIsLetGoAtRestWhenItsHolderLeaves() {
        Body sword = sword().setVelocity(0, -9, 0);
        while (world.personEvents().stream().noneMatch(event -> event.type() == PersonEvent.Type.LEAVE)) {
            assertThat(sword.holder()).hasValue(1);
            assertThat(world.time()).isLessThan(4.2);
            show(stage);
        }
        assertThat(sword.holder()).isEmpty();
        assertThat(sword.velocity().length()).isZero();
    }

    @Test
    void thrownBallLeavesWithTheVelocityOfItsPlaceOnTheArm() {
        Body ball = world.add(Shape.sphere(0.08f)).attachTo(1, RIGHT_HAND, 0.1f);
        show(stage, player().swinging(5 / 60.0, 5));
        assertThat(ball.release().velocity().distance(0, 5 * (PALM + 0.1f), 0)).isLessThan(0.1f);
        assertThat(ball.holder()).isEmpty();
    }

    @Test
    void thrownBallBouncesOffItsThrowerOnlyOnceItHasBeenClear() {
        Body ball = world.add(Shape.sphere(0.08f)).attachTo(1, RIGHT_HAND);
        Bounce bounce = new Bounce(ball, 0.7f);
        show(stage, player().swinging(0, 0));
        ball.release().setVelocity(0, 1, 0);
        for (int frame = 0; frame < 8; frame++) {
            assertThat(show(stage, player().swinging(0, 0))).isEmpty();
            assertThat(bounce.apply(new Hit())).isFalse();
        }
        ball.setVelocity(0, -6, 0);
        show(stage, player().swinging(0, 0));
        assertThat(bounce.apply(new Hit())).isTrue();
        assertThat(ball.velocity().y()).isPositive();
    }

    @Test
    void ballThatIsCaughtAsItLandsStaysInTheHand() {
        Body ball = stage.sphere(0.08f, 0.5f - PALM, 0.3f, -2).setVelocity(0, -7, 0);
        Bounce bounce = new Bounce(ball, 0.7f);
        ball.attachTo(show(stage, player()).get(0).person(), RIGHT_HAND);
        assertThat(bounce.apply(new Hit())).isFalse();
        ball.setVelocity(0, -1, 0);
        show(stage, player());

        assertThat(ball.position().distance(player().at(RIGHT_HAND))).isLessThan(0.001f);
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @Test
    void trackersKeyIsNoPersonId() {
        Body ball = world.add(Shape.sphere(0.1f));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ball.attachTo(7, RIGHT_HAND))
                .withMessageContaining("avatar().people()");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ball.attachTo(1, RIGHT_HAND, Float.NaN))
                .withMessageContaining("finite");
    }
}
