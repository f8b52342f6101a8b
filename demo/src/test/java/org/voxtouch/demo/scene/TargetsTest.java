package org.voxtouch.demo.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.Act;
import org.voxtouch.performer.Performers;

/** On the performers' true depth. */
class TargetsTest {
    private final Game game = new Game(new Targets(), Performers.LAYOUT, CameraPose.ORIGIN);

    private void play(DepthSource source, int frames, float fartherMetres) {
        for (int i = 0; i < frames; i++) {
            DepthFrame frame = source.read().copy();
            if (fartherMetres != 0) {
                IntStream.range(0, frame.depth().length)
                        .filter(pixel -> frame.depth()[pixel] > 0)
                        .forEach(pixel -> frame.depth()[pixel] += fartherMetres);
                frame.setSkeletons(null).setOwners(null);
            }
            game.respond(game.detect(frame));
        }
    }

    private List<Prop> shown() {
        return game.props().stream().filter(prop -> prop.body.isEnabled()).toList();
    }

    @Test
    void eachOfTwoPlayersHasTargetsWithinTheirOwnReach() {
        play(Performers.trueDepth(0, Act.DUET), 100, 0);

        List<Skeleton> players = Skeletons.of(game.world());
        assertThat(game.caption()).matches("Blue \\d+ +Red \\d+ .*");
        assertThat(shown()).hasSize(8);
        assertThat(players)
                .hasSize(2)
                .allSatisfy(player -> assertThat(shown())
                        .filteredOn(target -> target.body.position().distance(player.position(BodyJoint.NECK))
                                < 0.5f * player.height())
                        .hasSizeGreaterThanOrEqualTo(4));
    }

    @ParameterizedTest
    @CsvSource({"-1.3, Step back", "1.9, Come closer"})
    void someoneOutOfPlaceIsToldSoAndGetsNoRound(float fartherMetres, String advice) {
        game.respond(game.detect(new DepthFrame(Performers.trueDepth(0).read().intrinsics())));
        assertThat(game.usher().advice()).startsWith("Step in");
        game.world().setVolume(new Volume(new Vector3f(0, 0, -3), 6));

        play(Performers.trueDepth(0), 80, fartherMetres);

        assertThat(game.usher().advice()).isEqualTo(advice);
        assertThat(shown()).isEmpty();
    }
}
