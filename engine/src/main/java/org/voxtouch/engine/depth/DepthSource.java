package org.voxtouch.engine.depth;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A stream of depth frames, read by one thread at a time. A source reuses its frame: each is valid until the next is
 * asked for, so {@linkplain DepthFrame#copy() copy} those that you keep.
 */
public interface DepthSource extends Iterable<DepthFrame>, AutoCloseable {
    /** Waits for the next frame; null once there are no more. */
    @Nullable
    DepthFrame read();

    @Override
    void close();

    /** The frames not yet read. */
    @Override
    default Iterator<DepthFrame> iterator() {
        return new Iterator<>() {
            private @Nullable DepthFrame ahead;

            @Override
            public boolean hasNext() {
                if (ahead == null) {
                    ahead = read();
                }
                return ahead != null;
            }

            @Override
            public DepthFrame next() {
                DepthFrame frame = ahead != null ? ahead : read();
                ahead = null;
                if (frame == null) {
                    throw new NoSuchElementException("The source has no more frames");
                }
                return frame;
            }
        };
    }
}
