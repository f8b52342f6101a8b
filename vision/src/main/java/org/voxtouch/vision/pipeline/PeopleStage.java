package org.voxtouch.vision.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.people.segment.CellWarmUp;
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.DepthSample;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.RoomScan;

/** Finds the people in each frame of a sensor, and has their bodies tracked where there is a person model. */
final class PeopleStage {
    private static final float USUAL_SECONDS = 1 / 30f;

    /** Sights of people vote on the floor this far apart, so that each shows another pose. */
    private static final float SECONDS_PER_VOTE = 0.5f;

    private final Sensor sensor;
    private final PeopleFinder finder;
    private final Intrinsics cells;
    private final FloorVote floors;
    private @Nullable Floor floor;
    private float secondsSinceVote;
    private double lastTime = Double.NaN;

    PeopleStage(Sensor sensor, RoomSurvey.Lesson lesson) {
        this.sensor = sensor;
        finder = lesson.finder();
        cells = lesson.cells();
        floors = lesson.floors();
        floor = floors.floor();
    }

    /** As known by now. A live room is often learned empty, and only later does someone stand on its floor. */
    @Nullable
    Floor floor() {
        return floor;
    }

    RoomScan roomScan() {
        sensor.workers().finishChore();
        float[] depth = finder.roomNearness().clone();
        for (int i = 0; i < depth.length; i++) {
            depth[i] = depth[i] > 0 ? 1 / depth[i] : 0;
        }
        return new RoomScan(cells, depth);
    }

    DepthFrame avatar(DepthLimits limits, @Nullable BodyStage bodies, StageTimes times) {
        Scene scene = sensor.see(times);
        double seconds = sensor.time() - lastTime;
        float passed = seconds > 0 && seconds <= BodyTracker.LONGEST_GAP_SECONDS ? (float) seconds : USUAL_SECONDS;
        lastTime = sensor.time();
        float[] people = finder.find(scene, passed, bodies == null ? null : bodies.begin(scene, times));
        voteOnFloor(scene, people, passed);
        times.lap(Stage.SEGMENT);
        DepthFrame avatar = sensor.avatar(people, limits, times);
        sensor.addColors(bodies == null ? () -> {} : () -> bodies.track(avatar, times));
        times.lap(Stage.SEGMENT);
        // Only later frames need the room, so it is learned while the caller uses this one.
        sensor.workers().startChore(() -> finder.learn(scene, passed));
        if (bodies != null) {
            bodies.end(times);
        }
        // Only now, so that the first frame does not wait behind it in the compiler's queue.
        CellWarmUp.start();
        return avatar;
    }

    private void voteOnFloor(Scene scene, float[] people, float seconds) {
        secondsSinceVote += seconds;
        if (secondsSinceVote < SECONDS_PER_VOTE) {
            return;
        }
        secondsSinceVote = 0;
        if (sensor.seekable() == null && floors.isOpen()) {
            floors.add(new DepthSample(scene.grid, people));
            if (!Objects.equals(floor, floors.floor())) {
                floor = floors.floor();
                finder.setFloor(floor);
            }
        }
    }
}
