package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.testing.Boards;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.Layout;

class DrumsTest {
    @ParameterizedTest
    @CsvSource({"1, 0.36", "3, 0.79"})
    void padLightsUpByTheStrikesSpeedWhileTheOtherHandRestsOnIt(float speed, float brightness) {
        Game game = new Game(new Drums(), Layout.of(Volume.DEFAULT), CameraPose.ORIGIN);
        Prop snare = game.props().get(0);
        float resting = snare.body.position().y() + 0.07f;
        float depth = -snare.body.position().z();
        for (int i = 0; i < 20; i++) {
            game.respond(game.detect(Boards.drummer(i, resting, resting + 2.7f * speed / 30, depth)));
        }
        assertThat(snare.body.isTouching()).isTrue();
        assertThat(snare.glow(game.world().time())).isZero();
        assertThat(game.caption()).as("a resting hand is no beat").isEmpty();
        for (int i = 1; i <= 3; i++) {
            game.respond(game.detect(Boards.drummer(19 + i, resting, resting + (2.7f - i) * speed / 30, depth)));
        }
        assertThat(snare.glow(game.world().time())).isCloseTo(brightness, within(0.07f));
        assertThat(game.caption()).contains("snare", "right hand");
    }
}
