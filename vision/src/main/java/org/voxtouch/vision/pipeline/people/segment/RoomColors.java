package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** What the room would look like at each cell under the present exposure, and how much that wavers. */
final class RoomColors {
    /** In place of a change, for a cell whose colour is not known. */
    static final float UNKNOWN = -1;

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

    /** May exceed 255; negative where unknown. */
    final float[] brightness;

    final float[] blue;
    final float[] red;

    /** Where it was learned from a clipped picture, and so may be brighter still. */
    final boolean[] clipped;

    private final Grid grid;
    final float[] deviation;

    /** The brightness over a longer time, which a shadow that has come and gone has not spoiled. Where it was clipped, it is taken to be twice that. */
    final float[] usual;

    RoomColors(Grid grid) {
        this.grid = grid;
        brightness = new float[grid.size];
        blue = new float[grid.size];
        red = new float[grid.size];
        clipped = new boolean[grid.size];
        deviation = new float[grid.size];
        usual = new float[grid.size];
        Arrays.fill(brightness, UNKNOWN);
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

    /**
     * Compares a stretch of cells with the room. A change of 1 is the most that noise explains.
     *
     * @param lighter how much brighter or darker each cell is
     * @param tinted how much its tint differs, or {@link #UNKNOWN}
     */
    void compare(Scene scene, int from, int to, float[] lighter, float[] tinted) {
        for (int i = from; i < to; i++) {
            float seen = scene.brightness[i];
            float room = brightness[i] < 255 ? brightness[i] : 255;
            if (room < 0 || (clipped[i] && seen > room && seen < CLIPPED)) {
                lighter[i] = 0;
                tinted[i] = UNKNOWN;
                continue;
            }
            float allowance = STRAY_LIGHT * room + deviation[i];
            float recent = Math.abs(seen - room);
            float former = Math.abs(seen - (usual[i] < 255 ? usual[i] : 255));
            lighter[i] =
                    (recent <= former ? recent : former) / (NOISE_LEVELS + allowance + (DEVIATIONS - 1) * deviation[i]);
            float tint = Math.abs(scene.blue[i] - blue[i]) + Math.abs(scene.red[i] - red[i]);
            float level = (seen < room ? seen : room) + Scene.DARK_LEVELS;
            tinted[i] = clipped[i] || seen >= CLIPPED ? 0 : tint * level / (TINT_LEVELS + allowance);
        }
    }

    /** Takes a cell as showing the room for some seconds. */
    void learn(Scene scene, int cell, float seconds) {
        float seen = scene.brightness[cell];
        if (brightness[cell] < 0 || (clipped[cell] && seen > brightness[cell])) {
            adopt(scene, cell);
        } else if (seen < CLIPPED || brightness[cell] < seen) {
            float rate = seconds / (AVERAGING_SECONDS / 2 + seconds);
            float error = seen - brightness[cell];
            float size = Math.abs(error);
            brightness[cell] += rate * error;
            usual[cell] = seen >= CLIPPED ? 2 * CLIPPED : usual[cell] + rate / SLOWER * (seen - usual[cell]);
            deviation[cell] +=
                    rate / 2 * ((size < MOST_DEVIATION_LEVELS ? size : MOST_DEVIATION_LEVELS) - deviation[cell]);
            blue[cell] += rate * (scene.blue[cell] - blue[cell]);
            red[cell] += rate * (scene.red[cell] - red[cell]);
            clipped[cell] = seen >= CLIPPED;
        }
    }

    void adopt(Scene scene, int cell) {
        brightness[cell] = scene.brightness[cell];
        usual[cell] = brightness[cell] >= CLIPPED ? 2 * CLIPPED : brightness[cell];
        blue[cell] = scene.blue[cell];
        red[cell] = scene.red[cell];
        clipped[cell] = scene.brightness[cell] >= CLIPPED;
        deviation[cell] = NOISE_LEVELS / 2;
    }

    void forget(int cell) {
        brightness[cell] = UNKNOWN;
    }
}
