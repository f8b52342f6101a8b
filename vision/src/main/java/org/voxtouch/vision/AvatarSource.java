package org.voxtouch.vision;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.PipelineOptions;
import org.voxtouch.vision.pipeline.handoff.ReadGate;
import org.voxtouch.vision.pipeline.sensor.DepthSensor;
import org.voxtouch.vision.pipeline.sensor.Sensor;
import org.voxtouch.vision.pipeline.sensor.Stage;
import org.voxtouch.vision.pipeline.sensor.StereoSensor;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.recording.Recorder;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.PlayArea;
import org.voxtouch.vision.room.RoomScan;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * Depth frames that hold people, with what they hold, and nothing else. It owns the source that it is made from.
 *
 * <p>Opening it takes a first look at the room. A source on files is sampled from end to end, and then starts at its first
 * frame. A live one gives its first eight frames, and nobody need leave the view for them. From then on the room is learned
 * from whatever is not a person.
 *
 * <p>A {@link PersonModel} that is {@linkplain PersonModel#installed installed} is used. It finds people who have not
 * moved yet, and gives them {@linkplain DepthFrame#skeletons() skeletons} and {@linkplain DepthFrame#parts() parts}.
 *
 * <p>One thread at a time reads and closes it, such as that of a {@link DepthFeed}. Any thread may call all else.
 */
public final class AvatarSource implements DepthSource {
    private static final Stage[] STAGES = Stage.values();

    private final Pipeline pipeline;
    private final @Nullable StereoState stereo;
    private final ReadGate.Snapshot<Optional<RoomScan>> room;

    /** Of the frame last read, for each stage in order. It is its own lock. */
    private final long[] stageNanos = new long[STAGES.length];

    private AvatarSource(Sensor sensor, VisionSettings settings, PipelineOptions options) {
        this(Pipeline.open(sensor, settings, options));
    }

    private AvatarSource(Pipeline pipeline) {
        this.pipeline = pipeline;
        stereo = pipeline.sensor() instanceof StereoSensor cameras ? new StereoState(cameras, pipeline) : null;
        room = pipeline.gate().snapshot(ReadGate.Phase.WORKING, last -> scanRoom());
    }

    /**
     * From two cameras or two videos.
     *
     * @throws InputException if the calibration does not fit the images
     */
    public static AvatarSource fromStereo(StereoSource images, Calibration calibration, VisionSettings settings) {
        return new AvatarSource(
                new StereoSensor(images, calibration, Kernel.fastest(), settings), settings, options(images, settings));
    }

    /**
     * The same with another person model than the one installed.
     *
     * @param model is closed with this source; null for geometry alone
     */
    public static AvatarSource fromStereo(
            StereoSource images, Calibration calibration, VisionSettings settings, @Nullable PersonModel model) {
        return new AvatarSource(
                new StereoSensor(images, calibration, Kernel.fastest(), settings),
                settings,
                options(images, settings).withModel(model));
    }

    private static PipelineOptions options(StereoSource images, VisionSettings settings) {
        PipelineOptions options = PipelineOptions.of(settings);
        return images.isSimulated() ? options.waitingForModel() : options;
    }

    /** From depth that shows the room as well. */
    public static AvatarSource fromDepth(DepthSource depth, VisionSettings settings) {
        return new AvatarSource(new DepthSensor(depth), settings, PipelineOptions.of(settings));
    }

    /**
     * The same with another person model than the one installed.
     *
     * @param model is closed with this source; null for geometry alone
     */
    public static AvatarSource fromDepth(DepthSource depth, VisionSettings settings, @Nullable PersonModel model) {
        return new AvatarSource(
                new DepthSensor(depth), settings, PipelineOptions.of(settings).withModel(model));
    }

    /**
     * From any recording. One that a {@link Recorder} made holds only the avatar: its frames and its layout are given as they
     * are. Any other is taken as by {@link #fromDepth(DepthSource, VisionSettings)}.
     */
    public static AvatarSource fromRecording(Recording recording, VisionSettings settings) {
        Layout layout = recording.layout();
        return layout == null
                ? fromDepth(recording, settings)
                : new AvatarSource(
                        Pipeline.withLayout(new DepthSensor(recording), settings, recording.intrinsics(), layout));
    }

    /**
     * Where people are. {@linkplain Layout#applyTo Apply} it to the world. Unless the settings chose a volume, its own holds
     * all that is in view. It is another object once the room has been learned again, or someone has stood on the floor
     * of a live rig that is upside down or on its side. Any thread may call.
     */
    public Layout layout() {
        return pipeline.layout();
    }

    /**
     * Puts another volume into the layout, and uses it as if the settings had chosen it. The room stays learned. The
     * layout has it at once, and frames from the next that is begun.
     *
     * @param volume in the camera's own space
     */
    public void setVolume(Volume volume) {
        pipeline.setVolume(volume);
    }

    /**
     * Leaves out of the avatar everyone but the players, from the next frame that is begun. If the layout's focus is outside
     * the area, it moves inside. A recording that holds only the avatar is still given as it is. Any thread may call.
     */
    public void setPlayArea(PlayArea area) {
        pipeline.setPlayArea(area);
    }

    /**
     * A copy of the room's depth as learned so far, as it was between two reads. A thread that does not read may
     * wait for the work on one frame, but never for input.
     *
     * @return null where no room is learned: the input shows none, or all within a range is taken for the avatar
     */
    public @Nullable RoomScan roomScan() {
        return room.ask(this::scanRoom, Function.identity()).orElse(null);
    }

    private Optional<RoomScan> scanRoom() {
        return Optional.ofNullable(pipeline.roomScan());
    }

    /** Has a live source count down and learn the room again. Frames are blank meanwhile. Any thread may call. */
    public void relearnRoom() {
        pipeline.relearn();
    }

    /** What the players should be told right now, such as a countdown or to step back; mostly empty. Any thread may ask. */
    public String status() {
        return pipeline.status();
    }

    /** The state of the two cameras; null unless this source is from stereo. */
    public @Nullable StereoState stereo() {
        return stereo;
    }

    /**
     * The nanoseconds that the frame last read spent in each stage that ran, by the stage's name. Reading and decoding the
     * input are in none of them.
     */
    public Map<String, Long> stageNanos() {
        Map<String, Long> stages = new LinkedHashMap<>();
        synchronized (stageNanos) {
            for (int i = 0; i < STAGES.length; i++) {
                if (stageNanos[i] > 0) {
                    stages.put(STAGES[i].label, stageNanos[i]);
                }
            }
        }
        return stages;
    }

    @Override
    public @Nullable DepthFrame read() {
        DepthFrame frame = pipeline.read();
        synchronized (stageNanos) {
            for (int i = 0; i < STAGES.length; i++) {
                stageNanos[i] = pipeline.times().nanos(STAGES[i]);
            }
        }
        if (stereo != null) {
            stereo.publishFigures();
        }
        return frame;
    }

    /** Another thread is about to take over the reading. */
    void handOver() {
        pipeline.gate().forgetReader();
        if (pipeline.sensor() instanceof StereoSensor cameras) {
            cameras.playByTheClock();
        }
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
