package org.voxtouch.vision.pipeline;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.pipeline.ModelRunner.Aim;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.people.segment.Look;
import org.voxtouch.vision.pipeline.people.segment.Scene;

/**
 * Gives each avatar its skeletons, owners and parts. It decides when the person model looks, and at what: the picture, or
 * the avatar's shaded depth where there is none. For each frame, call {@link #begin}, {@link #track} and {@link #end}.
 */
final class BodyStage {
    private final Sensor sensor;
    private final ModelRunner model;
    private final boolean isLive;
    private final BodyTracker tracker;
    private @Nullable Scene scene;
    private double lastTime = Double.NaN;

    /** What the model has seen, until the tracker and the finder of people have each taken it. */
    private ModelRunner.@Nullable Result forTracker;

    private @Nullable Look forFinder;

    /** Whether this frame of a file follows no other, so that it must wait for a look of its own. */
    private boolean isAfresh;

    BodyStage(Sensor sensor, ModelRunner model, boolean isLive) {
        this.sensor = sensor;
        this.model = model;
        this.isLive = isLive;
        tracker = new BodyTracker(sensor.intrinsics(), ModelRunner.pictureStep(sensor.intrinsics()), sensor.noise());
        if (!isLive) {
            model.awaitOpening();
        }
    }

    /**
     * Starts a frame.
     *
     * @param seen null if no people are looked for in it
     * @return what the model has seen since the last frame began, as evidence for finding people
     */
    @Nullable
    Look begin(@Nullable Scene seen, StageTimes times) {
        double seconds = sensor.time() - lastTime;
        lastTime = sensor.time();
        scene = seen;
        isAfresh = !isLive && !(seconds >= 0 && seconds <= BodyTracker.LONGEST_GAP_SECONDS);
        if (!model.isPresent()) {
            return null;
        }
        times.lap(Stage.SEGMENT);
        if (isAfresh) {
            forFinder = null;
            receive(model.lookAfresh(sensor, seen));
        } else {
            receive(model.take(sensor, !isLive));
        }
        Look look = forFinder;
        forFinder = null;
        // Files have no pause between frames, and a later one will wait for this look.
        if (!isLive && sensor.hasPicture() && model.isDue(sensor, tracker.isAtRest())) {
            look(Aim.EVERYONE);
        }
        times.lap(Stage.POSE);
        return look;
    }

    /** Labels the frame's avatar. A source that brings labels of its own keeps them. */
    void track(DepthFrame avatar, StageTimes times) {
        if (!model.isPresent() || avatar.parts() != null || avatar.skeletons() != null) {
            return;
        }
        tracker.add(avatar, sensor.hasPicture() ? sensor::colors : null, scene, sensor.time());
        sight(isLive ? model.take(sensor, false) : null);
        if (isAfresh && !sensor.hasPicture()) {
            tracker.label(avatar);
            look(Aim.AFRESH);
            sight(model.collect());
        } else if (!isLive && !isAfresh && tracker.isInDoubt()) {
            lookNow();
        }
        tracker.label(avatar);
        tracker.keepFrom(model.pendingTime());
        times.lap(Stage.POSE);
    }

    /** A file waits for a look at this very frame. One that is under way may be of this frame, or may settle the doubt. */
    private void lookNow() {
        boolean isUnderWay = model.pendingTime() == sensor.time();
        sight(model.collect());
        if (!isUnderWay && tracker.isInDoubt()) {
            look(Aim.KNOWN);
            sight(model.collect());
        }
    }

    /** In the pause before a live frame, a look delays nothing. Depth can only be drawn once its avatar is known. */
    void end(StageTimes times) {
        boolean isWanted = (isLive && tracker.isInDoubt()) ? model.isIdle() : model.isDue(sensor, tracker.isAtRest());
        if (model.isPresent() && (isLive || !sensor.hasPicture()) && isWanted) {
            look(Aim.EVERYONE);
            times.lap(Stage.POSE);
        }
    }

    private void look(Aim aim) {
        if (sensor.hasPicture()) {
            model.start(sensor, scene, picture -> ModelRunner.reduce(sensor, picture), tracker.proposals(), aim);
        } else if (tracker.showsAnyone()) {
            model.start(sensor, null, tracker::drawDepth, tracker.proposals(), aim);
        }
    }

    private void receive(ModelRunner.@Nullable Result result) {
        if (result != null) {
            forTracker = result;
            forFinder = result.look();
        }
    }

    private void sight(ModelRunner.@Nullable Result newer) {
        receive(newer);
        if (forTracker != null) {
            tracker.sight(forTracker.sightings(), forTracker.time());
            forTracker = null;
        }
    }
}
