package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.vision.pipeline.cells.Grid;

/** Some cells of a grid, each at most once. It is a buffer to refill. */
final class CellList {
    private final int[] cells;
    private int size;

    CellList(Grid grid) {
        cells = new int[grid.size];
    }

    void clear() {
        size = 0;
    }

    void add(int cell) {
        cells[size++] = cell;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return cells[index];
    }
}
