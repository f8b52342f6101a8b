package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * Decides all cells together, so that the outline is short and lies where the picture or the depth has an edge. That
 * fills plain cloth from its rim, and takes a smear off a blank wall.
 *
 * <p>It is max-product belief propagation on a Potts model with two labels. A message is then one number: what a cell
 * believes, less what the receiver told it, limited to the bond between them.
 */
final class MrfSegmenter {
    private static final int ROUNDS = 2;
    private static final int STRIPS = 2;

    /** Bonds, in the units of {@link LogOdds}: across an edge, within a plain colour, and along a depth camera's surface. */
    static final int EDGE_BOND = 5;

    static final int PLAIN_BOND = 70;
    static final int SURFACE_BOND = 16;

    /** The contrast, in grey levels, at which a bond is half broken. */
    static final float EDGE_LEVELS = 7;

    private final Grid grid;
    private final Rows rows;

    /** Between each cell and the one to its left, and the one above it. */
    private final int[] leftBonds;

    final int[] upperBonds;

    /** The sums of the two messages that each cell has from along its row, and from along its column. */
    final int[] alongRows;

    final int[] alongColumns;
    final int[] messages;
    private final boolean[] taken;

    MrfSegmenter(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        leftBonds = new int[grid.size];
        upperBonds = new int[grid.size];
        alongRows = new int[grid.size];
        alongColumns = new int[grid.size];
        messages = new int[grid.width];
        taken = new boolean[grid.size];
    }

    /** The cells that are taken for people. Valid until the next call. */
    boolean[] solve(CellFrame frame, int[] odds) {
        rows.forEach(y -> {
            bindRow(frame, y * grid.width);
            Arrays.fill(alongColumns, y * grid.width, (y + 1) * grid.width, 0);
        });
        for (int round = 0; round < ROUNDS; round++) {
            rows.forEach(y -> sweepRow(odds, y * grid.width));
            rows.workers.run(
                    STRIPS,
                    (strip, worker) ->
                            sweepColumns(odds, grid.width * strip / STRIPS, grid.width * (strip + 1) / STRIPS));
        }
        rows.forEach(y -> {
            for (int i = y * grid.width, end = i + grid.width; i < end; i++) {
                taken[i] = odds[i] + alongRows[i] + alongColumns[i] > 0;
            }
        });
        return taken;
    }

    private void bindRow(CellFrame frame, int row) {
        bind(frame, 1, leftBonds, Math.max(1, row), row + grid.width);
        if (row > 0) {
            bind(frame, grid.width, upperBonds, row, row + grid.width);
        }
    }

    private void bind(CellFrame frame, int back, int[] bonds, int from, int to) {
        int done = rows.hasVectors() && grid.sensor.hasAlignedColor()
                ? MrfVectorKernel.bind(frame, back, bonds, from, to)
                : from;
        for (int i = done; i < to; i++) {
            bonds[i] = bond(frame, i, i - back);
        }
    }

    private int bond(CellFrame frame, int cell, int other) {
        if (grid.sensor.hasAlignedColor()) {
            float edge = frame.contrast(cell, other) * (1 / EDGE_LEVELS);
            return EDGE_BOND + (int) Math.rint((PLAIN_BOND - EDGE_BOND) / (1 + edge * edge * edge));
        }
        boolean isStep = frame.measured[cell]
                && frame.measured[other]
                && !grid.joins(frame.inverseDepth[cell], frame.inverseDepth[other]);
        return isStep ? 0 : frame.measured[cell] == frame.measured[other] ? SURFACE_BOND : EDGE_BOND;
    }

    /** Both ways at once: each message waits for the one before it, and two chains keep a core busier than one. */
    private void sweepRow(int[] odds, int start) {
        int last = start + grid.width - 1;
        Arrays.fill(alongRows, start, last + 1, 0);
        for (int i = start, j = last, rightwards = 0, leftwards = 0; i < last; i++, j--) {
            rightwards = limit(rightwards + (odds[i] + alongColumns[i]), leftBonds[i + 1]);
            leftwards = limit(leftwards + (odds[j] + alongColumns[j]), leftBonds[j]);
            alongRows[i + 1] += rightwards;
            alongRows[j - 1] += leftwards;
        }
    }

    private void sweepColumns(int[] odds, int from, int to) {
        Arrays.fill(alongColumns, from, to, 0);
        for (int row = grid.width; row < grid.size; row += grid.width) {
            passDown(odds, row + from, row + to);
        }
        Arrays.fill(messages, from, to, 0);
        for (int row = grid.size - grid.width; row > 0; row -= grid.width) {
            passUp(odds, row, from, to);
        }
    }

    private void passDown(int[] odds, int from, int to) {
        int done = rows.hasVectors() ? MrfVectorKernel.passDown(this, odds, grid.width, from, to) : from;
        for (int i = done, above = done - grid.width; i < to; i++, above++) {
            alongColumns[i] = limit(alongColumns[above] + odds[above] + alongRows[above], upperBonds[i]);
        }
    }

    private void passUp(int[] odds, int row, int from, int to) {
        int done = rows.hasVectors() ? MrfVectorKernel.passUp(this, odds, row, from, to) : from;
        for (int x = done, above = row - grid.width; x < to; x++) {
            messages[x] = limit(messages[x] + odds[row + x] + alongRows[row + x], upperBonds[row + x]);
            alongColumns[above + x] += messages[x];
        }
    }

    private static int limit(int value, int bond) {
        return Math.max(-bond, Math.min(bond, value));
    }
}
