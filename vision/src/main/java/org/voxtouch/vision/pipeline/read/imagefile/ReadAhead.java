package org.voxtouch.vision.pipeline.read.imagefile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Decodes a few frames ahead of their reader on a thread of its own, into buffers that go round. */
public final class ReadAhead<T> {
    private static final int AHEAD = 2;

    /** Someone who seeks after every frame or two gains nothing from a thread. */
    private static final int READS_BEFORE_STARTING = 2;

    /** Makes the frames. */
    @FunctionalInterface
    public interface Decoder<T> {
        /** The next frame, in {@code reusable} if that suits; null at the end. */
        @Nullable
        T decode(@Nullable T reusable);
    }

    private final Decoder<T> decoder;
    private final Deque<CompletableFuture<Optional<T>>> pending = new ArrayDeque<>();
    private @Nullable ExecutorService thread;
    private @Nullable T current;
    private int reads;

    public ReadAhead(Decoder<T> decoder) {
        this.decoder = decoder;
    }

    /** The next frame, which is valid until this is called again; null at the end. */
    public @Nullable T next() {
        if (reads < READS_BEFORE_STARTING) {
            reads++;
            current = decoder.decode(current);
            return current;
        }
        for (; pending.size() <= AHEAD; current = null) {
            T reusable = current;
            pending.add(CompletableFuture.supplyAsync(() -> Optional.ofNullable(decoder.decode(reusable)), thread()));
        }
        try {
            current = pending.remove().join().orElse(null);
            return current;
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private ExecutorService thread() {
        if (thread == null) {
            thread = Executors.newSingleThreadExecutor(task -> {
                Thread daemon = new Thread(task, "voxtouch-decoder");
                daemon.setDaemon(true);
                return daemon;
            });
        }
        return thread;
    }

    /** Forgets what was decoded ahead. Once this returns, the decoder is idle and may be moved or closed. */
    public void stop() {
        while (!pending.isEmpty()) {
            pending.remove().exceptionally(failure -> Optional.empty()).join();
        }
        if (thread != null) {
            thread.shutdown();
            thread = null;
        }
        reads = 0;
    }
}
