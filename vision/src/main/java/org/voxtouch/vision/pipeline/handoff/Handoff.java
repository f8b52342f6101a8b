package org.voxtouch.vision.pipeline.handoff;

import org.jspecify.annotations.Nullable;

/**
 * Passes buffers from one thread to another so that neither waits and the newest wins. Three go round: one being filled,
 * the newest, and one being read.
 */
public final class Handoff<T> {
    private @Nullable T newest;
    private @Nullable T held;
    private boolean fresh;
    private long dropped;

    /** Hands a filled buffer over, and returns one that is free to be filled next, if there is one yet. */
    public synchronized @Nullable T publish(T filled) {
        T free = newest;
        dropped += fresh ? 1 : 0;
        newest = filled;
        fresh = true;
        return free;
    }

    /** The newest buffer if it was not taken yet, and otherwise null. It is the caller's until another is returned. */
    public synchronized @Nullable T poll() {
        if (!fresh) {
            return null;
        }
        T taken = newest;
        newest = held;
        held = taken;
        fresh = false;
        return taken;
    }

    public synchronized boolean hasNew() {
        return fresh;
    }

    /** How many buffers were replaced before they were taken. */
    public synchronized long dropped() {
        return dropped;
    }
}
