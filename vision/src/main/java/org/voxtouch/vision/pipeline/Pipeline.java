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
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;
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

    /** Null where all inside the limits is avatar. */
    private @Nullable PeopleStage people;

    /** Null where the person model has no say. */
    private @Nullable BodyStage bodies;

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
            if (!sensor.advance()) {
                throw new InputException("The input ended before the room was learned. It needs "
                        + RoomSurvey.LIVE_FRAMES + " frames, after any countdown.");
            }
            continueSurvey(survey);
        }
    }

    private void startSurvey(double seconds) {
        isUndecided = false;
        survey = new RoomSurvey(sensor, layout == null ? evidence() : null, roomEvidence);
        countdown = new Countdown(settings.segmentation() == Segmentation.RANGE ? 0 : seconds, settings.notices());
    }

    private void continueSurvey(RoomSurvey live) {
        if (!sensor.isStalled() && requireNonNull(countdown).takes(sensor.time())) {
            live.add();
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
        intrinsics = sensor.intrinsics();
        people = null;
        ModelRunner evidence = evidence();
        bodies = evidence == null ? null : new BodyStage(sensor, evidence, isLive);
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
        useLayout(fitted.withVolume(volume == null ? fitted.volume() : volume));
        noteFloor(fitted.floor());
    }

    private Layout learn(RoomSurvey done) {
        RoomSurvey.Lesson lesson = done.teach(
                settings.segmentation() == Segmentation.AUTO ? PeopleFinder.Goal.PEOPLE : PeopleFinder.Goal.FOREGROUND,
                Mounting.over(layout == null ? null : layout.floor()));
        people = new PeopleStage(sensor, lesson);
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
                                    + (people == null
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
            if (!sensor.advance()) {
                return null;
            }
            gate.enter(ReadGate.Phase.WORKING);
            return process();
        } finally {
            gate.leave();
        }
    }

    private DepthFrame process() {
        times.start();
        usePendingVolume();
        if (people != null) {
            sensor.workers().finishChore();
            times.lap(Stage.SEGMENT);
        }
        if (relearnWanted && sensor.seekable() == null) {
            relearnWanted = false;
            startSurvey(settings.countdownSeconds());
        }
        if (isUndecided && roomEvidence.wants(sensor.time())) {
            decideOnRoom();
        }
        if (survey != null) {
            continueSurvey(survey);
            return sensor.blank();
        }
        if (sensor.isStalled()) {
            return sensor.blank();
        }
        DepthFrame frame =
                people == null ? whole(requireNonNull(limits)) : people.avatar(requireNonNull(limits), bodies, times);
        if (people != null) {
            followFloor(people.floor());
        }
        if (watch != null) {
            watch.watch(frame);
        }
        return frame;
    }

    private void followFloor(@Nullable Floor floor) {
        Layout used = requireNonNull(layout);
        if (floor != null && !floor.equals(used.floor())) {
            layout = new Layout(used.volume(), floor, used.focus(), used.reach());
            noteFloor(floor);
        }
    }

    private DepthFrame whole(DepthLimits within) {
        DepthFrame frame = sensor.inside(within, times);
        if (bodies != null) {
            bodies.begin(null, times);
            bodies.track(frame, times);
            bodies.end(times);
        }
        return frame;
    }

    private void decideOnRoom() {
        roomEvidence.addLive(sensor.see(times), sensor.time());
        if (roomEvidence.showsRoom()) {
            startSurvey(0);
        }
    }

    /** Any thread may call. */
    public Layout layout() {
        Volume pending = pendingVolume.get();
        Layout used = requireNonNull(layout);
        return pending == null || pending.equals(used.volume()) ? used : used.withVolume(pending);
    }

    /** A copy of the room as learned so far; null if none is being learned. For the thread that reads. */
    public @Nullable RoomScan roomScan() {
        return people == null ? null : people.roomScan();
    }

    /** Any thread may call. */
    public void setVolume(Volume volume) {
        pendingVolume.set(requireNonNull(volume));
        gate.runIfFree(this::usePendingVolume);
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

    public void relearn() {
        relearnWanted = true;
    }

    /** What the user should know right now, such as a countdown; mostly empty. */
    public String status() {
        Countdown running = countdown;
        return running == null ? "" : running.status();
    }

    @Override
    public void close() {
        if (model != null) {
            model.close();
        }
        sensor.close();
    }
}
