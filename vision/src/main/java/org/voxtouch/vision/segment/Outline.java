package org.voxtouch.vision.segment;

import java.util.Arrays;

/**
 * Decides all cells together, so that the outline is short and lies where the picture or the depth has an edge. That
 * fills plain cloth from its rim, and takes a smear off a blank wall.
 *
 * <p>It is max-product belief propagation on a Potts model with two labels. A message is then one number: what a cell
 * believes, less what the receiver told it, limited to the bond between them.
 */
final class Outline {
    private static final int ROUNDS = 2;

    /** Bonds, in the units of {@link Evidence}: across an edge, within a plain colour, and along a depth camera's surface. */
    private static final int EDGE_BOND = 5;

    private static final int PLAIN_BOND = 70;
    private static final int SURFACE_BOND = 16;

    /** The contrast, in grey levels, at which a bond is half broken. */
    private static final float EDGE_LEVELS = 7;

    private static final int[] BY_CONTRAST = new int[256];

    static {
        Arrays.setAll(
                BY_CONTRAST,
                levels -> EDGE_BOND + (int) ((PLAIN_BOND - EDGE_BOND) / (1 + Math.pow(levels / EDGE_LEVELS, 3))));
    }

    private final Grid grid;

    /** Between each cell and the one to its left, and the one above it. */
    private final int[] leftBonds;

    private final int[] upperBonds;

    /** The sums of the two messages that each cell has from along its row, and from along its column. */
    private final int[] alongRows;

    private final int[] alongColumns;
    private final int[] messages;

    Outline(Grid grid) {
        this.grid = grid;
        leftBonds = new int[grid.size];
        upperBonds = new int[grid.size];
        alongRows = new int[grid.size];
        alongColumns = new int[grid.size];
        messages = new int[grid.width];
    }

    /** Marks the cells that are taken for people. */
    void find(Scene scene, int[] weights, boolean[] taken) {
        bind(scene);
        solve(weights, leftBonds, upperBonds, taken);
    }

    void solve(int[] weights, int[] left, int[] upper, boolean[] taken) {
        Arrays.fill(alongColumns, 0);
        for (int round = 0; round < ROUNDS; round++) {
            for (int y = 0; y < grid.height; y++) {
                sweepRow(weights, left, y * grid.width);
            }
            sweepColumns(weights, upper);
        }
        for (int i = 0; i < grid.size; i++) {
            taken[i] = weights[i] + alongRows[i] + alongColumns[i] > 0;
        }
    }

    private void bind(Scene scene) {
        for (int i = 1; i < grid.size; i++) {
            leftBonds[i] = bond(scene, i, i - 1);
            upperBonds[i] = i < grid.width ? 0 : bond(scene, i, i - grid.width);
        }
    }

    private int bond(Scene scene, int cell, int other) {
        if (grid.isStereo) {
            return BY_CONTRAST[Math.min(255, (int) scene.contrast(cell, other))];
        }
        boolean isStep = scene.measured[cell]
                && scene.measured[other]
                && !grid.joins(scene.nearness[cell], scene.nearness[other]);
        return isStep ? 0 : scene.measured[cell] == scene.measured[other] ? SURFACE_BOND : EDGE_BOND;
    }

    private void sweepRow(int[] weights, int[] bonds, int start) {
        int end = start + grid.width;
        alongRows[start] = 0;
        for (int i = start + 1, message = 0; i < end; i++) {
            message = limit(message + weights[i - 1] + alongColumns[i - 1], bonds[i]);
            alongRows[i] = message;
        }
        for (int i = end - 1, message = 0; i > start; i--) {
            message = limit(message + weights[i] + alongColumns[i], bonds[i]);
            alongRows[i - 1] += message;
        }
    }

    private void sweepColumns(int[] weights, int[] bonds) {
        int width = grid.width;
        Arrays.fill(alongColumns, 0, width, 0);
        for (int i = width; i < grid.size; i++) {
            alongColumns[i] = limit(alongColumns[i - width] + weights[i - width] + alongRows[i - width], bonds[i]);
        }
        Arrays.fill(messages, 0);
        for (int row = grid.size - width; row > 0; row -= width) {
            for (int x = 0; x < width; x++) {
                messages[x] = limit(messages[x] + weights[row + x] + alongRows[row + x], bonds[row + x]);
                alongColumns[row - width + x] += messages[x];
            }
        }
    }

    private static int limit(int value, int bond) {
        return Math.max(-bond, Math.min(bond, value));
    }
}
