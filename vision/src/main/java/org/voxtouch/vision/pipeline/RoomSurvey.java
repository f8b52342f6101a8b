package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthSample;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.FloorFinder;
import org.voxtouch.vision.pipeline.layout.FloorVote;
import org.voxtouch.vision.pipeline.layout.LayoutFitter;
import org.voxtouch.vision.pipeline.layout.Mounting;
import org.voxtouch.vision.pipeline.layout.RoomEvidence;
import org.voxtouch.vision.pipeline.people.segment.People;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.people.segment.PoseMask;
import org.voxtouch.vision.pipeline.sensor.Capture;
import org.voxtouch.vision.pipeline.sensor.Sensor;
import org.voxtouch.vision.pipeline.sensor.StageTimes;
import org.voxtouch.vision.pipeline.sensor.View;
import org.voxtouch.vision.room.Layout;

/** Frames that are looked at before the first frame is played: from all over a film, or a live input's first. */
public final class RoomSurvey {
    /** How many frames a live input gives to it. */
    public static final int LIVE_FRAMES = 8;

    /** Live frames are taken at least this far apart, so that someone standing in the room is seen to sway. */
    static final double LIVE_SECONDS_APART = 0.06;

    private static final int FILM_FRAMES = 20;

    /** Each frame counts as if it had been watched for at least this long, so that a short film is learned too. */
    private static final float LEAST_SECONDS = 0.25f;

    /** What a survey ends in: a finder that knows the room, and where the play is. */
    record Lesson(LearnedRoom room, Layout layout, boolean sawAnyone) {}

    private record Sample(
            CellFrame cells, double time, @Nullable PoseMask mask) {}

    private final Sensor sensor;
    private final @Nullable ModelRunner model;
    private final RoomEvidence evidence;
    private final List<Sample> samples = new ArrayList<>();
    private @Nullable View last;

    RoomSurvey(Sensor sensor, @Nullable ModelRunner model, RoomEvidence evidence) {
        this.evidence = evidence;
        this.sensor = sensor;
        this.model = model;
    }

    void add(Capture capture) {
        View view = capture.measure(new StageTimes());
        last = view;
        // A live input's frames are much alike, so the model looks only at the first and the last.
        boolean isWorthALook = sensor.seekable() != null || samples.size() % (LIVE_FRAMES - 1) == 0;
        PoseResult seen = model != null && isWorthALook ? model.lookAfresh(view, true) : null;
        samples.add(new Sample(view.cells().copy(), view.time(), seen == null ? null : seen.mask()));
    }

    /** The view that was added last. */
    View lastView() {
        return requireNonNull(last);
    }

    int size() {
        return samples.size();
    }

    /** Takes frames from all over a film, and goes back to its start. */
    void addFilm(Seekable files) {
        long count = Math.max(1, Math.min(FILM_FRAMES, files.frameCount()));
        for (long i = 0; i < count; i++) {
            files.seek(i * (files.frameCount() - 1) / Math.max(1, count - 1));
            Capture capture = sensor.read();
            if (capture != null) {
                add(capture);
            }
        }
        if (samples.isEmpty()) {
            throw new InputException("The input holds no frame that can be read. Check its files.");
        }
        files.seek(0);
    }

    /** Whether a depth camera's frames show people against nothing, by these frames and the evidence from before. */
    boolean hasNoRoom() {
        evidence.addSurvey(samples.stream().map(Sample::cells).toList(), sensor.seekable() != null);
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
        return samples.stream().map(sample -> DepthSample.of(sample.cells)).toList();
    }

    /**
     * Shows the frames to a new finder. A film's are then shown backwards too, which leaves it knowing the film's start.
     *
     * @param presumed holds unless people show another
     */
    Lesson teach(PeopleFinder.Goal goal, Mounting presumed) {
        Sample first = samples.get(0);
        Grid grid = first.cells.grid;
        PeopleFinder finder = new PeopleFinder(evidence.takeRoomFrom(first.cells), goal, sensor.workers());
        finder.setFloor(FloorFinder.find(DepthSample.of(first.cells), presumed.up()));
        List<DepthSample> people = show(finder, samples, false);
        if (sensor.seekable() != null) {
            finder.setFloor(vote(new DepthSample(grid, finder.roomInverseDepth()), people, presumed)
                    .floor());
            List<Sample> backwards = new ArrayList<>(samples);
            Collections.reverse(backwards);
            people = show(finder, backwards, true);
        }
        DepthSample room = new DepthSample(grid, finder.roomInverseDepth());
        FloorVote floors = vote(room, people, presumed);

        return new Lesson(
                new LearnedRoom(finder, grid, floors, sensor.seekable() == null),
                LayoutFitter.aroundPeople(people, room, floors.floor()),
                people.stream().anyMatch(DepthSample::hasDepth));
    }

    private static FloorVote vote(DepthSample room, List<DepthSample> people, Mounting presumed) {
        FloorVote vote = new FloorVote(room, presumed);
        if (vote.isOpen()) {
            people.forEach(vote::add);
        }
        return vote;
    }

    /** @param settles whether what rests in the last of them, and may be no person, is room at once */
    private static List<DepthSample> show(PeopleFinder finder, List<Sample> order, boolean settles) {
        List<DepthSample> people = new ArrayList<>();
        double time = order.get(0).time;
        for (Sample sample : order) {
            float seconds = (float) Math.max(LEAST_SECONDS, Math.abs(sample.time - time));
            People found = finder.find(sample.cells, seconds, sample.mask, List.of());
            people.add(new DepthSample(sample.cells.grid, found.inverseDepth));
            finder.learn(found);
            if (settles && people.size() == order.size()) {
                finder.settle(found);
            }
            time = sample.time;
        }
        return people;
    }
}
