package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/** What the room would look like at each cell under the present exposure, and how much that wavers. */
final class BackgroundColor {
    /** In place of the brightness of a cell whose colour is not known. */
    private static final float UNKNOWN = -1;

    /** The most {@linkplain LogOdds log-odds} of the same colour, of one that a shadow or a lamp would explain, and of another. */
    static final int SAME_COLOR = -10;

    static final int OTHER_LIGHT = 7;
    static final int OTHER_COLOR = 14;

    /** All that is clipped looks the same, which then counts only by this share. */
    static final float CLIPPED_SHARE = 0.3f;

    /** From this level up, a camera no longer tells how bright a thing is, nor its tint. */
    static final float CLIPPED = 245;

    /** What a webcam's noise and compression do to a level and a tint, and what stray light does to a share of them. */
    static final float NOISE_LEVELS = 3;

    static final float TINT_LEVELS = 7;
    static final float STRAY_LIGHT = 0.05f;
    static final float DEVIATIONS = 2.5f;
    private static final float AVERAGING_SECONDS = 1.5f;
    private static final float SLOWER = 12;

    /** How much of a change in exposure its curve fails to foretell. */
    private static final float EXPOSURE_ERROR = 0.12f;

    private static final float MOST_DEVIATION_LEVELS = 12;

    /** A change of so many levels is no noise. Steadiness falls this fast while there is one, and comes back this slowly. */
    private static final float UNSTEADY_LEVELS = 30;

    private static final float UNSTEADY_SECONDS = 0.1f;
    private static final float STEADY_SECONDS = 15;
    private static final int SPREAD_CELLS = 3;

    /** May exceed 255; negative where unknown. */
    final float[] brightness;

    final float[] blue;
    final float[] red;

    /** Where it was learned from a clipped picture, and so may be brighter still. */
    final boolean[] clipped;

    private final Grid grid;
    private final Rows rows;
    final float[] deviation;

    /** The brightness over a longer time, which a shadow that has come and gone has not spoiled. Where it was clipped, it is taken to be twice that. */
    final float[] usual;

    /** From 1 for a colour that holds, to 0 for one that changes with nobody there, as on a screen. Another colour counts by it. */
    final float[] steadiness;

    BackgroundColor(Grid grid, Rows rows) {
        this.rows = rows;
        this.grid = grid;
        brightness = new float[grid.size];
        blue = new float[grid.size];
        red = new float[grid.size];
        clipped = new boolean[grid.size];
        deviation = new float[grid.size];
        usual = new float[grid.size];
        steadiness = new float[grid.size];
        Arrays.fill(brightness, UNKNOWN);
        Arrays.fill(steadiness, 1);
    }

