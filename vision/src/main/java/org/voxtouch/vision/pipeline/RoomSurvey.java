package org.voxtouch.vision.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.people.segment.DepthSample;
import org.voxtouch.vision.pipeline.people.segment.FloorFinder;
import org.voxtouch.vision.pipeline.people.segment.Grid;
import org.voxtouch.vision.pipeline.people.segment.LayoutFitter;
import org.voxtouch.vision.pipeline.people.segment.Look;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/** Scenes that are looked at before the first frame is played: from all over a film, or a live input's first. */
public final class RoomSurvey {
    /** How many frames a live input gives to it. */
    public static final int LIVE_FRAMES = 8;

    /** Live frames are taken at least this far apart, so that someone standing in the room is seen to sway. */
    static final double LIVE_SECONDS_APART = 0.06;

    private static final int FILM_FRAMES = 20;

    /** Each scene counts as if it had been watched for at least this long, so that a short film is learned too. */
    private static final float LEAST_SECONDS = 0.25f;

    /** What a survey ends in: a finder that knows the room, and where the play is. */
    record Lesson(PeopleFinder finder, Intrinsics cells, Layout layout, FloorVote floors, boolean sawAnyone) {}

    private record Sample(
            Scene scene, double time, @Nullable Look look) {}

    private final Sensor sensor;
    private final @Nullable ModelRunner model;
    private final RoomEvidence evidence;
    private final List<Sample> samples = new ArrayList<>();

    RoomSurvey(Sensor sensor, @Nullable ModelRunner model, RoomEvidence evidence) {
        this.evidence = evidence;
        this.sensor = sensor;
        this.model = model;
    }

    /** Takes the sensor's current input. */
    void add() {
        Scene scene = sensor.see(new StageTimes()).copy();
        // A live input's frames are much alike, so the model looks only at the first and the last.
        boolean isWorthALook = sensor.seekable() != null || samples.size() % (LIVE_FRAMES - 1) == 0;
        ModelRunner.Result seen = model != null && isWorthALook ? model.lookAfresh(sensor, scene) : null;
        samples.add(new Sample(scene, sensor.time(), seen == null ? null : seen.look()));
    }

    int size() {
        return samples.size();
    }

    /** Takes frames from all over a film, and goes back to its start. */
    void addFilm(Seekable files) {
        long count = Math.max(1, Math.min(FILM_FRAMES, files.frameCount()));
        for (long i = 0; i < count; i++) {
            files.seek(i * (files.frameCount() - 1) / Math.max(1, count - 1));
            if (sensor.advance()) {
                add();
            }
        }
        if (samples.isEmpty()) {
            throw new InputException("The input holds no frame that can be read. Check its files.");
        }
        files.seek(0);
    }

    /** Whether a depth camera's frames show people against nothing, by these scenes and the evidence from before. */
    boolean hasNoRoom() {
        evidence.addSurvey(samples.stream().map(Sample::scene).toList(), sensor.seekable() != null);
        return !evidence.showsRoom();
    }

    /** For input that has no room. */
    Layout layoutAroundAll() {
        return LayoutFitter.aroundPeople(depths(), depths().get(0), null);
    }

    Layout layoutByRange() {
        return LayoutFitter.byRange(depths(), FloorFinder.find(depths().get(0)));
    }

    private List<DepthSample> depths() {
        return samples.stream().map(sample -> DepthSample.of(sample.scene)).toList();
    }

    /**
     * Shows the scenes to a new finder. A film's are then shown backwards too, which leaves it knowing the film's start.
     *
     * @param presumed holds unless people show another
     */
    Lesson teach(PeopleFinder.Goal goal, Mounting presumed) {
        Sample first = samples.get(0);
        Grid grid = first.scene.grid;
        PeopleFinder finder = new PeopleFinder(evidence.takeRoomFrom(first.scene), goal, sensor.workers());
        finder.setFloor(FloorFinder.find(DepthSample.of(first.scene), presumed.up()));
        List<DepthSample> people = show(finder, samples);
        if (sensor.seekable() != null) {
            finder.setFloor(vote(new DepthSample(grid, finder.roomNearness()), people, presumed)
                    .floor());
            List<Sample> backwards = new ArrayList<>(samples);
            Collections.reverse(backwards);
            people = show(finder, backwards);
            finder.settle(first.scene);
        }
        DepthSample room = new DepthSample(grid, finder.roomNearness());
        FloorVote floors = vote(room, people, presumed);
        Floor floor = floors.floor();
        finder.setFloor(floor);
        return new Lesson(
                finder,
                grid.camera,
                LayoutFitter.aroundPeople(people, room, floor),
                floors,
                people.stream().anyMatch(DepthSample::hasDepth));
    }

    private static FloorVote vote(DepthSample room, List<DepthSample> people, Mounting presumed) {
        FloorVote vote = new FloorVote(room, presumed);
        if (vote.isOpen()) {
            people.forEach(vote::add);
        }
        return vote;
    }

    private static List<DepthSample> show(PeopleFinder finder, List<Sample> order) {
        List<DepthSample> people = new ArrayList<>();
        double time = order.get(0).time;
        for (Sample sample : order) {
            float seconds = (float) Math.max(LEAST_SECONDS, Math.abs(sample.time - time));
            people.add(new DepthSample(sample.scene.grid, finder.find(sample.scene, seconds, sample.look)));
            finder.learn(sample.scene, seconds);
            time = sample.time;
        }
        return people;
    }
}
