package org.voxtouch.vision.segment;

/**
 * Weighs, for each cell by itself, whether it shows a person or the room. The weights are log odds in tenths, positive
 * for a person. Measured depth outranks colour: it makes a person of a shirt in the floor's colour, and room of a shadow.
 */
final class Evidence {
    /** A cell with this much may found or keep up a person; weaker ones only fill one out. */
    static final int FIRM = 12;

    private static final int IN_FRONT = 22;
    private static final int BORROWED = -4;
    private static final int FATTENING_CELLS = 5;
    private static final int AT_ROOM = -30;
    private static final int BESIDE_ROOM = -6;
    private static final int AT_GUESS = -16;
    private static final int EXPECTED = 14;
    private static final int UNEXPECTED = -24;

    /** Depth that stereo only continued over a plain surface counts this many times less. */
    private static final int UNMEASURED_DIVISOR = 8;

    private static final int SAME_COLOR = -10;
    private static final int SAME_PATTERN = -32;
    private static final int OTHER_COLOR = 14;

    /** For a colour that a shadow or a lamp would explain. */
    private static final int OTHER_LIGHT = 7;

    /** Against a cell that shows nothing either way, so that a person ends where nothing speaks for more. */
    private static final int NOTHING = -1;

    private static final int MODEL_FOR = 44;
    private static final int MODEL_AGAINST = 18;

    /** The widest plain cloth, and how far a person may go on beyond what is measured of them. */
    private static final float WIDEST_PLAIN_METRES = 0.6f;

    private static final float RIM_METRES = 0.05f;

    /** For a plain cell between two places of a person that are this close in depth. */
    private static final int BETWEEN = 5;

    private static final float SPANNED_METRES = 0.25f;

    final int[] weights;

    private final Grid grid;

    Evidence(Grid grid) {
        this.grid = grid;
        weights = new int[grid.size];
    }

