package org.voxtouch.engine.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameLoopTest {
    private static final class FakeClock implements Clock {
        long now = Long.MAX_VALUE - 5_000_000;

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void sleep(long nanos) {
            now += nanos;
        }
    }

    private final FakeClock clock = new FakeClock();
    private final long start = clock.now;
    private final List<Long> updateMillis = new ArrayList<>();

    private void run(int updates, long firstUpdateMillis) {
        new GameLoop(100, clock).run(seconds -> {
            assertThat(seconds).isEqualTo(0.01);
            updateMillis.add((clock.now - start) / 1_000_000);
            clock.now += updateMillis.size() == 1 ? firstUpdateMillis * 1_000_000 : 0;
            return updateMillis.size() < updates;
        });
    }

    @Test
    void stepsComeOnTime() {
        run(4, 3);
        assertThat(updateMillis).containsExactly(0L, 10L, 20L, 30L);
    }

    @Test
    void shortStallIsCaughtUp() {
        run(6, 35);
        assertThat(updateMillis).containsExactly(0L, 35L, 35L, 35L, 40L, 50L);
    }

    @Test
    void longStallIsMostlyLetGo() {
        run(100, 60_000);
        assertThat(Collections.frequency(updateMillis, 60_000L)).isEqualTo(26);
    }
}
