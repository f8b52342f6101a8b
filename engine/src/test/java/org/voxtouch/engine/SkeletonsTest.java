package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.Puppet.PALM;
import static org.voxtouch.engine.Puppet.paint;
import static org.voxtouch.engine.Puppet.show;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_ELBOW;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_WRIST;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;

/** What a world tells of a skeleton, and the parts and the thickness that it takes from one. */
class SkeletonsTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    private static Puppet player() {
        return new Puppet(7, 0.3f, -2);
    }

    private BodyPart partNear(Vector3f point) {
        Hit hit = new Hit();
        world.avatar().nearest(point.add(0, 0, 0.1f), hit);
        return hit.part();
    }

    @Test
    void skeletonIsInTheWorldsSpaceAndHasThePersonsId() {
        world.setCameraPose(CameraPose.at(1, 1.2f, 0).withMirrored(true));
        show(stage, player().moving(1, 2, 0).tall(1.6f).without(RIGHT_ELBOW));
        Skeleton skeleton = world.avatar().skeleton(1).orElseThrow();

        assertThat(skeleton.id()).isEqualTo(1);
        assertThat(skeleton.height()).isEqualTo(1.6f);
        assertThat(skeleton.position(RIGHT_HAND).distance(0.7f + PALM, 1.2f, -2))
                .isLessThan(0.001f);
        assertThat(skeleton.velocity(RIGHT_HAND).distance(-1, 2, 0)).isLessThan(0.001f);
        assertThat(skeleton.confidence(RIGHT_HAND)).isEqualTo(0.9f);
        assertThat(skeleton.has(RIGHT_ELBOW)).isFalse();
        assertThat(world.avatar().skeleton(7)).isEmpty();
    }

    @Test
    void jointsGoOnBetweenFramesAndStopWhenTheCameraDoes() {
        show(stage, player().moving(0, 3, 0));
        world.step(0.02, null);
        assertThat(world.avatar().locate(1, BodyPart.RIGHT_HAND).orElseThrow().y())
                .isCloseTo(0.06f, within(0.001f));
        world.step(0.5, null);
        Skeleton skeleton = world.avatar().skeleton(1).orElseThrow();
        assertThat(skeleton.position(RIGHT_HAND).y()).isCloseTo(0.2f, within(0.001f));
        assertThat(skeleton.velocity(RIGHT_HAND).length()).isZero();
    }

    @Test
    void partsAreLocatedAtTheirJointsOrBonesEvenWhenHidden() {
        show(stage, player().withoutSkin());
        assertThat(world.avatar().locate(1, BodyPart.RIGHT_HAND)).contains(player().at(RIGHT_HAND));
        assertThat(world.avatar().locate(1, BodyPart.RIGHT_ARM).orElseThrow().distance(0.3f - Puppet.WRIST / 2, 0, -2))
                .isLessThan(0.001f);
        assertThat(world.avatar().locate(1, BodyPart.LEFT_FOOT)).isEmpty();
    }

    @Test
    void handWithoutAJointIsLocatedByItsSkin() {
        show(stage, player().without(RIGHT_HAND));
        assertThat(world.avatar().locate(1, BodyPart.RIGHT_HAND).orElseThrow().distance(player().at(RIGHT_HAND)))
                .isLessThan(0.05f);
    }

    @Test
    void bareSkeletonsClaimTheSkinNearThemAndNameItsParts() {
        Puppet other = new Puppet(8, 0.2f, -2.7f).pointing(0, 1, 0);
        paint(stage, player().without(RIGHT_WRIST), other).setOwners(null).setParts(null);
        stage.sphere(0.05f, 0.2f, PALM, -2.65f);
        assertThat(stage.step()).extracting(ContactEvent::person).containsExactly(2);
        assertThat(partNear(player().at(RIGHT_HAND))).isEqualTo(BodyPart.RIGHT_HAND);
        assertThat(partNear(player().at(RIGHT_ELBOW))).isEqualTo(BodyPart.RIGHT_ARM);
        assertThat(partNear(new Vector3f(0.48f, -0.3f, -1.9f))).isEqualTo(BodyPart.TORSO);
    }

    /** The forearm's front is 1.96 m away. Against a wide board, its outline says nothing of it. */
    @ParameterizedTest
    @CsvSource({"1.75, 2.035, true", "1.75, 2.06, false", "1.1, 2.035, false"})
    void forearmAgainstTheTrunkIsAsThickAsItsBone(float height, float depth, boolean touches) {
        paint(stage, player().tall(height));
        float[] depths = stage.frame.depth();
        for (int v = 80; v < 160; v++) {
            for (int pixel = 320 * v + 100; pixel < 320 * v + 190; pixel++) {
                depths[pixel] = 1.96f;
                stage.frame.parts()[pixel] = BodyPart.RIGHT_ARM.code();
                stage.frame.owners()[pixel] = 1;
            }
        }
        Body probe = stage.sphere(0.005f, -0.15f, 0, -depth);
        stage.step();
        assertThat(probe.isTouching()).isEqualTo(touches);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false"})
    void forearmThatPointsAtTheCameraIsDeeperThanItIsWide(boolean skeleton, boolean touches) {
        Puppet puppet = new Puppet(7, 0.2f, -2.3f).pointing(-0.5f, 0, 1);
        // On the far side of the forearm's axis, along the line of sight, and still inside it.
        Vector3f inside =
                puppet.at(RIGHT_ELBOW).lerp(puppet.at(RIGHT_WRIST), 0.6f).add(0, 0, -0.03f);
        Body probe = stage.sphere(0.002f, inside.x, inside.y, inside.z);
        show(stage, skeleton ? puppet : puppet.withoutSkeleton());
        assertThat(probe.isTouching()).isEqualTo(touches);
    }
}
