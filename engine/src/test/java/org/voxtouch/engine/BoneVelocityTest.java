package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Puppet.PALM;
import static org.voxtouch.engine.Puppet.paint;
import static org.voxtouch.engine.Puppet.show;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;

/** Skin that moves with its bones. */
class BoneVelocityTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    private static Puppet player() {
        return new Puppet(7, 0.3f, -2);
    }

    /** The velocity of the level arm's skin, so far from the shoulder. */
    private Vector3f velocityAt(float metres) {
        return new Vector3f(stage.velocityNear(new Vector3f(0.3f - metres, 0, -1.9f)));
    }

    @Test
    void velocityGrowsAlongASwingingArm() {
        show(stage, player().swinging(0, 6));
        assertThat(velocityAt(0.2f).y).isCloseTo(6 * 0.2f, withinPercentage(20));
        assertThat(velocityAt(0.42f).y).isCloseTo(6 * 0.42f, withinPercentage(10));
        assertThat(velocityAt(PALM + 0.03f).y).isCloseTo(6 * PALM, withinPercentage(10));
        assertThat(stage.velocityNear(new Vector3f(0.48f, -0.3f, -1.8f)).length())
                .isZero();
    }

    @Test
    void handFlickedFromAStillWristHasThePalmsVelocityAllOver() {
        Vector3f palm = new Vector3f(0, 0, -2);
        Vector3f wrist = new Vector3f(0.1f, 0, -2);
        Skeleton hand = Skeleton.builder(1)
                .joint(BodyJoint.RIGHT_WRIST, wrist, new Vector3f(), 1)
                .joint(RIGHT_HAND, palm, new Vector3f(0, 2, 0), 1)
                .build();
        stage.paint(Stage.limb(wrist, palm, 0.03f)).setSkeletons(List.of(hand));
        stage.step();
        assertThat(stage.velocityNear(wrist).distance(0, 2, 0)).isLessThan(0.01f);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void handThatJumpsPastABallHitsItWhetherItsVelocityIsGivenOrNot(boolean given) {
        stage.sphere(0.03f, 0.3f - PALM, 0, -2);
        show(stage, given ? player().swinging(-0.2, 0) : player().pointing(-0.98f, -0.199f, 0));
        show(stage, given ? player().swinging(0.2, 12) : player().pointing(-0.98f, 0.199f, 0));

        assertThat(stage.types()).containsExactly(BEGIN, END);
        assertThat(stage.events.get(0).avatarVelocity().distance(0, 12 * PALM, 0))
                .isLessThan(0.1f * 12 * PALM);
        assertThat(stage.touchBegins().get(0).part()).isEqualTo(BodyPart.RIGHT_HAND);
    }

    @Test
    void trackersCorrectionSweepsNothing() {
        stage.sphere(0.03f, 0.3f - PALM, 0, -2);
        show(stage, player().swinging(-0.2, 0));
        assertThat(show(stage, player().swinging(0.2, 0))).isEmpty();
    }

    @Test
    void jointThatTremblesOrLeapsGetsNoVelocityFromItsPositions() {
        show(stage, player().withoutSkin());
        for (Puppet next : new Puppet[] {new Puppet(7, 0.303f, -2), new Puppet(7, 0.303f, -3)}) {
            show(stage, next.withoutSkin());
            assertThat(world.avatar()
                            .skeleton(1)
                            .orElseThrow()
                            .velocity(RIGHT_HAND)
                            .length())
                    .isZero();
        }
    }

    @Test
    void thingInTheHandThatNoBoneCarriesMovesAsTheDepthShows() {
        for (int frame = 0; frame < 4; frame++) {
            DepthFrame painted = paint(stage, player().swinging(0, 0));
            Puppet.paintBall(painted, new Vector3f(-0.5f, 0.05f * frame, -2), 0.07f, BodyPart.UNKNOWN, 1);
            stage.step();
        }
        assertThat(stage.velocityNear(new Vector3f(-0.5f, 0.15f, -1.9f)).distance(0, 1.5f, 0))
                .isLessThan(0.3f);
    }

    @Test
    void movingTheCameraMovesTheSkin() {
        show(stage, player().swinging(0, 0));
        world.setCameraPose(CameraPose.at(0.1f, 0, 0));
        stage.step();
        assertThat(velocityAt(0.2f).distance(3, 0, 0)).isLessThan(0.01f);
    }

    @Test
    void frameThatIsPausedOnComesToRest() {
        show(stage, player().swinging(-0.2, 6));
        show(stage, player().swinging(0, 6));
        for (int step = 0; step < 12; step++) {
            world.step(1 / 120.0, stage.frame);
        }
        assertThat(velocityAt(PALM).length()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void shallowOverlapIsATouchOnlyWhereTheDepthIsSteady(boolean noisy) {
        Body ball = stage.sphere(0.05f, 0.48f, -0.25f, -1.7f);
        for (float offset : new float[] {0, 0.02f, 0, 0.02f, 0, 0.02f}) {
            shift(paint(stage, player().swinging(0, 0)), noisy ? offset : 0);
            stage.step();
        }
        ball.teleportTo(0.48f, -0.25f, -1.85f);
        show(stage, player().swinging(0, 0));
        assertThat(ball.isTouching()).isEqualTo(!noisy);
    }

    private static void shift(DepthFrame frame, float metres) {
        float[] depth = frame.depth();
        for (int i = 0; i < depth.length; i++) {
            depth[i] += depth[i] > 0 ? metres : 0;
        }
    }

    @Test
    void steadyStepWithASwordAllocatesNothing() {
        DepthFrame[] frames = {
            paint(stage, player().swinging(0, -1)).copy(),
            paint(stage, player().swinging(0.03, 1)).copy().setOwners(null).setParts(null)
        };
        stage.step();
        world.add(Shape.box(0.04f, 0.6f, 0.04f)).attachTo(1, RIGHT_HAND, 0.3f);
        world.add(Shape.box(0.1f, 0.1f, 0.1f)).moveTo(-0.6f, 0.2f, -2);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 1; i <= 8; i++) {
                world.step(frames[i % 2].setTime((8 * round + i) / 30.0));
                world.step(0.01, null);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
