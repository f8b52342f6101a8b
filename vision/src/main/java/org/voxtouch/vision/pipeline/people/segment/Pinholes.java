package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** Closes the small holes in what is taken for people, unless the room is measured through them. */
final class Pinholes {
    /** Less than the gap under an arm that is set on the hip. */
    private static final float LARGEST_SQUARE_METRES = 0.008f;

    private static final float MOST_ROOM_SHARE = 0.25f;

    private final Grid grid;
    private final Regions regions;
    private final boolean[] open;

    /** By a hole's first cell: how many of its cells show the room, or more than it has if it must stay open. */
    private final int[] roomCells;

    Pinholes(Grid grid, Rows rows) {
        this.grid = grid;
        regions = new Regions(grid, rows);
        open = new boolean[grid.size];
        roomCells = new int[grid.size];
    }

    /** @param before the nearness of whoever was found last */
    void close(Scene scene, Room room, float[] before, boolean[] taken) {
        for (int i = 0; i < grid.size; i++) {
            open[i] = !taken[i];
        }
        regions.connect(open, null);
        for (int run = 0; run < regions.runCount(); run++) {
            int first = regions.firstCellWith(run);
            if (regions.isFirst(run)) {
                roomCells[first] = isSmall(scene, before, run) ? 0 : grid.size;
            }
            if (roomCells[first] < grid.size) {
                roomCells[first] += roomCells(scene, room, regions.start(run), regions.end(run));
            }
        }
        for (int run = 0; run < regions.runCount(); run++) {
            if (roomCells[regions.firstCellWith(run)] <= MOST_ROOM_SHARE * regions.cellsWith(run)) {
                Arrays.fill(taken, regions.start(run), regions.end(run), true);
            }
        }
    }

    private boolean isSmall(Scene scene, float[] before, int firstRun) {
        int above = regions.start(firstRun) - grid.width;
        float nearness = above < 0 ? 0 : before[above] > 0 ? before[above] : scene.nearness[above];
        return nearness > 0
                && regions.cellsWith(firstRun) * grid.metres(nearness) * grid.metres(nearness) <= LARGEST_SQUARE_METRES;
    }

    private int roomCells(Scene scene, Room room, int start, int end) {
        if (start % grid.width == 0 || end % grid.width == 0 || end > grid.size - grid.width) {
            return grid.size;
        }
        int count = 0;
        for (int i = start; i < end; i++) {
            count += room.patterns.isSame(i) || (scene.measured[i] && room.relations[i] == RoomDepth.AT) ? 1 : 0;
        }
        return count;
    }
}
