package org.voxtouch.vision;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.loop.Clock;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.handoff.Handoff;
import org.voxtouch.vision.room.Layout;

/**
 * Reads a source on a thread of its own, so that a game can poll it without ever waiting. The newest frame wins. Frames
 * that could come faster, as from files, are paced by their times. It owns the source.
 */
public final class DepthFeed implements AutoCloseable {
    /** A source that works gives a frame sooner than this, and is never interrupted. */
    private static final long PATIENCE_MILLIS = 1000;

    private final DepthSource source;
    private final Thread thread;
    private volatile boolean closed;

    private final Handoff<DepthFrame> frames = new Handoff<>();
    private volatile boolean ended;
    private volatile @Nullable Throwable failure;

    /** Guards the next two, so that an interrupt reaches a read and never the source's closing. */
    private final Object lock = new Object();

    private boolean reading = true;
    private boolean woken;

    private final @Nullable WorldLink link;

    private DepthFeed(DepthSource source, @Nullable WorldLink link) {
        this.link = link;
        this.source = source;
        if (source instanceof AvatarSource avatar) {
            avatar.handOver();
        }
        thread = new Thread(this::run, "voxtouch-feed");
        thread.setDaemon(true);
    }

    public static DepthFeed start(DepthSource source) {
        DepthFeed feed = new DepthFeed(source, null);
        feed.thread.start();
        return feed;
    }

    /**
     * Joins a source to a world, and starts it. Its layout is {@linkplain Layout#applyTo applied} now, which puts the floor at
     * y = 0, and again by {@link #poll} if the room is learned anew. So poll on the world's thread.
     */
    public static DepthFeed start(AvatarSource source, World world) {
        DepthFeed feed = new DepthFeed(source, new WorldLink(source, world));
        feed.thread.start();
        return feed;
    }

    /**
     * Where the avatar is, in the space of the world that was joined.
     *
     * @throws IllegalStateException if the feed was started without a world
     */
    public Layout layout() {
        if (link == null) {
            throw new IllegalStateException("This feed has no world. Start it with DepthFeed.start(source, world).");
        }
        return link.layout();
    }

    /**
     * The newest frame if there is one that was not polled yet, and otherwise null. It stays valid until another is
     * returned.
     *
     * @throws InputException if the source has failed; whatever else it threw is thrown here too
     */
    public @Nullable DepthFrame poll() {
        DepthFrame frame = frames.poll();
        if (frame == null && failure instanceof RuntimeException cause) {
            throw cause;
        }
        if (frame == null && failure instanceof Error cause) {
            throw cause;
        }
        if (frame != null && link != null) {
            link.follow();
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
            publishAll();
            ended = true;
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private void publishAll() {
        try {
            DepthFrame spare = null;
            Pacer pacer = new Pacer(Clock.system());
            for (DepthFrame frame = source.read(); frame != null && !closed; frame = source.read()) {
                spare = frame.copyInto(spare);
                pacer.awaitFrame(frame.time(), 1);
                spare = frames.publish(spare);
            }
        } catch (RuntimeException e) {
            synchronized (lock) {
                if (!woken) {
                    throw e;
                }
            }
        } finally {
            synchronized (lock) {
                reading = false;
                Thread.interrupted();
            }
        }
    }

    /** Stops reading, and returns once the source is closed. A read that still waits after a second is interrupted. */
    @Override
    public void close() {
        closed = true;
        try {
            thread.join(PATIENCE_MILLIS);
            synchronized (lock) {
                if (reading) {
                    woken = true;
                    thread.interrupt();
                }
            }
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
