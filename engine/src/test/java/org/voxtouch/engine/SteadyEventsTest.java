package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.chest;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyEventsTest {
    private static Stage grazing(WorldSettings settings, float pixelNoise, float frameNoise) {
        Stage stage = new Stage(settings, Stage.QVGA);
        stage.noise = pixelNoise;
        stage.sphere(0.1f, 0, 0, -1.9f);
        for (int i = 0; i < 300; i++) {
            stage.show(chest(2 + frameNoise * (float) stage.random.nextGaussian()));
        }
        return stage;
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0, 0.04", "0.02, 0, 0.1", "0, 0.01, 0.06", "0.005, 0.005, 0.5"})
    void grazingSphereBeginsOnceAndEndsSoonAfterWithdrawal(float pixelNoise, float frameNoise, float withdrawal) {
        Stage stage = grazing(WorldSettings.DEFAULT, pixelNoise, frameNoise);
        assertThat(stage.types()).containsExactly(BEGIN);
        for (int i = 0; i < 3; i++) {
            stage.show(chest(2 + withdrawal));
        }
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @Test
    void withoutAReleaseGapTheSameSphereFlickers() {
        assertThat(grazing(WorldSettings.DEFAULT.withReleaseGap(0), 0, 0.01f).events)
                .hasSizeGreaterThan(20);
    }

    @Test
    void beginComesInTheFirstFrameThatOverlaps() {
        Stage stage = new Stage();
        stage.sphere(0.1f, 0, 0, -1.9f);
        assertThat(stage.show(chest(2.01f))).isEmpty();
        assertThat(stage.show(chest(1.995f))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, Float.NaN, Float.POSITIVE_INFINITY, -1})
    void nothingLingersWhenTheDepthGoesBlank(float unknown) {
        Stage stage = new Stage();
        Body ball = stage.sphere(0.1f, 0, 0, -1.95f);
        stage.show(chest(2));
        Arrays.fill(stage.frame.depth(), unknown);
        stage.step();

        assertThat(stage.types()).containsExactly(BEGIN, END);
        assertThat(ball.isTouching()).isFalse();
        assertThat(stage.world.avatar().people()).isEmpty();
        assertThat(stage.world.contacts(new Contacts())).isEmpty();
    }
}
