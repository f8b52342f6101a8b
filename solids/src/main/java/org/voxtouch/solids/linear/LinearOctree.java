package org.voxtouch.solids.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.voxtouch.engine.octree.Morton;

/**
 * The full nodes of an octree, sorted and compact: no node overlaps another, and no eight siblings are all there. So a set
 * of cells has exactly one form, whose size follows its surface.
 *
 * <p>A node is the Morton code of its first cell and, in the low four bits, its height: it is 2^height cells wide.
 */
public final class LinearOctree {
    public static final int MAX_DEPTH = 9;

    /** What a cube holds. */
    public enum Fill {
        EMPTY,
        MIXED,
        FULL
    }

    /** Tells what the cube holds whose lowest cell is (x, y, z). A single cell must be empty or full. */
    @FunctionalInterface
    public interface Classifier {
        Fill classify(int x, int y, int z, int side);
    }

    private final int depth;
    private final int[] nodes;

    private LinearOctree(int depth, int[] nodes) {
        this.depth = depth;
        this.nodes = nodes;
    }

    /** Builds top-down, descending only into what is mixed. */
    public static LinearOctree of(int depth, Classifier classifier) {
        Builder builder = new Builder(depth);
        build(0, depth, classifier, builder);
        return builder.build();
    }

    private static void build(int start, int height, Classifier classifier, Builder builder) {
        Fill fill = classifier.classify(Morton.x(start), Morton.y(start), Morton.z(start), 1 << height);
        if (fill == Fill.FULL) {
            builder.add(start, height);
        }
        for (int digit = 0; fill == Fill.MIXED && height > 0 && digit < 8; digit++) {
            build(start + digit * cells(height - 1), height - 1, classifier, builder);
        }
    }

    /** How many cells a node of a height has. */
    public static int cells(int height) {
        return 1 << (3 * height);
    }

    public int depth() {
        return depth;
    }

    public int size() {
        return nodes.length;
    }

    public int start(int node) {
        return nodes[node] >> 4;
    }

    public int height(int node) {
        return nodes[node] & 15;
    }

    /** The code just past a node's last cell. */
    public int end(int node) {
        return start(node) + cells(height(node));
    }

    public long cellCount() {
        return IntStream.range(0, size()).mapToLong(node -> cells(height(node))).sum();
    }

    /** The first node that ends after a code; the size if there is none. */
    public int firstFrom(int code) {
        int after = -Arrays.binarySearch(nodes, (code << 4) | 15) - 1;
        return after > 0 && end(after - 1) > code ? after - 1 : after;
    }

    /** The node that holds a cell, or -1. The cell may lie outside the cube. */
    public int nodeAt(int x, int y, int z) {
        if ((x | y | z) >>> depth != 0) {
            return -1;
        }
        int code = Morton.encode(x, y, z);
        int node = firstFrom(code);
        return node < size() && start(node) <= code ? node : -1;
    }

    /** What the node with this first cell and height holds. */
    public Fill fill(int start, int height) {
        int node = firstFrom(start);
        if (node == size() || start(node) >= start + cells(height)) {
            return Fill.EMPTY;
        }
        return height(node) >= height ? Fill.FULL : Fill.MIXED;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinearOctree tree && depth == tree.depth && Arrays.equals(nodes, tree.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes) + depth;
    }

    /** Takes nodes in rising order, and merges each eighth sibling with the seven before it. */
    public static final class Builder {
        private final int depth;
        private int[] nodes = new int[256];
        private int size;
        private int added;

        public Builder(int depth) {
            if (depth < 1 || depth > MAX_DEPTH) {
                throw new IllegalArgumentException("A solid's depth must be 1 to " + MAX_DEPTH + ", not " + depth);
            }
            this.depth = depth;
        }

        public void add(int start, int height) {
            added++;
            while (height < depth
                    && size >= 7
                    && ((start >> (3 * height)) & 7) == 7
                    && holdsSiblingsOf(start, height)) {
                size -= 7;
                start -= 7 * cells(height++);
            }
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size);
            }
            nodes[size++] = (start << 4) | height;
        }

        private boolean holdsSiblingsOf(int start, int height) {
            for (int back = 1; back <= 7; back++) {
                if (nodes[size - back] != (((start - back * cells(height)) << 4) | height)) {
                    return false;
                }
            }
            return true;
        }

        /** Adds all cells from one code up to another, as the largest nodes that fit. */
        public void addRange(int from, int to) {
            while (from < to) {
                int height =
                        Math.min(Integer.numberOfTrailingZeros(from), 31 - Integer.numberOfLeadingZeros(to - from)) / 3;
                add(from, height);
                from += cells(height);
            }
        }

        /** Whether nothing had to be merged so far. */
        boolean wasCompact() {
            return added == size;
        }

        public LinearOctree build() {
            return new LinearOctree(depth, Arrays.copyOf(nodes, size));
        }
    }
}
