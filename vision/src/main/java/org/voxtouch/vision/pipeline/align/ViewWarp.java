package org.voxtouch.vision.pipeline.align;

import java.util.Arrays;

/**
 * Says where each block of 4x4 pixels comes from when a view is taken back in time. A block that moves goes back along its
 * flow. What it leaves is taken from the picture before, where that was not yet covered. All else stays, so the room does
 * not follow the arm.
 */
final class ViewWarp {
    static final int BLOCK = 4;

    /** Shifts are in sixteenths of a pixel. */
    static final int UNIT = 16;

    static final int STAYS = 0;
    static final int VACATED = 1;

    /** Blocks. Narrower gaps in what moves are where it happened to match badly, not where the room shows through. */
    private static final int WIDEST_CRACK = 3;

    final int columns;
    final int rows;

    /** For each block of the new view: {@link #STAYS}, {@link #VACATED}, or more, the more surely something lands on it. */
    final int[] claims;

    /** From a block on which something lands to where that is in the latest picture. */
    final int[] shiftX;

    final int[] shiftY;

    ViewWarp(int width, int height) {
        columns = width / BLOCK;
        rows = height / BLOCK;
        claims = new int[columns * rows];
        shiftX = new int[claims.length];
        shiftY = new int[claims.length];
    }

    void plan(Movers movers) {
        Arrays.fill(claims, STAYS);
        for (int cell = 0; cell < movers.shiftX.length; cell++) {
            if (movers.moves(cell)) {
                move(movers, cell);
            }
        }
        for (int row = 1; row < rows - 1; row++) {
            closeCracks(row);
        }
    }

    private void move(Movers movers, int cell) {
        int firstColumn = 2 * (cell % movers.columns);
        int firstRow = 2 * (cell / movers.columns);
        int across = Math.round(UNIT * movers.shiftX[cell]);
        int down = Math.round(UNIT * movers.shiftY[cell]);
        for (int i = 0; i < 4; i++) {
            int evidence = movers.evidence[4 * cell + i];
            if (evidence > 0) {
                move(firstColumn + (i & 1), firstRow + (i >> 1), across, down, VACATED + evidence);
            }
        }
    }

    /** Claims each of the up to four blocks that a block overlaps after the shift. */
    private void move(int column, int row, int across, int down, int claim) {
        claims[row * columns + column] = Math.max(VACATED, claims[row * columns + column]);
        int x = BLOCK * column - ((across + UNIT / 2) >> 4);
        int y = BLOCK * row - ((down + UNIT / 2) >> 4);
        for (int i = 0; i < 4; i++) {
            int toColumn = (x + (BLOCK - 1) * (i & 1)) >> 2;
            int toRow = (y + (BLOCK - 1) * (i >> 1)) >> 2;
            int at = toRow * columns + toColumn;
            if (toColumn >= 0 && toColumn < columns && toRow >= 0 && toRow < rows && claim > claims[at]) {
                claims[at] = claim;
                shiftX[at] = across;
                shiftY[at] = down;
            }
        }
    }

    private void closeCracks(int row) {
        for (int column = 1, at = row * columns + 1; column < columns - 1; column++, at++) {
            if (claims[at] <= VACATED && claims[at - 1] > VACATED) {
                bridge(at, 1, columns - 1 - column);
            }
            if (claims[at] <= VACATED && claims[at - columns] > VACATED) {
                bridge(at, columns, rows - 1 - row);
            }
        }
    }

    /** Has the first block of a short gap follow its two sides, if they move alike. */
    private void bridge(int gap, int step, int blocksLeft) {
        int near = gap - step;
        for (int far = gap + step; far <= gap + step * Math.min(WIDEST_CRACK, blocksLeft); far += step) {
            if (claims[far] > VACATED && alike(near, far)) {
                claims[gap] = claims[near];
                shiftX[gap] = (shiftX[near] + shiftX[far]) / 2;
                shiftY[gap] = (shiftY[near] + shiftY[far]) / 2;
                return;
            }
        }
    }

    private boolean alike(int one, int other) {
        return 2 * (Math.abs(shiftX[one] - shiftX[other]) + Math.abs(shiftY[one] - shiftY[other]))
                < Math.abs(shiftX[one] + shiftX[other]) + Math.abs(shiftY[one] + shiftY[other]);
    }
}
