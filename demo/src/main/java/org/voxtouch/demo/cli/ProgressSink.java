package org.voxtouch.demo.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.output.EventSink;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;
import org.voxtouch.vision.input.Notices;

/** Shows the progress of work that turns out to be long: a bar on a terminal, and a line now and then in a log. */
final class ProgressSink implements EventSink {
    private static final long QUIET_NANOS = 2_000_000_000;
    private static final int LOG_MILLIS = 5000;

    private final long start = System.nanoTime();
    private final long total;
    private final Notices notices;
    private @Nullable ProgressBar bar;
    private final AtomicReference<String> lastLine = new AtomicReference<>("");
    private long done;

    ProgressSink(long total, Notices notices) {
        this.total = total;
        this.notices = notices;
    }

    @Override
    public void accept(long frame, List<ContactEvent> events, World world) {
        stepTo(done + 1);
    }

    synchronized void stepTo(long steps) {
        done = steps;
        long elapsed = System.nanoTime() - start;
        if (bar == null && elapsed > QUIET_NANOS && done < total) {
            ProgressBarBuilder builder = new ProgressBarBuilder()
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .startsFrom(done, Duration.ofNanos(elapsed))
                    .setMaxRenderedLength(80);
            if (!Terminal.isInteractive()) {
                builder.setUpdateIntervalMillis(LOG_MILLIS)
                        .setConsumer(new me.tongfei.progressbar.DelegatingProgressBarConsumer(this::log, 80));
            }
            bar = builder.build();
        }
        if (bar != null) {
            bar.stepTo(Math.min(done, total));
        }
    }

    /** The bar repeats its last line when it closes. */
    private void log(String line) {
        if (!line.equals(lastLine.getAndSet(line))) {
            notices.note(line.strip());
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
