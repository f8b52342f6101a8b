package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.stereo.WindowSums;

/**
 * Weighs, for each cell by itself, whether it shows a person or the room. The weights are log odds in tenths, positive
 * for a person. Measured depth outranks colour: it makes a person of a shirt in the floor's colour, and room of a shadow.
 */
final class Evidence {
    /** A cell with this much may found or keep up a person; weaker ones only fill one out. */
    static final int FIRM = 12;

    /** Against a cell that shows nothing either way, so that a person ends where nothing speaks for more. */
    static final int NOTHING = -1;

    // For how the depth stands to the room's.
    static final int IN_FRONT = 22;
    static final int BORROWED = -4;
    static final int AT_ROOM = -30;
    static final int BESIDE_ROOM = -6;
    static final int AT_GUESS = -16;
    static final int CONTINUED = 14;
    static final int REVEALED = -24;

    /** Depth that stereo only continued over a plain surface counts this many times less. */
    static final int UNMEASURED_DIVISOR = 8;

    // For how the picture stands to the room's. Another light is a colour that a shadow or a lamp would explain.
    static final int SAME_PATTERN = -32;
    static final int SAME_COLOR = -10;
    static final int OTHER_LIGHT = 7;
    static final int OTHER_COLOR = 14;

    /** All that is clipped looks the same, which then counts only by this share. */
    static final float CLIPPED_SHARE = 0.3f;

    /** No shadow changes a tint by this much. */
    static final float SHOE_TINT = 1.5f;

    // For the model's opinion, at its surest.
    static final int MODEL_FOR = 44;
    static final int MODEL_AGAINST = 18;

    /** How far stereo carries an outline's depth out over the room. */
    private static final int FATTENING_CELLS = 5;

    static final int WINDOW_CELLS = WindowSums.RADIUS + 1;

    final int[] weights;

    private final Grid grid;
    private final Rows rows;
    final Room room;
    final boolean[] continued;
    final float[] opinions;

    Evidence(Grid grid, Rows rows, Room room, Continuations continuations, ModelMask model) {
        this.grid = grid;
        this.rows = rows;
        this.room = room;
        continued = continuations.cells;
        opinions = model.opinions;
        weights = new int[grid.size];
    }

    /** @param before the nearness of whoever was found last */
    void weighRow(Scene scene, int y, float[] before, FloorMask floor) {
        int row = y * grid.width;
        int done = 0;
        if (rows.hasVectors() && grid.hasInterior(y, FATTENING_CELLS)) {
            weigh(scene, y, 0, FATTENING_CELLS, before, floor);
            done = EvidenceVectorKernel.weigh(
                            this, scene, before, floor, row + FATTENING_CELLS, row + grid.width - FATTENING_CELLS)
                    - row;
        }
        weigh(scene, y, done, grid.width, before, floor);
    }

    private void weigh(Scene scene, int y, int from, int to, float[] before, FloorMask floor) {
        for (int x = from, i = y * grid.width + from; x < to; x++, i++) {
            int depth = ofDepth(scene, x, y);
            if (depth > 0 && floor.holds(i, scene.nearness[i])) {
                depth = AT_GUESS;
            }
            if (!scene.measured[i]) {
                depth = depth / UNMEASURED_DIVISOR + (isStillHidden(scene, before, i) ? -NOTHING : NOTHING);
            }
            weights[i] = depth
                    + ofPicture(scene, i)
                    + (int) Math.rint(opinions[i] * (opinions[i] > 0 ? MODEL_FOR : MODEL_AGAINST));
        }
    }

