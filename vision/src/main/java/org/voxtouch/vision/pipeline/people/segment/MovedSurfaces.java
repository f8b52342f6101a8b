package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds people who were learned as room, because they were there from the start. The room does not move. So when a
 * surface draws back and shows what is behind it, or its pattern shifts while it pushes forward elsewhere, it was no room.
 */
final class MovedSurfaces {
    /** About two fingers. */
    private static final float LEAST_SQUARE_METRES = 0.0015f;

    private static final int LEAST_CELLS = 24;

    /** A surface has gone if what is seen now lies this far behind it. */
    private static final float GONE_METRES = 0.15f;

    /** Larger than any person: a wall or a floor, on which patterns of light shift. */
    private static final float LARGEST_SQUARE_METRES = 1.5f;

    /** The contrast of an edge in the picture, in grey levels. */
    private static final float EDGE_LEVELS = 30;

    /** The least share of the picture that a revealed surface covers. */
    private static final float BACKDROP_SHARE = 0.02f;

    /** How far from a place that was left the rest of its surface is looked for. */
    private static final int SEARCH_CELLS = 8;

    private static final class Surface {
        final Extent extent = new Extent();
        int vacated;
        int shifted;
        int inFront;
        int advanced;
        boolean hasPerson;
        boolean hasMoved;
    }

    private final Grid grid;
    private final Rows rows;
    private final Stirring stirring;
    private final Regions regions;
    private final boolean[] members;
    private final Reach reach;
    private final List<Surface> surfaces = new ArrayList<>();

    MovedSurfaces(Grid grid, Rows rows, Stirring stirring) {
        this.stirring = stirring;
        this.grid = grid;
        this.rows = rows;
        regions = new Regions(grid, rows);
        members = new boolean[grid.size];
        reach = new Reach(grid);
    }

