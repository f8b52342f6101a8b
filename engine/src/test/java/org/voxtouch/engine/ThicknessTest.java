package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.Stage.chest;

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
        Stage stage = new Stage(WorldSettings.DEFAULT.withThickness(thickness), Stage.VGA);
        Body ball = stage.sphere(0.02f, 0.03f, 0.05f, -2 - behind);
        stage.show(chest(2));
        assertThat(ball.isTouching()).isEqualTo(touches);
    }

    @ParameterizedTest
    @ValueSource(floats = {-0.04f, -0.01f, 0.02f, 0.07f})
    void penetrationIsTheWayBackOutOfTheFront(float behind) {
        Stage stage = new Stage();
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
