package org.voxtouch.vision.pipeline.align;

import org.joml.Vector2f;
import org.voxtouch.vision.pipeline.align.track.FlowField;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.OpticalFlow;
import org.voxtouch.vision.pipeline.align.track.Plane;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Finds which parts of a camera's latest picture move, and how far back each must go to reach an earlier moment. A cell of
 * the flow on an outline is partly room, so each of its four blocks is asked by itself.
 */
final class Movers {
    /** Shifts under a quarter of a pixel are within the flow's error. */
    static final float LEAST_SHIFT = 0.25f;

    /** In sums over 16 pixels: the noise by which a plain surface may match worse moved than unmoved. */
    private static final int NOISE = 12;

    private static final int BANDS = 6;

    final int columns;

    /** For each cell, in pixels of the full view: how far it has come since that moment. */
    final float[] shiftX;

    final float[] shiftY;

    /** Four to a cell, row by row: how surely a block moves with it. It does not unless this is above 0. */
    final int[] evidence;

    private final History history;
    private final OpticalFlow flow;
    private final Workers workers;
    private final Workers.Job job = this::findInBand;
    private float share;
    private float hardest;

    Movers(History history, OpticalFlow flow, Workers workers) {
        this.history = history;
        this.flow = flow;
        this.workers = workers;
        columns = history.latest().half().columns;
        shiftX = new float[columns * history.latest().half().rows];
        shiftY = new float[shiftX.length];
        evidence = new int[4 * shiftX.length];
    }

    /**
     * @param back how far, from 0 for the latest picture to 1 for the one before
     * @param hardestAcceleration in pixels at half the size, a frame squared; 0 to take paths for straight, as when the
     *     last three pictures are not evenly spaced
     */
    Movers find(float back, float hardestAcceleration) {
        share = back;
        hardest = hardestAcceleration;
        flow.latest();
        workers.run(BANDS, job);
        return this;
    }

    private void findInBand(int band, int worker) {
        FlowField field = flow.latest();
        Vector2f shift = new Vector2f();
        for (int row = band * field.rows / BANDS; row < (band + 1) * field.rows / BANDS; row++) {
            for (int column = 0, cell = row * columns; column < columns; column++, cell++) {
                shift.zero();
                if (field.active[cell]) {
                    flow.acceleration(column, row, shift);
                    float size = shift.length();
                    shift.mul(share * (1 - share) / 2 * (size > hardest ? hardest / size : 1))
                            .add(share * field.x[cell], share * field.y[cell])
                            .mul(2);
                }
                boolean moves = shift.lengthSquared() > LEAST_SHIFT * LEAST_SHIFT;
                shiftX[cell] = moves ? shift.x : 0;
                shiftY[cell] = moves ? shift.y : 0;
                if (moves) {
                    weighBlocks(column, row, Math.round(field.x[cell]), Math.round(field.y[cell]));
                }
            }
        }
    }

    /** Whether a cell has a shift, and so evidence. */
    boolean moves(int cell) {
        return shiftX[cell] != 0 || shiftY[cell] != 0;
    }

    /** Notes how much better a motion, at half the size, explains each block than standing still or being background. */
    private void weighBlocks(int column, int row, int motionX, int motionY) {
        Plane latest = history.latest().half();
        Plane previous = history.previous().half();
        Plane background = history.background().half();
        for (int i = 0; i < 4; i++) {
            int x = inside(Plane.CELL * column + 2 * (i & 1) - 1, latest.width);
            int y = inside(Plane.CELL * row + (i & 2) - 1, latest.height);
            int fromX = inside(x - motionX, latest.width);
            int fromY = inside(y - motionY, latest.height);
            int unmoved =
                    Math.min(latest.compare(x, y, previous, x, y) + NOISE, latest.compare(x, y, background, x, y));
            evidence[4 * (row * columns + column) + i] = unmoved - latest.compare(x, y, previous, fromX, fromY);
        }
    }

    private static int inside(int place, int size) {
        return Math.max(0, Math.min(size - Plane.CELL, place));
    }
}
