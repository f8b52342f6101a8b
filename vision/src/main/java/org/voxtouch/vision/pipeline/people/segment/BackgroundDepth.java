package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/** How far the room is at each cell, how much that wavers, and for how long it has held. */
final class BackgroundDepth {
    /** How far depth edges flicker. */
    static final int EDGE_CELLS = 2;

    /** A depth that is nearer by this share of the tolerance may be noise, or a shoe, or someone who stands against the wall. */
    static final float JUST_BEFORE_SHARE = 0.5f;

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

    /** A depth camera's projector casts a shadow of no depth beside someone, which is this wide at 1 m. */
    private static final int SHADOW_CELLS = 16;

    private static final float GUESSING_SECONDS = 0.3f;

    final float[] inverseDepth;
    final boolean[] unseen;

    /** How far a reading may be from that inverse depth and agree; negative if none does. The second is so unless it is trusted. */
    final float[] tolerance;

    final float[] trustedTolerance;

    /** The inverse depth of each cell's surroundings, and how far a reading may be from that. */
    final float[] guesses;

    final float[] guessTolerance;

    private final Grid grid;
    private final Rows rows;
    final float[] deviation;
    final float[] trust;
    private final float[] trusted;
    private final PullPush surroundings;
    private float sinceGuess;

    BackgroundDepth(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        tolerance = new float[grid.size];
        Arrays.fill(tolerance, -1);
        trustedTolerance = tolerance.clone();
        guesses = new float[grid.size];
        guessTolerance = new float[grid.size];
        inverseDepth = new float[grid.size];
        unseen = new boolean[grid.size];
        deviation = new float[grid.size];
        trust = new float[grid.size];
        trusted = new float[grid.size];
        surroundings = new PullPush(grid);
    }

