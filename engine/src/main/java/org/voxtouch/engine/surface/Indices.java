package org.voxtouch.engine.surface;

import java.util.Arrays;
import java.util.BitSet;

/** A set of small numbers that keeps the order of their adding. */
public final class Indices {
    private final BitSet members = new BitSet();
    private int[] order = new int[16];
    private int size;

    public Indices clear() {
        members.clear();
        size = 0;
        return this;
    }

    public void add(int index) {
        if (!members.get(index)) {
            members.set(index);
            if (size == order.length) {
                order = Arrays.copyOf(order, 2 * size);
            }
            order[size++] = index;
        }
    }

    public boolean contains(int index) {
        return members.get(index);
    }

    public int size() {
        return size;
    }

    public int get(int place) {
        return order[place];
    }
}
