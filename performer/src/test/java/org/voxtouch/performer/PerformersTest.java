package org.voxtouch.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.AvatarSource;

class PerformersTest {
    /** The entrance takes 48 frames. */
    private static final int STANDING = 50;

    private static DepthFrame readTo(int number, DepthSource source) {
        DepthFrame frame = source.read();
        while (frame.number() < number) {
            frame = source.read();
        }
        return frame;
    }

    private static double median(IntStream values) {
        int[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    @Test
    void stereoFindsTheTrueDepthAndColours() {
        try (AvatarSource avatar = Performers.avatar(5);
                DepthSource truths = Performers.trueDepth(5)) {
            DepthFrame found = readTo(STANDING, avatar);
            DepthFrame truth = readTo(STANDING, truths);
            assertThat(found.intrinsics()).isEqualTo(truth.intrinsics());
            assertThat(found.time()).isCloseTo(truth.time(), within(0.004));
            int[] body = IntStream.range(0, truth.depth().length)
                    .filter(i -> truth.depth()[i] > 0)
                    .toArray();
            assertThat(body).hasSizeGreaterThan(15_000);
            assertThat(median(IntStream.of(body)
                            .map(i -> (int) Math.abs(1000 * (found.depth()[i] - truth.depth()[i])))))
                    .as("millimetres")
                    .isLessThan(30);
            assertThat(median(IntStream.of(body)
                            .map(i -> Math.abs((found.colors()[i] >> 8 & 0xff) - (truth.colors()[i] >> 8 & 0xff)))))
                    .as("levels of green")
                    .isLessThan(20);
        }
    }

    @ParameterizedTest
    @CsvSource({"SOLO, 1, 0", "DUET, 2, -0.62", "CATCH, 2, -0.85"})
    void actSetsHowManyStandWhere(Act act, int players, float firstX) {
        try (DepthSource source = Performers.trueDepth(0, act)) {
            List<Skeleton> skeletons = readTo(STANDING, source).skeletons();
            assertThat(skeletons).hasSize(players);
            assertThat(skeletons.get(0).position(BodyJoint.PELVIS).x()).isCloseTo(firstX, within(0.01f));
        }
    }

    @Test
    void performerStandsOnTheLayoutsFloorAndInsideItsVolume() {
        try (DepthSource source = Performers.trueDepth(0)) {
            DepthFrame frame = readTo(STANDING, source);
            Intrinsics camera = frame.intrinsics();
            float lowest = Float.POSITIVE_INFINITY;
            for (int i = 0; i < camera.pixelCount(); i++) {
                float depth = frame.depth()[i];
                if (depth > 0) {
                    int row = i / camera.width();
                    Vector3f point = new Vector3f(
                                    (i % camera.width() - camera.cx()) / camera.fx(),
                                    (camera.cy() - row) / camera.fy(),
                                    -1)
                            .mul(depth);
                    assertThat(Performers.LAYOUT.volume().contains(point.x, point.y, point.z))
                            .isTrue();
                    lowest = Math.min(lowest, Performers.LAYOUT.floor().heightOf(point));
                }
            }
            assertThat(lowest).isCloseTo(0, within(0.05f));
        }
    }
}