    /** The inverse depth of the cells that have held for a while, and 0 elsewhere. Valid until the next call. */
    float[] trusted() {
        for (int i = 0; i < grid.size; i++) {
            trusted[i] = isTrusted(i) ? inverseDepth[i] : 0;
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

    /** Calls {@link #guess} now and then. */
    void guessIfDue(float seconds) {
        sinceGuess += seconds;
        if (sinceGuess >= GUESSING_SECONDS) {
            guess();
        }
    }

    /** Guesses anew at the cells that have no depth. */
    void guess() {
        sinceGuess = 0;
        surroundings.fit(trusted());
        surroundings.write(guesses);
        for (int i = 0; i < grid.size; i++) {
            guessTolerance[i] = 2 * grid.tolerance(guesses[i]) + GUESS_METRES * guesses[i] * guesses[i];
        }
    }

    /** Writes how each cell of a row stands to the room. */
    void compare(CellFrame frame, int y, int[] relations) {
        int row = y * grid.width;
        int done = 0;
        if (rows.hasVectors() && grid.hasInterior(y, EDGE_CELLS)) {
            compare(frame, y, 0, EDGE_CELLS, relations);
            done = ResidualVectorKernel.compareDepths(
                            frame, this, relations, row + EDGE_CELLS, row + grid.width - EDGE_CELLS)
                    - row;
        }
        compare(frame, y, done, grid.width, relations);
        if (!grid.sensor.mismatches()) {
            markHidden(relations, row, row + grid.width);
        }
    }

    private static void markHidden(int[] relations, int from, int to) {
        for (int start = from, i = from; i <= to; i++) {
            if (i == to || relations[i] != Residuals.NO_DEPTH) {
                if (i - start > SHADOW_CELLS) {
                    Arrays.fill(relations, start, i, Residuals.HIDDEN);
                }
                start = i + 1;
            }
        }
    }

    private void compare(CellFrame frame, int y, int from, int to, int[] relations) {
        for (int x = from, i = y * grid.width + from; x < to; x++, i++) {
            float seen = frame.inverseDepth[i];
            if (unseen[i]) {
                relations[i] = isAtGuess(i, seen) ? Residuals.UNSEEN_AT_GUESS : Residuals.UNSEEN;
            } else if (seen == 0) {
                relations[i] = gap(i);
            } else {
                relations[i] = holds(i, seen) && !isJustBefore(i, seen) ? Residuals.AT : relation(x, y, seen);
            }
        }
    }

    private int gap(int cell) {
        return grid.sensor.mismatches() || isTrusted(cell) ? Residuals.NO_DEPTH : Residuals.VOID;
    }

    private boolean holds(int cell, float seen) {
        return Math.abs(seen - inverseDepth[cell]) <= trustedTolerance[cell];
    }

    private boolean isJustBefore(int cell, float seen) {
        return seen - inverseDepth[cell] > JUST_BEFORE_SHARE * tolerance[cell];
    }

    private boolean agrees(int cell, float seen) {
        return Math.abs(seen - inverseDepth[cell]) <= tolerance[cell];
    }

    /** Call when a cell has changed. */
    private void updateTolerance(int cell) {
        tolerance[cell] =
                inverseDepth[cell] > 0 ? grid.tolerance(inverseDepth[cell]) + DEVIATIONS * deviation[cell] : -1;
        trustedTolerance[cell] = isTrusted(cell) ? tolerance[cell] : -1;
    }

    private int relation(int x, int y, float seen) {
        int cell = y * grid.width + x;
        if (agrees(cell, seen)
                || holds(cell - Math.min(x, EDGE_CELLS), seen)
                || holds(cell + Math.min(grid.width - 1 - x, EDGE_CELLS), seen)
                || holds(cell - Math.min(y, EDGE_CELLS) * grid.width, seen)
                || holds(cell + Math.min(grid.height - 1 - y, EDGE_CELLS) * grid.width, seen)) {
            return Residuals.BESIDE;
        }
        if (isTrusted(cell)) {
            return seen > inverseDepth[cell] ? Residuals.IN_FRONT : Residuals.BEHIND;
        }
        if (isAtGuess(cell, seen)) {
            return Residuals.AT_GUESS;
        }
        // Where a depth camera sees nothing, the room may be out of its range, however near the surroundings are.
        return seen > guesses[cell] || !grid.sensor.mismatches() ? Residuals.IN_FRONT : Residuals.BEHIND;
    }

    private boolean isAtGuess(int cell, float seen) {
        return Math.abs(seen - guesses[cell]) <= guessTolerance[cell];
    }

    /**
     * Takes a cell as showing the room for some seconds.
     *
     * @param looksSame whether its colour vouches for what was learned, though it has no depth now
     */
    void learn(CellFrame frame, int cell, float seconds, boolean looksSame) {
        float seen = frame.inverseDepth[cell];
        unseen[cell] = false;
        if (!frame.measured[cell]) {
            trust[cell] = looksSame && isTrusted(cell) ? trust[cell] : Math.max(0, trust[cell] - seconds / 2);
        } else if (agrees(cell, seen)) {
            trust[cell] = Math.min(MOST_TRUST_SECONDS, trust[cell] + seconds);
            float rate = Math.min(0.5f, seconds / Math.min(AVERAGING_SECONDS, trust[cell]));
            float error = seen - inverseDepth[cell];
            inverseDepth[cell] += rate * error;
            // Capped, or a surface that creeps would widen its own tolerance without end.
            deviation[cell] += rate * (Math.min(Math.abs(error), grid.tolerance(seen)) - deviation[cell]);
        } else {
            trust[cell] -= seen < inverseDepth[cell] ? FARTHER_HASTE * seconds : seconds;
            if (trust[cell] < 0 || inverseDepth[cell] == 0) {
                adopt(frame, cell, seconds);
            }
        }
        updateTolerance(cell);
    }

    /** Takes what a cell shows for the room, whatever was there. */
    void adopt(CellFrame frame, int cell, float trustSeconds) {
        inverseDepth[cell] = frame.measured[cell] ? frame.inverseDepth[cell] : 0;
        deviation[cell] = 0;
        trust[cell] = frame.measured[cell] ? trustSeconds : 0;
        unseen[cell] = false;
        updateTolerance(cell);
    }

    /**
     * Takes a cell's past from a cell of another grid.
     *
     * @param isHidden whether what was adopted here may be a person
     */
    void inherit(int cell, BackgroundDepth other, int source, boolean isHidden) {
        float known = other.inverseDepth[source];
        if (isHidden || inverseDepth[cell] == 0 || Math.abs(known - inverseDepth[cell]) <= other.tolerance[source]) {
            inverseDepth[cell] = isHidden || inverseDepth[cell] == 0 ? known : inverseDepth[cell];
            deviation[cell] = other.deviation[source];
            trust[cell] = other.trust[source];
            unseen[cell] = isHidden && other.unseen[source];
            updateTolerance(cell);
        }
    }

    /** What was learned here was a person. */
    void forget(int cell) {
        inverseDepth[cell] = trust[cell] = 0;
        unseen[cell] = true;
        updateTolerance(cell);
    }
}
