package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;

/** The performer through a pipeline whose detail changes, as a live one's does on a busy machine. */
class DetailChangeTest {
    @Test
    void playerKeepsOutlineDistanceAndSkeletonThroughEveryChange() {
        try (Show show = new Show(new Performer(PerformerSettings.of(1)))) {
            show.script = frame -> 30 + frame;
            IntStream.range(0, 20).forEach(i -> show.pipeline.read());
            Set<Integer> ids = new HashSet<>();
            for (int frame = 0; frame < 32; frame++) {
                int level = 1 - frame / 8 % 2;
                show.sensor.useLevel(level);
                DepthFrame found = show.pipeline.read();
                float[] seen = found.depth();
                float[] truth = show.performer.trueDepth().depth();

                assertThat(show.sensor.reduction()).isEqualTo(1 << level);
                assertThat(seen).hasSameSizeAs(truth);
                long body = count(truth, i -> truth[i] > 0);
                assertThat(count(truth, i -> truth[i] > 0 && Math.abs(seen[i] - truth[i]) < 0.1f))
                        .as("within 10 cm in frame %d", frame)
                        .isGreaterThan(body * 8 / 10);
                assertThat(count(truth, i -> truth[i] == 0 && seen[i] > 0))
                        .as("beside the body in frame %d", frame)
                        .isLessThan(body / 5);
                Optional.ofNullable(found.skeletons())
                        .ifPresent(all -> all.forEach(skeleton -> ids.add(skeleton.id())));
            }
            assertThat(ids).hasSizeLessThanOrEqualTo(1);
        }
    }

    @Test
    void emptyRoomStaysEmpty() {
        try (Show show = new Show(new Performer(PerformerSettings.of(1)))) {
            show.script = frame -> -20 - frame;
            for (int frame = 0; frame < 16; frame++) {
                show.sensor.useLevel(1 - frame / 4 % 2);
                assertThat(show.pipeline.read().depth()).containsOnly(0);
            }
        }
    }

    private static long count(float[] pixels, IntPredicate which) {
        return IntStream.range(0, pixels.length).filter(which).count();
    }
}
