package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.Stage.chest;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;

class SpaceCheckTest {
    private static final Volume WHOLE_VIEW = new Volume(new Vector3f(0, 0, -5.12f), 10.24f);

    private final Logger logger = Logger.getLogger(World.class.getName());
    private final List<String> warnings = new ArrayList<>();
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);

    @BeforeEach
    void listen() {
        logger.setFilter(record -> !warnings.add(record.getMessage()));
    }

    @AfterEach
    void stopListening() {
        logger.setFilter(null);
    }

    private void show(float depth) {
        stage.paint(chest(depth));
        for (int i = 0; i < 12; i++) {
            stage.step();
        }
    }

    @Test
    void cameraMovedOutOfALayoutsVolumeIsToldOnceAndTheVolumeStays() {
        stage.world.setVolume(WHOLE_VIEW).setCameraPose(CameraPose.at(0, 1, 3));
        show(2);

        assertThat(stage.world.volume()).isEqualTo(WHOLE_VIEW);
        assertThat(warnings).singleElement().asString().contains("100%", "(0.00, 1.00, 3.00)", "applyTo(world)");
    }

    @Test
    void soIsACameraThatIsMovedLater() {
        stage.world.setVolume(WHOLE_VIEW);
        show(2);
        stage.world.setCameraPose(CameraPose.at(20, 0, 0));
        show(2);

        assertThat(warnings).hasSize(1);
    }

    @Test
    void someoneWhoWalksOutOfAWellPlacedVolumeIsNoMistake() {
        stage.world.setVolume(Volume.DEFAULT).setCameraPose(CameraPose.at(0, 0, 1));
        show(3);
        show(1.2f);

        assertThat(stage.world.avatar().people()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void norIsSomeoneWhoIsOutsideWhateverThePose() {
        stage.world.setVolume(Volume.DEFAULT).setCameraPose(CameraPose.at(0, 0.2f, 0));
        show(5);

        assertThat(warnings).isEmpty();
    }
}
