package org.voxtouch.vision.pipeline;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.people.body.DepthNoise;
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * A source of input, and the means to turn its current frame into depth. For each frame, {@link #see} comes before all
 * that follows it here. Each result is valid until the next frame.
 */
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

    /** Of the frames, once there has been one. */
    Intrinsics intrinsics();

    /** Of the depth, once there has been a frame. */
    DepthNoise noise();

    /** The threads that a frame may use. */
    Workers workers();

    /** A frame with no depth at all. */
    DepthFrame blank();

    /** All that is inside some limits. */
    DepthFrame inside(DepthLimits limits, StageTimes times);

    /** All that is in view, cell by cell. */
    Scene see(StageTimes times);

    /** Whether the frame seen has a picture. */
    boolean hasPicture();

    /**
     * Fills an array with the colours of the frame seen, as 0xRRGGBB, if it has a picture: from a pixel on along its row, and
     * a step apart.
     */
    void colors(int firstPixel, int step, int[] out);

    /**
     * The depth of the pixels of some cells of the frame seen. The frame is whole after {@link #addColors}.
     *
     * @param cells the nearness of each that is wanted, and 0 for the rest
     */
    DepthFrame avatar(float[] cells, DepthLimits limits, StageTimes times);

    /** Gives the last avatar its colours, and on one of the same threads does work that needs only its depth. */
    void addColors(Runnable meanwhile);

    @Override
    void close();
}
