package org.voxtouch.performer.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.performer.script.Bump;
import org.voxtouch.performer.script.Flaw;
import org.voxtouch.performer.script.Hand;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

class PerformerTest {
    private static final PerformerSettings SMALL = PerformerSettings.of(0).withSize(160, 120);

    /** The number of colour values that differ by more than noise could. */
    private static long changed(RgbImage first, RgbImage second) {
        return IntStream.range(0, first.bytes().length)
                .filter(i -> Math.abs((first.bytes()[i] & 0xff) - (second.bytes()[i] & 0xff)) > 30)
                .count();
    }

    @Test
    void framesAreTheSameInAnyOrder() {
        StereoPair direct = new Performer(SMALL).frame(180);
        Performer other = new Performer(SMALL);
        List.of(300, -2, 179).forEach(other::frame);
        assertThat(other.frame(180)).usingRecursiveComparison().isEqualTo(direct);
    }

    @ParameterizedTest
    @EnumSource(Flaw.class)
    void eachFlawIsOnByDefaultAndCanBeSwitchedOff(Flaw flaw) {
        StereoPair flawed = new Performer(SMALL).frame(180);
        StereoPair mended = new Performer(SMALL.without(flaw)).frame(180);
        assertThat(mended.time() == flawed.time()).isEqualTo(flaw != Flaw.JITTER);
        assertThat(Arrays.equals(mended.left().bytes(), flawed.left().bytes())).isEqualTo(flaw == Flaw.JITTER);
    }

    @Test
    void rightCameraOneFrameLateShowsTheNextFrame() {
        Performer inStep = new Performer(SMALL.withOffset(0));
        RgbImage late = new Performer(SMALL.withOffset(1 / 30.0)).frame(180).right();
        assertThat(changed(late, inStep.frame(181).right())).isLessThan(5);
        assertThat(changed(late, inStep.frame(180).right())).isGreaterThan(50);
    }

    @Test
    void driftingOffsetStaysWithinHalfAFrame() {
        Performer performer = new Performer(SMALL.withOffset(0.016, 0.001));
        assertThat(performer.trueOffset(1)).isCloseTo(0.017 - 1 / 30.0, within(1e-9));
    }

    @Test
    void bumpTurnsOneCameraFromItsMomentOn() {
        Performer steady = new Performer(SMALL);
        Performer knocked = new Performer(SMALL.withBump(new Bump(Bump.Camera.RIGHT, 1, 2, 0, 0)));
        assertThat(changed(knocked.frame(29).right(), steady.frame(29).right())).isZero();
        assertThat(changed(knocked.frame(30).left(), steady.frame(30).left())).isZero();
        assertThat(changed(knocked.frame(30).right(), steady.frame(30).right())).isGreaterThan(1000);
    }

    @Test
    void swatsGoEveryWayAtTwoToFiveMetresASecond() {
        List<Hand> swats = new Performer(SMALL.withRoutine(Routine.SWATS)).swats(100);
        assertThat(swats)
                .allSatisfy(swat -> assertThat(swat.velocity().length()).isBetween(1.9f, 5.2f));
        for (int i = 0; i < 6; i++) {
            Vector3f way = new Vector3f().setComponent(i / 2, i % 2 == 0 ? 1 : -1);
            assertThat(swats).anyMatch(swat -> swat.velocity().dot(way) > 3.5f);
        }
    }

    @Test
    void truthsAgreeOnTheCirclingHand() {
        Performer performer = new Performer(SMALL.withRoutine(Routine.CIRCLES));
        for (double seconds = 2; seconds < 2.6; seconds += 0.05) {
            Hand hand = performer.trueHand(BodyPart.LEFT_HAND, seconds);
            assertThat(hand.velocity().length()).isCloseTo(3, within(0.1f));
            assertThat(performer.trueDistance(hand.position(), seconds)).isNegative();
            assertThat(performer.truePart(hand.position(), seconds)).isEqualTo(BodyPart.LEFT_HAND);
            DepthFrame truth = performer.trueDepth(seconds);
            Intrinsics camera = truth.intrinsics();
            float depth = -hand.position().z();
            int pixel = Math.round(camera.cy() - camera.fy() * hand.position().y() / depth) * camera.width()
                    + Math.round(camera.cx() + camera.fx() * hand.position().x() / depth);
            assertThat(truth.parts()[pixel]).isEqualTo(BodyPart.LEFT_HAND.code());
            assertThat(truth.depth()[pixel]).isCloseTo(depth, within(0.05f));
        }
    }
}
