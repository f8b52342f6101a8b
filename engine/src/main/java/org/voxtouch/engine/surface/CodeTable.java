package org.voxtouch.engine.surface;

import java.util.Arrays;

/** A hash table from Morton codes to indices, which grows with what is occupied and not with the octree's depth. */
final class CodeTable {
    static final int ABSENT = -1;

    /** Pairs of code + 1 and index; 0 marks a free pair. */
    private int[] slots = new int[2048];

    private int size;

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    int get(int code) {
        int slot = find(code);
        return slots[slot] == 0 ? ABSENT : slots[slot + 1];
    }

    /** Adds a code that is not in the table. */
    void put(int code, int index) {
        if (++size > slots.length / 4) {
            grow();
        }
        store(code, index);
    }

    private void store(int code, int index) {
        int slot = find(code);
        slots[slot] = code + 1;
        slots[slot + 1] = index;
    }

    private int find(int code) {
        int mask = slots.length - 2;
        int slot = ((code * 0x9e3779b1) >>> Integer.numberOfLeadingZeros(mask)) & mask;
        while (slots[slot] != 0 && slots[slot] != code + 1) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[4 * old.length];
        for (int slot = 0; slot < old.length; slot += 2) {
            if (old[slot] != 0) {
                store(old[slot] - 1, old[slot + 1]);
            }
        }
    }
}
