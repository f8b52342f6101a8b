package org.voxtouch.solids.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.voxtouch.engine.octree.Morton;

/** The full nodes of a square picture, sorted and compact like a {@link LinearOctree}'s, with digits 2 row + column. */
public final class LinearQuadtree {
    /** Tells whether a pixel is full. */
    @FunctionalInterface
    public interface Pixels {
        boolean isFull(int column, int row);
    }

    private record Node(int start, int height) {}

    private final int depth;
    private final List<Node> nodes = new ArrayList<>();

    /** From a picture that is 2^depth pixels wide. */
    public LinearQuadtree(int depth, Pixels pixels) {
        this.depth = depth;
        collect(pixels, 0, 0, 0, depth);
    }

    /** Returns whether the square is full, in which case it is the last node. */
    private boolean collect(Pixels pixels, int start, int column, int row, int height) {
        int before = nodes.size();
        boolean full = height > 0 || pixels.isFull(column, row);
        for (int digit = 0; height > 0 && digit < 4; digit++) {
            int half = 1 << (height - 1);
            full &= collect(
                    pixels,
                    start + digit * half * half,
                    column + half * (digit & 1),
                    row + half * (digit >> 1),
                    height - 1);
        }
        if (full) {
            nodes.subList(before, nodes.size()).clear();
            nodes.add(new Node(start, height));
        }
        return full;
    }

    /**
     * The translational sweep: extrudes the picture over layers from {@code first} to {@code last}. An octree digit is 4
     * layer + the quadtree's digit, so layers run along x. The largest nodes come first and in order, so the result needs no
     * sorting or merging.
     */
    public LinearOctree sweep(int first, int last) {
        LinearOctree.Builder builder = new LinearOctree.Builder(depth);
        sweep(first, last, builder);
        return builder.build();
    }

    void sweep(int first, int last, LinearOctree.Builder builder) {
        new Sweep(first, last, builder).visit(0, 0, depth, 0, nodes.size());
    }

    private final class Sweep {
        private final int first;
        private final int last;
        private final LinearOctree.Builder out;

        Sweep(int first, int last, LinearOctree.Builder out) {
            this.first = first;
            this.last = last;
            this.out = out;
        }

        /** An octant at a code, over the square at another, which the nodes from {@code from} up to {@code to} reach into. */
        void visit(int code, int square, int height, int from, int to) {
            int layer = Morton.x(code);
            int top = layer + (1 << height) - 1;
            if (from == to || top < first || layer > last) {
                return;
            }
            boolean covered = nodes.get(from).height >= height;
            if (covered && layer >= first && top <= last) {
                out.add(code, height);
                return;
            }
            int quarter = 1 << (2 * (height - 1));
            for (int digit = 0; digit < 8; digit++) {
                int child = square + (digit & 3) * quarter;
                visit(
                        code + digit * LinearOctree.cells(height - 1),
                        child,
                        height - 1,
                        covered ? from : indexOf(child, from, to),
                        covered ? to : indexOf(child + quarter, from, to));
            }
        }

        private int indexOf(int start, int from, int to) {
            int found = Collections.binarySearch(
                    nodes.subList(from, to), new Node(start, 0), Comparator.comparingInt(Node::start));
            return from + (found < 0 ? -found - 1 : found);
        }
    }
}
