package org.voxtouch.demo.session;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.vision.pipeline.handoff.Handoff;

/** Carries pictures from the game's thread to the one that draws. */
public final class Pictures {
    /** Which frames become pictures. */
    public enum Policy {
        NONE,
        LAST,
        /** All are offered, and the drawer takes the newest. The game never waits. */
        NEWEST,
        /** The game waits for the drawer, so that a clip of a replay misses none. */
        EVERY
    }

    final Policy policy;

    private final Handoff<Picture> handoff = new Handoff<>();
    private boolean closed;

    public Pictures(Policy policy) {
        this.policy = policy;
    }

    /** Returns a picture that is free to be painted again, if there is one yet. */
    synchronized @Nullable Picture publish(Picture picture) throws InterruptedException {
        while (policy == Policy.EVERY && handoff.hasNew() && !closed) {
            wait();
        }
        notifyAll();
        return handoff.publish(picture);
    }

    /** The next picture, waiting up to this long for one; it is the caller's until another is returned. */
    public synchronized @Nullable Picture take(long millis) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (!handoff.hasNew() && !closed && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        notifyAll();
        return handoff.poll();
    }

    /** Either side is done. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** Whether no more pictures will come. */
    public synchronized boolean isFinished() {
        return closed && !handoff.hasNew();
    }
}
