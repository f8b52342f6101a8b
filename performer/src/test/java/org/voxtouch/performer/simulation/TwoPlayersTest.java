package org.voxtouch.performer.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;

class TwoPlayersTest {
    private static final PerformerSettings TWO =
            PerformerSettings.of(0).withSize(160, 120).withPlayers(2);

    private static long owned(byte[] owners, int id) {
        return IntStream.range(0, owners.length).filter(i -> owners[i] == id).count();
    }

    private static Vector3fc place(Performer performer, int id, BodyJoint joint, double seconds) {
        return performer.trueSkeletons(seconds).get(id - 1).position(joint);
    }

    @ParameterizedTest
    @EnumSource(Routine.class)
    void jointsLieInTheBodyKeepTheirBonesAndNeverLeap(Routine routine) {
        Performer performer = new Performer(TWO.withRoutine(routine));
        List<Skeleton> first = performer.trueSkeletons(0);
        assertThat(first).extracting(Skeleton::id).containsExactly(1, 2);
        assertThat(first).extracting(Skeleton::height).containsExactly(1.75f, 1.61f);
        for (double seconds = 0; seconds < 15; seconds += 0.2) {
            for (Skeleton skeleton : performer.trueSkeletons(seconds)) {
                for (Bone bone : Bone.values()) {
                    // Toes splay by 2 cm across the room, whichever way the foot points.
                    assertThat(length(skeleton, bone))
                            .isCloseTo(
                                    length(first.get(skeleton.id() - 1), bone),
                                    within(bone.name().endsWith("FOOT") ? 0.04f : 0.001f));
                    assertThat(performer.trueDistance(skeleton.position(bone.to()), seconds))
                            .as("%s", bone)
                            .isLessThan(0.005f);
                    assertThat(skeleton.velocity(bone.to()).length())
                            .as("%s at %s", bone, seconds)
                            .isLessThan(8);
                }
            }
        }
    }

    private static float length(Skeleton skeleton, Bone bone) {
        return skeleton.position(bone.from()).distance(skeleton.position(bone.to()));
    }

    @Test
    void eachPlayersSwatsAreTheirOwnAndTheirSkeletonsAgree() {
        Performer performer = new Performer(TWO.withRoutine(Routine.SWATS));
        for (int id = 1; id <= 2; id++) {
            Hand swat = performer.swats(id, 3).get(0);
            Skeleton skeleton = performer.trueSkeletons(swat.seconds()).get(id - 1);
            assertThat(skeleton.position(BodyJoint.RIGHT_HAND).distance(swat.position()))
                    .isLessThan(0.001f);
            assertThat(skeleton.velocity(BodyJoint.RIGHT_HAND).distance(swat.velocity()))
                    .isLessThan(0.01f);
        }
        List<Hand> both = performer.swats(3);
        assertThat(both.get(0).velocity().angle(both.get(1).velocity())).isGreaterThan(0.2f);
    }

    @Test
    void handsAreHeldForTwoSeconds() {
        Performer performer = new Performer(TWO.withRoutine(Routine.HANDSHAKE));
        for (double seconds : new double[] {1.6, 3.4, 4.4, 5.4, 7.5}) {
            float gap = place(performer, 1, BodyJoint.RIGHT_HAND, seconds)
                    .distance(place(performer, 2, BodyJoint.RIGHT_HAND, seconds));
            boolean held = seconds > 3 && seconds < 6;
            assertThat(gap).as("at %s", seconds).isBetween(held ? 0 : 1f, held ? 0.05f : 2);
        }
    }

    @Test
    void crossingPlayerIsWhollyHiddenForTwoSecondsAndComesOutOpposite() {
        Performer performer = new Performer(TWO.withSize(640, 480).withRoutine(Routine.CROSSING));
        for (double seconds : new double[] {3.6, 4.6, 5.6}) {
            assertThat(owned(performer.trueOwners(seconds), 2)).isZero();
        }
        assertThat(owned(performer.trueOwners(7.5), 2)).isGreaterThan(5000);
        assertThat(place(performer, 2, BodyJoint.PELVIS, 1.6).x()).isGreaterThan(0.7f);
        assertThat(place(performer, 2, BodyJoint.PELVIS, 7.5).x()).isLessThan(-0.7f);
    }

    @Test
    void eachThrowCarriesABallToTheOthersHand() {
        Performer performer = new Performer(TWO.withRoutine(Routine.CATCH));
        List<BodyJoint> hands = List.of(BodyJoint.LEFT_HAND, BodyJoint.RIGHT_HAND);
        float flight = 0.5f;
        for (int turn = 0; turn < 4; turn++) {
            double seconds = 2.8 + 1.6 * turn;
            Skeleton thrower = performer.trueSkeletons(seconds).get(turn % 2);
            Vector3f ball = new Vector3f(thrower.position(hands.get(turn % 2)))
                    .fma(flight, thrower.velocity(hands.get(turn % 2)))
                    .sub(0, 9.81f / 2 * flight * flight, 0);
            assertThat(ball.distance(place(performer, 2 - turn % 2, hands.get(1 - turn % 2), seconds + flight)))
                    .isLessThan(0.2f);
        }
    }

    @Test
    void trueDepthSourceGivesOwnersAndTheMeanVelocitySinceTheFrameBefore() {
        TrueDepthSource source = new TrueDepthSource(TWO.withFramesPerSecond(15));
        assertThat(source.read().skeletons()).as("before anyone shows").isEmpty();
        IntStream.range(0, 30).forEach(i -> source.read());
        Vector3fc before = source.read().skeletons().get(1).position(BodyJoint.RIGHT_HAND);
        DepthFrame frame = source.read();
        Skeleton second = frame.skeletons().get(1);
        assertThat(new Vector3f(before)
                        .fma(1 / 15f, second.velocity(BodyJoint.RIGHT_HAND))
                        .distance(second.position(BodyJoint.RIGHT_HAND)))
                .isLessThan(1e-4f);
        for (int i = 0; i < frame.depth().length; i++) {
            assertThat(frame.owners()[i]).isEqualTo((byte) (frame.depth()[i] == 0 ? 0 : i % 160 < 80 ? 1 : 2));
        }
        assertThat(new Performer(TWO).trueDepth(2).skeletons()).isNull();
    }

    @Test
    void otherFrameRatesShowTheirOwnMoments() {
        for (double rate : new double[] {15, 60}) {
            Performer performer = new Performer(TWO.withFramesPerSecond(rate).withOffset(0.016, 0.001));
            assertThat(performer.momentOf(120)).isEqualTo(120 / rate);
            assertThat(performer.frame(120).time()).isCloseTo(120 / rate, within(0.003));
            assertThat(Math.abs(performer.trueOffset(1))).isLessThanOrEqualTo(0.5 / rate);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWO.withFramesPerSecond(0))
                .withMessageContaining("15, 30 or 60");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWO.withPlayers(3))
                .withMessageContaining("1 or 2");
    }
}
