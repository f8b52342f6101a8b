package org.voxtouch.vision.pipeline.sensor;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Picture;
import org.voxtouch.vision.pipeline.layout.DepthLimits;

/** All that one input shows, people and room alike. It and its frames are valid until the sensor's next read. */
public interface View {
    /** In seconds. */
    double time();

    /** Of the picture, and of the frames that are made from this. */
    Intrinsics intrinsics();

    CellFrame cells();

    /** Whether it has less detail than was asked for, because the machine is short of time. */
    default boolean isReduced() {
        return false;
    }

    /** Null for depth without colour. */
    @Nullable
    Picture picture();

    /**
     * Makes a frame of the pixels of some cells.
     *
     * @param wanted the inverse depth of each cell that is avatar, and 0 for the rest
     * @param labeller is given the frame once it has its depth, while other threads may still add its colours
     */
    DepthFrame toPixels(float[] wanted, DepthLimits limits, Consumer<DepthFrame> labeller);

    /** The same for all that is inside the limits. */
    DepthFrame allInside(DepthLimits limits, Consumer<DepthFrame> labeller);
}
