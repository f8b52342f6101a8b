package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;
import org.voxtouch.vision.room.Floor;

/** Tells people from the room in scene after scene, and learns the room from all the rest. */
public final class PeopleFinder {
    /** What counts as avatar. */
    public enum Goal {
        /** People, with what they hold. All else becomes room. */
        PEOPLE,

        /** All that stands before the room as it was first learned. */
        FOREGROUND
    }

    /** One scene never teaches more than this much watching would, however long ago the last one was. */
    private static final float LONGEST_LESSON_SECONDS = 0.25f;

    private static final float MOTION_CHECK_SECONDS = 0.24f;

    private final Grid grid;
    private final Goal goal;
    private final BooleanSupplier hasVectors;
    private final Rows rows;
    private final Room room;
    private final ModelMask model;
    private final MovedSurfaces moved;
    private final Stirring stirring;
    private final Continuations continuations;
    private final Evidence evidence;
    private final PlainStretches plainStretches;
    private final Outline outline;
    private final Pinholes pinholes;
    private final Regions regions;
    private final BodyDepth bodyDepth;
    private final Lineage lineage = new Lineage();
    private final Judge judge;
    private final boolean[] taken;
    private final float[] released;
    private final float[] people;
    private FloorMask floor;
    private Blobs blobs;
    private Blobs earlierBlobs;
    private float sinceMotionCheck;

    /** Takes a first scene for the room, with whoever may be in it. */
    public PeopleFinder(Scene first, Goal goal, Workers workers) {
        this(first, goal, workers, CellWarmUp::isDone);
    }

    /** @param hasVectors whether the vector kernels are to be used now */
    PeopleFinder(Scene first, Goal goal, Workers workers, BooleanSupplier hasVectors) {
        this.hasVectors = hasVectors;
        this.goal = goal;
        grid = first.grid;
        rows = new Rows(grid, workers);
        room = new Room(grid, rows);
        model = new ModelMask(grid, rows);
        stirring = new Stirring(grid, rows);
        stirring.remember(first);
        moved = new MovedSurfaces(grid, rows, stirring);
        continuations = new Continuations(grid, rows);
        evidence = new Evidence(grid, rows, room, continuations, model);
        plainStretches = new PlainStretches(grid, room, model, stirring);
        outline = new Outline(grid, rows);
        pinholes = new Pinholes(grid, rows);
        regions = new Regions(grid, rows);
        bodyDepth = new BodyDepth(grid, rows);
        judge = new Judge(grid);
        taken = new boolean[grid.size];
        released = new float[grid.size];
        people = new float[grid.size];
        floor = new FloorMask(grid, null);
        blobs = new Blobs(grid);
        earlierBlobs = new Blobs(grid);
        for (int i = 0; i < grid.size; i++) {
            room.adopt(first, i);
        }
    }

    public void setFloor(@Nullable Floor found) {
        floor = new FloorMask(grid, found);
    }

    /** The room's nearness at each cell, as learned so far; 0 where it is unknown. Valid until the next call. */
    public float[] roomNearness() {
        return room.depth.trusted();
    }

    /**
     * Finds the people in a scene, from which the room must then {@link #learn}.
     *
     * @param seconds since the last scene
     * @param look what a model has seen since then, if anything
     * @return their nearness at each cell, and 0 elsewhere; valid until the next call
     */
    public float[] find(Scene scene, float seconds, @Nullable Look look) {
        rows.setVectors(hasVectors.getAsBoolean());
        room.compare(scene, people);
        if (look != null) {
            model.take(look, scene, room);
        }
        model.apply(scene, room);
        boolean anyReleased = releaseMoved(scene, seconds);
        continuations.find(scene, room, people, stirring.shifted, model.opinions, seconds);
        rows.forEach(y -> {
            evidence.weighRow(scene, y, people, floor);
            if (grid.isStereo) {
                plainStretches.reweighRow(scene, y, evidence.weights);
            }
        });
        outline.find(scene, evidence.weights, taken);
        pinholes.close(scene, room, people, taken);
        findBlobs(scene, anyReleased);
        lineage.link(blobs, earlierBlobs, seconds);
        if (goal == Goal.PEOPLE) {
            judge.acceptPeople(blobs, earlierBlobs);
        } else {
            judge.acceptAll(blobs);
        }
        for (int i = 0; i < blobs.count() && goal == Goal.PEOPLE; i++) {
            if (judge.isFurniture(blobs.get(i), blobs)) {
                absorb(scene, i);
            }
        }
        keepAccepted();
        return people;
    }

