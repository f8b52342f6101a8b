package org.voxtouch.solids.exact;

import java.util.Arrays;

/** Numbers that are joined into sets, each known by its lowest. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int count) {
        parents = new int[count];
        Arrays.setAll(parents, number -> number);
    }

    int find(int number) {
        int at = number;
        for (; parents[at] != at; at = parents[at]) {
            parents[at] = parents[parents[at]];
        }
        return at;
    }

    void join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
