package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.BodyPart;

class BounceTest {
    private static final float RADIUS = 0.1f;

    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final Body ball = stage.sphere(RADIUS, 0, 0, -1);
    private final Hit hit = new Hit();
    private final List<BodyPart> hits = new ArrayList<>();
    private Bounce bounce = new Bounce(ball, 0.5f);
    private float gravity;
    private int begins;

    /** Plays frames at 30 a second, with so many steps of the game for each. */
    private void play(int frames, int stepsPerFrame, IntConsumer painter) {
        float seconds = Stage.INTERVAL / stepsPerFrame;
        for (int step = 0; step < frames * stepsPerFrame; step++) {
            boolean hasFrame = step % stepsPerFrame == 0;
            if (hasFrame) {
                painter.accept(step / stepsPerFrame);
                stage.frame.setTime(stage.world.time() + seconds);
            }
            ball.setVelocity(
                    ball.velocity().x(),
                    ball.velocity().y() - gravity * seconds,
                    ball.velocity().z());
            for (ContactEvent event : stage.world.step(seconds, hasFrame ? stage.frame : null)) {
                begins += event.type() == ContactEvent.Type.BEGIN ? 1 : 0;
            }
            if (bounce.apply(hit)) {
                hits.add(hit.part());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.5, 1", "1, 1", "0.5, 5"})
    void ballLeavesAStillChestByItsRestitution(float restitution, int steps) {
        bounce = new Bounce(ball, restitution);
        ball.setVelocity(0, 0, -4);
        play(15, steps, frame -> stage.paint(chest(2)));

        assertThat(ball.velocity().distance(0, 0, 4 * restitution)).isLessThan(0.1f);
        assertThat(ball.position().z()).isCloseTo(-1.9f + restitution * (2 - 0.9f), within(0.02f));
        assertThat(hits).hasSize(1);
        assertThat(begins).isEqualTo(1);
        assertThat(hit.point().distance(0, 0, -2)).isLessThan(0.02f);
    }

    @Test
    void ballThatIsServedAnewBeforeTheBounceStaysWhereItWasPut() {
        play(3, 1, frame -> stage.paint(chest(2)));
        ball.setVelocity(0, 0, -40);
        assertThat(stage.world.step(Stage.INTERVAL, null)).isNotEmpty();
        ball.teleportTo(1, 1, -1).setVelocity(0, 0, -1);

        assertThat(bounce.apply(hit)).isFalse();
        assertThat(ball.position()).isEqualTo(new Vector3f(1, 1, -1));
        assertThat(ball.velocity()).isEqualTo(new Vector3f(0, 0, -1));
    }

    @Test
    void glancingBallIsBrakedAlongTheSkinByFriction() {
        ball.teleportTo(-0.5f, 0, -1.65f).setVelocity(4, 0, -2);
        play(10, 1, frame -> stage.paint(chest(2)));

        Vector3f thrown = new Vector3f(4, 0, -2);
        float approach = -thrown.dot(hit.normal());
        float slide = thrown.cross(hit.normal(), new Vector3f()).length();
        assertThat(Stage.degrees(hit.normal(), 0, 0, 1)).isLessThan(5);
        assertThat(ball.velocity().dot(hit.normal())).isCloseTo(0.5f * approach, within(0.01f));
        assertThat(ball.velocity().cross(hit.normal(), new Vector3f()).length())
                .isCloseTo(slide - 0.3f * 1.5f * approach, within(0.01f));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "3, 5", "6, 1", "6, 2"})
    void swatSendsARestingBallOffFasterThanTheHandAndCountsOnce(float speed, int steps) {
        ball.teleportTo(0, 0, -2.9f + 0.25f * speed + RADIUS);
        play(12, steps, frame -> stage.paint(ball(0, 0, -2.96f + speed * Math.min(frame, 8) / 30, 0.06f)));

        assertThat(ball.velocity().z()).isCloseTo(1.5f * speed, within(0.25f * speed));
        assertThat(hits).hasSize(1);
    }

    @Test
    void handThatSpeedsUpIntoTheBallAgainIsOneHitAndNeverOvertakesIt() {
        bounce = new Bounce(ball, 0.1f);
        ball.teleportTo(0, 0, -1.85f);
        play(16, 2, frame -> {
            float front = -2 + 4 * frame * frame / 900f;
            stage.paint(board(0, 0, -front, 0.2f, 0.2f));
            assertThat(ball.position().z()).isGreaterThan(front);
        });

        assertThat(ball.velocity().z()).isGreaterThan(3);
        assertThat(hits).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(floats = {10, 40, 300})
    void fastBallNeverPassesAThinArm(float speed) {
        play(2, 1, frame -> stage.paint(board(0, 0, 2, 0.6f, 0.05f)));
        ball.setVelocity(0, 0, -speed);
        play(6, 1, frame -> {});

        assertThat(ball.position().z()).isGreaterThan(-1.9f);
        assertThat(ball.velocity().z()).isCloseTo(speed / 2, within(speed / 10));
        assertThat(hits).hasSize(1);
    }

    @Test
    void reboundDoesNotPassTheOtherHand() {
        bounce = new Bounce(ball, 1);
        ball.teleportTo(0, 0, -2.05f);
        play(2, 1, frame -> stage.paint(board(-0.35f, 0, 2, 0.3f, 0.5f), board(0.35f, 0, 2, 0.3f, 0.5f)));
        ball.setVelocity(40, 0, 0);
        play(2, 1, frame -> {});

        assertThat(ball.velocity().x()).isGreaterThan(20);
        assertThat(hits).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void ballRollsOffASlopeWithoutStickingOrSinking(int steps) {
        gravity = 9.81f;
        stage.noise = 0.004f;
        Vector3f middle = new Vector3f(0, -0.5f, -2);
        ball.teleportTo(0.05f, -0.08f, -1.85f);
        play(35, steps, frame -> {
            stage.paint(ball(middle.x, middle.y, middle.z, 0.3f));
            assertThat(ball.position().distance(middle)).isGreaterThan(0.3f + RADIUS - 0.025f);
        });

        assertThat(ball.position().y()).isLessThan(-1);
        assertThat(ball.velocity().z()).isBetween(0.2f, 2f);
        assertThat(hits).hasSize(1);
    }

    @Test
    void ballThatAppearsInsideSomeoneIsPutOutAndNotFlung() {
        ball.teleportTo(0, 0, -2.03f);
        play(5, 1, frame -> stage.paint(chest(2)));

        assertThat(ball.position().z()).isCloseTo(-1.9f, within(0.015f));
        assertThat(ball.velocity().length()).isZero();
    }

    @Test
    void onlyWhatTheBodyFeelsBouncesAndTheHitNamesIt() {
        Figure figure = new Figure(0, 0, -2).withHand(BodyPart.LEFT_HAND, new Vector3f(0.3f, 0.2f, -1.5f));
        Figure.paint(stage, 0, figure);
        ball.setFeltParts(Set.of(BodyPart.LEFT_HAND)).setVelocity(0, 0, -5);
        play(10, 1, frame -> {});
        assertThat(ball.position().z()).isLessThan(-2.5f);

        ball.teleportTo(0.3f, 0.2f, -0.8f);
        play(10, 1, frame -> {});
        assertThat(hits).containsExactly(BodyPart.LEFT_HAND);
    }

    @Test
    void secondThrowIsASecondHitButASecondCallIsNot() {
        for (int round = 0; round < 2; round++) {
            ball.teleportTo(0, 0, -1).setVelocity(0, 0, -3);
            play(10, 1, frame -> stage.paint(chest(2)));
            Vector3f place = new Vector3f(ball.position());
            assertThat(bounce.apply(hit)).isFalse();
            assertThat(ball.position()).isEqualTo(place);
        }
        assertThat(hits).hasSize(2);
    }

    @Test
    void bouncingAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        stage.paint(chest(2));
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            ball.teleportTo(0, 0, -1.8f).setVelocity(0, 0, -6);
            stage.step();
            long before = threads.getCurrentThreadAllocatedBytes();
            bounce.apply(hit);
            least = round == 0 ? least : Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(ball.velocity().z()).isPositive();
        assertThat(least).isZero();
    }

    @Test
    void restitutionMustBeAShare() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Bounce(ball, Float.NaN));
    }
}
