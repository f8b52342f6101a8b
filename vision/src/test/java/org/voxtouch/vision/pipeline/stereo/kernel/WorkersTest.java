package org.voxtouch.vision.pipeline.stereo.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyTaskRunsOnceInEveryRound(int threads) {
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 500; round++) {
                int[] runs = new int[round % 9];
                workers.run(runs.length, (task, worker) -> runs[task] += worker < threads ? 1 : 100);
                assertThat(Arrays.stream(runs).filter(count -> count == 1).count())
                        .isEqualTo(runs.length);
            }
        }
    }

    @Test
    void failureOnAnyThreadReachesTheCaller() {
        try (Workers workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.run(20, (task, worker) -> Objects.checkIndex(task, 19)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void backgroundTasksAreDoneOnceAndInOrderBesideTheTasks(int threads) {
        List<Integer> done = new ArrayList<>();
        AtomicInteger tasks = new AtomicInteger();
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < 500; round++) {
                int number = round;
                workers.startInBackground(() -> done.add(number));
                workers.run(3, (task, worker) -> tasks.incrementAndGet());
            }
            workers.finishBackgroundTask();
        }
        assertThat(done).isEqualTo(IntStream.range(0, 500).boxed().toList());
        assertThat(tasks).hasValue(1500);
    }

    @Test
    void failureOfABackgroundTaskReachesTheCaller() {
        try (Workers workers = new Workers(2)) {
            workers.startInBackground(() -> Objects.checkIndex(1, 0));
            assertThatThrownBy(workers::finishBackgroundTask).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