    private int ofDepth(Scene scene, int x, int y) {
        int cell = y * grid.width + x;
        float seen = scene.nearness[cell];
        return switch (room.relations[cell]) {
            case RoomDepth.AT -> isLyingOnRoom(cell, seen) ? 0 : isJustInside(x, y) ? BESIDE_ROOM : AT_ROOM;
            case RoomDepth.IN_FRONT ->
                isBorrowed(x, y) && scene.brightness[cell] < RoomColors.CLIPPED ? BORROWED : IN_FRONT;
            case RoomDepth.BESIDE -> continued[cell] ? 0 : BESIDE_ROOM;
            case RoomDepth.AT_GUESS -> continued[cell] ? BESIDE_ROOM : AT_GUESS;
            case RoomDepth.BEHIND -> continued[cell] ? CONTINUED : REVEALED;
            case RoomDepth.UNSEEN ->
                seen == 0
                        ? 0
                        : !continued[cell] ? REVEALED : room.depth.isAtGuess(cell, seen) ? CONTINUED / 4 : CONTINUED;
            default -> 0;
        };
    }

    /** Where stereo sees nothing and the room is unknown, someone who was there most likely still is. */
    private boolean isStillHidden(Scene scene, float[] before, int cell) {
        return room.relations[cell] == RoomDepth.UNSEEN
                && grid.isStereo
                && scene.nearness[cell] == 0
                && before[cell] > 0;
    }

    /** A shoe is too low for depth to tell it from the floor, but is a little nearer, and no shadow has its tint. */
    private boolean isLyingOnRoom(int cell, float seen) {
        return room.tinted[cell] > SHOE_TINT && !room.patterns.isSame(cell) && room.depth.isNearerThanUsual(cell, seen);
    }

    /** Whether a cell has its depth from an outline close by. There the picture is just the room's, up to an edge. */
    private boolean isBorrowed(int x, int y) {
        int cell = y * grid.width + x;
        return room.isJustSame(cell)
                && (liesBeforeEdge(cell, 1, x, grid.width) || liesBeforeEdge(cell, grid.width, y, grid.height));
    }

    /** The reverse: just inside the outline of plain cloth, the depth may be that of the room beside it. */
    private boolean isJustInside(int x, int y) {
        int cell = y * grid.width + x;
        return room.isClearlyOther(cell)
                && (room.isJustSame(cell - Math.min(x, WINDOW_CELLS))
                        || room.isJustSame(cell + Math.min(grid.width - 1 - x, WINDOW_CELLS))
                        || room.isJustSame(cell - Math.min(y, WINDOW_CELLS) * grid.width)
                        || room.isJustSame(cell + Math.min(grid.height - 1 - y, WINDOW_CELLS) * grid.width));
    }

    private boolean liesBeforeEdge(int cell, int step, int place, int count) {
        return place >= FATTENING_CELLS
                && place < count - FATTENING_CELLS
                && (endsAtEdge(cell, step) || endsAtEdge(cell, -step));
    }

    private boolean endsAtEdge(int cell, int step) {
        if (!room.isJustSame(cell - step)) {
            return false;
        }
        for (int k = 1; k <= FATTENING_CELLS; k++) {
            if (room.isClearlyOther(cell + k * step)) {
                return true;
            }
        }
        return false;
    }

    private int ofPicture(Scene scene, int cell) {
        if (room.tinted[cell] < 0) {
            return 0;
        }
        if (room.patterns.isSame(cell)) {
            return SAME_PATTERN;
        }
        float weight = Math.max(ramp(room.lighter[cell], OTHER_LIGHT), ramp(room.tinted[cell], OTHER_COLOR));
        if (weight < 0
                && !scene.measured[cell]
                && room.patterns.isOther(cell)
                && room.depth.isTrusted(cell)
                && continued[cell]) {
            // The room's pattern and its depth are both gone, behind something plain of the same colour.
            return 0;
        }
        return (int)
                Math.rint(scene.brightness[cell] >= RoomColors.CLIPPED && weight < 0 ? weight * CLIPPED_SHARE : weight);
    }

    /** From a change of a half, which is mere noise, through none at 1, to the most at 2. */
    private static float ramp(float change, int most) {
        float beyond = change - 1;
        return beyond < 0 ? Math.max(-0.5f, beyond) * (-2 * SAME_COLOR) : Math.min(1, beyond) * most;
    }
}
