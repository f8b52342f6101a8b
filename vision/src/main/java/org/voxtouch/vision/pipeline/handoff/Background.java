package org.voxtouch.vision.pipeline.handoff;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Work that no frame waits for. Its threads yield the processor to the frames', where the system lets Java say so. */
public final class Background {
    private Background() {}

    /** Does one task on a thread of its own. */
    public static <T> CompletableFuture<T> start(String name, Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, work -> thread(name, work).start());
    }

    /** A thread that is not started yet. */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing but latency relies on it.
    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        return thread;
    }
}
