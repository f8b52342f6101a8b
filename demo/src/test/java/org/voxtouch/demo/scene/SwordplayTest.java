package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.Performers;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.TrueDepthSource;

class SwordplayTest {
    /** From the palm to the middle of the blade, in metres. */
    private static final float ALONG = 0.395f;

    private final Mime mime = new Mime(new Swordplay());

    private void assertHeldIn(Mime.Hand hand) {
        Vector3fc middle = mime.prop("sword-1").body.position();
        assertThat(middle.distance(new Vector3f(hand.position).add(0, ALONG, 0)))
                .isLessThan(0.01f);
    }

    @Test
    void swordIsInTheRightHandUnlessOnlyTheLeftIsSeenForAWhile() {
        mime.play(3);
        assertHeldIn(mime.right);
        mime.right.confidence = 0.3f;
        mime.play(10);
        assertHeldIn(mime.right);
        mime.play(10);
        assertHeldIn(mime.left);
        mime.right.confidence = 1;
        mime.play(20);
        assertHeldIn(mime.right);
        mime.right.confidence = 0;
        mime.play(1);
        assertHeldIn(mime.left);
    }

    @Test
    void swordGoesWithItsOwner() {
        mime.play(3).present = false;
        assertThat(mime.play(1).game.props())
                .extracting(prop -> prop.name)
                .allMatch(name -> name.startsWith("target-"));
        assertThat(mime.game.caption()).contains("Step into view");
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "2, 1", "0.4, 0"})
    void strokeThroughABallScoresOnceUnlessItIsTooSlow(float speed, int score) {
        // Far from where the other balls hang, and after the first ones have moved on.
        mime.right.position.set(-0.2f, -0.5f, -1);
        mime.play(63);
        Body target = mime.prop("target-5").body.teleportTo(0, 0, -1);
        mime.right.velocity.x = speed;
        mime.play((int) Math.ceil(30 * 0.3f / speed));
        assertThat(mime.game.caption()).isEqualTo("Score " + score);
        assertThat(target.velocity().distance(score * speed, 0, 0)).isLessThan(0.1f * speed);
    }

    @Test
    void twoPerformersEachHoldASwordAndScore() {
        Game game = new Game(new Swordplay(), Performers.LAYOUT, CameraPose.ORIGIN);
        try (DepthSource source =
                new TrueDepthSource(PerformerSettings.of(0).withSize(160, 120).withPlayers(2))) {
            for (int i = 0; i < Performers.ROUTINE_FRAMES; i++) {
                game.respond(game.detect(source.read()));
            }
        }
        List<Prop> swords = game.props().stream()
                .filter(prop -> prop.name.startsWith("sword-"))
                .toList();
        assertThat(swords).extracting(sword -> sword.body.holder().orElse(0)).containsExactly(1, 2);
        for (Prop sword : swords) {
            Vector3fc hand = game.world()
                    .avatar()
                    .skeleton(sword.body.holder().orElseThrow())
                    .orElseThrow()
                    .position(BodyJoint.RIGHT_HAND);
            assertThat(sword.body.position().distance(hand)).isBetween(ALONG - 0.01f, ALONG + 0.01f);
        }
        assertThat(game.caption()).matches("Player 1: +[1-9]\\d* +Player 2: +[1-9]\\d*");
    }
}
