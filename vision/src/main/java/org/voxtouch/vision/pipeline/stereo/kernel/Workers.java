package org.voxtouch.vision.pipeline.stereo.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads, the caller among them, that shares out numbered tasks without allocating. A frame has several
 * short parallel stages, so a helper spins briefly for the next before it sleeps. One thread at a time may call.
 *
 * <p>The threads take tasks from opposite ends. Tasks are mostly bands of a picture, so each thread keeps to its own part
 * from stage to stage, and finds that in its cache.
 */
public final class Workers implements AutoCloseable {
    public static final int MAX_THREADS = 64;
    private static final long SPIN_NANOS = 150_000;

    /** One stage's work. */
    @FunctionalInterface
    public interface Job {
        /** Does one task. {@code worker} is below {@link Workers#threads()}, for picking scratch memory. */
        void run(int task, int worker);
    }

    private final Thread[] helpers;
    /** The tasks not yet taken: the first in the high half, and how many in the low. Taking one also publishes the job. */
    private final AtomicLong untaken = new AtomicLong();

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Runnable> untakenInBackground = new AtomicReference<>();
    private final AtomicInteger unfinishedInBackground = new AtomicInteger();
    private Job job = (task, worker) -> {};
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** The caller, while it sleeps until the helpers are done. */
    private volatile @Nullable Thread waiter;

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

    /** Runs tasks 0 to count - 1 and returns when all are done. */
    public void run(int count, Job job) {
        this.job = job;
        unfinished.set(count);
        untaken.set(count);
        for (int i = 0; i < Math.min(helpers.length, count - 1); i++) {
            LockSupport.unpark(helpers[i]);
        }
        work(0);
        await(unfinished);
    }

    /**
     * Has a helper do a background task while the caller goes on, after finishing the one before. The background task must not use this team.
     */
    public void startInBackground(Runnable task) {
        finishBackgroundTask();
        unfinishedInBackground.set(1);
        untakenInBackground.set(task);
        if (helpers.length > 0) {
            LockSupport.unpark(helpers[helpers.length - 1]);
        }
    }

    /** Returns when the last background task is done. The caller does it if no helper has begun. */
    public void finishBackgroundTask() {
        doBackgroundTask();
        await(unfinishedInBackground);
    }

    private void await(AtomicInteger count) {
        for (long start = System.nanoTime(); count.get() > 0; ) {
            if (System.nanoTime() - start < 4 * SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                // A timed park would last up to 15 ms on Windows.
                waiter = Thread.currentThread();
                if (count.get() > 0) {
                    LockSupport.park(this);
                }
                waiter = null;
            }
        }
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        }
    }

    private void work(int worker) {
        boolean fromFront = worker % 2 == 0;
        for (long tasks = untaken.get(); (int) tasks > 0; tasks = untaken.get()) {
            if (untaken.compareAndSet(tasks, tasks - 1 + (fromFront ? 1L << Integer.SIZE : 0))) {
                try {
                    job.run((int) (tasks >> Integer.SIZE) + (fromFront ? 0 : (int) tasks - 1), worker);
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    if (unfinished.decrementAndGet() == 0) {
                        LockSupport.unpark(waiter);
                    }
                }
            }
        }
    }

    /** Returns whether there was one to take. */
    private boolean doBackgroundTask() {
        Runnable task = untakenInBackground.getAndSet(null);
        if (task != null) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                unfinishedInBackground.set(0);
                LockSupport.unpark(waiter);
            }
        }
        return task != null;
    }

    // Yielding lends an idle core to the compiler or the person model. Nothing relies on it.
    @SuppressWarnings("ThreadPriorityCheck")
    private void help(int worker) {
        while (!closed) {
            // A background task is the last work of a frame.
            long patience = doBackgroundTask() ? 0 : SPIN_NANOS;
            work(worker);
            long idleSince = System.nanoTime();
            while ((int) untaken.get() == 0 && untakenInBackground.get() == null && !closed) {
                if (System.nanoTime() - idleSince < patience) {
                    Thread.yield();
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
