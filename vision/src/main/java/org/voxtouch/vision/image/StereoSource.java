package org.voxtouch.vision.image;

import org.jspecify.annotations.Nullable;

/** A stream of image pairs, read by one thread at a time. Each pair is valid until the next is asked for. */
public interface StereoSource extends AutoCloseable {
    /** Waits for the next pair; null once there are no more. */
    @Nullable
    StereoPair read();

    /** Whether the cameras have stopped for now. Pairs keep coming meanwhile, but their images are old. */
    default boolean isStalled() {
        return false;
    }

    /**
     * Whether pairs are made when they are asked for, so that none is lost by waiting. Each frame then waits for the person
     * model, as frames on files do, and a run gives the same result every time.
     */
    default boolean isSimulated() {
        return false;
    }

    /**
     * Whether pairs come by the clock, and those that are not read in time are lost, as with cameras. The pipeline then matches
     * smaller pictures while it cannot keep up.
     */
    default boolean isRealTime() {
        return false;
    }

    @Override
    void close();
}
