package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.joml.Matrix3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.LevelAxes;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.room.Floor;

/**
 * Tells people from the room in frame after frame. It is one recursive estimate: {@link #find} weighs a frame against the
 * background and what was found last, and {@link #learn} updates the background from all that was no person.
 */
public final class PeopleFinder {
    /** What counts as avatar. */
    public enum Goal {
        /** People, with what they hold. All else becomes room. */
        PEOPLE,
        /** All that stands before the room as it was first learned. */
        FOREGROUND
    }

    private final Grid grid;
    private final Goal goal;
    private final BooleanSupplier hasVectors;
    private final Rows rows;
    private final RigMotion rig;
    private final BackgroundModel background;
    private final PoseEvidence poses;
    private final MovedSurfaces movedSurfaces;
    private final BodyPrior bodyPrior;
    private final SurfaceSupport support;
    private final LogOdds logOdds;
    private final MrfSegmenter mrf;
    private final BlobFinder blobFinder;
    private final BlobTracker blobTracker;

    /** The inverse depth of whoever was found last, in the background's cells. */
    private final float[] avatar;

    private final float[] avatarAsSeen;
    private Matrix3fc toLevel = LevelAxes.over(null);

    /** Takes a first frame for the room, with whoever may be in it. */
    public PeopleFinder(CellFrame first, Goal goal, Workers workers) {
        this(first, goal, workers, CellWarmUp::isDone);
    }

    /** @param hasVectors whether the vector kernels are to be used now */
    PeopleFinder(CellFrame first, Goal goal, Workers workers, BooleanSupplier hasVectors) {
        this.goal = goal;
        this.hasVectors = hasVectors;
        grid = first.grid;
        rows = new Rows(grid, workers);

        background = new BackgroundModel(first, rows, goal == Goal.PEOPLE);
        rig = new RigMotion(background, grid, rows);
        poses = new PoseEvidence(grid, rows);
        movedSurfaces = new MovedSurfaces(first, rows, goal == Goal.PEOPLE);
        bodyPrior = new BodyPrior(grid);
        support = new SurfaceSupport(grid, rows);
        logOdds = new LogOdds(grid, rows);
        mrf = new MrfSegmenter(grid, rows);
        blobFinder = new BlobFinder(grid, rows);
        blobTracker = new BlobTracker(grid, goal == Goal.PEOPLE);
        avatar = new float[grid.size];
        avatarAsSeen = new float[grid.size];
    }

    /** A finder like this one for another grid, which knows nothing until it {@linkplain #takeOver takes over}. Any thread may call. */
    public PeopleFinder blankOn(Grid other) {
        return new PeopleFinder(new CellFrame(other), goal, rows.workers, hasVectors);
    }

    /**
     * Has a blank finder know the room and the people as one on another grid does.
     *
     * @param next the frame that comes next, on this one's grid
     */
    public PeopleFinder takeOver(PeopleFinder other, CellFrame next) {
        Resampling cells = new Resampling(other.grid, grid);
        background.takeOver(other.background, cells, next);
        poses.takeOver(other.poses, cells, next);
        movedSurfaces.restart(next);
        support.takeOver(other.support, cells);
        blobTracker.takeOver(other.blobTracker, cells);
        cells.copy(other.avatar, avatar);
        return this;
    }

    public void setFloor(@Nullable Floor floor) {
        toLevel = LevelAxes.over(floor);
        movedSurfaces.setFloor(floor);
        support.setFloor(floor);
    }

    /** The room's inverse depth at each cell, as learned so far; 0 where it is unknown. Valid until the next call. */
    public float[] roomInverseDepth() {
        return background.depth.trusted();
    }

    /**
     * Finds the people in a frame. The result is valid until the next call.
     *
     * @param seconds since the last frame
     * @param mask what the person model has seen since then, if anything
     * @param bodies as they were tracked in the last frame
     */
    public People find(CellFrame seen, float seconds, @Nullable PoseMask mask, List<Skeleton> bodies) {
        rows.setVectors(hasVectors.getAsBoolean());
        RigShift shift = rig.follow(seen, avatar, seconds);
        float shiftError = rig.error();
        CellFrame frame = rig.undo(shift, seen);
        Residuals residuals = background.compare(frame);
        if (mask != null) {
            poses.take(mask, rig.recall(mask.frame, avatar), residuals);
        }

        float[] opinions = poses.weigh(frame, residuals);
        MovedSurfaces.Motion motion =
                movedSurfaces.find(frame, seconds, background.depth, residuals, avatar, shiftError);
        if (mask != null) {
            residuals.discard(poses.mislearned(frame, residuals, background.depth));
        }
        residuals.discard(motion.mislearned());
        boolean[] supported = support.find(frame, residuals, opinions, motion, avatar, seconds);
        int[] odds =
                logOdds.weigh(frame, residuals, supported, opinions, bodyPrior.draw(bodies, seconds, shift), avatar);

        Blobs blobs = blobFinder.find(frame, mrf.solve(frame, odds), odds, avatar, toLevel);
        blobs.countSigns(opinions, motion);
        blobTracker.update(blobs, seconds);
        blobs.writeAvatar(avatar);
        return new People(
                shift.redo(avatar, avatarAsSeen, frame.grid),
                shift,
                new BackgroundModel.Lesson(
                        frame, residuals, supported, blobs, Float.isFinite(shiftError) ? seconds : 0));
    }

    /** Learns the room from the frame in which people were last found. It leaves them as they are, and uses no workers. */
    public void learn(People last) {
        background.update(last.lesson);
        rig.renew(background, last.lesson.seconds());
    }

    /** Takes for room, without more patience, whatever rested in the last frame and is not known for a person. */
    public void settle(People last) {
        if (goal == Goal.PEOPLE) {
            blobTracker.settle(last.lesson.blobs());
            last.lesson.blobs().writeAvatar(avatar);
            background.absorbFurniture(last.lesson);
        }
    }
}
