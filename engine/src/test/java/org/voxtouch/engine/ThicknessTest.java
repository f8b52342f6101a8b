package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.Stage.chest;

import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThicknessTest {
    @ParameterizedTest
    @CsvSource({
        "0.2, 0.1, true",
        "0.2, 0.19, true",
        "0.2, 0.24, false",
        "0, 0.1, false",
        "0.05, 0.1, false",
        "0.05, 0.04, true",
        "0.5, 0.45, true",
        "0.2, -0.03, false",
        "0.2, -0.015, true"
    })
    void smallBallBehindTheChestTouchesWithinTheThickness(float thickness, float behind, boolean touches) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(thickness).withTaper(false), Stage.VGA);
        Body ball = stage.sphere(0.02f, 0.03f, 0.05f, -2 - behind);
        stage.show(chest(2));
        assertThat(ball.isTouching()).isEqualTo(touches);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0, 0.1, true",
        "0.5, 0, 0.19, true",
        "0.5, 0, 0.24, false",
        "0.5, 0.24, 0.18, false",
        "0.3, 0, 0.1, true",
        "0.1, 0, 0.05, true",
        "0.1, 0, 0.09, false",
        "0.1, 0, -0.015, true"
    })
    void taperedBodyIsHalfAsDeepAsItIsWide(float width, float x, float behind, boolean touches) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withTaper(true), Stage.VGA);
        Body ball = stage.sphere(0.02f, x * (2 + behind) / 2, 0, -2 - behind);
        stage.show(Stage.board(0, 0, 2, width, 0.8f));
        assertThat(ball.isTouching()).isEqualTo(touches);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 45, 90, 135})
    void taperedArmBeforeTheChestIsThinAtAnyAngle(int degrees) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withTaper(true), Stage.QVGA);
        Vector3f half = new Vector3f(0.2f, 0, 0).rotateZ((float) Math.toRadians(degrees));
        Body inside = stage.sphere(0.01f, 0, 0, -1.59f);
        Body behind = stage.sphere(0.01f, 0, 0, -1.66f);
        stage.show(
                chest(2), Stage.limb(new Vector3f(0, 0, -1.6f).sub(half), new Vector3f(0, 0, -1.6f).add(half), 0.04f));
        assertThat(inside.isTouching()).isTrue();
        assertThat(behind.isTouching()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(floats = {-0.04f, 0.02f})
    void taperLeavesTheFrontAsItIs(float behind) {
        assertPushedOutOfTheFront(new Stage(WorldSettings.DEFAULT.withTaper(true), Stage.VGA), behind);
    }

    @ParameterizedTest
    @ValueSource(floats = {-0.04f, -0.01f, 0.02f, 0.07f})
    void penetrationIsTheWayBackOutOfTheFront(float behind) {
        assertPushedOutOfTheFront(new Stage(), behind);
    }

    private static void assertPushedOutOfTheFront(Stage stage, float behind) {
        stage.sphere(0.05f, 0, 0, -2 - behind);
        ContactEvent begin = stage.show(chest(2)).get(0);

        assertThat(begin.penetration()).isCloseTo(0.05f + behind, within(0.005f));
        assertThat(begin.point().distance(0, 0, -2)).isLessThan(0.015f);
        assertThat(Stage.degrees(begin.normal(), 0, 0, 1)).isLessThan(8);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8, 9})
    void tinyBallFindsNoHoleAtAnyOctreeDepth(int depth) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withOctreeDepth(depth), Stage.QVGA);
        for (int i = 0; i < 100; i++) {
            stage.sphere(0.002f, stage.random.nextFloat(-0.2f, 0.2f), stage.random.nextFloat(-0.3f, 0.3f), -2.12f);
        }
        assertThat(stage.show(chest(2.01f))).hasSize(100);
    }
}
