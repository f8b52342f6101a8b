package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.cells.Grid;

/** How each cell of one frame differs from the background. It is a buffer to refill. */
final class Residuals {
    // How a cell's depth stands to the background's.
    static final int NO_DEPTH = 0;
    static final int AT = 1;
    static final int IN_FRONT = 2;
    static final int BEHIND = 3;

    /** Just before the background, at its depth close by, or at one that flickers here. Depth edges flicker by that much. */
    static final int BESIDE = 4;

    /** The background has no depth here, and this is about the depth of its surroundings. */
    static final int AT_GUESS = 5;

    /** A sensor that sees all in its range has no depth here, and never had. */
    static final int VOID = 6;

    /** The same sensor has none over a wide stretch where it had: something that returns no light is before it. */
    static final int HIDDEN = 7;

    /** Someone has always stood before the background here. */
    static final int UNSEEN = 8;

    /** The same, and this is about the depth of its surroundings. */
    static final int UNSEEN_AT_GUESS = 9;

    static final int RELATIONS = 10;

    /** One of those for each cell. */
    final int[] depth;

    /** The {@linkplain LogOdds log-odds} that its colour gives; 0 where the background's is unknown, or not used. */
    final int[] color;

    /** How well the pattern around it fits the background's, as {@link PatternMatch} scores it. */
    final int[] pattern;

    /** Where the background has turned out to be a person. */
    final CellList discarded;

    Residuals(Grid grid) {
        depth = new int[grid.size];
        color = new int[grid.size];
        pattern = new int[grid.size];
        discarded = new CellList();
    }

    /** Takes the background for unknown at some cells, in this frame. Its next update forgets them for good. */
    void discard(CellList cells) {
        for (int k = 0; k < cells.size(); k++) {
            int cell = cells.get(k);
            if (!isUnseen(cell)) {
                depth[cell] = UNSEEN;
                color[cell] = pattern[cell] = 0;
                discarded.add(cell);
            }
        }
    }

    boolean isUnseen(int cell) {
        return depth[cell] >= UNSEEN;
    }

    boolean isAtBackground(int cell) {
        return depth[cell] == AT || depth[cell] == BESIDE || depth[cell] == AT_GUESS;
    }

    boolean hasSamePattern(int cell) {
        return pattern[cell] >= PatternMatch.SAME;
    }

    /** Whether a cell's colour, or the pattern around it, is the background's. */
    boolean looksSame(int cell) {
        return color[cell] < 0 || hasSamePattern(cell);
    }
}
