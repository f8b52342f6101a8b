package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** How far the room is at each cell, how much that wavers, and for how long it has held. */
final class RoomDepth {
    // How a cell's depth stands to the room's.
    static final int NO_DEPTH = 0;
    static final int AT = 1;
    static final int IN_FRONT = 2;
    static final int BEHIND = 3;

    /** At the depth of the room close by, or at one that flickers here. Depth edges flicker by that much, and a limb may pass a table's edge. */
    static final int BESIDE = 4;

    /** The room shows no depth here, and this is about the depth of its surroundings. */
    static final int AT_GUESS = 5;

    /** Someone has always stood before the room here. */
    static final int UNSEEN = 6;

    static final int EDGE_CELLS = 2;
    private static final float DEVIATIONS = 3;

    /** A depth that has held for this long yields to a nearer one after as long again. */
    private static final float MOST_TRUST_SECONDS = 2;

    /** One that has held for less may be a mismatch, or the rim of a passer-by. */
    static final float LEAST_TRUST_SECONDS = 0.4f;

    /** Nothing can be seen through the room, so a farther depth wins this much sooner. */
    private static final float FARTHER_HASTE = 4;

    private static final float AVERAGING_SECONDS = 1;

    /** A plain stretch of the room may stand out this far from its surroundings. */
    private static final float GUESS_METRES = 0.2f;

    final float[] nearness;
    final boolean[] unseen;

    /** How far a reading may be from that nearness and agree; negative if none does. The second is so unless it is trusted. */
    final float[] slack;

    final float[] trustedSlack;

    /** The nearness of each cell's surroundings, and how far a reading may be from that. */
    final float[] guesses;

    final float[] guessSlack;

    private final Grid grid;
    private final Rows rows;
    final float[] deviation;
    final float[] trust;
    private final float[] trusted;
    private final Surroundings surroundings;

    RoomDepth(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        slack = new float[grid.size];
        Arrays.fill(slack, -1);
        trustedSlack = slack.clone();
        guesses = new float[grid.size];
        guessSlack = new float[grid.size];
        nearness = new float[grid.size];
        unseen = new boolean[grid.size];
        deviation = new float[grid.size];
        trust = new float[grid.size];
        trusted = new float[grid.size];
        surroundings = new Surroundings(grid);
    }

    /** The nearness of the cells that have held for a while, and 0 elsewhere. Valid until the next call. */
    float[] trusted() {
        for (int i = 0; i < grid.size; i++) {
            trusted[i] = isTrusted(i) ? nearness[i] : 0;
        }
        return trusted;
    }

    boolean isTrusted(int cell) {
        return trust[cell] >= LEAST_TRUST_SECONDS;
    }

    /** Whether a cell has held for as long as counts. */
    boolean isSettled(int cell) {
        return trust[cell] >= MOST_TRUST_SECONDS * 0.9f;
    }

    /** Keeps a cell that is not at rest from becoming settled. */
    void doubt(int cell) {
        trust[cell] = Math.min(trust[cell], MOST_TRUST_SECONDS / 2);
    }

    static boolean isAtRoom(int relation) {
        return relation == AT || relation == BESIDE || relation == AT_GUESS;
    }

    /** Guesses anew at the cells that have no depth. */
    void updateGuesses() {
        surroundings.fit(trusted());
        surroundings.write(guesses);
        for (int i = 0; i < grid.size; i++) {
            guessSlack[i] = 2 * grid.tolerance(guesses[i]) + GUESS_METRES * guesses[i] * guesses[i];
        }
    }

    /** Writes how each cell of a row stands to the room. */
    void compare(Scene scene, int y, int[] relations) {
        int row = y * grid.width;
        int done = 0;
        if (rows.hasVectors() && grid.hasInterior(y, EDGE_CELLS)) {
            compare(scene, y, 0, EDGE_CELLS, relations);
            done = RoomVectorKernel.compareDepths(
                            scene, this, relations, row + EDGE_CELLS, row + grid.width - EDGE_CELLS)
                    - row;
        }
        compare(scene, y, done, grid.width, relations);
    }

