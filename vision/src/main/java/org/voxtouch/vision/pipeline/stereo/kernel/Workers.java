package org.voxtouch.vision.pipeline.stereo.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads, the caller among them, that shares out numbered tasks without allocating. A frame has several
 * short parallel stages, so a helper spins briefly for the next before it sleeps.
 */
public final class Workers implements AutoCloseable {
    public static final int MAX_THREADS = 64;

    private static final long SPIN_NANOS = 200_000;

    /** One stage's work. */
    @FunctionalInterface
    public interface Job {
        /** Does one task. {@code worker} is below {@link Workers#threads()}, for picking scratch memory. */
        void run(int task, int worker);
    }

    private final Thread[] helpers;

    /** Tasks not yet taken; the next has the number count - untaken. Taking one also publishes the job. */
    private final AtomicInteger untaken = new AtomicInteger();

    private final AtomicInteger unfinished = new AtomicInteger();
    private Job job = (task, worker) -> {};
    private int count;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    public Workers(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException(
                    "The number of threads must be 1 to " + MAX_THREADS + ", not " + threads);
        }
        helpers = new Thread[threads - 1];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = new Thread(() -> help(worker), "voxtouch-worker-" + worker);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    /** One for each core, up to the four that a frame has work for. */
    public static int defaultThreads() {
        return Math.min(4, Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return helpers.length + 1;
    }

    /** Runs tasks 0 to count - 1 and returns when all are done. One thread at a time may call. */
    public void run(int count, Job job) {
        this.job = job;
        this.count = count;
        unfinished.set(count);
        untaken.set(count);
        for (int i = 0; i < Math.min(helpers.length, count - 1); i++) {
            LockSupport.unpark(helpers[i]);
        }
        work(0);
        for (long start = System.nanoTime(); unfinished.get() > 0; ) {
            if (System.nanoTime() - start < 5 * SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 4);
            }
        }
        rethrowFailure();
    }

    private void rethrowFailure() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(int worker) {
        for (int left = untaken.get(); left > 0; left = untaken.get()) {
            if (untaken.compareAndSet(left, left - 1)) {
                try {
                    job.run(count - left, worker);
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    unfinished.decrementAndGet();
                }
            }
        }
    }

    private void help(int worker) {
        while (!closed) {
            work(worker);
            long idleSince = System.nanoTime();
            while (untaken.get() == 0 && !closed) {
                if (System.nanoTime() - idleSince < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }
}