    /** Has the room forget what has moved, and gives each such cell the seconds for which that is believed. Returns whether there are any. */
    boolean release(Scene scene, Room room, FloorMask floor, float[] people, float[] released) {
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                members[i] = scene.nearness[i] > 0 && !floor.holds(i, scene.nearness[i]) && !isSmeared(scene, i);
            }
        });
        int count = measure(scene);
        reach.clear();
        findVacated(scene, room);
        findShifted(scene, room, people);
        boolean any = false;
        for (int i = 0; i < count; i++) {
            Surface surface = surfaces.get(i);
            surface.hasMoved = hasMoved(surface);
            any |= surface.hasMoved;
        }
        if (!any) {
            return false;
        }
        reach.spread(scene, regions);
        for (int i = 0; i < grid.size; i++) {
            released[i] = members[i] ? release(scene, room, i, surfaces.get(regions.labels[i])) : 0;
        }
        for (int i = 2 * grid.width; !grid.isStereo && i < grid.size - 2 * grid.width; i++) {
            if (!members[i] && RoomDepth.isAtRoom(room.relations[i]) && !floor.holds(i, scene.nearness[i])) {
                releaseRim(scene, room, i, released);
            }
        }
        return true;
    }

    /** The cells along an outline were left out of every surface. They go with the one whose depth they have. */
    private void releaseRim(Scene scene, Room room, int cell, float[] released) {
        for (int direction = 0; direction < 4 && released[cell] == 0; direction++) {
            int other = cell + (direction % 2 == 0 ? 2 : -2) * (direction < 2 ? 1 : grid.width);
            if (members[other] && released[other] > 0 && grid.joins(scene.nearness[cell], scene.nearness[other])) {
                released[cell] = released[other];
                room.forget(cell);
            }
        }
    }

    private float release(Scene scene, Room room, int cell, Surface surface) {
        boolean isReached = reach.covers(cell) || (scene.measured[cell] && surface.extent.hasPersonsSize());
        boolean inFront = room.relations[cell] == RoomDepth.IN_FRONT;
        if (!surface.hasMoved
                || !isReached
                || room.relations[cell] == RoomDepth.BEHIND
                || (inFront && room.depth.isTrusted(cell))) {
            return 0;
        }
        if (!inFront || room.looksSame(cell)) {
            room.forget(cell);
        }
        boolean standsOut = surface.extent.hasPersonsSize() || reach.isSlender(cell);
        return !grid.isStereo && standsOut ? Continuations.MOST_SECONDS : Continuations.FIRST_SECONDS;
    }

    /** A depth camera draws an outline as a steep ramp, which would join a person to the wall. */
    private boolean isSmeared(Scene scene, int cell) {
        int down = 2 * grid.width;
        return !grid.isStereo
                && cell >= down
                && cell < grid.size - down
                && (isRamp(scene.nearness, cell, 2) || isRamp(scene.nearness, cell, down));
    }

    private boolean isRamp(float[] nearness, int cell, int step) {
        float before = nearness[cell - step];
        float after = nearness[cell + step];
        return before > 0 && after > 0 && !grid.joins(before, after);
    }

    private int measure(Scene scene) {
        int count = regions.label(members, scene.nearness);
        for (int i = 0; i < count; i++) {
            if (i == surfaces.size()) {
                surfaces.add(new Surface());
            }
            Surface surface = surfaces.get(i);
            surface.extent.clear();
            surface.hasPerson = false;
            surface.vacated = surface.inFront = surface.shifted = surface.advanced = 0;
        }
        for (int run = 0; run < regions.runCount(); run++) {
            int start = regions.start(run);
            int end = regions.end(run);
            surfaces.get(regions.labels[start]).extent.add(grid, start, end, scene.nearness[(start + end) / 2]);
        }
        return count;
    }

    /** What has left one place has come to another. If nothing has, it was only next to something that is gone. */
    private boolean hasMoved(Surface surface) {
        float least = Math.max(LEAST_CELLS, LEAST_SQUARE_METRES * surface.extent.cells / surface.extent.area);
        return (surface.vacated >= least && surface.inFront >= least / 2)
                || (surface.extent.area <= LARGEST_SQUARE_METRES
                        && surface.shifted >= Math.max(least / 3, surface.extent.cells / 100f)
                        && surface.advanced >= LEAST_CELLS / 2);
    }

    /** Counts each cell that the room has left for the surface beside it that is still at that depth. */
    private void findVacated(Scene scene, Room room) {
        for (int i = 0; i < grid.size; i++) {
            float was = room.depth.nearness[i];
            if (room.relations[i] == RoomDepth.BEHIND
                    && scene.measured[i]
                    && room.depth.isTrusted(i)
                    && scene.nearness[i] < Grid.behind(was, GONE_METRES) - 2 * grid.tolerance(was)
                    && (!grid.isStereo || (room.isClearlyOther(i) && !room.patterns.isSame(i) && isBackdrop(i)))) {
                int rest = restOf(scene, room, i, was);
                if (rest >= 0) {
                    surfaces.get(regions.labels[rest]).vacated++;
                    reach.startAt(rest);
                }
            }
        }
    }

    /** Where stereo fails on someone blurred, it makes islands at any depth. What is really revealed is part of something large. */
    private boolean isBackdrop(int cell) {
        return !members[cell] || surfaces.get(regions.labels[cell]).extent.cells >= BACKDROP_SHARE * grid.size;
    }

    private int restOf(Scene scene, Room room, int cell, float nearness) {
        int x = cell % grid.width;
        for (int distance = 1; distance <= SEARCH_CELLS; distance++) {
            for (int direction = 0; direction < 4; direction++) {
                int signed = direction % 2 == 0 ? distance : -distance;
                int other = cell + (direction < 2 ? signed : signed * grid.width);
                boolean inside =
                        direction < 2 ? x + signed >= 0 && x + signed < grid.width : other >= 0 && other < grid.size;
                if (inside
                        && members[other]
                        && scene.measured[other]
                        && room.relations[other] != RoomDepth.UNSEEN
                        && Math.abs(scene.nearness[other] - nearness) <= 2 * grid.tolerance(nearness)) {
                    return other;
                }
            }
        }
        return -1;
    }

    /** Where someone touches furniture, their shade falls on it. So what has long been room does not count then. */
    private void findShifted(Scene scene, Room room, float[] people) {
        for (int i = 0; i < grid.size; i += 3) {
            if (members[i] && people[i] > 0 && room.relations[i] == RoomDepth.IN_FRONT) {
                surfaces.get(regions.labels[i]).hasPerson = true;
            }
        }
        for (int i = 0; i < grid.size; i++) {
            if (members[i] && scene.measured[i]) {
                Surface surface = surfaces.get(regions.labels[i]);
                surface.inFront += room.relations[i] == RoomDepth.IN_FRONT ? 1 : 0;
                surface.advanced += stirring.isNewlyCovered(scene, i) ? 1 : 0;
                if (stirring.shifted[i]
                        && RoomDepth.isAtRoom(room.relations[i])
                        && !(surface.hasPerson && room.depth.isSettled(i))) {
                    room.depth.doubt(i);
                    surface.shifted++;
                    if (stirring.change(scene, i) != 0 && !isOnEdge(scene, i)) {
                        reach.startAt(i);
                    }
                }
            }
        }
    }

    /** A cell on an edge of the picture mixes two things, of which only one need have moved. */
    private boolean isOnEdge(Scene scene, int cell) {
        return cell < grid.width
                || cell >= grid.size - grid.width
                || Math.max(scene.contrast(cell - 1, cell + 1), scene.contrast(cell - grid.width, cell + grid.width))
                        > EDGE_LEVELS;
    }
}
