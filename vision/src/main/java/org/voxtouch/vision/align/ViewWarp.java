package org.voxtouch.vision.align;

import java.util.Arrays;
import org.joml.Vector2f;
import org.voxtouch.vision.track.FlowField;
import org.voxtouch.vision.track.History;
import org.voxtouch.vision.track.OpticalFlow;
import org.voxtouch.vision.track.Plane;

/**
 * Plans how one view is taken back to a moment between its last two pictures, in blocks of 4x4 pixels. A block that moves
 * goes back along its flow. What it leaves is taken from the picture before, where that was not yet covered. All else
 * stays, so the room does not follow the arm.
 */
final class ViewWarp {
    static final int BLOCK = 4;

    /** Shifts are in sixteenths of a pixel. */
    static final int UNIT = 16;

    static final int STAYS = 0;
    static final int VACATED = 1;

    /** Shifts under a quarter of a pixel are within the flow's error. */
    private static final float LEAST_SHIFT = 0.25f;

    /** In sums over 16 pixels: the noise by which a plain surface may match worse moved than unmoved. */
    private static final int NOISE = 12;

    /** A limb gains at most 60 m/s in a second, which 2 m away at 30 frames a second is this share of the focal length. */
    private static final float HARDEST_ACCELERATION = 0.033f;

    final int columns;
    final int rows;

    /** For each block of the new view: {@link #STAYS}, {@link #VACATED}, or more, the more surely something lands on it. */
    final int[] claims;

    /** From a block on which something lands to where that is in the latest picture. */
    final int[] shiftX;

    final int[] shiftY;

    private final float hardest;
    private final Vector2f shift = new Vector2f();

    ViewWarp(int width, int height, float focal) {
        columns = width / BLOCK;
        rows = height / BLOCK;
        claims = new int[columns * rows];
        shiftX = new int[claims.length];
        shiftY = new int[claims.length];
        hardest = HARDEST_ACCELERATION * focal / 2;
    }

    /**
     * @param share how far back, from 0 for the latest picture to 1 for the one before
     * @param steady whether the last three pictures are evenly spaced, so that a path can be taken for a parabola
     */
    void plan(History history, OpticalFlow flow, float share, boolean steady) {
        Arrays.fill(claims, STAYS);
        FlowField field = flow.latest();
        float bend = steady ? share * (1 - share) / 2 : 0;
        for (int cell = 0; cell < field.active.length; cell++) {
            if (!field.active[cell]) {
                continue;
            }
            int column = cell % field.columns;
            int row = cell / field.columns;
            flow.acceleration(column, row, shift);
            shift.mul(bend * Math.min(1, hardest / shift.length()))
                    .add(share * field.x[cell], share * field.y[cell])
                    .mul(2);
            for (int i = 0; i < 4 && shift.lengthSquared() > LEAST_SHIFT * LEAST_SHIFT; i++) {
                int blockX = 2 * column + i % 2;
                int blockY = 2 * row + i / 2;
                int evidence = evidence(history, blockX, blockY, Math.round(field.x[cell]), Math.round(field.y[cell]));
                if (evidence > 0) {
                    move(blockX, blockY, VACATED + evidence);
                }
            }
        }
    }

    /** How much better a motion, at half the size, explains a block than standing still or being background does. */
    private static int evidence(History history, int blockX, int blockY, int motionX, int motionY) {
        Plane latest = history.latest().half();
        Plane previous = history.previous().half();
        int x = inside(2 * blockX - 1, latest.width);
        int y = inside(2 * blockY - 1, latest.height);
        int moved =
                latest.compare(x, y, previous, inside(x - motionX, latest.width), inside(y - motionY, latest.height));
        int still = latest.compare(x, y, previous, x, y);
        return Math.min(still + NOISE, latest.compare(x, y, history.background().half(), x, y)) - moved;
    }

    private static int inside(int place, int size) {
        return Math.max(0, Math.min(size - Plane.CELL, place));
    }

    /** Claims each of the up to four blocks that a block overlaps after the shift. */
    private void move(int blockX, int blockY, int claim) {
        claims[blockY * columns + blockX] = Math.max(VACATED, claims[blockY * columns + blockX]);
        int x = Math.round(BLOCK * blockX - shift.x);
        int y = Math.round(BLOCK * blockY - shift.y);
        for (int row = Math.max(0, y >> 2); row <= Math.min(rows - 1, (y + BLOCK - 1) >> 2); row++) {
            for (int column = Math.max(0, x >> 2); column <= Math.min(columns - 1, (x + BLOCK - 1) >> 2); column++) {
                int at = row * columns + column;
                if (claim > claims[at]) {
                    claims[at] = claim;
                    shiftX[at] = Math.round(UNIT * shift.x);
                    shiftY[at] = Math.round(UNIT * shift.y);
                }
            }
        }
    }
}
