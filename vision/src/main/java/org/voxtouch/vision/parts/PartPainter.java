package org.voxtouch.vision.parts;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;

/**
 * Spreads the cells' parts over the frame's pixels. A cell whose neighbours agree with it is filled whole. In the others,
 * each pixel takes the part of whichever of the four cells round it is nearest in space.
 */
final class PartPainter {
    private static final int NONE = -1;
    private static final int MIXED = -2;

    private PartPainter() {}

    /** @param cellParts a part's code for each cell that has a depth */
    static void paint(DepthGrid grid, byte[] cellParts, DepthFrame avatar, byte[] parts) {
        int width = grid.camera.width();
        int stride = grid.stride();
        Arrays.fill(parts, (byte) 0);
        // A block lies between the centres of four cells, the first of which is at its upper left.
        for (int row = -1; row < grid.rows(); row++) {
            int top = Math.max(0, row * stride + stride / 2);
            int bottom = Math.min(grid.camera.height(), (row + 1) * stride + stride / 2);
            for (int column = -1; column < grid.columns(); column++) {
                int part = commonPart(grid, cellParts, column, row);
                if (part == NONE) {
                    continue;
                }
                int left = Math.max(0, column * stride + stride / 2);
                int right = Math.min(width, (column + 1) * stride + stride / 2);
                for (int y = top; y < bottom && left < right; y++) {
                    if (part == MIXED) {
                        for (int x = left; x < right; x++) {
                            float depth = avatar.depth()[y * width + x];
                            parts[y * width + x] =
                                    depth > 0 ? nearestPart(grid, cellParts, column, row, x, y, depth) : 0;
                        }
                    } else {
                        Arrays.fill(parts, y * width + left, y * width + right, (byte) part);
                    }
                }
            }
        }
    }

    private static int commonPart(DepthGrid grid, byte[] cellParts, int column, int row) {
        int common = NONE;
        for (int corner = 0; corner < 4; corner++) {
            int cell = avatarCell(grid, column + (corner & 1), row + (corner >> 1));
            if (cell != NONE) {
                common = common == NONE || common == cellParts[cell] ? cellParts[cell] : MIXED;
            }
        }
        return common;
    }

    private static byte nearestPart(DepthGrid grid, byte[] cellParts, int column, int row, int x, int y, float depth) {
        float pixelsPerMetre = grid.camera.fx() / depth;
        float least = Float.POSITIVE_INFINITY;
        byte part = 0;
        for (int corner = 0; corner < 4; corner++) {
            int cell = avatarCell(grid, column + (corner & 1), row + (corner >> 1));
            if (cell != NONE) {
                float dx = (column + (corner & 1) + 0.5f) * grid.stride() - x;
                float dy = (row + (corner >> 1) + 0.5f) * grid.stride() - y;
                float dz = (grid.depth(cell) - depth) * pixelsPerMetre;
                float distance = dx * dx + dy * dy + dz * dz;
                if (distance < least) {
                    least = distance;
                    part = cellParts[cell];
                }
            }
        }
        return part;
    }

    private static int avatarCell(DepthGrid grid, int column, int row) {
        boolean inside = column >= 0 && row >= 0 && column < grid.columns() && row < grid.rows();
        return inside && grid.depth(row * grid.columns() + column) > 0 ? row * grid.columns() + column : NONE;
    }
}
