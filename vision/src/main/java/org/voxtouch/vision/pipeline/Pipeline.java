package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.handoff.ReadGate;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.layout.Mounting;
import org.voxtouch.vision.pipeline.layout.RoomEvidence;
import org.voxtouch.vision.pipeline.layout.VolumeWatch;
import org.voxtouch.vision.pipeline.people.players.PlayerSelector;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.sensor.Capture;
import org.voxtouch.vision.pipeline.sensor.Sensor;
import org.voxtouch.vision.pipeline.sensor.Stage;
import org.voxtouch.vision.pipeline.sensor.StageTimes;
import org.voxtouch.vision.pipeline.sensor.View;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.PlayArea;
import org.voxtouch.vision.room.RoomScan;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;

/** A sensor together with what has been learned of its room: the whole way from input to the avatar's depth. */
public final class Pipeline implements DepthSource {
    private final Sensor sensor;
    private final VisionSettings settings;
    private final boolean isLive;
    private final @Nullable ModelRunner model;
    private final StageTimes times = new StageTimes();
    private final ReadGate gate = new ReadGate();

    /** A volume that was set during another thread's read, until the reading thread takes it up. */
    private final AtomicReference<@Nullable Volume> pendingVolume = new AtomicReference<>();

    private @Nullable Intrinsics intrinsics;
    private volatile @Nullable Layout layout;
    private @Nullable DepthLimits limits;
    private @Nullable VolumeWatch watch;

    private volatile PlayArea playArea = PlayArea.EVERYWHERE;
    private final VenueWatch venue;

    /** Null where all inside the limits is avatar. */
    private @Nullable LearnedRoom room;

    /** Null for input that holds only the avatar. */
    private @Nullable FrameStages stages;

    private final RoomEvidence roomEvidence = new RoomEvidence();

    /** Whether a live input has shown no room so far, and is watched for one. */
    private boolean isUndecided;

    private volatile boolean relearnWanted;

    // Set while a live room is being learned.
    private @Nullable RoomSurvey survey;
    private volatile @Nullable Countdown countdown;

    private Pipeline(Sensor sensor, VisionSettings settings, boolean isLive, @Nullable ModelRunner model) {
        this.sensor = sensor;
        this.settings = settings;
        this.isLive = isLive;
        this.model = model;
        venue = new VenueWatch(settings.notices());
    }

    public static Pipeline open(Sensor sensor, VisionSettings settings) {
        return open(sensor, settings, PipelineOptions.of(settings));
    }

    /** Looks at the room, and returns when the layout is known. Closes the sensor if that fails. */
    public static Pipeline open(Sensor sensor, VisionSettings settings, PipelineOptions options) {
        Seekable files = sensor.seekable();
        ModelRunner model = new ModelRunner(options.model(), settings.notices());
        Pipeline pipeline = new Pipeline(sensor, settings, files == null && !options.waitsForModel(), model);
        try {
            if (files != null) {
                RoomSurvey film = new RoomSurvey(sensor, pipeline.evidence(), pipeline.roomEvidence);
                film.addFilm(files);
                pipeline.conclude(film);
            } else {
                pipeline.surveyLive(options.countsDown() ? settings.countdownSeconds() : 0);
            }
            return pipeline;
        } catch (RuntimeException e) {
            pipeline.close();
            throw e;
        }
    }

    /** For input that holds only the avatar, as a recording of ours does: nothing is taken from it. */
    public static Pipeline withLayout(Sensor sensor, VisionSettings settings, Intrinsics intrinsics, Layout layout) {
        Pipeline pipeline = new Pipeline(sensor, settings.withSegmentation(Segmentation.AUTO), false, null);
        pipeline.intrinsics = intrinsics;
        pipeline.layout = layout;
        pipeline.limits = DepthLimits.none(intrinsics);
        return pipeline;
    }

    /** The model, if it has a say. */
    private @Nullable ModelRunner evidence() {
        return settings.segmentation() == Segmentation.AUTO ? model : null;
    }

