package org.voxtouch.vision.track;

/** For each cell of a plane: how far what it shows has come since the picture before, in the plane's pixels. */
public final class FlowField {
    public final int columns;
    public final int rows;

    /** Where this is false nothing was seen to move, and the motion is 0. */
    public final boolean[] active;

    public final float[] x;
    public final float[] y;

    FlowField(Plane plane) {
        columns = plane.columns;
        rows = plane.rows;
        active = new boolean[columns * rows];
        x = new float[active.length];
        y = new float[active.length];
    }

    /** The index of a cell, or of the nearest one at the border. */
    public int cell(int column, int row) {
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }
}
