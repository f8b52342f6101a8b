package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import java.util.Arrays;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.shape.Shape;

class VelocityTest {
    enum Mover {
        FIST,
        FIST_BEFORE_CHEST,
        PALM,
        BODY,
        ARM_ON_BODY
    }

    static Stream<Object[]> cases() {
        Vector3f[] directions = {
            new Vector3f(0, 0, 1), new Vector3f(1, 0, 0), new Vector3f(0, -1, 0), new Vector3f(-0.6f, 0, 0.8f)
        };
        return Arrays.stream(Mover.values())
                .flatMap(mover -> Arrays.stream(directions)
                        .flatMap(direction -> Stream.of(0.5f, 1.3f, 2.7f, 5f)
                                .map(speed -> new Object[] {mover, direction.mul(speed, new Vector3f())})));
    }

    private static Stage.Thing[] things(Mover mover, Vector3f at) {
        return switch (mover) {
            case FIST -> new Stage.Thing[] {ball(at.x, at.y, at.z, 0.05f)};
            case FIST_BEFORE_CHEST -> new Stage.Thing[] {ball(at.x, at.y, at.z, 0.05f), chest(2.5f)};
            case PALM -> new Stage.Thing[] {board(at.x, at.y, -at.z, 0.1f, 0.16f)};
            case BODY -> new Stage.Thing[] {board(at.x, at.y, -at.z, 0.45f, 0.7f)};
            case ARM_ON_BODY ->
                new Stage.Thing[] {
                    board(-0.6f, -0.3f, 2.2f, 0.4f, 0.8f),
                    ball(at.x, at.y, at.z, 0.055f),
                    Stage.limb(new Vector3f(-0.45f, -0.3f, -2.2f), at, 0.04f)
                };
        };
    }

    @ParameterizedTest
    @MethodSource("cases")
    void velocityAtTheContactIsWithinAFifthOfTheTruth(Mover mover, Vector3f velocity) {
        Stage stage = new Stage(WorldSettings.DEFAULT, mover == Mover.ARM_ON_BODY ? Stage.QVGA : Stage.VGA);
        stage.noise = 0.004f;
        Vector3f meeting = new Vector3f(0.03f, 0.02f, -1.6f);
        Vector3f heading = velocity.normalize(new Vector3f());
        Vector3f half = mover == Mover.BODY
                ? new Vector3f(0.225f, 0.35f, 0)
                : mover == Mover.PALM ? new Vector3f(0.05f, 0.08f, 0) : null;
        Vector3f edge =
                half == null ? new Vector3f(heading).mul(0.05f) : half.mul(heading.z == 0 ? heading : new Vector3f());
        stage.world.add(Shape.sphere(0.05f)).moveTo(edge.add(meeting).fma(0.05f, heading));
        for (int frame = -4; frame < 4 && stage.events.isEmpty(); frame++) {
            stage.show(things(mover, new Vector3f(meeting).fma((frame + 0.4f) / 30, velocity)));
        }

        assertThat(stage.events.get(0).avatarVelocity().distance(velocity))
                .as("error of %s", stage.events.get(0).avatarVelocity())
                .isLessThan(0.2f * velocity.length());
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void swatWithoutASkeletonHasItsVelocityAtAnyFrameRate(int rate) {
        Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        stage.sphere(0.04f, 0.62f, 0.27f, -1.8f);
        TouchEvent begin = null;
        // The hand rises from rest at 25 m/s² until it has 3 m/s.
        for (int frame = 0; frame < rate / 2 && begin == null; frame++) {
            float seconds = (float) frame / rate;
            float risen = seconds < 0.12f ? 12.5f * seconds * seconds : 0.18f + 3 * (seconds - 0.12f);
            Figure figure = new Figure(0, 0, -2).withHand(BodyPart.LEFT_HAND, new Vector3f(0.6f, risen - 0.2f, -1.8f));
            stage.world.step(Figure.paint(stage, 0.003f, figure).setParts(null).setTime(seconds));
            begin = stage.world.touchEvents().stream().findFirst().orElse(null);
        }
        assertThat(begin).isNotNull();
        assertThat(begin.avatarVelocity().distance(0, 3, 0)).isLessThan(0.25f * 3);
    }

    @ParameterizedTest
    @ValueSource(floats = {1.5f, 2.5f})
    void forearmThatSlidesAlongItselfHasTheHandsVelocity(float speed) {
        Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        Vector3f hand = new Vector3f();
        for (int frame = 0; frame < 5; frame++) {
            // The arm comes out from behind a trunk that stands still, so only its end shows how far it has slid.
            hand.set(0.1f + speed * frame / 30, 0, -1.8f);
            stage.show(
                    board(-0.45f, 0, 1.76f, 0.5f, 0.8f),
                    ball(hand.x, hand.y, hand.z, 0.05f),
                    Stage.limb(new Vector3f(-0.4f, 0, -1.8f), hand, 0.04f));
        }
        Hit forearm = new Hit();
        stage.world.avatar().nearest(hand.add(-0.16f, 0, 0.05f), forearm);

        assertThat(forearm.avatarVelocity().distance(speed, 0, 0)).isLessThan(0.2f * speed);
    }

    @Test
    void stillNoisyChestHasNoVelocity() {
        Stage stage = new Stage();
        stage.noise = 0.01f;
        stage.sphere(0.1f, 0.1f, 0, -1.92f);
        for (int i = 0; i < 10; i++) {
            stage.show(chest(2));
            assertThat(stage.world
                            .contacts(new Contacts())
                            .get(0)
                            .avatarVelocity()
                            .length())
                    .isLessThan(0.1f);
        }
    }
}