    /** Learns the room from the scene in which people were last found. It leaves them as they are, and uses no workers. */
    public void learn(Scene scene, float seconds) {
        reconsiderTaken(scene);
        room.learn(scene, taken, continuations.cells, Math.min(LONGEST_LESSON_SECONDS, seconds), goal == Goal.PEOPLE);
    }

    /** The evidence of the last scene, cell by cell. */
    int[] weights() {
        return evidence.weights;
    }

    /** Takes for room, without more patience, whatever rested in the last scene and is not known for a person. */
    public void settle(Scene last) {
        for (int i = 0; i < blobs.count() && goal == Goal.PEOPLE; i++) {
            if (blobs.get(i).restingSeconds > 0 && !judge.mayBeSomeone(blobs.get(i), blobs)) {
                absorb(last, i);
            }
        }
        keepAccepted();
    }

    /** What has moved is expected to be a person from now on. */
    private boolean releaseMoved(Scene scene, float seconds) {
        sinceMotionCheck += seconds;
        if (goal != Goal.PEOPLE || sinceMotionCheck < MOTION_CHECK_SECONDS) {
            return false;
        }
        sinceMotionCheck = 0;
        stirring.compare(scene);
        boolean any = moved.release(scene, room, floor, people, released);
        stirring.remember(scene);
        if (!any) {
            return false;
        }
        for (int i = 0; i < grid.size; i++) {
            if (released[i] > 0) {
                people[i] = scene.nearness[i];
                continuations.grant(i, released[i]);
            }
        }
        return true;
    }

    private void findBlobs(Scene scene, boolean anyReleased) {
        Blobs spare = earlierBlobs;
        earlierBlobs = blobs;
        blobs = spare;
        regions.connect(taken, null);
        blobs.fill(regions);
        bodyDepth.find(scene, evidence.weights, blobs, people);
        blobs.measure(people);
        for (int run = 0; run < blobs.runCount(); run++) {
            countSigns(blobs.get(blobs.label(run)), blobs.start(run), blobs.end(run), anyReleased);
        }
    }

    private void countSigns(Blob blob, int from, int to, boolean anyReleased) {
        boolean mayBeFlicker = !judge.isBody(blob);
        for (int i = from; i < to; i++) {
            if (people[i] > 0) {
                blob.sightedCells += model.opinions[i] > 0.5f ? 1 : 0;
                blob.shiftedCells += stirring.shifted[i] ? 1 : 0;
                blob.doubtfulCells += mayBeFlicker && room.mayFlicker(i) ? 1 : 0;
                blob.isReleased |= anyReleased && released[i] > 0;
            }
        }
    }

    /**
     * A person behind what was learned shows that it was no room. And a cell that is taken for its colour alone, lies at the
     * room's depth and does not change is learned all the same, or a stale colour would cling to a person for ever.
     */
    private void reconsiderTaken(Scene scene) {
        for (int run = 0; run < blobs.runCount(); run++) {
            reconsiderTaken(scene, blobs.start(run), blobs.end(run));
        }
    }

    private void reconsiderTaken(Scene scene, int from, int to) {
        for (int i = from; i < to; i++) {
            if (room.relations[i] == RoomDepth.BEHIND
                    && people[i] > 0
                    && continuations.cells[i]
                    && room.depth.isTrusted(i)
                    && !room.looksSame(i)) {
                room.forget(i);
            } else if (taken[i]
                    && !continuations.cells[i]
                    && model.opinions[i] <= 0
                    && isAtRoom(scene, i)
                    && stirring.change(scene, i) == 0) {
                taken[i] = false;
            }
        }
    }

    private boolean isAtRoom(Scene scene, int cell) {
        return scene.measured[cell]
                && (room.relations[cell] == RoomDepth.BEHIND
                        || (RoomDepth.isAtRoom(room.relations[cell]) && evidence.weights[cell] < Evidence.FIRM));
    }

    private void absorb(Scene scene, int blob) {
        blobs.get(blob).isAccepted = false;
        for (int i = 0; i < grid.size; i++) {
            if (blobs.labels[i] == blob) {
                room.adopt(scene, i);
            }
        }
    }

    /** A blob with firm depth that is not accepted yet may still turn out a person, so the room does not learn it. */
    private void keepAccepted() {
        Arrays.fill(taken, false);
        for (int run = 0; run < blobs.runCount(); run++) {
            Blob blob = blobs.get(blobs.label(run));
            Arrays.fill(taken, blobs.start(run), blobs.end(run), blob.isAccepted || judge.isPending(blob));
            if (!blob.isAccepted) {
                Arrays.fill(people, blobs.start(run), blobs.end(run), 0);
            }
        }
    }
}
