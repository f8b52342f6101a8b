package org.voxtouch.vision.pipeline;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthSample;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.pipeline.layout.FloorVote;
import org.voxtouch.vision.pipeline.people.segment.People;
import org.voxtouch.vision.pipeline.people.segment.PeopleFinder;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.RoomScan;

/** A finder of people that knows a room, and that room's floor. */
final class LearnedRoom {
    /** Sights of people vote on the floor this far apart, so that each shows another pose. */
    private static final float SECONDS_PER_VOTE = 0.5f;

    private PeopleFinder finder;

    private Grid grid;
    private final FloorVote floors;
    private final boolean isLive;
    private @Nullable Floor floor;
    private float secondsSinceVote;
    private @Nullable CompletableFuture<PeopleFinder> spare;
    private @Nullable Grid spareGrid;

    /** @param isLive whether people may yet show that the floor is another plane */
    LearnedRoom(PeopleFinder finder, Grid grid, FloorVote floors, boolean isLive) {
        this.finder = finder;
        this.grid = grid;
        this.floors = floors;
        this.isLive = isLive;
        floor = floors.floor();
        finder.setFloor(floor);
    }

    PeopleFinder finder() {
        return finder;
    }

    /** Whether frames of a grid can be taken without a wait. If not, a thread of its own starts to make their finder. */
    boolean isPreparedFor(Grid next) {
        return spareFor(next).isDone();
    }

    private CompletableFuture<PeopleFinder> spareFor(Grid next) {
        if (spare == null || spareGrid != next) {
            PeopleFinder model = finder;
            spare = Background.start("voxtouch-detail", () -> model.blankOn(next));
            spareGrid = next;
        }
        return spare;
    }

    /** Call with each frame before its people are found. Its cells may have another size than the last one's. */
    void follow(CellFrame frame) {
        if (frame.grid != grid) {
            grid = frame.grid;
            finder = spareFor(grid).join().takeOver(finder, frame);
            spare = null;
            finder.setFloor(floor);
        }
    }

    /** As known by now. A live room is often learned empty, and only later does someone stand on its floor. */
    @Nullable
    Floor floor() {
        return floor;
    }

    /** Not while the room is being learned from a frame. */
    RoomScan scan() {
        float[] depth = finder.roomInverseDepth().clone();
        for (int i = 0; i < depth.length; i++) {
            depth[i] = depth[i] > 0 ? 1 / depth[i] : 0;
        }
        return new RoomScan(grid.camera, depth);
    }

    /**
     * Returns whether the people have shown that the floor is another plane.
     *
     * @param seconds since the last frame
     */
    boolean voteOnFloor(People people, float seconds) {
        secondsSinceVote += seconds;
        if (secondsSinceVote < SECONDS_PER_VOTE || !isLive) {
            return false;
        }
        secondsSinceVote = 0;
        if (floors.isOpen()) {
            floors.add(new DepthSample(grid, people.inverseDepth));
        }
        if (Objects.equals(floor, floors.floor())) {
            return false;
        }
        floor = floors.floor();
        finder.setFloor(floor);
        return true;
    }
}
