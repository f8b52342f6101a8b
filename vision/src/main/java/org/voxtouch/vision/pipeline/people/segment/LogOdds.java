package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * Weighs, for each cell by itself, whether it shows a person or the room. The log-odds are in tenths, and positive for a
 * person. Measured depth outranks colour: it makes a person of a shirt in the floor's colour, and room of a shadow.
 */
final class LogOdds {
    /** A measured cell with this much may found or keep up a person; weaker ones only fill one out. */
    static final int FIRM = 12;

    /** What a measured depth gives, by its relation in {@link Residuals}: on any surface, and on a supported one. */
    private static final int[] DEPTH = new int[Residuals.RELATIONS];

    private static final int[] SUPPORTED_DEPTH = new int[Residuals.RELATIONS];

    static {
        setOdds(Residuals.IN_FRONT, 22, 22);
        setOdds(Residuals.AT, -30, -30);
        setOdds(Residuals.BESIDE, -6, 0);
        setOdds(Residuals.AT_GUESS, -16, 0);
        setOdds(Residuals.BEHIND, -24, 14);
        setOdds(Residuals.UNSEEN, -24, 14);
        setOdds(Residuals.UNSEEN_AT_GUESS, -24, 3);
    }

    /** In place of a depth in front that stereo has carried out over the room from an outline, as it does by some cells. */
    private static final int FATTENED = -4;

    private static final int FATTENING_CELLS = 5;

    /** Colours with at most these odds are plainly the room's. */
    private static final int PLAINLY_SAME = -4;

    /** Depth that stereo only continued over a plain surface counts this many times less. */
    private static final int UNMEASURED_DIVISOR = 8;

    /** For a cell without a measured depth. Plain cloth is what it was in the last frame, and what hides the room is a person. */
    private static final int LIKELY_PERSON = 2;

    private static final int LIKELY_ROOM = -1;

    /** Nothing that stands before the room can copy its pattern. */
    private static final int SAME_PATTERN = -32;

    /** For the person model's opinion, at its surest. */
    private static final int MODEL_FOR = 44;

    private static final int MODEL_AGAINST = 18;

    /** For a cell at which a tracked limb is expected. */
    private static final int ON_BODY = 4;

    private final Grid grid;
    private final Rows rows;
    private final int[] odds;

    LogOdds(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        odds = new int[grid.size];
    }

    /**
     * The result is valid until the next call.
     *
     * @param supported as {@link SurfaceSupport} finds them
     * @param opinions the person model's, from -1 to 1
     * @param limbs the inverse depth at which a tracked body is expected, or 0
     * @param avatar the inverse depth of whoever was found last
     */
    int[] weigh(
            CellFrame frame,
            Residuals residuals,
            boolean[] supported,
            float[] opinions,
            float[] limbs,
            float[] avatar) {
        rows.forEach(y -> {
            for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                int depth = ofDepth(frame, residuals, supported[i], x, y);
                if (!frame.measured[i]) {
                    depth = depth / UNMEASURED_DIVISOR + prior(residuals.depth[i], avatar[i]);
                }
                // A depth that fits both the room and a limb, as of an arm along a wall, says nothing against the limb.
                if (limbs[i] > 0 && depth < ON_BODY && mayBeLimb(frame, residuals, limbs[i], i)) {
                    depth = ON_BODY;
                }
                int sum = depth + (residuals.hasSamePattern(i) ? SAME_PATTERN : residuals.color[i]);
                // What lies flat on the room and hangs on no body is never firm, whatever its colour.
                odds[i] = (depth < ON_BODY && sum >= FIRM && frame.measured[i] ? FIRM - 1 : sum) + ofModel(opinions[i]);
            }
        });
        return odds;
    }

    private int ofDepth(CellFrame frame, Residuals residuals, boolean isSupported, int x, int y) {
        int cell = y * grid.width + x;
        int relation = residuals.depth[cell];
        if (relation == Residuals.IN_FRONT
                && residuals.color[cell] <= PLAINLY_SAME
                && isFattened(frame, residuals.color, x, y)) {
            return FATTENED;
        }
        return frame.inverseDepth[cell] == 0 ? 0 : (isSupported ? SUPPORTED_DEPTH : DEPTH)[relation];
    }

    private int prior(int relation, float lastAvatar) {
        return relation == Residuals.HIDDEN || (lastAvatar > 0 && grid.sensor.mismatches())
                ? LIKELY_PERSON
                : LIKELY_ROOM;
    }

    private boolean mayBeLimb(CellFrame frame, Residuals residuals, float limb, int cell) {
        return frame.measured[cell]
                ? BodyPrior.fits(grid, limb, frame.inverseDepth[cell])
                : residuals.depth[cell] != Residuals.VOID;
    }

    private static void setOdds(int relation, int anywhere, int supported) {
        DEPTH[relation] = anywhere;
        SUPPORTED_DEPTH[relation] = supported;
    }

    /** Whether the picture is the room's beyond a cell of its colour too, with another colour close by on the other side. */
    private boolean isFattened(CellFrame frame, int[] color, int x, int y) {
        int cell = y * grid.width + x;
        if (frame.brightness[cell] >= BackgroundColor.CLIPPED) {
            return false;
        }
        for (int direction = 0; direction < 4; direction++) {
            int right = direction < 2 ? 2 * direction - 1 : 0;
            int down = direction < 2 ? 0 : 2 * direction - 5;
            for (int k = 1; k <= FATTENING_CELLS && color[grid.nearestCell(x - right, y - down)] <= PLAINLY_SAME; k++) {
                if (color[grid.nearestCell(x + k * right, y + k * down)] >= BackgroundColor.OTHER_LIGHT) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int ofModel(float opinion) {
        return (int) (opinion * (opinion > 0 ? MODEL_FOR : MODEL_AGAINST));
    }
}
