package org.voxtouch.vision.sensor;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.segment.DepthLimits;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.text.Numbers;

/** A sensor together with what has been learned of its room: the whole way from input to the avatar's depth. */
public final class Pipeline implements DepthSource {
    /** Live frames of the room are taken at least this far apart, so that someone standing in it is seen to sway. */
    private static final double ROOM_FRAME_SECONDS = 0.06;

    private final Sensor sensor;
    private final VisionSettings settings;
    private final StageTimes times = new StageTimes();
    private @Nullable Layout layout;
    private @Nullable DepthLimits limits;
    private volatile boolean relearnWanted;
    private volatile String status = "";

    // Set while a live room is being learned.
    private @Nullable RoomStudy study;
    private double nextRoomFrame = Double.NaN;

    private Pipeline(Sensor sensor, VisionSettings settings) {
        this.sensor = sensor;
        this.settings = settings;
    }

    /** Studies the room, and returns when the layout is known. Closes the sensor if that fails. */
    public static Pipeline open(Sensor sensor, VisionSettings settings) {
        Pipeline pipeline = new Pipeline(sensor, settings);
        try {
            Seekable files = sensor.seekable();
            if (files != null) {
                pipeline.studyFiles(files);
            } else {
                pipeline.studyLive();
            }
            return pipeline;
        } catch (RuntimeException e) {
            sensor.close();
            throw e;
        }
    }

    /** For input that holds only the avatar, as a recording of ours does: nothing is taken from it. */
    public static Pipeline withLayout(Sensor sensor, VisionSettings settings, Intrinsics intrinsics, Layout layout) {
        Pipeline pipeline = new Pipeline(sensor, settings);
        pipeline.layout = layout;
        pipeline.limits = DepthLimits.none(intrinsics);
        return pipeline;
    }

    private void studyFiles(Seekable files) {
        RoomStudy survey = new RoomStudy(sensor);
        survey.survey(files);
        Segmentation wanted = settings.segmentation();
        long emptyFrame =
                wanted == Segmentation.RANGE ? -1 : survey.learnEmptiest(files, wanted == Segmentation.BACKGROUND);
        conclude(
                survey,
                emptyFrame >= 0,
                "Learned the empty room from the frames around " + emptyFrame + ".",
                "The room is never seen empty.");
        files.seek(0);
    }

    private void studyLive() {
        study = new RoomStudy(sensor);
        while (study != null) {
            if (!sensor.advance()) {
                throw new InputException("The input ended before the room was learned. It needs "
                        + RoomStudy.ROOM_FRAMES + " frames after the countdown.");
            }
            learn(study);
        }
    }

    private void learn(RoomStudy live) {
        if (sensor.isStalled()) {
            return;
        }
        boolean byRange = settings.segmentation() == Segmentation.RANGE;
        if (Double.isNaN(nextRoomFrame)) {
            nextRoomFrame = sensor.time() + (byRange ? 0 : settings.countdownSeconds());
        }
        double wait = nextRoomFrame - sensor.time();
        if (wait > 0) {
            if (live.watchedFrames() == 0) {
                announce("Step out of view: learning the empty room in " + (int) Math.ceil(wait) + " s.");
            }
            return;
        }
        live.watch();
        nextRoomFrame = sensor.time() + ROOM_FRAME_SECONDS;
        if (live.watchedFrames() == RoomStudy.ROOM_FRAMES) {
            conclude(
                    live,
                    !byRange && (live.wasStill() || settings.segmentation() == Segmentation.BACKGROUND),
                    "Learned the empty room.",
                    "Something moved while the room was learned.");
            study = null;
            nextRoomFrame = Double.NaN;
            status = "";
        }
    }

    private void announce(String message) {
        if (!message.equals(status)) {
            status = message;
            settings.notices().note(message);
        }
    }

    /** A world has been set up around the first layout, so learning again keeps that volume. */
    private void conclude(RoomStudy done, boolean withRoom, String success, String failure) {
        boolean rangeAsked = settings.segmentation() == Segmentation.RANGE;
        Volume volume = layout == null ? settings.volume() : layout.volume();
        RoomStudy.Conclusion conclusion =
                withRoom ? done.concludeWithRoom(volume) : done.concludeByRange(volume, !rangeAsked);
        layout = conclusion.layout();
        limits = conclusion.limits();
        Notices notices = settings.notices();
        if (!rangeAsked) {
            notices.note(withRoom ? success : failure + " Taking everything in the volume for the avatar.");
        }
        Floor floor = layout.floor();
        if (floor != null) {
            notices.note("Found the floor: the camera is " + Numbers.format(floor.height(), 2) + " m above it, tilted "
                    + Math.round(Math.abs(floor.tiltDegrees())) + " degrees "
                    + (floor.tiltDegrees() < -0.5f ? "up." : "down."));
        }
        Vector3fc center = layout.volume().center();
        if (volume == null) {
            notices.note(String.format(
                    Locale.ROOT,
                    "Fitted a volume of %.2f m around (%.2f, %.2f, %.2f); a scene file can set another.",
                    layout.volume().size(),
                    center.x(),
                    center.y(),
                    center.z()));
        }
        if (limits.nearest() == Float.POSITIVE_INFINITY) {
            notices.warn("The volume is out of the camera's view, so nothing will touch. The camera looks along -z.");
        }
    }

    @Override
    public @Nullable DepthFrame read() {
        if (!sensor.advance()) {
            return null;
        }
        if (relearnWanted && sensor.seekable() == null) {
            relearnWanted = false;
            nextRoomFrame = Double.NaN;
            sensor.forgetRoom();
            study = new RoomStudy(sensor);
        }
        boolean blank = study != null || sensor.isStalled();
        if (study != null) {
            learn(study);
        }
        times.start();
        return sensor.avatar(blank ? null : limits, times);
    }

    public Layout layout() {
        return requireNonNull(layout);
    }

    public void setVolume(Volume volume) {
        if (!volume.equals(layout().volume())) {
            layout = layout().withVolume(volume);
            limits = requireNonNull(limits).within(volume);
        }
    }

    /** Moves the spot that scenes are placed around, for a source that knows where its person will be. */
    public void setFocus(Vector3fc focus, float reach) {
        layout = new Layout(layout().volume(), layout().floor(), focus, reach).withVolume(layout().volume());
    }

    public Sensor sensor() {
        return sensor;
    }

    /** Of the last frame read. */
    public StageTimes times() {
        return times;
    }

    public void relearn() {
        relearnWanted = true;
    }

    /** What the user should know right now, such as a countdown; mostly empty. */
    public String status() {
        return status;
    }

    @Override
    public void close() {
        sensor.close();
    }
}
