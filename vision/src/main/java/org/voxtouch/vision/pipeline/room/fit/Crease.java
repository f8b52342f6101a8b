package org.voxtouch.vision.pipeline.room.fit;

import org.joml.Vector2d;

/** The line in which two forms cut each other once both are extended. */
public record Crease(Form first, Form second) {
    /** Two forms meet at a place if their crease is within this many cells of it, or they are within tolerance there. */
    private static final double REACH_CELLS = 1.5;

    /** Positive where the first is nearer. */
    public double gap(double x, double y) {
        return first.nearness(x, y) - second.nearness(x, y);
    }

    /** Of the gap, for each cell. */
    public Vector2d slope(double x, double y) {
        return new Vector2d(gap(x + 0.5, y) - gap(x - 0.5, y), gap(x, y + 0.5) - gap(x, y - 0.5));
    }

    /** Whether they meet at a place, or else one passes before the other. */
    public boolean isAt(Relief relief, double x, double y) {
        double tolerance = relief.toleranceAt(Math.max(0, first.nearness(x, y)));
        // At its outline a curved form is as steep as one likes, which says nothing of what lies behind it.
        return Math.abs(gap(x, y))
                <= tolerance + Math.min(REACH_CELLS * slope(x, y).length(), 2 * tolerance);
    }
}
