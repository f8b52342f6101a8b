package org.voxtouch.vision.pipeline.people.rematch;

import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/** The colours of some cells of one view, in levels: brightness, and how much redder and bluer than that they are. */
public final class CellColors {
    /** Gives 0xRRGGBB for pixels of the full view, from one on along its row and a step apart, into a stretch of an array. */
    @FunctionalInterface
    public interface Source {
        void colors(int firstPixel, int step, int[] out, int from, int to);
    }

    /** A difference in tint counts this much beside one in brightness. */
    private static final float TINT_WEIGHT = 0.35f;

    final float[] brightness;
    final float[] red;
    final float[] blue;

    private final Grid grid;
    private final GrayImage levels;
    private final Source source;
    private final int[] row;
    private final int width;

    /**
     * @param levels the view's brightness, with a pixel for each cell
     * @param width of the full view, in pixels
     */
    public CellColors(Grid grid, GrayImage levels, Source source, int width) {
        this.grid = grid;
        this.levels = levels;
        this.source = source;
        row = new int[grid.width];
        this.width = width;
        brightness = new float[grid.size];
        red = new float[grid.size];
        blue = new float[grid.size];
    }

    /** Reads a stretch of a row. One pixel gives a cell's tint, as webcams give colour hardly any finer. */
    void read(int y, int from, int to) {
        if (from >= to) {
            return;
        }
        int middleRow = (y * grid.step + grid.step / 2) * width + grid.step / 2;
        source.colors(middleRow + from * grid.step, grid.step, row, from, to);
        int levelsAt = levels.index(0, y);
        for (int x = from, i = y * grid.width + from; x < to; x++, i++) {
            int rgb = row[x];
            int r = (rgb >> 16) & 0xff;
            int b = rgb & 0xff;
            int level = (77 * r + 150 * ((rgb >> 8) & 0xff) + 29 * b + 128) >> 8;
            brightness[i] = levels.bytes[levelsAt + x] + 128;
            red[i] = r - level;
            blue[i] = b - level;
        }
    }

    /** Gives a run of cells another camera's exposure and white balance. */
    void scale(int from, int to, Gains gains) {
        for (int i = from; i < to; i++) {
            float level = brightness[i];
            brightness[i] = clip(gains.brightness() * level);
            red[i] = clip(gains.red() * (level + red[i])) - brightness[i];
            blue[i] = clip(gains.blue() * (level + blue[i])) - brightness[i];
        }
    }

    /** Makes one number of the differences between two colours. */
    static float difference(float brightness, float red, float blue) {
        return Math.abs(brightness) + TINT_WEIGHT * (Math.abs(red) + Math.abs(blue));
    }

    private static float clip(float level) {
        return level < 255 ? level : 255;
    }
}