    private void surveyLive(double seconds) {
        startSurvey(seconds);
        while (survey != null) {
            Capture capture = sensor.read();
            if (capture == null) {
                throw new InputException("The input ended before the room was learned. It needs "
                        + RoomSurvey.LIVE_FRAMES + " frames, after any countdown.");
            }
            continueSurvey(survey, capture);
        }
    }

    private void startSurvey(double seconds) {
        isUndecided = false;
        survey = new RoomSurvey(sensor, layout == null ? evidence() : null, roomEvidence);
        countdown = new Countdown(settings.segmentation() == Segmentation.RANGE ? 0 : seconds, settings.notices());
    }

    private void continueSurvey(RoomSurvey live, Capture capture) {
        if (!capture.isStalled() && requireNonNull(countdown).takes(capture.time())) {
            live.add(capture);
            if (live.size() == RoomSurvey.LIVE_FRAMES) {
                conclude(live);
                survey = null;
            }
        }
    }

    /** A world has been set up around the first layout, so learning again keeps that volume. */
    private void conclude(RoomSurvey done) {
        Volume volume = layout == null ? settings.volume() : layout.volume();
        Layout fitted;
        View view = done.lastView();
        intrinsics = view.intrinsics();
        room = null;
        if (settings.segmentation() == Segmentation.RANGE) {
            fitted = done.layoutByRange();
            if (volume == null) {
                settings.notices()
                        .note("Fitted a volume of " + VolumeWatch.describe(fitted.volume())
                                + "; a scene file can set another.");
            }
        } else if (settings.segmentation() == Segmentation.AUTO && done.hasNoRoom()) {
            fitted = done.layoutAroundAll();
            isUndecided = sensor.seekable() == null;
            settings.notices().note("The depth shows no room, so all of it is taken for the avatar.");
        } else {
            fitted = learn(done);
        }
        BodyStage bodies = new BodyStage(view, evidence(), isLive, room != null);
        stages = new FrameStages(view.cells().grid, sensor.workers(), room, bodies, venue);
        useLayout(fitted.withVolume(volume == null ? fitted.volume() : volume));
        noteFloor(fitted.floor());
    }

    private Layout learn(RoomSurvey done) {
        RoomSurvey.Lesson lesson = done.teach(
                settings.segmentation() == Segmentation.AUTO ? PeopleFinder.Goal.PEOPLE : PeopleFinder.Goal.FOREGROUND,
                Mounting.over(layout == null ? null : layout.floor()));
        room = lesson.room();
        if (lesson.sawAnyone()) {
            settings.notices().note("Learned the room around the people in it.");
        } else if (sensor.seekable() == null) {
            settings.notices().note("Learned the empty room.");
        } else {
            settings.notices()
                    .note(
                            "Saw nobody in a first look through the film. If a still thing is meant to be the avatar, use --segment range.");
        }
        return lesson.layout();
    }

    private void noteFloor(@Nullable Floor floor) {
        if (floor == null) {
            settings.notices()
                    .note(
                            "Found no floor, so the camera is taken to be level."
                                    + (room == null
                                            ? ""
                                            : " Bring some floor into view; a rig that is upside down or on its side also needs someone to stand on it."));
        } else {
            settings.notices()
                    .note("Found the floor: the camera is " + Numbers.format(floor.height(), 2) + " m above it, tilted "
                            + Math.round(Math.abs(floor.tiltDegrees())) + " degrees "
                            + (floor.tiltDegrees() < -0.5f ? "up" : "down") + Mounting.over(floor).remark + ".");
        }
    }

    private void useLayout(Layout next) {
        layout = next;
        Volume volume = next.volume();
        DepthLimits inVolume = new DepthLimits(requireNonNull(intrinsics), volume);
        boolean findsPeople = settings.segmentation() == Segmentation.AUTO;
        limits = findsPeople ? DepthLimits.none(intrinsics) : inVolume;
        watch = findsPeople ? new VolumeWatch(volume, settings.notices()) : null;
        if (!inVolume.isInView()) {
            settings.notices()
                    .warn("The volume is out of the camera's view, so nothing will touch. The camera looks along -z.");
        }
    }

