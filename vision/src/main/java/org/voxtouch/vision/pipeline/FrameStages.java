package org.voxtouch.vision.pipeline;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.people.players.PlayerSelector;
import org.voxtouch.vision.pipeline.people.players.PlayerSelector.Selection;
import org.voxtouch.vision.pipeline.people.segment.CellWarmUp;
import org.voxtouch.vision.pipeline.people.segment.People;
import org.voxtouch.vision.pipeline.sensor.Capture;
import org.voxtouch.vision.pipeline.sensor.Stage;
import org.voxtouch.vision.pipeline.sensor.StageTimes;
import org.voxtouch.vision.pipeline.sensor.View;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.room.PlayArea;

/** The way of a frame from a sensor's capture to the avatar, with all that has been learned of one room. */
final class FrameStages {
    private static final float USUAL_SECONDS = 1 / 30f;

    private static final int LIVE_WARM_UP_FRAME = 150;

    private final Workers workers;
    private final @Nullable LearnedRoom room;
    private final BodyStage bodies;
    private PlayerSelector selector;
    private final VenueWatch venue;
    /** The compiler has more urgent work for the first frame, and for the first seconds of input that cannot wait. */
    private final int warmUpFrame;

    private long frames;
    private double lastTime = Double.NaN;

    /** @param room null where none is learned, and all depth is avatar */
    FrameStages(Grid grid, Workers workers, @Nullable LearnedRoom room, BodyStage bodies, VenueWatch venue) {
        this.workers = workers;
        this.room = room;
        this.bodies = bodies;
        this.venue = venue;
        warmUpFrame = bodies.isLive ? LIVE_WARM_UP_FRAME : 0;
        selector = new PlayerSelector(grid);
        bodies.setFloor(room == null ? null : room.floor());
    }

    DepthFrame avatar(Capture capture, DepthLimits limits, PlayArea area, StageTimes times) {
        return room == null ? allDepth(capture, limits, area, times) : people(capture, room, limits, area, times);
    }

    private DepthFrame people(Capture capture, LearnedRoom known, DepthLimits limits, PlayArea area, StageTimes times) {
        float seconds = secondsSinceLast(capture);
        View view = capture.measure(times);
        known.follow(view.cells());
        selector = selector.on(view.cells().grid);
        BodyStage.Prior prior = bodies.recall(view, times);
        People people = known.finder().find(view.cells(), seconds, prior.mask(), prior.skeletons());
        Selection chosen = selector.select(people.inverseDepth, area, known.floor());
        venue.watch(people, view.cells().grid, seconds);
        if (prior.mask() != null && view.cells().grid.sensor.disparityAtOneMetre() > 0) {
            venue.sizes.add(prior.mask().longestTorsoMetres());
        }
        if (known.voteOnFloor(people, seconds)) {
            bodies.setFloor(known.floor());
        }
        times.lap(Stage.SEGMENT);

        DepthFrame avatar = view.toPixels(
                chosen.players(), limits, frame -> bodies.track(frame, view, prior, chosen.onlookers(), times));
        // Only later frames need the room, so it is learned while the caller uses this one.
        workers.startInBackground(() -> known.finder().learn(people));
        if (frames++ == warmUpFrame) {
            CellWarmUp.start();
        }
        return avatar;
    }

    private DepthFrame allDepth(Capture capture, DepthLimits limits, PlayArea area, StageTimes times) {
        View view = capture.measure(times);
        BodyStage.Prior prior = bodies.recall(view, times);
        if (area.equals(PlayArea.EVERYWHERE)) {
            return view.allInside(limits, frame -> bodies.track(frame, view, prior, null, times));
        }
        limits.crop(view.cells());
        selector = selector.on(view.cells().grid);
        Selection chosen = selector.select(view.cells().inverseDepth, area, null);
        return view.toPixels(
                chosen.players(), limits, frame -> bodies.track(frame, view, prior, chosen.onlookers(), times));
    }

    private float secondsSinceLast(Capture capture) {
        double seconds = capture.time() - lastTime;
        lastTime = capture.time();
        return seconds > 0 && seconds <= BodyTracker.LONGEST_GAP_SECONDS ? (float) seconds : USUAL_SECONDS;
    }
}
