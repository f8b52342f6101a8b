package org.voxtouch.vision.pipeline.people.parts;

import java.util.Arrays;

/**
 * Spreads the cells' parts over the frame's pixels, in blocks that lie between the centres of four cells. Where those
 * agree the block is filled whole. Elsewhere each pixel takes the part of the one that is nearest in space.
 */
final class PartPainter {
    /**
     * For each cell, one bit for its part, or 0 without a depth. Empty cells run all round the grid, and a block has the
     * index of the cell at its upper left.
     */
    private int[] bits = new int[0];

    private float[] depths = new float[0];
    private int pitch;

    /** @param pointParts a part's code for each of the grid's points */
    void paint(DepthGrid grid, byte[] pointParts, float[] depth, byte[] parts) {
        load(grid, pointParts);
        int width = grid.camera.width();
        for (int row = 0; row <= grid.rows(); row++) {
            int top = edge(row, grid.stride(), grid.camera.height());
            int bottom = edge(row + 1, grid.stride(), grid.camera.height());
            if (top < bottom) {
                fillLine(grid, row, parts, top * width);
                for (int y = top + 1; y < bottom; y++) {
                    System.arraycopy(parts, top * width, parts, y * width, width);
                }
                for (int column = 0; column <= grid.columns(); column++) {
                    if (Integer.bitCount(partsRound(row * pitch + column)) > 1) {
                        divide(grid, column, row, depth, parts);
                    }
                }
            }
        }
    }

    private void load(DepthGrid grid, byte[] pointParts) {
        pitch = grid.columns() + 2;
        int size = pitch * (grid.rows() + 2);
        if (bits.length < size) {
            bits = new int[size];
            depths = new float[size];
        }
        Arrays.fill(bits, 0, size, 0);
        Arrays.fill(depths, 0, size, Float.POSITIVE_INFINITY);
        for (int i = 0; i < grid.pointCount(); i++) {
            int cell = grid.cellOf(i);
            int at = (cell / grid.columns() + 1) * pitch + cell % grid.columns() + 1;
            bits[at] = 1 << pointParts[i];
            depths[at] = grid.depth(cell);
        }
    }

    /** The first pixel of a row or column of blocks. */
    private static int edge(int block, int stride, int size) {
        return Math.max(0, Math.min(size, (block - 1) * stride + stride / 2));
    }

    private int partsRound(int block) {
        return bits[block] | bits[block + 1] | bits[block + pitch] | bits[block + pitch + 1];
    }

    private static byte code(int partBits) {
        return (byte) (partBits == 0 ? 0 : Integer.numberOfTrailingZeros(partBits));
    }

    private void fillLine(DepthGrid grid, int row, byte[] parts, int start) {
        int from = 0;
        for (int column = 0; column <= grid.columns(); column++) {
            int partBits = partsRound(row * pitch + column);
            if (column == grid.columns() || partBits != partsRound(row * pitch + column + 1)) {
                int to = edge(column + 1, grid.stride(), grid.camera.width());
                Arrays.fill(parts, start + from, start + to, code(partBits));
                from = to;
            }
        }
    }

    private void divide(DepthGrid grid, int column, int row, float[] depth, byte[] parts) {
        int stride = grid.stride();
        int width = grid.camera.width();
        int block = row * pitch + column;
        int right = edge(column + 1, stride, width);
        int bottom = edge(row + 1, stride, grid.camera.height());
        float metresPerPixelAndMetre = 1 / grid.camera.fx();
        for (int y = edge(row, stride, bottom); y < bottom; y++) {
            for (int x = edge(column, stride, right); x < right; x++) {
                float z = depth[y * width + x];
                if (z > 0) {
                    float pixel = z * metresPerPixelAndMetre;
                    float across = (x - (column - 0.5f) * stride) * pixel;
                    float down = (y - (row - 0.5f) * stride) * pixel;
                    parts[y * width + x] = code(bits[nearestCell(block, across, down, z, stride * pixel)]);
                }
            }
        }
    }

    /** Of a block's four, for a point that is so many metres from the upper left one. */
    private int nearestCell(int block, float across, float down, float depth, float cellMetres) {
        int nearest = block;
        float least = Float.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            int cell = block + (corner & 1) + (corner >> 1) * pitch;
            float dx = across - (corner & 1) * cellMetres;
            float dy = down - (corner >> 1) * cellMetres;
            float dz = depth - depths[cell];
            float distance = dx * dx + dy * dy + dz * dz;
            if (distance < least) {
                least = distance;
                nearest = cell;
            }
        }
        return nearest;
    }
}
