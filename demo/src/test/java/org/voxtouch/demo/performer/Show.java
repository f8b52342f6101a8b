package org.voxtouch.demo.performer;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.PipelineOptions;
import org.voxtouch.vision.pipeline.RoomSurvey;
import org.voxtouch.vision.pipeline.sensor.StereoSensor;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.settings.VisionSettings;

/** The performer through the whole stereo pipeline, with a chance to spoil each pair on the way. */
final class Show implements AutoCloseable {
    final Performer performer;
    final Pipeline pipeline;
    final StereoSensor sensor;
    final List<String> notes = new CopyOnWriteArrayList<>();

    /** Gives the performer's frame for each frame of the run; negative for the empty room. */
    java.util.function.LongUnaryOperator script = frame -> frame;

    double framesPerSecond = 30;
    UnaryOperator<StereoPair> fault = UnaryOperator.identity();

    Show(Performer performer) {
        this(performer, Kernel.fastest(), VisionSettings.DEFAULT.withVolume(Volume.DEFAULT));
    }

    Show(Performer performer, Kernel kernel, VisionSettings given) {
        this.performer = performer;
        VisionSettings settings = given.withCountdownSeconds(0).withNotices(notes::add);
        StereoSource source = new StereoSource() {
            private long next = -RoomSurvey.LIVE_FRAMES;

            @Override
            public StereoPair read() {
                long frame = next++;
                StereoPair pair = performer.frame(frame < 0 ? frame : script.applyAsLong(frame));
                return frame < 0
                        ? pair
                        : fault.apply(new StereoPair(pair.left(), pair.right(), frame / framesPerSecond, frame));
            }

            @Override
            public void close() {}
        };
        sensor = new StereoSensor(source, Calibration.of(performer.rig()), kernel, settings);
        pipeline = Pipeline.open(sensor, settings, PipelineOptions.of(settings).waitingForModel());
    }

    /** Reads a frame, and gives its mask's intersection over union with the true one. */
    double overlap() {
        float[] found = pipeline.read().depth();
        float[] truth = performer.trueDepth().depth();
        return (double) IntStream.range(0, found.length)
                        .filter(i -> found[i] > 0 && truth[i] > 0)
                        .count()
                / IntStream.range(0, found.length)
                        .filter(i -> found[i] > 0 || truth[i] > 0)
                        .count();
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
