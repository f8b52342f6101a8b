package org.voxtouch.vision.pipeline.room.shell;

import java.util.stream.IntStream;

/** Which of some numbered things have been united. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public void unite(int one, int other) {
        int first = root(one);
        int second = root(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }

    /** The lowest member of its set. */
    public int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
