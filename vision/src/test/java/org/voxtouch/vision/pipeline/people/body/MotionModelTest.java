package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.vision.pipeline.cells.DepthNoise;

/** One joint, on made-up shifts. */
class MotionModelTest {
    private static final float ACROSS_ERROR = 0.004f;
    private static final float DEPTH_ERROR = 0.02f;

    private final Random random = new Random(1);
    private BodyImage image = new BodyImage(StickFigure.CAMERA, 1, DepthNoise.ofStereo(70));

    private JointFilter restingHand(float seconds) {
        JointFilter hand = new JointFilter();
        hand.place(new Vector3f(0, 0, -2));
        for (float time = 0; time < 0.5; time += seconds) {
            move(hand, new Vector3f(), seconds);
        }
        return hand;
    }

    /** Returns the velocity as the one shift has it. */
    private Vector3f move(JointFilter hand, Vector3fc velocity, float seconds) {
        Vector3f shift = new Vector3f()
                .set(
                        ACROSS_ERROR * random.nextGaussian(),
                        ACROSS_ERROR * random.nextGaussian(),
                        DEPTH_ERROR * random.nextGaussian())
                .fma(seconds, velocity);
        Sightline line = Sightline.at(new Vector3f(0, 0, -2));
        MotionModel.move(
                hand,
                new PatchFlow.Shift(shift, line.right(), ACROSS_ERROR, line.up(), ACROSS_ERROR, true, 0),
                Segment.Kind.HAND,
                image,
                seconds);
        return shift.div(seconds);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void suddenStrokeAcrossThePictureIsFollowedInItsFirstFrame(int rate) {
        JointFilter hand = restingHand(1f / rate);
        move(hand, new Vector3f(3, 0, 0), 1f / rate);
        assertThat(hand.velocity.x).isCloseTo(3, within(0.6f));
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void punchAtADepthCameraIsFollowedWithinATenthOfASecond(int rate) {
        image = new BodyImage(StickFigure.CAMERA, 1, DepthNoise.DEPTH_CAMERA);
        float sum = 0;
        for (int trial = 0; trial < 20; trial++) {
            JointFilter hand = restingHand(1f / rate);
            for (int frame = 0; frame < Math.ceil(0.1 * rate); frame++) {
                move(hand, new Vector3f(0, 0, 3), 1f / rate);
            }
            sum += hand.velocity.z / 20;
        }
        assertThat(sum).isCloseTo(3, within(0.6f));
    }

    @Test
    void straightStrokeIsSteadierAlongTheLineOfSightThanItsMeasurements() {
        Vector3fc truth = new Vector3f(2, 1, 1);
        double raw = 0;
        double filtered = 0;
        for (int trial = 0; trial < 50; trial++) {
            JointFilter hand = restingHand(1 / 30f);
            for (int frame = 1; frame <= 5; frame++) {
                Vector3f measured = move(hand, truth, 1 / 30f);
                raw += frame > 3 ? Math.abs(measured.z - truth.z()) : 0;
                filtered += frame > 3 ? Math.abs(hand.velocity.z - truth.z()) : 0;
            }
        }
        assertThat(filtered).isLessThan(0.75 * raw);
    }
}
