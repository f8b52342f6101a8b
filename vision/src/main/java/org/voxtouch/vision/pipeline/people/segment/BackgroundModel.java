package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * The room in depth and colour, as learned from all that was not a person. A frame only reads it, once it has been brought
 * to that frame's exposure.
 */
final class BackgroundModel {
    /** People have soft edges and carry a seam of shade, which must not be learned. */
    private static final int MARGIN_CELLS = 2;

    /** How far a limb gets in a frame: 3 m/s at 2 m, and 30 frames a second. */
    private static final float REACH_RADIANS = 0.05f;

    /** The room changes slowly, so bands of rows take turns to be learned, unless frames are at least this far apart. */
    private static final float RARE_SECONDS = 0.1f;

    private static final int TURNS = 4;
    private static final int TURN_ROWS = 8;

    /** One frame never teaches more than this much watching would, however long ago the last one was. */
    private static final float LONGEST_LESSON_SECONDS = 0.25f;

    /**
     * A frame, with all that was concluded from it.
     *
     * @param supported the cells on a person's surface, which stereo widens beyond the person
     * @param seconds since the frame before; 0 for a frame that may be out of line with the background
     */
    @SuppressWarnings("ArrayRecordComponent") // It hands buffers on, and is never compared.
    record Lesson(CellFrame frame, Residuals residuals, boolean[] supported, Blobs blobs, float seconds) {}

    final BackgroundDepth depth;
    final BackgroundColor color;

    private final Grid grid;
    private final Rows rows;
    private final boolean takesNearer;
    private final Exposure exposure = new Exposure();
    private final PatternMatch patterns;
    private final Residuals residuals;

    /** The cells that may have been people in the last frame. */
    private final boolean[] occupied;

    private int turn;

    /** @param takesNearer whether something that has come before the room can become part of it */
    BackgroundModel(CellFrame first, Rows rows, boolean takesNearer) {
        this.rows = rows;
        this.takesNearer = takesNearer;
        grid = first.grid;
        depth = new BackgroundDepth(grid, rows);
        color = new BackgroundColor(grid, rows);
        patterns = new PatternMatch(grid, rows);
        residuals = new Residuals(grid);
        occupied = new boolean[grid.size];
        for (int i = 0; i < grid.size; i++) {
            adopt(first, i);
        }
        depth.guess();
    }

    /**
     * Takes what a model on another grid knows. Stereo draws outlines differently on each grid, so away from people the next
     * frame keeps its say, and only the trust is inherited.
     */
    void takeOver(BackgroundModel other, Resampling cells, CellFrame next) {
        boolean[] isHidden = other.nearPeople();
        rows.forEach(y -> {
            for (int i = y * grid.width; i < (y + 1) * grid.width; i++) {
                int source = cells.sourceOf(i);
                adopt(next, i);
                occupied[i] = other.occupied[source];
                depth.inherit(i, other.depth, source, isHidden[source]);
                color.inherit(i, other.color, source, isHidden[source]);
            }
        });
        depth.guess();
    }

    /** The cells that people may reach in the next frame. */
    private boolean[] nearPeople() {
        boolean[] near = new boolean[grid.size];
        int reach = (int) (REACH_RADIANS * grid.camera.fx()) + MARGIN_CELLS;
        for (int i = 0; i < grid.size; i++) {
            int x = i % grid.width;
            int y = i / grid.width;
            near[i] |= occupied[i];
            if (occupied[i]
                    && !(occupied[grid.nearestCell(x - 1, y)]
                            && occupied[grid.nearestCell(x + 1, y)]
                            && occupied[grid.nearestCell(x, y - 1)]
                            && occupied[grid.nearestCell(x, y + 1)])) {
                for (int row = y - reach; row <= y + reach; row++) {
                    Arrays.fill(near, grid.nearestCell(x - reach, row), grid.nearestCell(x + reach, row) + 1, true);
                }
            }
        }
        return near;
    }

