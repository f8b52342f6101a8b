package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.pipeline.ModelRunner.Aim;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.Mounting;
import org.voxtouch.vision.pipeline.people.body.BodyTracker;
import org.voxtouch.vision.pipeline.people.segment.PoseMask;
import org.voxtouch.vision.pipeline.sensor.Stage;
import org.voxtouch.vision.pipeline.sensor.StageTimes;
import org.voxtouch.vision.pipeline.sensor.View;
import org.voxtouch.vision.room.Floor;

/**
 * Gives each avatar its skeletons, owners and parts. It decides when the person model looks, and at what: the picture, or
 * the avatar's shaded depth where there is none.
 */
final class BodyStage {
    /**
     * What is known of the bodies before a frame's people are found.
     *
     * @param poses what the model has seen that the tracker has not had
     * @param mask what it has seen that the finder of people has not had
     * @param skeletons those of the last frame
     * @param isAfresh whether this frame of a file follows no other
     */
    record Prior(@Nullable PoseResult poses, @Nullable PoseMask mask, List<Skeleton> skeletons, boolean isAfresh) {
        static final Prior NONE = new Prior(null, null, List.of(), false);
    }

    private final @Nullable ModelRunner model;
    final boolean isLive;
    private final boolean makesMasks;
    private final BodyTracker tracker;

    // Of the last frame.
    private Grid grid;
    private double lastTime = Double.NaN;
    private List<Skeleton> skeletons = List.of();
    private boolean @Nullable [] onlookers;

    /** One that came too late for the finder of people in the last frame. */
    private @Nullable PoseMask lateMask;

    /**
     * @param model null where it has no say
     * @param makesMasks whether people are told from a room
     */
    BodyStage(View first, @Nullable ModelRunner model, boolean isLive, boolean makesMasks) {
        this.model = model;
        this.isLive = isLive;
        this.makesMasks = makesMasks;
        grid = first.cells().grid;
        Intrinsics camera = first.intrinsics();
        tracker = new BodyTracker(
                camera, ModelPictures.step(camera), first.cells().grid.sensor.handNoise());
        if (model != null && !isLive) {
            model.awaitOpening();
        }
    }

    /** Says which way is up, from the next look on. */
    void setFloor(@Nullable Floor floor) {
        tracker.setMounting(Mounting.over(floor));
        if (model != null) {
            model.setMounting(Mounting.over(floor));
        }
    }

    /** Collects what the model has seen since the last frame. */
    Prior recall(View view, StageTimes times) {
        if (model == null || !model.isPresent()) {
            return Prior.NONE;
        }
        times.lap(Stage.SEGMENT);
        double seconds = view.time() - lastTime;
        boolean follows = seconds >= 0 && seconds <= BodyTracker.LONGEST_GAP_SECONDS;
        boolean isAfresh = !isLive && !follows;
        PoseResult poses = isAfresh ? model.lookAfresh(view, makesMasks) : model.take(view.time(), !isLive);
        PoseMask mask = poses != null ? poses.mask() : follows ? lateMask : null;
        if (view.cells().grid != grid) {
            grid = view.cells().grid;
            onlookers = null;
        }
        // Files have no pause between frames, and a later one will wait for this look.
        if (!isLive && view.picture() != null && model.isDue(view.time(), tracker)) {
            look(model, view, Aim.EVERYONE);
        }
        times.lap(Stage.POSE);
        return new Prior(
                poses, mask != null && mask.grid() == grid ? mask : null, follows ? skeletons : List.of(), isAfresh);
    }

    /**
     * Labels a view's avatar. A source that brings labels of its own keeps them.
     *
     * @param leftOut the cells of people who are not avatar, if there can be any
     */
    void track(DepthFrame avatar, View view, Prior prior, boolean @Nullable [] leftOut, StageTimes times) {
        if (model == null || !model.isPresent()) {
            return;
        }
        lastTime = view.time();
        onlookers = leftOut;
        lateMask = null;
        if (avatar.parts() == null && avatar.skeletons() == null) {
            label(model, avatar, view, prior);
        }
        skeletons = requireNonNullElse(avatar.skeletons(), List.of());
        // In the pause before a live frame, a look delays nothing. Depth can only be drawn once its avatar is known.
        boolean isWanted = (isLive && tracker.isInDoubt()) ? model.isIdle() : model.isDue(view.time(), tracker);
        if (isWanted
                && !(isLive && view.isReduced() && model.hasLookedLately(view.time()))
                && (isLive || view.picture() == null)) {
            look(model, view, Aim.EVERYONE);
        }
        times.lap(Stage.POSE);
    }

    private void label(ModelRunner runner, DepthFrame avatar, View view, Prior prior) {
        tracker.add(avatar, view.picture(), makesMasks ? view.cells() : null, view.time());
        if (prior.poses != null) {
            tracker.sight(prior.poses.sightings(), prior.poses.time());
        }
        sight(isLive ? runner.take(view.time(), false) : null);
        if (prior.isAfresh && view.picture() == null) {
            tracker.label(avatar);
            look(runner, view, Aim.AFRESH);
            sight(runner.collect());
        } else if (!isLive && !prior.isAfresh && tracker.isInDoubt()) {
            lookNow(runner, view);
        }
        tracker.label(avatar);
        tracker.keepFrom(runner.pendingTime());
    }

    /** A file waits for a look at this very frame. One that is under way may be of this frame, or may settle the doubt. */
    private void lookNow(ModelRunner runner, View view) {
        boolean isUnderWay = runner.pendingTime() == view.time();
        sight(runner.collect());
        if (!isUnderWay && tracker.isInDoubt()) {
            look(runner, view, Aim.KNOWN);
            sight(runner.collect());
        }
    }

    private void look(ModelRunner runner, View view, Aim aim) {
        if (view.picture() != null) {
            runner.start(
                    view,
                    makesMasks,
                    picture -> ModelPictures.paint(view, onlookers, picture),
                    tracker.proposals(),
                    aim);
        } else if (tracker.showsAnyone()) {
            runner.start(view, false, tracker::drawDepth, tracker.proposals(), aim);
        }
    }

    private void sight(@Nullable PoseResult poses) {
        if (poses != null) {
            tracker.sight(poses.sightings(), poses.time());
            lateMask = poses.mask();
        }
    }
}
