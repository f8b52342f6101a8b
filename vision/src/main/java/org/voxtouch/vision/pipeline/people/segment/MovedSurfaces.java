package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.LevelAxes;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.layout.FloorFinder;
import org.voxtouch.vision.room.Floor;

/**
 * Finds people who were learned as room, because they were there from the start. The room does not move. So when a
 * surface draws back and shows what is behind it, or its pattern shifts while it pushes forward elsewhere, it was no room.
 */
final class MovedSurfaces {
    /** Frames are compared this far apart, so that slow motion shows too. */
    private static final float CHECK_SECONDS = 0.24f;

    /** About two fingers. */
    private static final float LEAST_SQUARE_METRES = 0.0015f;

    /** More than the flicker of a far edge: 24 cells of the usual grid, and never under 8. */
    private static final float LEAST_SHARE_OF_PICTURE = 24f / (320 * 240);

    private static final int LEAST_CELLS = 8;

    /** The share of a surface that must show motion. Some cells of a large one always err. */
    private static final float LEAST_SHARE = 0.01f;

    /** A surface has gone if what is seen now lies this far behind it. */
    private static final float GONE_METRES = 0.15f;

    /** Larger than any person: a wall or a floor, on which patterns of light shift. */
    private static final float LARGEST_SQUARE_METRES = 1.5f;

    /** The contrast of an edge in the picture, in grey levels. */
    private static final float EDGE_LEVELS = 30;

    /** How far from a place that was left the rest of its surface is looked for. */
    private static final float SEARCH_METRES = 0.2f;

    private static final int MOST_SEARCH_CELLS = 24;

    private static final class Surface {
        final Extent extent = new Extent();
        int vacated;
        int shifted;
        int inFront;
        int advanced;
        boolean hasPerson;
        boolean hasMoved;
    }

    /**
     * What has moved. It is valid until the next call.
     *
     * @param mislearned the cells at which the background has just been found to be a moving surface
     * @param credit for each of those, the seconds for which that is believed; 0 for other cells
     * @param shifted for each cell, whether its pattern had shifted at the last check
     */
    @SuppressWarnings("ArrayRecordComponent") // It hands buffers on, and is never compared.
    record Motion(CellList mislearned, float[] credit, boolean[] shifted) {}

    private final Grid grid;
    private final Rows rows;
    private final boolean isWanted;
    private final FrameDifference difference;
    private final Regions regions;
    private final boolean[] members;
    private final GeodesicReach reach;
    private final List<Surface> surfaces = new ArrayList<>();
    private final Motion motion;
    private Matrix3fc toLevel = LevelAxes.over(null);
    private float[] floorLimits;
    private float sinceCheck;

    /** @param isWanted false where the room was learned empty, and nothing in it is ever taken for a person */
    MovedSurfaces(CellFrame first, Rows rows, boolean isWanted) {
        this.rows = rows;
        this.isWanted = isWanted;
        grid = first.grid;
        difference = new FrameDifference(grid, rows);
        difference.remember(first);
        regions = new Regions(grid, rows);
        members = new boolean[grid.size];
        reach = new GeodesicReach(grid);
        motion = new Motion(new CellList(), new float[grid.size], difference.shifted);
        floorLimits = FloorFinder.limits(grid, null);
    }

    /** The floor joins everyone who stands on it, so it is part of no surface. */
    /** Compares the next frames with this one. */
    void restart(CellFrame frame) {
        difference.remember(frame);
    }

    void setFloor(@Nullable Floor floor) {
        toLevel = LevelAxes.over(floor);
        floorLimits = FloorFinder.limits(grid, floor);
    }

    /**
     * @param seconds since the last frame
     * @param avatar the inverse depth of whoever was found last
     * @param error as {@link RigMotion#error} gives it
     */
    Motion find(
            CellFrame frame,
            float seconds,
            BackgroundDepth background,
            Residuals residuals,
            float[] avatar,
            float error) {
        for (int k = 0; k < motion.mislearned.size(); k++) {
            motion.credit[motion.mislearned.get(k)] = 0;
        }
        motion.mislearned.clear();
        sinceCheck += seconds;
        if (isWanted && Float.isFinite(error) && sinceCheck >= CHECK_SECONDS) {
            sinceCheck = 0;
            difference.compare(frame, error);
            check(frame, background, residuals, avatar);
            difference.remember(frame);
        }
        return motion;
    }