    /** The result is valid until the next call. */
    Residuals compare(CellFrame frame) {
        residuals.discarded.clear();
        rows.forEach(y -> depth.compare(frame, y, residuals.depth));
        if (grid.sensor.hasAlignedColor()) {
            boolean isExposedAnew = exposure.measure(frame, color, residuals.depth, occupied);
            rows.forEach(y -> {
                if (isExposedAnew) {
                    color.expose(exposure, y);
                }
                color.compare(frame, y, residuals.color);
            });
            patterns.compare(frame.brightness, color.brightness, residuals.pattern);
        }
        return residuals;
    }

    void update(Lesson lesson) {
        CellList people = lesson.residuals.discarded;
        for (int k = 0; k < people.size(); k++) {
            depth.forget(people.get(k));
            color.forget(people.get(k));
        }
        absorbFurniture(lesson);
        forgetBehindPeople(lesson);

        lesson.blobs.markOccupied(occupied);
        float seconds = Math.min(LONGEST_LESSON_SECONDS, lesson.seconds);
        int turns = seconds < RARE_SECONDS ? TURNS : 1;
        turn = (turn + 1) % turns;
        for (int y = 0; y < grid.height && seconds > 0; y++) {
            if (y / TURN_ROWS % turns == turn) {
                learnRow(lesson, y, turns * seconds);
            }
        }
        depth.guessIfDue(seconds);
    }

    void absorbFurniture(Lesson lesson) {
        Blobs blobs = lesson.blobs;
        if (!blobs.has(Blob.State.FURNITURE)) {
            return;
        }
        for (int i = 0; i < grid.size; i++) {
            if (blobs.labels[i] != Regions.NONE && blobs.get(blobs.labels[i]).state == Blob.State.FURNITURE) {
                adopt(lesson.frame, i);
            }
        }
        depth.guess();
    }

    /** Nothing can be seen through the room, so where a person is seen behind it, it was no room. */
    private void forgetBehindPeople(Lesson lesson) {
        Residuals seen = lesson.residuals;
        for (int run = 0; run < lesson.blobs.runCount(); run++) {
            boolean isAvatar = lesson.blobs.get(lesson.blobs.label(run)).state.isAvatar();
            for (int i = lesson.blobs.start(run), end = lesson.blobs.end(run); i < end && isAvatar; i++) {
                if (seen.depth[i] == Residuals.BEHIND
                        && lesson.supported[i]
                        && depth.isTrusted(i)
                        && !seen.looksSame(i)) {
                    depth.forget(i);
                    color.forget(i);
                }
            }
        }
    }

    private void learnRow(Lesson lesson, int y, float seconds) {
        int up = Math.min(y, MARGIN_CELLS) * grid.width;
        int down = Math.min(grid.height - 1 - y, MARGIN_CELLS) * grid.width;
        for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
            boolean isNearSomeone = occupied[i]
                    || occupied[i - up]
                    || occupied[i + down]
                    || occupied[i - Math.min(x, MARGIN_CELLS)]
                    || occupied[i + Math.min(grid.width - 1 - x, MARGIN_CELLS)];
            boolean inFront = lesson.residuals.depth[i] == Residuals.IN_FRONT && lesson.frame.measured[i];
            if (!isNearSomeone && !(inFront && (lesson.supported[i] || !takesNearer))) {
                learn(lesson, i, seconds, inFront);
            }
        }
    }

    /** Colour follows depth: it is kept while something is in front, and replaced when the depth is. */
    private void learn(Lesson lesson, int cell, float seconds, boolean inFront) {
        Residuals seen = lesson.residuals;
        boolean isContested = depth.isTrusted(cell) && (inFront || seen.depth[cell] == Residuals.BEHIND);
        depth.learn(lesson.frame, cell, seconds, seen.looksSame(cell));
        if (!grid.sensor.hasAlignedColor()) {
            return;
        }
        if (isContested && !depth.isTrusted(cell) && !seen.looksSame(cell)) {
            color.adopt(lesson.frame, cell);
        } else if (!inFront || seen.color[cell] <= BackgroundColor.OTHER_LIGHT) {
            color.learn(lesson.frame, cell, seconds, lesson.frame.measured[cell] && seen.isAtBackground(cell));
        }
    }

    private void adopt(CellFrame frame, int cell) {
        depth.adopt(frame, cell, 1);
        color.adopt(frame, cell);
    }
}
