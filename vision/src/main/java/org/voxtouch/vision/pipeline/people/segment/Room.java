package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** The room in depth and colour, as learned so far from all that was not a person, and how a scene differs from it. */
final class Room {
    /** People have soft edges and carry a seam of shade, which must not be learned. */
    private static final int MARGIN_CELLS = 2;

    /** The room changes slowly, so the rows take turns to be learned, unless scenes are at least this far apart. */
    private static final float RARE_SECONDS = 0.1f;

    private static final int TURNS = 4;
    private static final int TURN_ROWS = 8;
    private static final float GUESSING_SECONDS = 0.3f;

    // The bits of a tone. Vector kernels count on the first two being neighbours.
    static final int JUST_SAME = 1;
    static final int CLEARLY_OTHER = 2;
    static final int ALIKE = 4;

    // The changes of colour at which tones part.
    static final float JUST_SAME_CHANGE = 0.8f;
    static final float CLEAR_TINT = 2;
    static final float CLEAR_LIGHT = 3;

    final RoomDepth depth;

    /** How each cell of the scene last compared stands to the room, as {@link RoomDepth} names it. */
    final int[] relations;

    /** How it differs in colour, as {@link RoomColors#compare} says. A depth camera's colours are not used. */
    final float[] lighter;

    final float[] tinted;

    /** What those two come to. */
    final int[] tones;

    final Patterns patterns;

    private final Grid grid;
    private final Rows rows;
    private final RoomColors colors;
    private final Exposure exposure = new Exposure();
    private int turn;
    private float sinceGuesses = GUESSING_SECONDS;

    Room(Grid grid, Rows rows) {
        this.rows = rows;
        this.grid = grid;
        depth = new RoomDepth(grid, rows);
        colors = new RoomColors(grid);
        patterns = new Patterns(grid, rows);
        relations = new int[grid.size];
        lighter = new float[grid.size];
        tinted = new float[grid.size];
        tones = new int[grid.size];
        Arrays.fill(tinted, RoomColors.UNKNOWN);
    }

    /** @param people the nearness of whoever was found last */
    void compare(Scene scene, float[] people) {
        if (sinceGuesses >= GUESSING_SECONDS) {
            depth.updateGuesses();
            sinceGuesses = 0;
        }
        rows.forEach(y -> depth.compare(scene, y, relations));
        if (grid.isStereo) {
            boolean changed = exposure.measure(scene, colors, relations, people);
            rows.forEach(y -> {
                if (changed) {
                    colors.expose(exposure, y);
                }
                compareColors(scene, y * grid.width, (y + 1) * grid.width);
            });
            patterns.compare(scene.brightness, colors.brightness);
        }
    }

    private void compareColors(Scene scene, int from, int to) {
        int done = rows.hasVectors() ? RoomVectorKernel.compareColors(scene, colors, this, from, to) : from;
        colors.compare(scene, done, to, lighter, tinted);
        for (int i = rows.hasVectors() ? RoomVectorKernel.tones(this, from, to) : from; i < to; i++) {
            tones[i] = tone(lighter[i], tinted[i]);
        }
    }

    static int tone(float light, float tint) {
        if (tint > CLEAR_TINT || light > CLEAR_LIGHT) {
            return CLEARLY_OTHER;
        }
        float larger = Math.max(light, tint);
        return tint < 0 || larger >= 1 ? 0 : larger < JUST_SAME_CHANGE ? ALIKE | JUST_SAME : ALIKE;
    }

    /** Whether a cell's colour is known, and it or the pattern around it is the room's. */
    boolean looksSame(int cell) {
        return (tones[cell] & ALIKE) != 0 || (patterns.isSame(cell) && tinted[cell] >= 0);
    }

    /** Whether depth before the room may be a false reading: stereo's where colour and pattern are much as they were, a depth camera's where it sees no room. */
    boolean mayFlicker(int cell) {
        return grid.isStereo
                ? tinted[cell] >= 0 && !isClearlyOther(cell) && !patterns.isOther(cell)
                : !depth.isTrusted(cell) && !depth.unseen[cell];
    }

    boolean isJustSame(int cell) {
        return (tones[cell] & JUST_SAME) != 0;
    }

    boolean isClearlyOther(int cell) {
        return (tones[cell] & CLEARLY_OTHER) != 0;
    }

    /**
     * Learns from the scene last compared.
     *
     * @param taken the cells that may be people
     * @param continued those on a person's surface, which stereo widens beyond the person
     * @param keepsNearer whether something that has come before the room can become part of it
     */
    void learn(Scene scene, boolean[] taken, boolean[] continued, float seconds, boolean keepsNearer) {
        sinceGuesses += seconds;
        int turns = seconds < RARE_SECONDS ? TURNS : 1;
        turn = (turn + 1) % turns;
        for (int y = 0; y < grid.height; y++) {
            if (y / TURN_ROWS % turns == turn) {
                learnRow(scene, y, taken, continued, turns * seconds, keepsNearer);
            }
        }
    }

    private void learnRow(
            Scene scene, int y, boolean[] taken, boolean[] continued, float seconds, boolean keepsNearer) {
        int up = Math.min(y, MARGIN_CELLS) * grid.width;
        int down = Math.min(grid.height - 1 - y, MARGIN_CELLS) * grid.width;
        for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
            boolean isNearSomeone = taken[i]
                    || taken[i - up]
                    || taken[i + down]
                    || taken[i - Math.min(x, MARGIN_CELLS)]
                    || taken[i + Math.min(grid.width - 1 - x, MARGIN_CELLS)];
            boolean inFront = relations[i] == RoomDepth.IN_FRONT && scene.measured[i];
            if (!isNearSomeone && !(inFront && (continued[i] || !keepsNearer))) {
                learn(scene, i, seconds, inFront);
            }
        }
    }

    private void learn(Scene scene, int cell, float seconds, boolean inFront) {
        boolean isReplaced = depth.isTrusted(cell) && (inFront || relations[cell] == RoomDepth.BEHIND);
        depth.learn(scene, cell, seconds, looksSame(cell));
        if (!grid.isStereo) {
            return;
        }
        if (isReplaced && !depth.isTrusted(cell) && !looksSame(cell)) {
            colors.adopt(scene, cell);
        } else if (!inFront || tinted[cell] < 1) {
            colors.learn(scene, cell, seconds);
        }
    }

    /** Takes what a cell shows for the room, at once. */
    void adopt(Scene scene, int cell) {
        depth.adopt(scene, cell, 1);
        colors.adopt(scene, cell);
        sinceGuesses = GUESSING_SECONDS;
    }

    /** What was learned at a cell was a person. */
    void forget(int cell) {
        depth.forget(cell);
        colors.forget(cell);
        relations[cell] = RoomDepth.UNSEEN;
        lighter[cell] = tones[cell] = 0;
        tinted[cell] = RoomColors.UNKNOWN;
    }
}
