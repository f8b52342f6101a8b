package org.voxtouch.engine.surface;

/**
 * How far the body reaches behind each block of a depth grid: the same everywhere, or tapered towards the outline.
 *
 * <p>A tapered body is an ellipse in section, half as deep as it is wide. At distances a and b from the two ends of a run
 * across it, a line of sight then stays inside for sqrt(ab). Of four directions, the one with the least result is the one
 * that crosses a limb.
 */
public final class Thickness {
    private final float metres;
    private final boolean taper;

    /** The least ab of each block so far, in square blocks. */
    private float[] products = new float[0];

    /** Steps from each block to the ends of its run. */
    private float[] before = new float[0];

    private float[] after = new float[0];

    public Thickness(float metres, boolean taper) {
        this.metres = metres;
        this.taper = taper;
    }

    void fit(DepthGrid grid) {
        if (!taper) {
            return;
        }
        if (products.length != grid.blockCount()) {
            products = new float[grid.blockCount()];
            before = new float[products.length];
            after = new float[products.length];
        }
        for (int i = 0; i < grid.filledCount(); i++) {
            products[grid.filledBlock(i)] = Float.POSITIVE_INFINITY;
        }
        cross(grid, 1, 0);
        cross(grid, 0, 1);
        cross(grid, 1, 1);
        cross(grid, -1, 1);
    }

    private void cross(DepthGrid grid, int right, int down) {
        int step = grid.step(right, down);
        int stepSquared = right * right + down * down;
        for (int i = 0; i < grid.filledCount(); i++) {
            int block = grid.filledBlock(i);
            before[block] = grid.endsAt(block, -step) ? 0.5f : before[block - step] + 1;
        }
        for (int i = grid.filledCount() - 1; i >= 0; i--) {
            int block = grid.filledBlock(i);
            after[block] = grid.endsAt(block, step) ? 0.5f : after[block + step] + 1;
            products[block] = Math.min(products[block], stepSquared * before[block] * after[block]);
        }
    }

    /** In metres, for a block that covers {@code area} square metres. */
    float behind(int block, float area) {
        return taper ? Math.min(metres, (float) Math.sqrt(products[block] * area)) : metres;
    }
}
