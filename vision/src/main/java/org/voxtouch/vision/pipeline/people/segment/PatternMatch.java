package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.WindowSums;

/**
 * Finds where the picture has the room's own pattern, however it is lit. Nothing that stands before the room can copy
 * that, so it overrules a mismatch of stereo, as on a repeating pattern, and a change of light.
 */
final class PatternMatch {
    /** The most that one cell counts either way, so that a single strong edge does not decide. */
    static final int CAP = 60;

    /** The least score of a window with the same pattern: what slopes of some three grey levels would give. */
    static final int SAME = 14 * WindowSums.PIXELS;

    private final Grid grid;
    private final Rows rows;
    private final WindowSums[] windows = new WindowSums[Rows.BANDS];
    private final int[][] scores;

    PatternMatch(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;

        Arrays.setAll(windows, band -> new WindowSums(grid.width));
        scores = new int[Rows.BANDS][grid.width];
    }

    /**
     * Writes for each cell how well the pattern around it fits.
     *
     * @param room its brightness, which is negative where unknown
     */
    void compare(float[] seen, float[] room, int[] sums) {
        rows.workers.run(Rows.BANDS, (band, worker) -> {
            windows[band].clear();
            for (int y = rows.first(band) - 2 * WindowSums.RADIUS; y < rows.first(band + 1); y++) {
                scoreRow(seen, room, y + WindowSums.RADIUS, scores[band]);
                int[] row = windows[band].add(scores[band]);
                if (y >= rows.first(band)) {
                    System.arraycopy(row, 0, sums, y * grid.width, grid.width);
                }
            }
        });
    }

    /** With gradients a and b, 3ab - a² - b² is positive where they point one way and are within a factor of 2.6. */
    private void scoreRow(float[] seen, float[] room, int y, int[] out) {
        int width = grid.width;
        if (y < 1 || y >= grid.height - 1) {
            Arrays.fill(out, 0);
            return;
        }
        int done = rows.hasVectors() ? ResidualVectorKernel.scorePatterns(seen, room, y * width, out, 1, width - 1) : 1;
        for (int x = done, i = y * width + done; x < width - 1; x++, i++) {
            float seenAcross = seen[i + 1] - seen[i - 1];
            float seenDown = seen[i + width] - seen[i - width];
            float roomAcross = room[i + 1] - room[i - 1];
            float roomDown = room[i + width] - room[i - width];
            float score = seenAcross * (3 * roomAcross - seenAcross)
                    + seenDown * (3 * roomDown - seenDown)
                    - roomAcross * roomAcross
                    - roomDown * roomDown;
            out[x] = Math.max(-CAP, Math.min(CAP, (int) Math.rint(score)));
        }
    }
}
