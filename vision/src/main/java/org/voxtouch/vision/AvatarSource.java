package org.voxtouch.vision;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.sensor.DepthSensor;
import org.voxtouch.vision.sensor.Pipeline;
import org.voxtouch.vision.sensor.Sensor;
import org.voxtouch.vision.sensor.StereoSensor;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * Depth frames that hold the person and nothing else. It owns the source that it is made from.
 *
 * <p>Opening it studies the room. A source on files is sampled from end to end, and then starts at its first frame. A
 * live one counts down so that people can leave, and watches a few frames.
 */
public final class AvatarSource implements DepthSource {
    private final Pipeline pipeline;

    private AvatarSource(Sensor sensor, VisionSettings settings) {
        pipeline = Pipeline.open(sensor, settings);
    }

    /**
     * From two cameras or two videos.
     *
     * @throws InputException if the calibration does not fit the images
     */
    public static AvatarSource fromStereo(StereoSource images, Calibration calibration, VisionSettings settings) {
        return new AvatarSource(new StereoSensor(images, calibration, Kernel.fastest(), settings), settings);
    }

    /** From depth that shows the room as well. */
    public static AvatarSource fromDepth(DepthSource depth, VisionSettings settings) {
        return new AvatarSource(new DepthSensor(depth), settings);
    }

    /** Where the person is. Give its volume to the world. */
    public Layout layout() {
        return pipeline.layout();
    }

    /** Has a live source count down and learn the room again. Frames are blank meanwhile. Any thread may call. */
    public void relearnRoom() {
        pipeline.relearn();
    }

    @Override
    public @Nullable DepthFrame read() {
        return pipeline.read();
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