    void weigh(
            Scene scene,
            Room room,
            float[] before,
            boolean[] continued,
            ModelMask model,
            FloorMask floor,
            Stirring stirring) {
        for (int y = 0; y < grid.height; y++) {
            for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                int depth = ofDepth(scene, room, continued[i], x, y);
                if (depth > 0 && floor.holds(i, scene.nearness[i])) {
                    depth = AT_GUESS;
                }
                float opinion = model.opinions[i];
                weights[i] = (scene.measured[i]
                                ? depth
                                : depth / UNMEASURED_DIVISOR
                                        + (isStillHidden(scene, room, before, i) ? -NOTHING : NOTHING))
                        + (room.patterns.same[i] && room.tinted[i] >= 0
                                ? SAME_PATTERN
                                : ofColor(room.lighter[i], room.tinted[i], scene.brightness[i]))
                        + (int) (opinion * (opinion > 0 ? MODEL_FOR : MODEL_AGAINST));
            }
            if (grid.isStereo) {
                doubtOpenStretches(scene, room, model, stirring, y * grid.width);
            }
        }
    }

    /**
     * A person's outline is an edge, which stereo measures. So plain cloth lies between two measured places of its row, and
     * a stretch that is merely lighter or darker, lies open and does not change is a patch of light.
     */
    private void doubtOpenStretches(Scene scene, Room room, ModelMask model, Stirring stirring, int row) {
        int last = -1;
        for (int x = 0; x <= grid.width; x++) {
            if (x == grid.width || (scene.measured[row + x] && weights[row + x] >= FIRM)) {
                float before = last < 0 ? 0 : scene.nearness[row + last];
                float after = x == grid.width ? 0 : scene.nearness[row + x];
                // Left of the column that equals its disparity, a surface is out of the right camera's view.
                boolean isEnclosed = after > 0
                        && (x - (last < 0 ? grid.disparity(after) : last)) * grid.metres(after) <= WIDEST_PLAIN_METRES
                        && (last >= 0 || x <= grid.disparity(after) + rim(after));
                boolean isSpanned = isEnclosed
                        && Math.abs(before - after) <= SPANNED_METRES * before * after + grid.tolerance(after);
                for (int i = row + last + 1; isSpanned && i < row + x; i++) {
                    boolean isOnBody =
                            scene.nearness[i] == 0 || Math.abs(scene.nearness[i] - after) <= 2 * grid.tolerance(after);
                    // A blank wall between two limbs is plain too, but is just the room's colour, where that is not
                    // clipped.
                    boolean isWall = room.isJustSame(i) && scene.brightness[i] < RoomColors.CLIPPED;
                    weights[i] += isOnBody && !scene.measured[i] && !isWall ? BETWEEN : 0;
                }
                for (int i = row + last + 1 + rim(before); !isEnclosed && i < row + x - rim(after); i++) {
                    if (weights[i] > NOTHING
                            && room.tinted[i] >= 0
                            && room.tinted[i] < 1
                            && model.opinions[i] <= 0
                            && stirring.change(scene, i) == 0) {
                        weights[i] = 2 * NOTHING;
                    }
                }
                last = x;
            }
        }
    }

    private int rim(float nearness) {
        return nearness == 0 ? 0 : (int) (RIM_METRES / grid.metres(nearness));
    }

    /** Where stereo sees nothing and the room is unknown, someone who was there most likely still is. */
    private boolean isStillHidden(Scene scene, Room room, float[] before, int cell) {
        return grid.isStereo
                && scene.nearness[cell] == 0
                && before[cell] > 0
                && room.relations[cell] == RoomDepth.UNSEEN;
    }

    private int ofDepth(Scene scene, Room room, boolean isContinued, int x, int y) {
        int cell = y * grid.width + x;
        float seen = scene.nearness[cell];
        return switch (room.relations[cell]) {
            case RoomDepth.AT -> isLyingOn(room, cell, seen) ? 0 : AT_ROOM;
            case RoomDepth.IN_FRONT -> isBorrowed(room, x, y) ? BORROWED : IN_FRONT;
            case RoomDepth.BESIDE -> isContinued ? 0 : BESIDE_ROOM;
            case RoomDepth.AT_GUESS -> isContinued ? BESIDE_ROOM : AT_GUESS;

            case RoomDepth.BEHIND -> isContinued ? EXPECTED : UNEXPECTED;
            case RoomDepth.UNSEEN ->
                seen == 0 ? 0 : !isContinued ? UNEXPECTED : room.depth.isAtGuess(x, y, seen) ? EXPECTED / 4 : EXPECTED;
            default -> 0;
        };
    }

    /** A shoe is too low for depth to tell it from the floor, but is a little nearer, and no shadow has its tint. */
    private static boolean isLyingOn(Room room, int cell, float seen) {
        return room.tinted[cell] > 1.5f && !room.patterns.same[cell] && room.depth.isNearerThanUsual(cell, seen);
    }

    /** Stereo carries an outline's depth a few cells out over the room. There the picture is just the room's, up to an edge. */
    private boolean isBorrowed(Room room, int x, int y) {
        int cell = y * grid.width + x;
        return room.isJustSame(cell)
                && ((x >= FATTENING_CELLS
                                && x < grid.width - FATTENING_CELLS
                                && (endsAtEdge(room, cell, 1) || endsAtEdge(room, cell, -1)))
                        || (y >= FATTENING_CELLS
                                && y < grid.height - FATTENING_CELLS
                                && (endsAtEdge(room, cell, grid.width) || endsAtEdge(room, cell, -grid.width))));
    }

    private static boolean endsAtEdge(Room room, int cell, int step) {
        for (int k = 1; k <= FATTENING_CELLS && room.isJustSame(cell - step); k++) {
            if (room.isClearlyOther(cell + k * step)) {
                return true;
            }
        }
        return false;
    }

    private static int ofColor(float lighter, float tinted, float brightness) {
        if (tinted < 0) {
            return 0;
        }
        int weight = Math.max(ramp(Math.abs(lighter), OTHER_LIGHT), ramp(tinted, OTHER_COLOR));
        // All that is clipped looks the same.
        return weight < 0 && brightness >= RoomColors.CLIPPED ? weight / 3 : weight;
    }

    /** From a change of a half, which is mere noise, through none at 1, to the most at 2. */
    private static int ramp(float change, int most) {
        return change <= 0.5f
                ? SAME_COLOR
                : change >= 2 ? most : (int) ((change - 1) * (change < 1 ? -2 * SAME_COLOR : most));
    }
}
