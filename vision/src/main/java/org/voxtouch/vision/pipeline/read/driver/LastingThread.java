package org.voxtouch.vision.pipeline.read.driver;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * A thread that never ends, on loan. On macOS the native library frees objects that the thread's autorelease pool holds
 * too, so a thread that has called it crashes the program when it ends. Returned threads are lent again.
 */
final class LastingThread implements AutoCloseable {
    private static final Queue<Executor> IDLE = new ConcurrentLinkedQueue<>();

    private final Executor thread = Objects.requireNonNullElseGet(IDLE.poll(), LastingThread::start);

    private static Executor start() {
        return Executors.newFixedThreadPool(1, task -> {
            Thread daemon = new Thread(task, "voxtouch-capture-library");
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Runs a task there, and waits for it. */
    <T> T call(Supplier<T> task) {
        try {
            return CompletableFuture.supplyAsync(task, thread).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        IDLE.add(thread);
    }
}
