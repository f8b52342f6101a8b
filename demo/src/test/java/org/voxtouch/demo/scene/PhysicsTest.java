package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.PlayArea;
import org.voxtouch.vision.settings.VisionSettings;

class PhysicsTest {
    private Game game;

    private Body start(Shape shape, float x, float y, float z, float velocityX) {
        SceneObject object = new SceneObject(
                "thing",
                shape,
                null,
                new Vector3f(x, y, z),
                new Vector3f(velocityX, 0, 0),
                new Quaternionf(),
                0.2f,
                0,
                EnumSet.allOf(BodyPart.class));
        game = new Game(
                new FileScene(null, null, null, null, PlayArea.EVERYWHERE, List.of(object)),
                Layout.of(Volume.DEFAULT),
                CameraPose.ORIGIN);
        return game.props().get(0).body;
    }

    private List<ContactEvent> play(DepthFrame frame) {
        game.simulateAhead();
        List<ContactEvent> events = game.detect(frame);
        game.respond(events);
        return events;
    }

    @ParameterizedTest
    @CsvSource({"true, 0.3, 0", "true, 0.1, 0.01", "false, 0.15, 0.005"})
    void thingComesToRestOnAnOutstretchedArm(boolean ball, float height, float noise) {
        Body thing = start(ball ? Shape.sphere(0.06f) : Shape.box(0.12f, 0.12f, 0.12f), 0.1f, height, -2.03f, 0);
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            DepthFrame frame = Boards.frame(i, 0, -0.04f, 2, 0.7f, 0.08f);
            for (int k = 0; k < frame.depth().length; k++) {
                frame.depth()[k] += frame.depth()[k] > 0 ? noise * (float) random.nextGaussian() : 0;
            }
            List<ContactEvent> events = play(frame);
            assertThat(i < 60 || events.isEmpty()).as("steady in frame %s", i).isTrue();
        }
        assertThat(thing.position().y()).isCloseTo(0.06f, within(0.025f));
        assertThat(thing.isTouching()).isTrue();
    }

    @Test
    void ballsRestOnThePerformersArmsThroughStereo() {
        Performer performer = new Performer(PerformerSettings.of(0).withOffset(0));
        VisionSettings settings = VisionSettings.DEFAULT.withCountdownSeconds(0).withNotices(Notices.IGNORED);
        try (AvatarSource source =
                AvatarSource.fromStereo(performer, Calibration.of(performer.rig()), settings, null)) {
            IntStream.range(0, 122).forEach(i -> source.read());
            List<DepthFrame> frames =
                    IntStream.range(0, 30).mapToObj(i -> source.read().copy()).toList();
            int resting = 0;
            for (float x : new float[] {-0.55f, -0.45f, -0.35f, 0.35f, 0.45f, 0.55f}) {
                Body ball = start(Shape.sphere(0.06f), x, 0.52f, -2.11f, 0);
                frames.forEach(this::play);
                boolean onArm = Math.abs(performer.trueDistance(ball.position()) - 0.06f) < 0.04f;
                resting += ball.isTouching() && onArm && ball.position().y() > 0.4f ? 1 : 0;
            }
            // The arms are round and sway, so a ball may roll off as it would off a real one.
            assertThat(resting).isGreaterThanOrEqualTo(5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "5, 0", "9, 0", "0, 3"})
    void swatSendsAFallingBallOffFasterThanTheHandButNotTwiceAsFast(float sideways, float forwards) {
        Body ball = start(Shape.sphere(0.05f), 0, 0.06f, forwards > 0 ? -1.95f : -2.03f, 0);
        Vector3f before = new Vector3f();
        for (int i = 0; i < 8; i++) {
            before.set(ball.position());
            float seconds = (i - 2.5f) / 30;
            play(Boards.frame(
                    i, sideways * seconds - (sideways > 0 ? 0.1f : 0), 0, 2 - forwards * seconds, 0.1f, 0.25f));
            if (i == 5) {
                Vector3f velocity = new Vector3f(ball.position()).sub(before).mul(30);
                assertThat(sideways > 0 ? velocity.x : velocity.z)
                        .isBetween(1.1f * (sideways + forwards), 1.9f * (sideways + forwards));
            }
        }
    }
}
