package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.Performers;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.TrueDepthSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.recording.Recorder;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;

class CatchTest {
    private static final PerformerSettings RALLY =
            PerformerSettings.of(0).withSize(160, 120).withRoutine(Routine.CATCH);

    private final Mime mime = new Mime(new Catch());
    private final Body ball = mime.prop("ball").body;

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 60})
    void twoPerformersCatchInTurnAfterFlightsOfAMetre(int rate) {
        Game game = new Game(new Catch(), Performers.LAYOUT, CameraPose.ORIGIN);
        Body thrown = game.props().get(0).body;
        List<Integer> catchers = new ArrayList<>();
        Vector3f lastHeld = null;
        try (DepthSource source = new TrueDepthSource(RALLY.withFramesPerSecond(rate))) {
            // The fourth throw is at 7.6 s.
            while (game.seconds() < 8.5) {
                boolean wasFree = thrown.holder().isEmpty();
                game.respond(game.detect(source.read()));
                if (thrown.holder().isPresent()) {
                    if (wasFree && lastHeld != null) {
                        catchers.add(thrown.position().x() < 0 ? 1 : 2);
                        assertThat(thrown.position().distance(lastHeld)).isBetween(0.7f, 1.2f);
                    }
                    lastHeld = new Vector3f(thrown.position());
                }
            }
        }
        assertThat(catchers).containsExactly(2, 1, 2, 1);
        assertThat(game.caption()).contains("Catches 4");
    }

    @Test
    void recordingOfARallyReplaysWithTheVeryEvents(@TempDir Path folder) {
        Game live = new Game(new Catch(), Performers.LAYOUT, CameraPose.ORIGIN);
        List<Object> first = new ArrayList<>();
        try (DepthSource source = new TrueDepthSource(RALLY);
                Recorder recorder = Recorder.create(folder, live.world())) {
            while (live.seconds() < 3.6) {
                DepthFrame frame = source.read();
                recorder.add(frame, null);
                first.addAll(play(live, frame));
            }
        }
        Game again = new Game(new Catch(), Performers.LAYOUT, CameraPose.ORIGIN);
        List<Object> second = new ArrayList<>();
        try (Recording recording = Recording.open(folder, RecordingOptions.DEFAULT.withNotices(Notices.IGNORED))) {
            recording.forEach(frame -> second.addAll(play(again, frame)));
        }
        assertThat(again.caption()).contains("Catches 1");
        assertThat(second).isEqualTo(first);
    }

    /** The ball's place after a frame, and the frame's events. */
    private static List<Object> play(Game game, DepthFrame frame) {
        List<ContactEvent> events = game.detect(frame);
        game.respond(events);
        List<Object> facts =
                new ArrayList<>(List.of(new Vector3f(game.props().get(0).body.position())));
        events.forEach(
                event -> facts.add(List.of(event.time(), event.person(), event.point(), event.avatarVelocity())));
        return facts;
    }

    private void takeInTheRightHand() {
        mime.right.position.y = 0.2f;
        mime.play(30);
        assertThat(ball.position().distance(mime.right.position)).isLessThan(0.01f);
    }

    /** Up to a velocity in three frames, and then one frame slower. */
    private void swing(Vector3fc peak) {
        for (float share : new float[] {0.4f, 0.8f, 1, 0.8f}) {
            assertThat(ball.holder()).hasValue(1);
            peak.mul(share, mime.right.velocity);
            mime.play(1);
        }
        mime.right.velocity.zero();
    }

    @Test
    void ballWaitsUntilAHandIsHeldOut() {
        assertThat(mime.play(30).game.caption()).isEqualTo("Hold out a hand");
        assertThat(ball.holder()).isEmpty();
        takeInTheRightHand();
    }

    @Test
    void wildThrowHasTheHandsPeakVelocityAndTheBallComesBackFromTheFloor() {
        takeInTheRightHand();
        swing(new Vector3f(-3, 1, 0));
        Vector3f start = new Vector3f(ball.position());
        mime.play(9);
        assertThat(ball.position().distance(start.add(-3 * 0.3f, 0.3f - 9.81f / 2 * 0.09f, 0)))
                .isLessThan(0.01f);
        mime.play(75);
        assertThat(ball.holder()).hasValue(1);
        assertThat(mime.game.caption()).contains("Catches 0");
    }

    @Test
    void someoneAloneThrowsFromHandToHand() {
        takeInTheRightHand();
        mime.left.position.y = 0.2f;
        swing(new Vector3f(0.7f, 2.5f, 0.3f));
        mime.play(21);
        assertThat(ball.position().distance(mime.left.position)).isLessThan(0.01f);
        assertThat(mime.game.caption()).contains("Catches 1");
    }

    @ParameterizedTest
    @CsvSource({"1.2, 0.5", "0.5, -3"})
    void handThatCarriesTheBallOrIsLoweredKeepsIt(float x, float y) {
        takeInTheRightHand();
        swing(new Vector3f(x, y, 0));
        mime.play(3);
        assertThat(ball.holder()).hasValue(1);
    }

    @Test
    void ballGoesBackToItsPlaceWhenItsHolderVanishes() {
        Vector3f home = new Vector3f(ball.position());
        takeInTheRightHand();
        mime.present = false;
        mime.play(30);
        assertThat(ball.position().distance(home)).isLessThan(0.01f);
    }

    @Test
    void aimMendsANearMissAndLeavesAWideOne() {
        Vector3fc gravity = new Vector3f(0, -10, 0);
        List<Vector3fc> target = List.of(new Vector3f(2, 0, 0));
        Vector3f helped = Aim.helped(new Vector3f(), new Vector3f(3, 3, 0.8f), target, gravity);
        assertThat(helped.x * 2 * helped.y / 10).as("range").isCloseTo(2, within(0.001f));
        assertThat(helped.z).isZero();
        assertThat(Aim.helped(new Vector3f(), new Vector3f(1, 3, 3), target, gravity))
                .isEqualTo(new Vector3f(1, 3, 3));
    }
}
