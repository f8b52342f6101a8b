package org.voxtouch.bench.work;

import java.util.Arrays;
import org.joml.Vector3f;

/** A bit for each cell of a cube around the origin, with no tree. Nothing can be filled with less work. */
public final class BitGrid {
    private final long[] words;
    private final int depth;
    private final float half;
    private final float cellsPerMetre;

    BitGrid(float size, int depth) {
        this.depth = depth;
        half = size / 2;
        cellsPerMetre = (1 << depth) / size;
        words = new long[1 << (3 * depth - 6)];
    }

    void rebuild(float[] xyz) {
        Arrays.fill(words, 0);
        float side = 1 << depth;
        for (int i = 0; i < xyz.length; i += 3) {
            float x = cell(xyz[i]);
            float y = cell(xyz[i + 1]);
            float z = cell(xyz[i + 2]);
            if (x >= 0 && x < side && y >= 0 && y < side && z >= 0 && z < side) {
                int index = index((int) x, (int) y, (int) z);
                words[index >> 6] |= 1L << index;
            }
        }
    }

    /** Tests a sphere, or the cube around it. Empty runs along z are skipped a word at a time. */
    boolean overlaps(float x, float y, float z, float radius, boolean round) {
        int firstZ = first(z - radius);
        int lastZ = last(z + radius);
        for (int i = first(x - radius), lastX = last(x + radius); i <= lastX; i++) {
            for (int j = first(y - radius), lastY = last(y + radius); j <= lastY; j++) {
                for (int k = firstZ; k <= lastZ; k++) {
                    int index = index(i, j, k);
                    long rest = words[index >> 6] >>> index;
                    if ((rest & 1) == 0) {
                        k += Math.min(Long.numberOfTrailingZeros(rest), 64 - (index & 63)) - 1;
                    } else if (!round || Vector3f.length(gap(x, i), gap(y, j), gap(z, k)) <= radius * cellsPerMetre) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private float gap(float metres, int cell) {
        return Math.max(0, Math.abs(cell(metres) - cell - 0.5f) - 0.5f);
    }

    private int first(float metres) {
        return Math.max(0, (int) cell(metres));
    }

    private int last(float metres) {
        return Math.min((1 << depth) - 1, (int) cell(metres));
    }

    private float cell(float metres) {
        return (metres + half) * cellsPerMetre;
    }

    private int index(int x, int y, int z) {
        return (((x << depth) | y) << depth) | z;
    }
}
