package org.voxtouch.demo.clip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Picks a palette by octree quantisation (Gervautz and Purgathofer). A colour's path takes one bit of red, green and blue
 * at each level. While there are too many leaves, the node whose merging adds the least error takes its children in.
 */
final class OctreePalette {
    private static final int DEPTH = 6;

    private static final class Cube {
        final @Nullable Cube parent;
        final @Nullable Cube[] children = new Cube[8];
        final long[] sums = new long[3];
        long pixels;
        int childCount;
        int branchingChildren;
        int index = -1;
        double mergeError;

        Cube(@Nullable Cube parent) {
            this.parent = parent;
        }

        /** The sum of squares that its mean accounts for. The more of it, the less error remains. */
        double explained() {
            return ((double) sums[0] * sums[0] + (double) sums[1] * sums[1] + (double) sums[2] * sums[2]) / pixels;
        }
    }

    private final Cube root = new Cube(null);
    private int leaves;

    private static int digit(int rgb, int level) {
        int bits = rgb >> (7 - level);
        return ((bits >> 14) & 4) | ((bits >> 7) & 2) | (bits & 1);
    }

    void add(int rgb) {
        Cube cube = root;
        for (int level = 0; ; level++) {
            cube.pixels++;
            cube.sums[0] += (rgb >> 16) & 0xff;
            cube.sums[1] += (rgb >> 8) & 0xff;
            cube.sums[2] += rgb & 0xff;
            if (level == DEPTH) {
                return;
            }
            Cube child = cube.children[digit(rgb, level)];
            if (child == null) {
                child = new Cube(cube);
                cube.children[digit(rgb, level)] = child;
                cube.childCount++;
                cube.branchingChildren += level + 1 < DEPTH ? 1 : 0;
                leaves += level + 1 == DEPTH ? 1 : 0;
            }
            cube = child;
        }
    }

    /** Reduces the colours added to at most this many, and returns them. */
    int[] reduce(int most) {
        Queue<Cube> mergeable = new java.util.PriorityQueue<>(Comparator.comparingDouble(cube -> cube.mergeError));
        findMergeable(root, mergeable);
        while (leaves > most) {
            Cube cube = mergeable.remove();
            leaves -= cube.childCount - 1;
            cube.childCount = 0;
            if (cube.parent != null && --cube.parent.branchingChildren == 0) {
                offer(cube.parent, mergeable);
            }
        }
        List<Integer> colors = new ArrayList<>();
        number(root, colors);
        return colors.stream().mapToInt(Integer::intValue).toArray();
    }

    private static void findMergeable(Cube cube, Queue<Cube> mergeable) {
        if (cube.branchingChildren > 0) {
            Arrays.stream(cube.children).filter(Objects::nonNull).forEach(child -> findMergeable(child, mergeable));
        } else if (cube.childCount > 0) {
            offer(cube, mergeable);
        }
    }

    private static void offer(Cube cube, Queue<Cube> mergeable) {
        cube.mergeError = Arrays.stream(cube.children)
                        .filter(Objects::nonNull)
                        .mapToDouble(Cube::explained)
                        .sum()
                - cube.explained();
        mergeable.add(cube);
    }

    private static void number(Cube cube, List<Integer> colors) {
        if (cube.childCount > 0) {
            Arrays.stream(cube.children).filter(Objects::nonNull).forEach(child -> number(child, colors));
        } else if (cube.pixels > 0) {
            cube.index = colors.size();
            colors.add(Arrays.stream(cube.sums)
                    .mapToInt(sum -> (int) ((sum + cube.pixels / 2) / cube.pixels))
                    .reduce(0, (rgb, channel) -> (rgb << 8) | channel));
        }
    }

    /** The place in the palette of a colour that was added. */
    int indexOf(int rgb) {
        Cube cube = root;
        for (int level = 0; cube.index < 0; level++) {
            cube = requireNonNull(cube.children[digit(rgb, level)]);
        }
        return cube.index;
    }
}
