package org.voxtouch.vision;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.loop.Clock;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.handoff.Handoff;

/**
 * Reads a source on a thread of its own, so that a game can poll it without ever waiting. The newest frame wins. Frames
 * that could come faster, as from files, are paced by their times. It owns the source.
 */
public final class DepthFeed implements AutoCloseable {
    private final DepthSource source;
    private final Thread thread;
    private volatile boolean closed;

    private final Handoff<DepthFrame> frames = new Handoff<>();
    private volatile boolean ended;
    private volatile @Nullable RuntimeException failure;

    private DepthFeed(DepthSource source) {
        this.source = source;
        thread = new Thread(this::run, "voxtouch-feed");
        thread.setDaemon(true);
    }

    public static DepthFeed start(DepthSource source) {
        DepthFeed feed = new DepthFeed(source);
        feed.thread.start();
        return feed;
    }

    /**
     * The newest frame if there is one that was not polled yet, and otherwise null. It stays valid until another is
     * returned.
     *
     * @throws InputException if the source has failed
     */
    public @Nullable DepthFrame poll() {
        DepthFrame frame = frames.poll();
        RuntimeException cause = failure;
        if (frame == null && cause != null) {
            throw cause;
        }
        return frame;
    }

    /** Whether the source has no more frames, and the last was polled. */
    public boolean isFinished() {
        return ended && !frames.hasNew();
    }

    /** How many frames were replaced by a newer one before they were polled. */
    public long droppedFrames() {
        return frames.dropped();
    }

    private void run() {
        try (source) {
            DepthFrame spare = null;
            Pacer pacer = new Pacer(Clock.system());
            for (DepthFrame frame = source.read(); frame != null && !closed; frame = source.read()) {
                spare = frame.copyInto(spare);
                pacer.awaitFrame(frame.time(), 1);
                spare = frames.publish(spare);
            }
            ended = true;
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    /** Stops reading, and returns once the source is closed. */
    @Override
    public void close() {
        closed = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
