package org.voxtouch.vision.pipeline.people.segment;

import org.jspecify.annotations.Nullable;

/** All that is in view at one moment, cell by cell. It is a buffer to refill. */
public final class Scene {
    /** Added to the brightness that a tint is relative to, so that the noise of black has no strong tint. */
    static final float DARK_LEVELS = 24;

    /** A difference in tint counts this much beside one in brightness. */
    static final float TINT_WEIGHT = 0.4f;

    public final Grid grid;
    public final float[] nearness;

    /** Whether a cell's depth was measured there. On a plain surface, stereo only continues what lies around it. */
    public final boolean[] measured;

    /** From 0 to 255; all 0 if there is no picture. */
    final float[] brightness;

    /** How much bluer and redder than grey a cell is, as a share of its brightness, which shade leaves as it is. */
    final float[] blue;

    final float[] red;

    public Scene(Grid grid) {
        this.grid = grid;
        nearness = new float[grid.size];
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

    public float brightness(int cell) {
        return brightness[cell];
    }

    /** How much the colours of two cells differ, in grey levels. */
    float contrast(int cell, int other) {
        float tint = Math.abs(blue[cell] - blue[other]) + Math.abs(red[cell] - red[other]);
        return Math.abs(brightness[cell] - brightness[other]) + TINT_WEIGHT * tint * (brightness[cell] + DARK_LEVELS);
    }

    /** The share of its cells that have a depth. */
    public float coverage() {
        int count = 0;
        for (float value : nearness) {
            count += value > 0 ? 1 : 0;
        }
        return (float) count / grid.size;
    }

    /** Copies the depth alone, into a scene of the same grid or else into a new one. */
    public Scene copyDepthInto(@Nullable Scene reusable) {
        Scene copy = reusable == null ? new Scene(grid) : reusable;
        System.arraycopy(nearness, 0, copy.nearness, 0, grid.size);
        System.arraycopy(measured, 0, copy.measured, 0, grid.size);
        return copy;
    }

    public Scene copy() {
        Scene copy = copyDepthInto(null);
        System.arraycopy(brightness, 0, copy.brightness, 0, grid.size);
        System.arraycopy(blue, 0, copy.blue, 0, grid.size);
        System.arraycopy(red, 0, copy.red, 0, grid.size);
        return copy;
    }
}
