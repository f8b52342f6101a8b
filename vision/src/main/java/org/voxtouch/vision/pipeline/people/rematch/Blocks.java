package org.voxtouch.vision.pipeline.people.rematch;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Grid;

/** The squares of 2x2 cells that hold any far cell, in reading order, with their mean colours. Each gets one disparity. */
final class Blocks {
    /** What to add to a block to reach the one below. A border of empty blocks runs all round. */
    final int stride;

    /** For each place in the order its block, and for each block its place or {@link FarCells#NONE}. */
    final int[] blocks;

    final int[] places;

    /** For each of the far cells, in their order, the place of its block. */
    final int[] ofCells;

    int count;

    private final Grid grid;
    private final float[] brightness;
    private final float[] red;
    private final float[] blue;

    Blocks(Grid grid) {
        this.grid = grid;
        stride = grid.width / 2 + 3;
        int size = stride * (grid.height / 2 + 3);
        blocks = new int[size];
        places = new int[size];
        Arrays.fill(places, FarCells.NONE);
        ofCells = new int[grid.size];
        brightness = new float[size];
        red = new float[size];
        blue = new float[size];
    }

    void fill(FarCells far, CellColors colors) {
        for (int place = 0; place < count; place++) {
            places[blocks[place]] = FarCells.NONE;
        }
        count = 0;
        for (int y = 0; y < grid.height - 1; y += 2) {
            int end = Math.max(far.ends[y], far.ends[y + 1]);
            for (int x = Math.min(far.starts[y], far.starts[y + 1]) & ~1; x < end; x += 2) {
                add(far, colors, y * grid.width + x, (y / 2 + 1) * stride + x / 2 + 1);
            }
        }
    }

    private void add(FarCells far, CellColors colors, int firstCell, int block) {
        int cells = 0;
        brightness[count] = red[count] = blue[count] = 0;
        for (int i = 0; i < 4; i++) {
            int cell = firstCell + (i & 1) + (i >> 1) * grid.width;
            if (far.places[cell] != FarCells.NONE) {
                ofCells[far.places[cell]] = count;
                brightness[count] += colors.brightness[cell];
                red[count] += colors.red[cell];
                blue[count] += colors.blue[cell];
                cells++;
            }
        }
        if (cells > 0) {
            brightness[count] /= cells;
            red[count] /= cells;
            blue[count] /= cells;
            places[block] = count;
            blocks[count++] = block;
        }
    }

    /** How much the blocks at two places differ, in levels. */
    float contrast(int place, int other) {
        return CellColors.difference(
                brightness[place] - brightness[other], red[place] - red[other], blue[place] - blue[other]);
    }
}
