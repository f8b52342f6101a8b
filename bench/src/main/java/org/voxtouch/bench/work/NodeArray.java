package org.voxtouch.bench.work;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.voxtouch.engine.octree.StaticOctree;

/** An octree with a flag for every node, filled in the two textbook ways. A node's children are at 8n to 8n + 7. */
public final class NodeArray {
    private final StaticOctree layout;
    private final int firstLeaf;
    private final boolean[] occupied;

    NodeArray(StaticOctree layout) {
        this.layout = layout;
        firstLeaf = 1 << (3 * layout.depth());
        occupied = new boolean[2 * firstLeaf];
    }

    /** As published for AVMIX: mark the leaves by Morton code, then pass over all nodes from the bottom up. */
    void rebuildByPass(float[] xyz) {
        clear();
        for (int i = 0; i < xyz.length; i += 3) {
            int leaf = layout.leafAt(xyz[i], xyz[i + 1], xyz[i + 2]);
            if (leaf != StaticOctree.OUTSIDE) {
                occupied[firstLeaf + leaf] = true;
            }
        }
        for (int first = firstLeaf; first > 1; first >>= 3) {
            for (int node = first; node < 2 * first; node++) {
                if (occupied[node]) {
                    occupied[node >> 3] = true;
                }
            }
        }
    }

    /** Each point walks down from the root. */
    void rebuildTopDown(float[] xyz) {
        clear();
        for (int i = 0; i < xyz.length; i += 3) {
            int leaf = layout.leafAt(xyz[i], xyz[i + 1], xyz[i + 2]);
            for (int shift = 3 * layout.depth(); shift >= 0 && leaf != StaticOctree.OUTSIDE; shift -= 3) {
                occupied[(firstLeaf + leaf) >> shift] = true;
            }
        }
    }

    private void clear() {
        for (int first = firstLeaf; first > 0; first >>= 3) {
            Arrays.fill(occupied, first, 2 * first, false);
        }
    }

    public long leafCount() {
        return IntStream.range(firstLeaf, 2 * firstLeaf)
                .filter(node -> occupied[node])
                .count();
    }
}