    private void compare(Scene scene, int y, int from, int to, int[] relations) {
        for (int x = from, i = y * grid.width + from; x < to; x++, i++) {
            float seen = scene.nearness[i];
            relations[i] = unseen[i] ? UNSEEN : seen == 0 ? NO_DEPTH : holds(i, seen) ? AT : relation(x, y, seen);
        }
    }

    private boolean holds(int cell, float seen) {
        return Math.abs(seen - nearness[cell]) <= trustedSlack[cell];
    }

    private boolean agrees(int cell, float seen) {
        return Math.abs(seen - nearness[cell]) <= slack[cell];
    }

    /** Call when a cell has changed. */
    private void updateSlack(int cell) {
        slack[cell] = nearness[cell] > 0 ? grid.tolerance(nearness[cell]) + DEVIATIONS * deviation[cell] : -1;
        trustedSlack[cell] = isTrusted(cell) ? slack[cell] : -1;
    }

    private int relation(int x, int y, float seen) {
        int cell = y * grid.width + x;
        if (agrees(cell, seen)
                || holds(cell - Math.min(x, EDGE_CELLS), seen)
                || holds(cell + Math.min(grid.width - 1 - x, EDGE_CELLS), seen)
                || holds(cell - Math.min(y, EDGE_CELLS) * grid.width, seen)
                || holds(cell + Math.min(grid.height - 1 - y, EDGE_CELLS) * grid.width, seen)) {
            return BESIDE;
        }
        if (isTrusted(cell)) {
            return seen > nearness[cell] ? IN_FRONT : BEHIND;
        }
        if (isAtGuess(cell, seen)) {
            return AT_GUESS;
        }
        // Where a depth camera sees nothing, the room may be out of its range, however near the surroundings are.
        return seen > guesses[cell] || !grid.isStereo ? IN_FRONT : BEHIND;
    }

    boolean isNearerThanUsual(int cell, float seen) {
        return seen - nearness[cell] > deviation[cell];
    }

    boolean isAtGuess(int cell, float seen) {
        return Math.abs(seen - guesses[cell]) <= guessSlack[cell];
    }

    /**
     * Takes a cell as showing the room for some seconds.
     *
     * @param looksSame whether its colour vouches for what was learned, though it has no depth now
     */
    void learn(Scene scene, int cell, float seconds, boolean looksSame) {
        float seen = scene.nearness[cell];
        unseen[cell] = false;
        if (!scene.measured[cell]) {
            trust[cell] = looksSame && isTrusted(cell) ? trust[cell] : Math.max(0, trust[cell] - seconds / 2);
        } else if (agrees(cell, seen)) {
            trust[cell] = Math.min(MOST_TRUST_SECONDS, trust[cell] + seconds);
            float rate = Math.min(0.5f, seconds / Math.min(AVERAGING_SECONDS, trust[cell]));
            float error = seen - nearness[cell];
            nearness[cell] += rate * error;
            // Capped, or a surface that creeps would widen its own tolerance without end.
            deviation[cell] += rate * (Math.min(Math.abs(error), grid.tolerance(seen)) - deviation[cell]);
        } else {
            trust[cell] -= seen < nearness[cell] ? FARTHER_HASTE * seconds : seconds;
            if (trust[cell] < 0 || nearness[cell] == 0) {
                adopt(scene, cell, seconds);
            }
        }
        updateSlack(cell);
    }

    /** Takes what a cell shows for the room, whatever was there. */
    void adopt(Scene scene, int cell, float trustSeconds) {
        nearness[cell] = scene.measured[cell] ? scene.nearness[cell] : 0;
        deviation[cell] = 0;
        trust[cell] = scene.measured[cell] ? trustSeconds : 0;
        unseen[cell] = false;
        updateSlack(cell);
    }

    /** What was learned here was a person. */
    void forget(int cell) {
        nearness[cell] = trust[cell] = 0;
        unseen[cell] = true;
        updateSlack(cell);
    }
}
