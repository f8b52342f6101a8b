package org.voxtouch.vision.pipeline.sensor;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** A source of input. Each stage of a frame gives the input of the next: a {@link Capture}, and from that a {@link View}. */
public interface Sensor extends AutoCloseable {
    /** The next input, which is valid until the next call; null at the end. */
    @Nullable
    Capture read();

    /** The source, if it is on files. */
    @Nullable
    Seekable seekable();

    /** Says whether someone is so near that two cameras see different things, which is then no fault of their calibration. */
    default void setObstructed(boolean isObstructed) {}

    /** The threads that a frame may use. */
    Workers workers();

    @Override
    void close();
}
