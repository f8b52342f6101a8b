package org.voxtouch.demo.session;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.StereoSensor;

/**
 * Where a run's frames come from.
 *
 * @param cameras null unless it is live
 */
public record Input(
        Pipeline pipeline, CameraPose pose, @Nullable StereoCameras cameras) implements AutoCloseable {
    public static Input of(Pipeline pipeline) {
        return new Input(pipeline, CameraPose.ORIGIN, null);
    }

    public @Nullable StereoSensor stereo() {
        return pipeline.sensor() instanceof StereoSensor stereo ? stereo : null;
    }

    public @Nullable Seekable files() {
        return pipeline.sensor().seekable();
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
