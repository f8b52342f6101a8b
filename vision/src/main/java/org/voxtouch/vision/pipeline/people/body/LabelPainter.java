package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/**
 * Spreads the samples' owners and parts over a frame's pixels, in blocks that have a node of the lattice at each corner.
 * Where those agree the block is filled whole. Elsewhere each pixel takes the label of the one that is nearest in space.
 */
final class LabelPainter {
    private static final int EMPTY = -1;
    private static final int MIXED = -2;

    private final Intrinsics camera;
    private final byte[] parts;
    private final byte[] owners;

    /** For each node, with one more column and row than the lattice has. A block has the index of its upper left node. */
    private int[] labels = new int[0];

    private float[] depths = new float[0];
    private int pitch;

    /** A block's side, in the frame's pixels. */
    private int side;

    LabelPainter(Intrinsics camera) {
        this.camera = camera;
        parts = new byte[camera.pixelCount()];
        owners = new byte[camera.pixelCount()];
    }

    /**
     * What the frame then holds for pixels without depth means nothing.
     *
     * @param step the frame's pixels for each of the sampled image's
     * @param sampleLabels as {@link Ownership#labels}
     */
    void paint(Samples samples, int step, int[] sampleLabels, DepthFrame frame) {
        side = step * samples.stride;
        int columns = (camera.width() + side - 1) / side;
        int rows = (camera.height() + side - 1) / side;
        load(samples, sampleLabels, columns, rows);
        for (int row = 0; row < rows; row++) {
            int top = row * side;
            int bottom = Math.min(camera.height(), top + side);
            fillLine(row, columns, top * camera.width());
            for (int y = top + 1; y < bottom; y++) {
                System.arraycopy(parts, top * camera.width(), parts, y * camera.width(), camera.width());
                System.arraycopy(owners, top * camera.width(), owners, y * camera.width(), camera.width());
            }
            for (int column = 0; column < columns; column++) {
                if (labelOf(row * pitch + column) == MIXED) {
                    divide(row * pitch + column, column * side, top, bottom, frame.depth());
                }
            }
        }
        frame.setParts(parts).setOwners(owners);
    }

    private void load(Samples samples, int[] sampleLabels, int columns, int rows) {
        pitch = columns + 1;
        int size = pitch * (rows + 1);
        if (labels.length < size) {
            labels = new int[size];
            depths = new float[size];
        }
        Arrays.fill(labels, 0, size, EMPTY);
        for (int i = 0; i < samples.count; i++) {
            int node = samples.nodes[i] / samples.columns * pitch + samples.nodes[i] % samples.columns;
            labels[node] = sampleLabels[i];
            depths[node] = -samples.zs[i];
        }
    }

    /** The label that a block's corners share, or EMPTY, or MIXED. */
    private int labelOf(int block) {
        int shared = EMPTY;
        for (int corner = 0; corner < 4; corner++) {
            int label = labels[block + (corner & 1) + (corner >> 1) * pitch];
            if (label != EMPTY && label != shared) {
                if (shared != EMPTY) {
                    return MIXED;
                }
                shared = label;
            }
        }
        return shared;
    }

    private void fillLine(int row, int columns, int start) {
        for (int column = 0, next; column < columns; column = next) {
            int label = labelOf(row * pitch + column);
            next = column + 1;
            while (next < columns && labelOf(row * pitch + next) == label) {
                next++;
            }
            int to = start + Math.min(camera.width(), next * side);
            Arrays.fill(parts, start + column * side, to, (byte) Math.max(0, label));
            Arrays.fill(owners, start + column * side, to, (byte) (Math.max(0, label) >> Byte.SIZE));
        }
    }

    private void divide(int block, int left, int top, int bottom, float[] depth) {
        int right = Math.min(camera.width(), left + side);
        for (int y = top; y < bottom; y++) {
            for (int x = left, pixel = y * camera.width() + left; x < right; x++, pixel++) {
                if (depth[pixel] > 0) {
                    int label = labels[nearestCorner(block, x - left, y - top, depth[pixel])];
                    parts[pixel] = (byte) label;
                    owners[pixel] = (byte) (label >> Byte.SIZE);
                }
            }
        }
    }

    private int nearestCorner(int block, int right, int down, float depth) {
        float pixelsPerMetre = camera.fx() / depth;
        int nearest = block;
        float least = Float.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            int node = block + (corner & 1) + (corner >> 1) * pitch;
            float dx = right - (corner & 1) * side;
            float dy = down - (corner >> 1) * side;
            float dz = (depth - depths[node]) * pixelsPerMetre;
            float distance = dx * dx + dy * dy + dz * dz;
            if (labels[node] != EMPTY && distance < least) {
                least = distance;
                nearest = node;
            }
        }
        return nearest;
    }
}
