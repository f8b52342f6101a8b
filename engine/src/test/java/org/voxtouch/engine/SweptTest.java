package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.shape.Shape;

class SweptTest {
    @ParameterizedTest
    @CsvSource({"0.025, 20, 0.2", "0.05, 20, 0", "0.025, 20, 0", "0.01, 60, 0.05", "0.1, 7, 0.2"})
    void fastBallHitsThinSheetOnce(float radius, float speed, float thickness) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(thickness), Stage.VGA);
        stage.sphere(radius, 0.1f, 0.05f, -0.3f).setVelocity(0, 0, -speed);
        stage.paint(chest(2));
        for (int i = 0; i < 15; i++) {
            stage.step();
        }

        assertThat(stage.types()).containsExactly(BEGIN, END);
        ContactEvent begin = stage.events.get(0);
        assertThat(begin.time()).isCloseTo((1.7 - radius) / speed, within(0.01 / speed));
        assertThat(begin.point().distance(0.1f, 0.05f, -2)).isLessThan(0.015f);
        assertThat(Stage.degrees(begin.normal(), 0, 0, 1)).isLessThan(10);
    }

    @Test
    void ballFromBehindMeetsTheBack() {
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(0.01f), Stage.VGA);
        Body ball = stage.sphere(0.05f, 0, 0, -3);
        stage.show(chest(2));
        ball.moveTo(0, 0, -1);
        assertThat(Stage.degrees(stage.step().get(0).normal(), 0, 0, -1)).isLessThan(10);
    }

    @Test
    void teleportedBallTouchesNothingOnTheWay() {
        Stage stage = new Stage();
        Body ball = stage.sphere(0.05f, 0, 0, -1);
        stage.show(chest(2));
        ball.teleportTo(0, 0, -3);
        assertThat(stage.step()).isEmpty();
        ball.moveTo(0, 0, -1);
        assertThat(stage.step()).hasSize(2);
    }

    @Test
    void swungBatHitsAFingerBetweenItsPoses() {
        Stage stage = new Stage();
        Body bat = stage.world
                .add(Shape.capsule(0.01f, 1))
                .moveTo(0, -0.4f, -2.01f)
                .rotateTo(new Quaternionf().rotateZ(0.8f));
        stage.show(board(0, 0, 2, 0.03f, 0.06f));
        bat.rotateTo(new Quaternionf().rotateZ(-0.8f));
        stage.step();
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.2", "1, 1.2", "20, 0.01", "20, 1"})
    void turnedBeamHitsAFingerAndSinksInAsFarAsIfMoved(float arm, float angle) {
        Stage stage = new Stage();
        Body beam = stage.world
                .add(Shape.box(0.02f, 2.2f * arm, 0.02f))
                .moveTo(0, -arm, -1.59f)
                .rotateTo(new Quaternionf().rotateX(angle));
        stage.show(board(0, 0, 1.5f, 0.02f, 0.06f));
        beam.rotateTo(new Quaternionf());
        ContactEvent begin = stage.step().get(0);
        assertThat(begin.penetration()).isCloseTo(0.1f, within(0.015f));
        assertThat(Stage.degrees(begin.normal(), 0, 0, 1)).isLessThan(25);
    }

    /** The slow twin of a sweep: the same path in many steps, each of which is only tested for overlap. */
    @Property(seed = "5", tries = 25)
    void firstTouchIsThatOfManySmallSteps(@ForAll long seed) {
        Random random = new Random(seed);
        Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        Shape shape = List.of(Shape.sphere(0.04f), Shape.box(0.5f, 0.03f, 0.1f), Shape.capsule(0.02f, 0.6f))
                .get(random.nextInt(3));
        Vector3f from = new Vector3f(random.nextFloat(-0.4f, 0.4f), random.nextFloat(-0.4f, 0.4f), -1.2f);
        Vector3f to = new Vector3f(-from.x, -from.y, -2.7f);
        Quaternionf turn = new Quaternionf().rotateXYZ(random.nextFloat(), random.nextFloat(), random.nextFloat());
        Body body = stage.world.add(shape).moveTo(from);
        stage.show(ball(0, 0, -2, 0.15f), ball(0.2f, 0.1f, -1.75f, 0.05f));
        body.moveTo(to).rotateTo(turn);
        double moment = stage.world.step(1, null).get(0).time();
        int clear = 0;
        while (stage.world
                        .avatar()
                        .visibility(
                                shape,
                                from.lerp(to, clear / 400f, new Vector3f()),
                                new Quaternionf().slerp(turn, clear / 400f))
                != Visibility.TOUCHING) {
            clear++;
        }
        assertThat(moment).isCloseTo(clear / 400.0, within(0.005));
    }

    @Test
    void personWhoVanishesIsNotTheOneWhoAppearsAStepAway() {
        Stage stage = new Stage();
        stage.sphere(0.03f, 0, 0, -2.05f);
        stage.show(board(-0.22f, 0, 2, 0.25f, 1));
        stage.show(board(0.22f, 0, 2, 0.25f, 1));
        assertThat(stage.events).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0, false, false",
        "0.3, 0, true, false",
        "-0.3, 0, true, true",
        "0, 0.3, false, true",
        "0.25, -0.25, true, false",
        "0.42, 0, false, false",
        "0.22, 0, true, true"
    })
    void handThatJumpsPastARestingBallHitsItOnce(float jumpX, float jumpY, boolean beforeChest, boolean flat) {
        Stage stage = new Stage();
        stage.noise = 0.003f;
        Body target = stage.sphere(0.025f, 0, 0, -1.6f);
        stage.sphere(
                0.025f, -0.4f * jumpY - 0.05f * Math.signum(jumpY), 0.4f * jumpX + 0.05f * Math.signum(jumpX), -1.6f);
        for (float side : new float[] {-0.5f, -0.5f, 0.5f, 0.5f, 0.5f}) {
            Stage.Thing hand = flat
                    ? board(side * jumpX, side * jumpY, 1.58f, 0.09f, 0.12f)
                    : ball(side * jumpX, side * jumpY, -1.6f, 0.05f);
            stage.show(hand, chest(beforeChest ? 2 : 0));
        }

        assertThat(stage.types()).containsExactly(BEGIN, END);
        ContactEvent begin = stage.events.get(0);
        assertThat(begin.body()).isSameAs(target);
        assertThat(begin.time()).isBetween(1 / 30.0, 1.5 / 30);
        Vector3f velocity = new Vector3f(jumpX, jumpY, 0).mul(30);
        assertThat(begin.avatarVelocity().distance(velocity)).isLessThan(0.2f * velocity.length());
        assertThat(Stage.degrees(begin.normal(), jumpX, jumpY, 0)).isLessThan(50);
    }

    @Test
    void punchTowardsTheCameraHitsABallThatItJumpsOver() {
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(0.05f), Stage.VGA);
        stage.sphere(0.025f, 0, 0, -1.65f);
        stage.show(ball(0, 0, -1.8f, 0.05f), chest(2.1f));
        stage.show(ball(0, 0, -1.5f, 0.05f), chest(2.1f));
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @Test
    void armSwungFromTheShoulderHitsTheBallInItsArc() {
        Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        stage.sphere(0.025f, 0.8f, 0.3f, -2);
        for (float angle : new float[] {0.26f, 0.26f, -0.26f, -0.26f}) {
            Vector3f shoulder = new Vector3f(0.24f, 0.3f, -2);
            stage.show(
                    chest(2),
                    Stage.limb(shoulder, new Vector3f(0.6f, 0, 0).rotateZ(angle).add(shoulder), 0.04f));
        }
        assertThat(stage.types()).containsExactly(BEGIN, END);
        assertThat(stage.events.get(0).avatarVelocity().y()).isCloseTo(-8.7f, withinPercentage(20));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 2.45f, 3})
    void personWhoAppearsOrLeavesSweepsNothing(float wallDepth) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(0.1f), Stage.VGA);
        for (float x = -0.6f; x < 0.7f; x += 0.1f) {
            stage.sphere(0.04f, x, 0, -2.28f);
            stage.sphere(0.04f, x, 0, -1.8f);
        }
        Stage.Thing wall = board(0, 0, wallDepth, 9, 9);
        stage.show(wall);
        stage.show(wall, chest(2));
        stage.show(wall, chest(2));
        stage.show(wall);
        assertThat(stage.events).isEmpty();
    }

    @Test
    void newcomerBesideSomeoneDoesNotComeFromThem() {
        Stage stage = new Stage();
        stage.sphere(0.03f, 0, 0, -2.05f);
        stage.show(board(-0.22f, 0, 2, 0.25f, 1));
        stage.show(board(-0.22f, 0, 2, 0.25f, 1), board(0.22f, 0, 2, 0.25f, 1));
        stage.show(board(0.22f, 0, 2, 0.25f, 1));
        assertThat(stage.events).isEmpty();
    }
}