    @Override
    public @Nullable DepthFrame read() {
        gate.enter(ReadGate.Phase.AWAITING_INPUT);
        try {
            Capture capture = sensor.read();
            if (capture == null) {
                return null;
            }
            gate.enter(ReadGate.Phase.WORKING);
            return process(capture);
        } finally {
            gate.leave();
        }
    }

    private DepthFrame process(Capture capture) {
        times.start();
        usePendingVolume();
        if (room != null) {
            sensor.workers().finishBackgroundTask();
            times.lap(Stage.SEGMENT);
        }
        if (relearnWanted && sensor.seekable() == null) {
            relearnWanted = false;
            startSurvey(settings.countdownSeconds());
        }
        if (isUndecided && roomEvidence.wants(capture.time())) {
            decideOnRoom(capture);
        }
        if (survey != null) {
            continueSurvey(survey, capture);
            return capture.blank();
        }
        if (capture.isStalled()) {
            return capture.blank();
        }
        if (stages == null) {
            return capture.measure(times).allInside(requireNonNull(limits), frame -> {});
        }
        DepthFrame frame = stages.avatar(capture, requireNonNull(limits), playArea, times);
        sensor.setObstructed(venue.isAnyoneTooNear());
        if (room != null) {
            followFloor(room.floor());
        }
        if (watch != null) {
            watch.watch(frame);
        }
        sensor.frameDone(times, grid -> room == null || room.isPreparedFor(grid));
        return frame;
    }

    private void followFloor(@Nullable Floor floor) {
        Layout used = requireNonNull(layout);
        if (floor != null && !floor.equals(used.floor())) {
            layout = new Layout(used.volume(), floor, used.focus(), used.reach());
            noteFloor(floor);
        }
    }

    private void decideOnRoom(Capture capture) {
        roomEvidence.addLive(capture.measure(times).cells(), capture.time());
        if (roomEvidence.showsRoom()) {
            startSurvey(0);
        }
    }

    /** Any thread may call. */
    public Layout layout() {
        Volume pending = pendingVolume.get();
        Layout used = requireNonNull(layout);
        return PlayerSelector.focusedOn(
                playArea, pending == null || pending.equals(used.volume()) ? used : used.withVolume(pending));
    }

    /** A copy of the room as learned so far; null if none is being learned. For the thread that reads. */
    public @Nullable RoomScan roomScan() {
        sensor.workers().finishBackgroundTask();
        return room == null ? null : room.scan();
    }

    /** Any thread may call. */
    public void setVolume(Volume volume) {
        pendingVolume.set(requireNonNull(volume));
        gate.runIfFree(this::usePendingVolume);
    }

    /** Any thread may call. */
    public void setPlayArea(PlayArea area) {
        playArea = requireNonNull(area);
    }

    /** The volume stays pending until it is in the layout, so that no thread sees the old one again. */
    private void usePendingVolume() {
        Volume volume = pendingVolume.get();
        if (volume != null) {
            Layout used = requireNonNull(layout);
            if (!volume.equals(used.volume())) {
                useLayout(used.withVolume(volume));
            }
            pendingVolume.compareAndSet(volume, null);
        }
    }

    /** Through which other threads see what the reading thread changes. */
    public ReadGate gate() {
        return gate;
    }

    public Sensor sensor() {
        return sensor;
    }

    /** Of the last frame read. */
    public StageTimes times() {
        return times;
    }

    /** See {@link SizeWatch#ratio}. */
    public float sizeRatio() {
        return venue.sizes.ratio();
    }

    public void relearn() {
        relearnWanted = true;
    }

    /** What the user should know right now, such as a countdown; mostly empty. */
    public String status() {
        Countdown running = countdown;
        String counting = running == null ? "" : running.status();
        return counting.isEmpty() && venue.isAnyoneTooNear() ? VenueWatch.STEP_BACK : counting;
    }

    @Override
    public void close() {
        if (model != null) {
            model.close();
        }
        sensor.close();
    }
}
