package org.voxtouch.vision.pipeline.handoff;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets any thread see the state of a source that one thread reads. A read first waits for input, which overwrites the last
 * input, and then works on it, which changes all else. The gate's lock is held during neither.
 *
 * <p>Other threads see {@link Snapshot}s. A frame ends by taking those that were asked for since the frame before, so a
 * thread that keeps asking never waits for a read, and a frame in which nobody asks copies nothing.
 */
public final class ReadGate {
    /** A phase that lasts longer has stalled: the slowest cameras give a few frames a second. */
    private static final long STALLED_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Where the reading thread is. */
    public enum Phase {
        BETWEEN_READS,
        AWAITING_INPUT,
        WORKING
    }

    private final Object lock = new Object();
    private final List<Snapshot<?>> snapshots = new ArrayList<>();
    private Phase phase = Phase.BETWEEN_READS;
    private long phaseStartNanos;
    private long reads;
    private @Nullable Thread reader;

    /** For the reading thread, as a read begins and as its input has come. */
    public void enter(Phase next) {
        synchronized (lock) {
            reader = Thread.currentThread();
            phase = next;
            phaseStartNanos = System.nanoTime();
        }
    }

    /** For the reading thread, however its read ends. */
    public void leave() {
        synchronized (lock) {
            phase = Phase.BETWEEN_READS;
            reads++;
            lock.notifyAll();
            for (int i = 0; i < snapshots.size(); i++) {
                snapshots.get(i).takeIfWanted();
            }
        }
    }

    /** The thread that read last is like any other from now on. */
    public void forgetReader() {
        synchronized (lock) {
            reader = null;
        }
    }

    /** Makes a change at once, unless another thread is reading. */
    public void runIfFree(Runnable change) {
        synchronized (lock) {
            if (phase == Phase.BETWEEN_READS || isReader()) {
                change.run();
            }
        }
    }

    private boolean isReader() {
        return Thread.currentThread().equals(reader);
    }

    /**
     * Takes a first snapshot, which must be before the first read.
     *
     * @param spoiledBy the first phase of a read in which the state is not whole
     * @param copier is given its last copy, which it may refill
     */
    public <T> Snapshot<T> snapshot(Phase spoiledBy, Function<@Nullable T, T> copier) {
        synchronized (lock) {
            Snapshot<T> snapshot = new Snapshot<>(spoiledBy, copier);
            snapshots.add(snapshot);
            return snapshot;
        }
    }

    /** A copy of some state as it was between two reads. */
    public final class Snapshot<T> {
        private final Phase spoiledBy;
        private final Function<@Nullable T, T> copier;
        private T copy;
        private long takenAfterReads;
        private boolean isWanted;

        private Snapshot(Phase spoiledBy, Function<@Nullable T, T> copier) {
            this.spoiledBy = spoiledBy;
            this.copier = copier;
            copy = copier.apply(null);
        }

        /**
         * Answers the reading thread from the state itself, and any other from a copy of it as of the last read. If there
         * is no such copy and none can be made now, it waits for the running read; once that has stalled, the last copy
         * serves.
         */
        public <R> R ask(Supplier<R> fromState, Function<T, R> fromCopy) {
            synchronized (lock) {
                if (isReader()) {
                    return fromState.get();
                }
                do {
                    isWanted = true;
                    if (takenAfterReads != reads && phase.compareTo(spoiledBy) < 0) {
                        take();
                    }
                } while (takenAfterReads != reads && awaitRead());
                return fromCopy.apply(copy);
            }
        }

        /** False if waiting is of no use. */
        private boolean awaitRead() {
            long nanos = phaseStartNanos + STALLED_NANOS - System.nanoTime();
            try {
                TimeUnit.NANOSECONDS.timedWait(lock, nanos);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
            return nanos > 0;
        }

        private void takeIfWanted() {
            if (isWanted) {
                isWanted = false;
                take();
            }
        }

        private void take() {
            copy = copier.apply(copy);
            takenAfterReads = reads;
        }
    }
}
