package org.voxtouch.vision.pipeline.cells;

import org.jspecify.annotations.Nullable;

/** All that is in view at one moment, cell by cell. It is a buffer to refill. */
public final class CellFrame {
    /** Added to the brightness that a tint is relative to, so that the noise of black has no strong tint. */
    public static final float DARK_LEVELS = 24;

    /** A difference in tint counts this much beside one in brightness. */
    public static final float TINT_WEIGHT = 0.4f;

    /** A cell is on a ramp if those this far to both sides are on two surfaces, and it is off each by this share of the tolerance. */
    private static final int RAMP_CELLS = 2;

    private static final float RAMP_SHARE = 0.3f;

    public final Grid grid;
    public final float[] inverseDepth;

    /** Whether a cell's depth was measured there. On a plain surface, stereo only continues what lies around it. */
    public final boolean[] measured;

    /** From 0 to 255; all 0 if there is no picture. */
    public final float[] brightness;

    /** How much bluer and redder than grey a cell is, as a share of its brightness, which shade leaves as it is. */
    public final float[] blue;

    public final float[] red;

    public CellFrame(Grid grid) {
        this.grid = grid;
        inverseDepth = new float[grid.size];
        measured = new boolean[grid.size];
        brightness = new float[grid.size];
        blue = new float[grid.size];
        red = new float[grid.size];
    }

    /** Takes the tint from 0xRRGGBB. The brightness comes apart, as it may be a mean with less noise. */
    public void setColor(int cell, int level, int rgb) {
        int green = (rgb >> 8) & 0xff;
        float scale = 1 / (level + DARK_LEVELS);
        brightness[cell] = level;
        blue[cell] = ((rgb & 0xff) - green) * scale;
        red[cell] = (((rgb >> 16) & 0xff) - green) * scale;
    }

    /** How much the colours of two cells differ, in grey levels. */
    public float contrast(int cell, int other) {
        float tint = Math.abs(blue[cell] - blue[other]) + Math.abs(red[cell] - red[other]);
        return Math.abs(brightness[cell] - brightness[other]) + TINT_WEIGHT * tint * (brightness[cell] + DARK_LEVELS);
    }

    /** Whether a cell is on the steep ramp as which a depth camera draws a step, and so lies on neither side of it. */
    public boolean isFlying(int cell) {
        int down = RAMP_CELLS * grid.width;
        return grid.sensor.smearsEdges()
                && cell >= down
                && cell < grid.size - down
                && (isOnRamp(cell, RAMP_CELLS) || isOnRamp(cell, down));
    }

    private boolean isOnRamp(int cell, int step) {
        float own = inverseDepth[cell];
        float before = inverseDepth[cell - step];
        float after = inverseDepth[cell + step];
        float least = RAMP_SHARE * grid.tolerance(own);
        return Math.abs(before - own) > least
                && Math.abs(after - own) > least
                && (before > own) != (after > own)
                && before > 0
                && after > 0
                && !grid.joins(before, after);
    }

    /** The share of its cells that have a depth. */
    public float coverage() {
        int count = 0;
        for (float value : inverseDepth) {
            count += value > 0 ? 1 : 0;
        }
        return (float) count / grid.size;
    }

    /** Copies the depth alone, into a frame if that has the same grid, and otherwise into a new one. */
    public CellFrame copyDepthInto(@Nullable CellFrame reusable) {
        CellFrame copy = reusable == null || reusable.grid != grid ? new CellFrame(grid) : reusable;
        System.arraycopy(inverseDepth, 0, copy.inverseDepth, 0, grid.size);
        System.arraycopy(measured, 0, copy.measured, 0, grid.size);
        return copy;
    }

    public CellFrame copy() {
        CellFrame copy = copyDepthInto(null);
        System.arraycopy(brightness, 0, copy.brightness, 0, grid.size);
        System.arraycopy(blue, 0, copy.blue, 0, grid.size);
        System.arraycopy(red, 0, copy.red, 0, grid.size);
        return copy;
    }
}
