package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.shape.Shape;

class OutliersTest {
    private final Stage stage = new Stage();

    @ParameterizedTest
    @CsvSource({"1, 0, false", "2, 0, false", "3, 1, false", "1, 1, true", "2, 0, true", "2, 1, true"})
    void flyingPixelsAtADepthEdgeTouchNothing(int band, int shift, boolean evenDepth) {
        Body between = stage.world.add(Shape.box(1, 1, 0.6f)).moveTo(0, 0, -2.3f);
        for (int frame = 0; frame < 10; frame++) {
            float[] depth = stage.paint(board(0, 0, 2.9f, 9, 9)).depth();
            for (int v = 0; v < 480; v++) {
                int edge = 320 + shift + (frame % 2 == 0 ? 0 : v / 7);
                Arrays.fill(depth, v * 640, v * 640 + edge, 1.5f);
                for (int u = edge; u < edge + band; u++) {
                    depth[v * 640 + u] = evenDepth ? 2.2f : stage.random.nextFloat(1.5f, 2.9f);
                }
            }
            stage.step();
        }
        assertThat(stage.events).isEmpty();
        between.moveTo(0, 0, -2.7f);
        assertThat(stage.step()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.02})
    void scatteredOutliersTouchNothing(double share) {
        stage.world.add(Shape.box(2, 2, 1)).moveTo(0, 0, -1.4f);
        for (int frame = 0; frame < 30; frame++) {
            float[] depth = stage.paint(chest(2)).depth();
            for (int i = 0; i < share * depth.length; i++) {
                depth[stage.random.nextInt(depth.length)] = stage.random.nextFloat(0.8f, 3);
            }
            stage.step();
        }
        assertThat(stage.events).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 2", "0, 1, 2", "1, 1, 0", "1, 0.4, 2"})
    void fingerThreePixelsWideTouches(int shift, float slant, float chestDepth) {
        Body ball = stage.sphere(0.02f, 0, 0, -1.49f);
        float[] depth = stage.paint(chest(chestDepth)).depth();
        for (int v = 230; v < 250; v++) {
            int start = v * 640 + 318 + shift + Math.round(slant * (v - 240));
            Arrays.fill(depth, start, start + 3, 1.5f);
        }
        stage.step();
        assertThat(ball.isTouching()).isTrue();
    }
}
