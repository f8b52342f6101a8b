package org.voxtouch.vision.sensor;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.segment.DepthLimits;

/** A source of input, and the means to turn its current frame into depth. Each result is valid until the next call. */
public interface Sensor extends AutoCloseable {
    /** Reads the next input; false at the end. */
    boolean advance();

    /** The current input's time, in seconds. */
    double time();

    /** Whether the current input is old, because the cameras have stopped. */
    boolean isStalled();

    /** The source, if it is on files. */
    @Nullable
    Seekable seekable();

    /** The depth of all that is in view. */
    DepthFrame scene();

    /** The depth of the avatar alone; with no limits, a blank frame. */
    DepthFrame avatar(@Nullable DepthLimits limits, StageTimes times);

    /** Whether depth comes from matching the colour images, and so is wrong here and there but exactly aligned. */
    boolean isStereo();

    /** Forgets what the room looks like. */
    default void forgetRoom() {}

    /** Notes the current input as a view of the empty room. */
    default void addRoomView() {}

    /** Starts to use the views noted. */
    default void useRoomViews() {}

    @Override
    void close();
}
