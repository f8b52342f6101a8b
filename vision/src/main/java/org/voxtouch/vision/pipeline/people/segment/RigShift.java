package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Vector2f;
import org.voxtouch.vision.pipeline.cells.Grid;

/**
 * How the whole picture has moved since the background was learned, because the rig has turned a little.
 *
 * @param right in cells, at the middle of the picture, as is {@code down}
 * @param roll about that middle, in radians, from the right towards down
 */
public record RigShift(float right, float down, float roll) {
    static final RigShift NONE = new RigShift(0, 0, 0);

    boolean isNone() {
        return right == 0 && down == 0 && roll == 0;
    }

    /** The most by which it places a cell elsewhere than another does, in cells. */
    float distance(RigShift other, Grid grid) {
        return Vector2f.length(right - other.right, down - other.down) + Math.abs(roll - other.roll) * grid.width / 2;
    }

    /** The column at which a cell of the background is now seen. */
    float column(Grid grid, int x, int y) {
        return x + right - roll * (y - grid.height / 2f);
    }

    float row(Grid grid, int x, int y) {
        return y + down + roll * (x - grid.width / 2f);
    }

    /** The frame's cell that is nearest to that place. */
    int cellOf(Grid grid, int x, int y) {
        return grid.nearestCell((int) (column(grid, x, y) + 0.5f), (int) (row(grid, x, y) + 0.5f));
    }

    /** Takes values from the background's cells to the frame's: into a buffer, unless they are the same. */
    float[] redo(float[] values, float[] buffer, Grid grid) {
        if (isNone()) {
            return values;
        }
        RigShift back = new RigShift(-right, -down, -roll);
        for (int y = 0, i = 0; y < grid.height; y++) {
            for (int x = 0; x < grid.width; x++, i++) {
                buffer[i] = values[back.cellOf(grid, x, y)];
            }
        }
        return buffer;
    }
}
