package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.Stage.chest;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;

class VolumeTest {
    private static Volume ahead(float size) {
        return new Volume(new Vector3f(0, 0, -size / 2), size);
    }

    private static List<Float> leafSizes(World world) {
        List<Float> sizes = new ArrayList<>();
        world.avatar().forEachCell(world.avatar().octreeDepth(), (x, y, z, size) -> sizes.add(size));
        return sizes;
    }

    @ParameterizedTest
    @CsvSource({
        "2.56, 7, 7",
        "3.6, 7, 7",
        "5.12, 7, 8",
        "5.12, 8, 8",
        "10.24, 7, 9",
        "10.24, 5, 7",
        "2.56, 9, 9",
        "80, 7, 9"
    })
    void largeVolumeGetsMoreLevels(float size, int asked, int expected) {
        Stage stage = new Stage(WorldSettings.DEFAULT.withOctreeDepth(asked), Stage.QVGA);
        stage.world.setVolume(ahead(size));
        assertThat(stage.world.avatar().octreeDepth()).isEqualTo(expected);
        assertThat(leafSizes(stage.world)).isEmpty();
        stage.show(chest(2));
        assertThat(leafSizes(stage.world)).containsOnly(size / (1 << expected));
    }

    @Test
    void newVolumeChangesNothingBeforeTheNextFrame() {
        Stage stage = new Stage();
        stage.show(chest(2));
        List<Float> before = leafSizes(stage.world);
        stage.world.setVolume(new Volume(new Vector3f(20, 0, 0), 10.24f));
        assertThat(leafSizes(stage.world)).isNotEmpty().isEqualTo(before);
        assertThat(stage.world.avatar().visibility(Shape.sphere(0.1f), new Vector3f(0, 0, -1.5f)))
                .isEqualTo(Visibility.CLEAR);
        stage.step();
        assertThat(leafSizes(stage.world)).isEmpty();
    }

    @Test
    void volumeThatMovesKeepsItsOctree() {
        Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        stage.world.setVolume(ahead(10.24f));
        stage.show(chest(2));
        stage.step();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        stage.world.setVolume(ahead(10));
        stage.step();
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
    }
}
