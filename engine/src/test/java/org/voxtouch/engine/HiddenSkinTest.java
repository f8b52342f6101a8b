package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;
import static org.voxtouch.engine.Stage.limb;

import java.util.Arrays;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.BodyPart;

/** Skin that is covered, uncovered or lost from the depth, which looks as if it moved. */
class HiddenSkinTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);

    private float speedNear(float x, float y, float z) {
        return stage.velocityNear(new Vector3f(x, y, z)).length();
    }

    private void showArmUpTo(float x) {
        stage.show(chest(2), limb(new Vector3f(0.2f, 0.3f, -2.04f), new Vector3f(x, 0.3f, -2.04f), 0.045f));
    }

    private static Stage.Thing leg(float x) {
        return limb(new Vector3f(x, -0.3f, -2.65f), new Vector3f(x, -0.8f, -2.65f), 0.07f);
    }

    @Test
    void forearmThatDropsOutOfTheDepthAndComesBackStaysStill() {
        for (int frame = 0; frame < 8; frame++) {
            showArmUpTo(frame % 4 < 2 ? 0.85f : 0.6f);
            assertThat(speedNear(1, 0.3f, -2.04f)).as("frame %s", frame).isLessThan(0.1f);
        }
    }

    @Test
    void thrustAlongTheArmKeepsItsSpeed() {
        for (float x : new float[] {0.5f, 0.5f, 0.6f, 0.8f}) {
            showArmUpTo(x);
        }
        assertThat(speedNear(1, 0.3f, -2.04f)).isCloseTo(6, withinPercentage(20));
    }

    @Test
    void legThatIsUncoveredDoesNotComeFromTheOneThatIsCovered() {
        for (float screen : new float[] {-0.08f, -0.08f, 0.08f}) {
            stage.show(chest(2.6f), leg(-0.1f), leg(0.1f), board(screen, -0.5f, 1.8f, 0.16f, 0.6f));
        }
        assertThat(speedNear(-0.1f, -0.8f, -2.56f)).isLessThan(0.1f);
    }

    @ParameterizedTest
    @CsvSource({"LEFT_HAND, 0", "RIGHT_HAND, 1", "RIGHT_ARM, 1", "UNKNOWN, 1"})
    void rightHandJumpsThroughABallUnlessItIsAnotherLimbThatAppears(BodyPart later, int hits) {
        stage.sphere(0.02f, 0, 0, -1.6f);
        byte[] parts = new byte[Stage.QVGA.pixelCount()];
        stage.frame.setParts(parts);
        for (float x : new float[] {-0.15f, -0.15f, 0.15f}) {
            Arrays.fill(parts, (x < 0 ? BodyPart.RIGHT_HAND : later).code());
            stage.show(ball(x, 0, -1.6f, 0.05f));
        }
        assertThat(stage.touchBegins()).hasSize(hits);
    }
}
