package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.space.CameraPose;

/** Stamps that are late, and games that are faster than the camera. */
class TimingTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    private float speedAt(double takenAt, double stampedAt, long number) {
        world.step(stage.paint(chest(2.4f - (float) takenAt)).setTime(stampedAt).setNumber(number));
        return stage.velocityNear(new Vector3f(0, 0, -1)).length();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0323", "1, 0.0323", "6, 0.0323", "6, 0.033333333333333", "6, 0.015", "6, 0.008"})
    void lateStampMakesNoSwat(int late, double delay) {
        for (int i = 0; i < 12; i++) {
            float speed = speedAt(i / 30.0, i / 30.0 + (i == late ? delay : 0), 0);
            assertThat(speed).as("frame %s", i).isBetween(i > late + 3 ? 0.9f : 0, 1.2f);
        }
    }

    @Test
    void framesThatAreLostOrComeSlowerLeaveTheSpeedRight() {
        speedAt(0, 0, 0);
        for (int frame : new int[] {1, 2, 3, 5, 6, 9, 10, 12, 14, 16, 18, 20, 22, 23}) {
            assertThat(speedAt(frame / 30.0, frame / 30.0, frame)).isCloseTo(1, withinPercentage(10));
        }
    }

    /** Steps at 144 Hz for half a second, while a hand starts at one depth and draws back. */
    private List<ContactEvent> chase(float start, float speed) {
        List<ContactEvent> events = new ArrayList<>();
        for (int step = 0, shown = -1; step < 72; step++) {
            int frame = step * 30 / 144;
            stage.paint(board(0, 0, start + speed * frame / 30, 0.16f, 0.2f)).setTime(frame / 30.0);
            events.addAll(world.step(1 / 144.0, frame == shown ? null : stage.frame));
            shown = frame;
        }
        return events;
    }

    @ParameterizedTest
    @ValueSource(floats = {2, 3.5f})
    void ballThatFollowsARetreatingHandNeverCatchesIt(float speed) {
        stage.sphere(0.05f, 0, 0, -1 + speed / 144).setVelocity(0, 0, -speed);
        assertThat(chase(1.09f, speed)).isEmpty();
    }

    @Test
    void handMeetsABallBetweenTwoFramesAtTheTrueMoment() {
        stage.sphere(0.05f, 0, 0, -1.39f);
        // The frames reach the game in the step after they are taken, so the skin runs about a step late.
        assertThat(chase(2, -2).get(0).time()).isCloseTo(0.28 + 1 / 144.0, within(0.007));
    }

    @Test
    void gameThatGivesItsLatestFrameInEveryStepKeepsTheVelocityUntilItPauses() {
        for (int step = 0; step < 40; step++) {
            int frame = step / 4;
            world.step(1 / 120.0, stage.paint(chest(2.4f - frame / 30f)).setTime(frame / 30.0));
            if (frame > 3) {
                assertThat(stage.velocityNear(new Vector3f(0, 0, -1)).z()).isCloseTo(1, withinPercentage(10));
            }
        }
        for (int step = 0; step < 60; step++) {
            world.step(1 / 120.0, stage.frame);
        }

        Hit hit = new Hit();
        world.avatar().nearest(new Vector3f(0, 0, -1), hit);
        assertThat(hit.distance()).isCloseTo(1.1f, within(0.005f));
        assertThat(hit.avatarVelocity().length()).isLessThan(0.01f);
    }

    @Test
    void skinStopsWhenTheCameraDoes() {
        chase(2, -1);
        world.step(5, null);
        Hit hit = new Hit();
        world.avatar().nearest(new Vector3f(0, 0, -1), hit);
        assertThat(hit.distance()).isBetween(0.44f, 0.54f);
        assertThat(hit.avatarVelocity().length()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30, 90})
    void releaseTakesThreeCameraFramesAtAnyRate(int rate) {
        Body ball = stage.sphere(0.1f, 0, 0, -1.91f);
        world.step(stage.paint(chest(2)).setTime(0));
        ball.moveTo(0, 0, -1.865f);
        for (int frame = 1; frame <= 3; frame++) {
            assertThat(world.step(0.5 / rate, null)).isEmpty();
            assertThat(world.step(0.5 / rate, stage.frame.setTime((double) frame / rate)))
                    .hasSize(frame == 3 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"15, 1", "30, 2"})
    void noisyFramesBeyondTheReleaseGapEndNoContactInAFastGame(int rate, int noisy) {
        stage.sphere(0.1f, 0, 0, -1.905f);
        List<ContactEvent> events = new ArrayList<>();
        for (int step = 0, shown = -1; step < 100; step++) {
            int frame = step * rate / 144;
            if (frame != shown) {
                stage.paint(chest(frame >= 5 && frame < 5 + noisy ? 2.035f : 2)).setTime((double) frame / rate);
            }
            events.addAll(world.step(1 / 144.0, frame == shown ? null : stage.frame));
            shown = frame;
        }
        assertThat(events).extracting(ContactEvent::type).containsExactly(ContactEvent.Type.BEGIN);
    }

    @Test
    void newCameraPoseChangesNothingBeforeTheNextFrame() {
        Body ball = stage.sphere(0.1f, 0, 0, -1.95f);
        stage.show(chest(2));
        world.setCameraPose(CameraPose.at(5, 0, 0));
        assertThat(world.step(0.01, null)).isEmpty();
        assertThat(world.avatar().cameraPose()).isEqualTo(CameraPose.ORIGIN);
        assertThat(world.avatar().visibility(ball.shape(), new Vector3f(0, 0, -1.5f)))
                .isEqualTo(Visibility.CLEAR);
        assertThat(stage.step()).extracting(ContactEvent::type).containsExactly(END);
    }
}
