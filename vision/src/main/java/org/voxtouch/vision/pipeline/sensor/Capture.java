package org.voxtouch.vision.pipeline.sensor;

import org.voxtouch.engine.depth.DepthFrame;

/** One input as a {@link Sensor} read it. */
public interface Capture {
    /** In seconds. */
    double time();

    /** Whether it is an old one, because the cameras have stopped. */
    boolean isStalled();

    /** A frame of its time with no depth at all. */
    DepthFrame blank();

    /** Measures the depth of all that is in view. */
    View measure(StageTimes times);
}
