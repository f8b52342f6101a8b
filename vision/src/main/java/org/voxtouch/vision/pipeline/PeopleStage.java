package org.voxtouch.vision.pipeline;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.people.parts.PartLabeler;
import org.voxtouch.vision.pipeline.people.segment.CellWarmUp;
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.Look;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.room.RoomScan;

/** Finds the people in each frame of a sensor and names their parts, with a person model's help where there is one. */
final class PeopleStage {
    /** After a longer gap between two frames, nobody is where they were. */
    private static final double JUMP_SECONDS = 1;

    private static final float USUAL_SECONDS = 1 / 30f;

    private final Sensor sensor;
    private final PeopleFinder finder;
    private final Intrinsics cells;
    private final @Nullable ModelRunner model;
    private final boolean isLive;
    private final PartLabeler labeler;
    private final byte[] parts;
    private @Nullable Look newest;
    private double lastTime = Double.NaN;

    PeopleStage(Sensor sensor, RoomSurvey.Lesson lesson, @Nullable ModelRunner model, boolean isLive) {
        this.sensor = sensor;
        finder = lesson.finder();
        cells = lesson.cells();
        this.model = model;
        this.isLive = isLive;
        labeler = new PartLabeler(sensor.intrinsics());
        parts = new byte[sensor.intrinsics().pixelCount()];
    }

    RoomScan roomScan() {
        sensor.workers().finishChore();
        float[] depth = finder.roomNearness().clone();
        for (int i = 0; i < depth.length; i++) {
            depth[i] = depth[i] > 0 ? 1 / depth[i] : 0;
        }
        return new RoomScan(cells, depth);
    }

    DepthFrame avatar(DepthLimits limits, StageTimes times) {
        Scene scene = sensor.see(times);
        double seconds = sensor.time() - lastTime;
        boolean follows = seconds >= 0 && seconds <= JUMP_SECONDS;
        lastTime = sensor.time();
        Look look = null;
        if (model != null && model.isPresent()) {
            times.lap(Stage.SEGMENT);
            look = follows || isLive ? model.take(sensor, !isLive) : model.lookAfresh(sensor, scene);
            if (!isLive) {
                // Files have no pause between frames, and a later one will wait for this look.
                model.follow(sensor, scene, labeler.isAsSighted());
            }
            times.lap(Stage.POSE);
        }
        float passed = follows && seconds > 0 ? (float) seconds : USUAL_SECONDS;
        float[] people = finder.find(scene, passed, look);
        times.lap(Stage.SEGMENT);
        DepthFrame avatar = sensor.avatar(people, limits, times);
        if (!follows) {
            labeler.forget();
            newest = null;
        }
        newest = look == null ? newest : look;
        sensor.addColors(() -> label(avatar, times));
        times.lap(Stage.SEGMENT);
        // Only later frames need the room, so it is learned while the caller uses this one.
        sensor.workers().startChore(() -> finder.learn(scene, passed));
        if (model != null && model.isPresent() && isLive) {
            // In the pause before the next frame, the look delays nothing.
            model.follow(sensor, scene, labeler.isAsSighted());
            times.lap(Stage.POSE);
        }
        // Only now, so that the first frame does not wait behind it in the compiler's queue.
        CellWarmUp.start();
        return avatar;
    }

    private void label(DepthFrame avatar, StageTimes times) {
        // A source that brings labels of its own keeps them.
        if (newest != null && avatar.parts() == null) {
            labeler.label(
                    avatar.setParts(parts),
                    newest.sightings(),
                    ModelRunner.pictureStep(avatar.intrinsics()),
                    sensor.time() - newest.time());
            times.lap(Stage.POSE);
        }
    }
}
