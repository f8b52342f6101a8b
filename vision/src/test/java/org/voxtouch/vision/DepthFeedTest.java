package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;

/** A feed on a game's own source, which misbehaves. */
@Timeout(value = 1, unit = TimeUnit.MINUTES)
class DepthFeedTest {
    private final AtomicReference<String> state = new AtomicReference<>("open");

    /** It has no frames, and does something else when it is read. */
    private DepthSource sourceThat(Runnable reads) {
        return new DepthSource() {
            @Override
            public DepthFrame read() {
                reads.run();
                return null;
            }

            @Override
            public void close() {
                state.set(Thread.currentThread().isInterrupted() ? "closed in haste" : "closed");
            }
        };
    }

    @Test
    void missingNativeLibraryReachesTheGame() {
        Error error = new UnsatisfiedLinkError("no driver");
        DepthFeed feed = DepthFeed.start(sourceThat(() -> {
            throw error;
        }));
        feed.close();

        assertThatThrownBy(feed::poll).isSameAs(error);
        assertThat(state).hasValue("closed");
    }

    @Test
    void closingWakesASourceThatWaitsForAFrameThatNeverComes() throws InterruptedException {
        CountDownLatch reading = new CountDownLatch(1);
        DepthFeed feed = DepthFeed.start(sourceThat(() -> {
            reading.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            throw new IllegalStateException("woken");
        }));
        reading.await();
        feed.close();

        assertThat(state).hasValue("closed");
        assertThat(feed.poll()).isNull();
        assertThat(feed.isFinished()).isTrue();
    }
}