    /** Brings a row to a new exposure, hidden cells too. */
    void expose(Exposure exposure, int y) {
        for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
            float before = brightness[i];
            if (before >= 0) {
                float after = exposure.apply(before);
                float doubt = EXPOSURE_ERROR * (after - before);
                float wider = (float) Math.sqrt(deviation[i] * deviation[i] + doubt * doubt);
                brightness[i] = after;
                usual[i] = usual[i] >= CLIPPED ? usual[i] : exposure.apply(usual[i]);
                deviation[i] = wider < MOST_DEVIATION_LEVELS ? wider : MOST_DEVIATION_LEVELS;
                blue[i] += exposure.blueShift;
                red[i] += exposure.redShift;
            }
        }
    }

    /** Writes the log-odds that the colours of a row give. */
    void compare(CellFrame frame, int y, int[] odds) {
        int from = y * grid.width;
        int to = from + grid.width;
        for (int i = rows.hasVectors() ? ResidualVectorKernel.compareColors(frame, this, odds, from, to) : from;
                i < to;
                i++) {
            odds[i] = (int) Math.rint(odds(frame, i));
        }
    }

    /** Residuals are in units of the most that noise explains. The odds are least at a half, 0 at 1, and most at 2. */
    private float odds(CellFrame frame, int cell) {
        float seen = frame.brightness[cell];
        float room = brightness[cell] < 255 ? brightness[cell] : 255;
        if (room < 0 || (clipped[cell] && seen > room && seen < CLIPPED)) {
            return 0;
        }
        float allowance = STRAY_LIGHT * room + deviation[cell];
        float recent = Math.abs(seen - room);
        float former = Math.abs(seen - (usual[cell] < 255 ? usual[cell] : 255));
        float light =
                (recent <= former ? recent : former) / (NOISE_LEVELS + allowance + (DEVIATIONS - 1) * deviation[cell])
                        - 1;
        float difference = Math.abs(frame.blue[cell] - blue[cell]) + Math.abs(frame.red[cell] - red[cell]);
        float level = (seen < room ? seen : room) + CellFrame.DARK_LEVELS;
        float tint = clipped[cell] || seen >= CLIPPED ? -1 : difference * level / (TINT_LEVELS + allowance) - 1;
        float larger = light > tint ? light : tint;
        if (larger < 0) {
            float same = (larger > -0.5f ? larger : -0.5f) * (-2 * SAME_COLOR);
            return seen >= CLIPPED ? same * CLIPPED_SHARE : same;
        }
        return Math.max(Math.min(light, 1) * OTHER_LIGHT, Math.min(tint, 1) * OTHER_COLOR) * steadiness[cell];
    }

    /**
     * Takes a cell as showing the room for some seconds.
     *
     * @param isFixed whether its depth is measured, and is the room's
     */
    void learn(CellFrame frame, int cell, float seconds, boolean isFixed) {
        float seen = frame.brightness[cell];
        if (brightness[cell] < 0 || (clipped[cell] && seen > brightness[cell])) {
            adopt(frame, cell);
        } else if (seen < CLIPPED || brightness[cell] < seen) {
            float rate = seconds / (AVERAGING_SECONDS / 2 + seconds);
            float error = seen - brightness[cell];
            float size = Math.abs(error);
            steadiness[cell] += (1 - steadiness[cell]) * seconds / STEADY_SECONDS;
            if (isFixed && size > UNSTEADY_LEVELS) {
                unsteady(cell, UNSTEADY_SECONDS / (UNSTEADY_SECONDS + seconds));
            }
            brightness[cell] += rate * error;
            usual[cell] = seen >= CLIPPED ? 2 * CLIPPED : usual[cell] + rate / SLOWER * (seen - usual[cell]);
            deviation[cell] +=
                    rate / 2 * ((size < MOST_DEVIATION_LEVELS ? size : MOST_DEVIATION_LEVELS) - deviation[cell]);
            blue[cell] += rate * (frame.blue[cell] - blue[cell]);
            red[cell] += rate * (frame.red[cell] - red[cell]);
            clipped[cell] = seen >= CLIPPED;
        }
    }

    /** Stereo measures a screen only at the edges of what it shows, so the cells beside it in the row are taken to be alike. */
    private void unsteady(int cell, float factor) {
        float lowered = steadiness[cell] * factor;
        int x = cell % grid.width;
        for (int i = cell - Math.min(x, SPREAD_CELLS); i <= cell + Math.min(grid.width - 1 - x, SPREAD_CELLS); i++) {
            steadiness[i] = Math.min(steadiness[i], lowered);
        }
    }

    void adopt(CellFrame frame, int cell) {
        brightness[cell] = frame.brightness[cell];
        usual[cell] = brightness[cell] >= CLIPPED ? 2 * CLIPPED : brightness[cell];
        blue[cell] = frame.blue[cell];
        red[cell] = frame.red[cell];
        clipped[cell] = frame.brightness[cell] >= CLIPPED;
        deviation[cell] = NOISE_LEVELS / 2;
        steadiness[cell] = 1;
    }

    /** As {@link BackgroundDepth#inherit}. A larger cell does not show the pattern within it, so a smaller one may differ. */
    void inherit(int cell, BackgroundColor other, int source, boolean isHidden) {
        steadiness[cell] = other.steadiness[source];
        deviation[cell] = other.deviation[source];
        if (isHidden) {
            brightness[cell] = other.brightness[source];
            usual[cell] = other.usual[source];
            blue[cell] = other.blue[source];
            red[cell] = other.red[source];
            clipped[cell] = other.clipped[source];
            deviation[cell] = other.grid.step > grid.step ? MOST_DEVIATION_LEVELS : deviation[cell];
        }
    }

    void forget(int cell) {
        brightness[cell] = UNKNOWN;
    }
}
