package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.shape.Shape;

class NormalsTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 0.1", "20, 0, 0.05", "30, 20, 0.025", "-45, 0, 0.1", "10, -40, 0.05", "55, 10, 0.1"})
    void normalOfANoisyTiltedPlaneIsWithinFifteenDegrees(float yaw, float pitch, float radius) {
        Stage stage = new Stage();
        stage.noise = 0.01f;
        Quaternionf tilt = new Quaternionf().rotateYXZ((float) Math.toRadians(yaw), (float) Math.toRadians(pitch), 0);
        Vector3f normal = new Vector3f(0, 0, 1).rotate(tilt);
        for (int i = 0; i < 40; i++) {
            Shape shape = i % 2 == 0 ? Shape.sphere(radius) : Shape.box(2 * radius, 2 * radius, 2 * radius);
            stage.world
                    .add(shape)
                    .moveTo(new Vector3f(
                                    stage.random.nextFloat(-0.3f, 0.3f),
                                    stage.random.nextFloat(-0.3f, 0.3f),
                                    radius - 0.01f)
                            .rotate(tilt)
                            .add(0, 0, -2));
        }
        List<ContactEvent> begins = stage.show(Stage.plane(new Vector3f(0, 0, -2), normal));

        assertThat(begins)
                .hasSize(40)
                .allSatisfy(begin ->
                        assertThat(Math.toDegrees(begin.normal().angle(normal))).isLessThan(15));
    }

    @Test
    void ballDroppedOnAnArmIsPushedUp() {
        Stage stage = new Stage();
        Body ball = stage.sphere(0.06f, 0, 0.4f, -2.05f);
        stage.show(Stage.limb(new Vector3f(-0.3f, -0.04f, -2), new Vector3f(0.3f, -0.04f, -2), 0.04f));
        ball.moveTo(0, 0.05f, -2.05f);
        assertThat(Stage.degrees(stage.step().get(0).normal(), 0, 1, 0)).isLessThan(15);
    }
}
