package org.voxtouch.vision.pipeline.sensor;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.cells.Grid;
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

    /**
     * Says what the last input took to become a whole frame, so that a live sensor can adapt its detail.
     *
     * @param isPrepared whether the later stages could take cells of another grid without a wait. It starts to prepare them
     */
    default void frameDone(StageTimes times, Predicate<Grid> isPrepared) {}

    /** The threads that a frame may use. */
    Workers workers();

    @Override
    void close();
}
