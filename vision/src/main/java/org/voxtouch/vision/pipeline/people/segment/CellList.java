package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** Some cells of a grid, each at most once. It is a buffer to refill. */
final class CellList {
    private int[] cells = new int[1024];
    private int size;

    void clear() {
        size = 0;
    }

    void add(int cell) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
        }
        cells[size++] = cell;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return cells[index];
    }
}
