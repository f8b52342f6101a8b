package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where people go on over a room that cannot tell: one that was never seen, or was learned too near. There, a surface
 * is a person's if enough of it stands before the known room, or was a person a moment ago.
 *
 * <p>The latter alone would keep a mistake for ever. So it holds for a time that the surface has earned by moving.
 */
final class Continuations {
    private static final float LEAST_SHARE = 0.2f;
    private static final int LEAST_CELLS = 12;

    /** How far a person may have come or gone since the last scene. */
    private static final float STRIDE_METRES = 0.2f;

    /** What a surface has when it is first found to move, or while the model sees it. */
    static final float FIRST_SECONDS = 3;

    /** The most that it can earn, and what it has once a depth camera has seen it leave its place. */
    static final float MOST_SECONDS = 3600;

    /** It earns this with each scene in which it stands before the known room, or this share of its pattern shifts. */
    private static final float EARNED_SECONDS = 1;

    private static final float SHIFTED_SHARE = 0.02f;

    private static final class Surface {
        int measured;
        int inFront;
        int shifted;
        int sighted;
        int followed;
        float seconds;

        void add(Surface part) {
            measured += part.measured;
            inFront += part.inFront;
            shifted += part.shifted;
            sighted += part.sighted;
            followed += part.followed;
            seconds += part.seconds;
        }
    }

    /** The cells on such surfaces. */
    final boolean[] cells;

    private final Grid grid;
    private final Rows rows;
    private final Regions regions;
    private final float[] credit;
    /** One for each run of cells. That of a region's first run takes up the others. */
    private final List<Surface> surfaces = new ArrayList<>();

    Continuations(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        regions = new Regions(grid, rows);
        cells = new boolean[grid.size];
        credit = new float[grid.size];
    }

    void grant(int cell, float seconds) {
        credit[cell] = Math.max(credit[cell], seconds);
    }

    /** @param people the nearness of whoever was found last */
    void find(Scene scene, Room room, float[] people, boolean[] shifted, float[] opinions, float seconds) {
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                cells[i] = scene.nearness[i] > 0 && room.relations[i] != RoomDepth.AT && !room.patterns.isSame(i);
            }
        });
        regions.connect(cells, scene.nearness);
        while (surfaces.size() < regions.runCount()) {
            surfaces.add(new Surface());
        }
        rows.forEachOf(regions.runCount(), run -> count(run, scene, room, people, shifted, opinions));
        for (int run = 0; run < regions.runCount(); run++) {
            if (!regions.isFirst(run)) {
                surfaces.get(regions.firstWith(run)).add(surfaces.get(run));
            }
        }
        Arrays.fill(credit, 0);
        for (int run = 0; run < regions.runCount(); run++) {
            Surface surface = surfaces.get(regions.firstWith(run));
            if (regions.isFirst(run)) {
                surface.seconds = remaining(surface, seconds);
            }
            if (surface.seconds > 0) {
                Arrays.fill(credit, regions.start(run), regions.end(run), surface.seconds);
            } else {
                Arrays.fill(cells, regions.start(run), regions.end(run), false);
            }
        }
    }

    private void count(int run, Scene scene, Room room, float[] people, boolean[] shifted, float[] opinions) {
        Surface surface = surfaces.get(run);
        surface.seconds = surface.measured = surface.inFront = surface.shifted = surface.sighted = surface.followed = 0;
        for (int i = regions.start(run), end = regions.end(run); i < end; i++) {
            if (scene.measured[i]) {
                float seen = scene.nearness[i];
                boolean isFollowed = Math.abs(seen - people[i]) <= STRIDE_METRES * seen * people[i] && credit[i] > 0;
                surface.measured++;
                surface.inFront += room.relations[i] == RoomDepth.IN_FRONT && !room.looksSame(i) ? 1 : 0;
                surface.shifted += shifted[i] ? 1 : 0;
                surface.sighted += opinions[i] > 0.5f ? 1 : 0;
                surface.followed += isFollowed ? 1 : 0;
                surface.seconds += isFollowed ? credit[i] : 0;
            }
        }
    }

    private static float remaining(Surface surface, float passed) {
        float least = Math.max(LEAST_CELLS, LEAST_SHARE * surface.measured);

        float earned =
                surface.inFront >= least || surface.shifted > SHIFTED_SHARE * surface.measured ? EARNED_SECONDS : 0;
        float kept = surface.followed + surface.inFront < least || surface.followed == 0
                ? 0
                : Math.min(MOST_SECONDS, surface.seconds / surface.followed + earned - passed);
        return Math.max(kept, surface.sighted >= least ? FIRST_SECONDS : surface.inFront >= least ? EARNED_SECONDS : 0);
    }
}