    private void check(CellFrame frame, BackgroundDepth background, Residuals residuals, float[] avatar) {
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                members[i] = frame.inverseDepth[i] > floorLimits[i] && !frame.isFlying(i);
            }
        });
        int count = measure(frame);
        List<Surface> found = surfaces.subList(0, count);
        reach.clear();
        findVacated(frame, background, residuals);
        findShifted(frame, background, residuals, avatar);
        found.forEach(surface -> surface.hasMoved = hasMoved(surface));
        if (found.stream().noneMatch(surface -> surface.hasMoved)) {
            return;
        }
        reach.spread(frame, regions);
        for (int i = 0; i < grid.size; i++) {
            if (members[i] && isMislearned(frame, background, residuals, i)) {
                boolean standsOut = reach.isSlender(i)
                        || (!grid.sensor.mismatches()
                                && surfaces.get(regions.labels[i]).extent.hasPersonsSize());
                motion.mislearned.add(i);
                motion.credit[i] = standsOut ? SurfaceSupport.MOST_SECONDS : SurfaceSupport.FIRST_SECONDS;
            }
        }
    }

    /** A surface of a person's size has moved as a whole. A larger one may run on into furniture. */
    private boolean isMislearned(CellFrame frame, BackgroundDepth background, Residuals residuals, int cell) {
        Surface surface = surfaces.get(regions.labels[cell]);
        return surface.hasMoved
                && (reach.covers(cell) || (frame.measured[cell] && surface.extent.hasPersonsSize()))
                && residuals.depth[cell] != Residuals.BEHIND
                && !(residuals.depth[cell] == Residuals.IN_FRONT && background.isTrusted(cell));
    }

    private int measure(CellFrame frame) {
        int count = regions.label(members, frame.inverseDepth);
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
            surfaces.get(regions.labels[start])
                    .extent
                    .add(grid, start, end, frame.inverseDepth[(start + end) / 2], toLevel);
        }
        return count;
    }

    /** What has left one place has come to another. If nothing has, it was only next to something that is gone. */
    private boolean hasMoved(Surface surface) {
        float leastCells = Math.max(LEAST_CELLS, LEAST_SHARE_OF_PICTURE * grid.size);
        float least = Math.max(leastCells, LEAST_SQUARE_METRES * surface.extent.cells / surface.extent.area);
        // Stereo seems to see through the room where it fails on someone blurred, but no pattern shifts then.
        boolean mayHaveLeft = surface.shifted > 0 || !grid.sensor.mismatches();
        return (mayHaveLeft && surface.vacated >= least && surface.inFront >= least / 2)
                || (surface.extent.area <= LARGEST_SQUARE_METRES
                        && surface.shifted >= Math.max(least / 3, LEAST_SHARE * surface.extent.cells)
                        && surface.advanced >= leastCells / 2);
    }

    /** Counts each cell that the room has left for the surface beside it that is still at that depth. */
    private void findVacated(CellFrame frame, BackgroundDepth background, Residuals residuals) {
        for (int i = 0; i < grid.size; i++) {
            float was = background.inverseDepth[i];
            if (frame.measured[i]
                    && background.isTrusted(i)
                    && frame.inverseDepth[i] < Grid.behind(was, GONE_METRES) - 2 * grid.tolerance(was)
                    && (!grid.sensor.mismatches() || isRevealed(residuals, i))) {
                int rest = restOf(frame, residuals, i, was);
                if (rest >= 0) {
                    surfaces.get(regions.labels[rest]).vacated++;
                    reach.startAt(rest);
                }
            }
        }
    }

    /** Stereo's depth flickers where the picture has not changed. */
    private static boolean isRevealed(Residuals residuals, int cell) {
        return residuals.depth[cell] == Residuals.BEHIND
                && residuals.color[cell] >= BackgroundColor.OTHER_LIGHT
                && !residuals.hasSamePattern(cell);
    }

    private int restOf(CellFrame frame, Residuals residuals, int cell, float inverseDepth) {
        int x = cell % grid.width;
        float farthest = Math.min(MOST_SEARCH_CELLS, SEARCH_METRES / grid.metres(inverseDepth));
        for (int distance = 1; distance <= farthest; distance++) {
            for (int direction = 0; direction < 4; direction++) {
                int signed = direction % 2 == 0 ? distance : -distance;
                int other = cell + (direction < 2 ? signed : signed * grid.width);
                boolean inside =
                        direction < 2 ? x + signed >= 0 && x + signed < grid.width : other >= 0 && other < grid.size;
                if (inside
                        && members[other]
                        && frame.measured[other]
                        && !residuals.isUnseen(other)
                        && Math.abs(frame.inverseDepth[other] - inverseDepth) <= 2 * grid.tolerance(inverseDepth)) {
                    // Depth edges flicker by a cell or two.
                    return distance > BackgroundDepth.EDGE_CELLS || residuals.depth[cell] == Residuals.BEHIND
                            ? other
                            : -1;
                }
            }
        }
        return -1;
    }

    /** Where a known person joins the room, as feet do the floor, they explain what shifts there, unless that has never been at rest. */
    private void findShifted(CellFrame frame, BackgroundDepth background, Residuals residuals, float[] avatar) {
        for (int i = 0; i < grid.size; i++) {
            if (avatar[i] > 0 && members[i] && residuals.depth[i] == Residuals.IN_FRONT) {
                surfaces.get(regions.labels[i]).hasPerson = true;
            }
        }
        for (int i = 0; i < grid.size; i++) {
            if (members[i] && frame.measured[i]) {
                Surface surface = surfaces.get(regions.labels[i]);
                surface.inFront += residuals.depth[i] == Residuals.IN_FRONT ? 1 : 0;
                surface.advanced += difference.isNewlyCovered(frame, i) ? 1 : 0;
                if (difference.shifted[i]
                        && residuals.isAtBackground(i)
                        && !(surface.hasPerson && background.isSettled(i))) {
                    surface.shifted++;
                    if (difference.change(frame, i) != 0 && !isOnEdge(frame, i)) {
                        reach.startAt(i);
                    }
                }
            }
        }
    }

    /** A cell on an edge of the picture mixes two things, of which only one need have moved. */
    private boolean isOnEdge(CellFrame frame, int cell) {
        return cell < grid.width
                || cell >= grid.size - grid.width
                || Math.max(frame.contrast(cell - 1, cell + 1), frame.contrast(cell - grid.width, cell + grid.width))
                        > EDGE_LEVELS;
    }
}
