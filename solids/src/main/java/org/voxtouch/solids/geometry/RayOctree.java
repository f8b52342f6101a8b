package org.voxtouch.solids.geometry;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * An octree over triangles, for rays. As an octree-R (Whang and others), it splits each node where a ray is expected to need
 * the fewest triangle tests. A ray meets a box about as often as its surface is large. For one thread at a time.
 */
public final class RayOctree {
    private static final int LEAF_TRIANGLES = 4;
    private static final int CANDIDATES = 8;

    /** A split that puts the average triangle into more children than this separates nothing. */
    private static final int MOST_COPIES = 4;

    /** Where nodes are split. */
    public enum Split {
        MIDDLE,
        LEAST_COST
    }

    /** A triangle that a ray meets, and how many lengths of its direction away. */
    public record Crossing(int triangle, double distance) {}

    private static final class Node {
        final Vector3d center = new Vector3d();
        int[] triangles = {};
        Node[] children = {};
    }

    private final Triangles mesh;
    private final Split split;
    private final int maxDepth;
    private final Vector3d low;
    private final Vector3d high;
    private final Node root;

    /** The last ray that each triangle was tested against, since a triangle lies in several leaves. */
    private final long[] testedBy;

    private final Vector3d origin = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private long rays;
    private long tests;
    private int nodeCount;
    private boolean firstOnly;
    private int winding;
    private double nearest;
    private int nearestTriangle;

    public RayOctree(Triangles mesh, Split split) {
        this.mesh = mesh;
        this.split = split;
        // A surface fills about four of a node's eight children, so at this depth an even mesh has a few triangles in
        // each leaf.
        maxDepth = (int) (Math.log(mesh.count()) / Math.log(4));
        double margin = 1e-6 * mesh.max().distance(mesh.min());
        low = new Vector3d(mesh.min()).sub(margin, margin, margin);
        high = new Vector3d(mesh.max()).add(margin, margin, margin);
        testedBy = new long[mesh.count()];
        root = build(IntStream.range(0, mesh.count()).toArray(), low, high, 0);
    }

    private Node build(int[] triangles, Vector3dc from, Vector3dc to, int depth) {
        Node node = new Node();
        nodeCount++;
        node.triangles = triangles;
        if (triangles.length <= LEAF_TRIANGLES || depth == maxDepth) {
            return node;
        }
        for (int axis = 0; axis < 3; axis++) {
            node.center.setComponent(
                    axis,
                    split == Split.MIDDLE
                            ? (from.get(axis) + to.get(axis)) / 2
                            : cheapestPlane(triangles, from, to, axis));
        }
        int[][] shares = new int[8][];
        Arrays.setAll(
                shares, digit -> mesh.within(triangles, pick(digit, from, node.center), pick(digit, node.center, to)));
        if (Arrays.stream(shares).mapToLong(share -> share.length).sum() <= (long) MOST_COPIES * triangles.length) {
            node.triangles = new int[0];
            node.children = new Node[8];
            Arrays.setAll(
                    node.children,
                    digit -> build(
                            shares[digit], pick(digit, from, node.center), pick(digit, node.center, to), depth + 1));
        }
        return node;
    }

    private static Vector3d pick(int digit, Vector3dc lower, Vector3dc upper) {
        return new Vector3d(
                ((digit & 4) == 0 ? lower : upper).x(),
                ((digit & 2) == 0 ? lower : upper).y(),
                ((digit & 1) == 0 ? lower : upper).z());
    }

    /** The best plane lies between the box's middle and the triangles' median (MacDonald and Booth). */
    private double cheapestPlane(int[] triangles, Vector3dc from, Vector3dc to, int axis) {
        double[] starts = new double[triangles.length];
        double[] ends = new double[triangles.length];
        for (int i = 0; i < triangles.length; i++) {
            double a = mesh.coordinate(triangles[i], 0, axis);
            double b = mesh.coordinate(triangles[i], 1, axis);
            double c = mesh.coordinate(triangles[i], 2, axis);
            starts[i] = Math.max(from.get(axis), Math.min(a, Math.min(b, c)));
            ends[i] = Math.min(to.get(axis), Math.max(a, Math.max(b, c)));
        }
        double median = IntStream.range(0, triangles.length)
                .mapToDouble(i -> (starts[i] + ends[i]) / 2)
                .sorted()
                .toArray()[triangles.length / 2];
        double middle = (from.get(axis) + to.get(axis)) / 2;
        Vector3d sides = to.sub(from, new Vector3d());
        double girth = sides.get((axis + 1) % 3) + sides.get((axis + 2) % 3);
        double face = sides.get((axis + 1) % 3) * sides.get((axis + 2) % 3);
        double best = middle;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < CANDIDATES; step++) {
            double plane = middle + (median - middle) * step / CANDIDATES;
            double cost = 0;
            for (int i = 0; i < triangles.length; i++) {
                cost += (starts[i] <= plane ? (plane - from.get(axis)) * girth + face : 0)
                        + (ends[i] >= plane ? (to.get(axis) - plane) * girth + face : 0);
            }
            best = cost < least ? plane : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** The first triangle on a ray, or null. */
    public @Nullable Crossing cast(Vector3dc from, Vector3dc along) {
        trace(from, along, true);
        return nearestTriangle < 0 ? null : new Crossing(nearestTriangle, nearest);
    }

    /** How many more triangles a ray leaves through than it enters. Its parity is that of all its crossings. */
    public int winding(Vector3dc from, Vector3dc along) {
        trace(from, along, false);
        return winding;
    }

    private void trace(Vector3dc from, Vector3dc along, boolean stopAtFirst) {
        origin.set(from);
        direction.set(along);
        firstOnly = stopAtFirst;
        rays++;
        winding = 0;
        nearest = Double.POSITIVE_INFINITY;
        nearestTriangle = -1;
        double enter = 0;
        double leave = Double.MAX_VALUE;
        for (int axis = 0; axis < 3; axis++) {
            enter = Math.max(enter, Math.min(reach(low, axis), reach(high, axis)));
            leave = Math.min(leave, Math.max(reach(low, axis), reach(high, axis)));
        }
        if (enter <= leave) {
            visit(root, enter, leave);
        }
    }

    /** Where the ray meets a point's plane on an axis. One that runs along the plane is taken to rise very slowly. */
    private double reach(Vector3dc point, int axis) {
        return (point.get(axis) - origin.get(axis)) / (direction.get(axis) == 0 ? 1e-200 : direction.get(axis));
    }

    /** Goes through the children in the order in which the ray crosses the three planes. */
    private void visit(Node node, double enter, double leave) {
        for (int triangle : node.triangles) {
            test(triangle);
        }
        for (double at = enter; node.children.length > 0 && !(firstOnly && nearest < at); ) {
            int digit = 0;
            double next = leave;
            for (int axis = 0; axis < 3; axis++) {
                double plane = reach(node.center, axis);
                digit = 2 * digit + ((plane <= at) == (direction.get(axis) >= 0) ? 1 : 0);
                next = plane > at ? Math.min(next, plane) : next;
            }
            visit(node.children[digit], at, next);
            if (next >= leave) {
                return;
            }
            at = next;
        }
    }

    private void test(int triangle) {
        if (testedBy[triangle] == rays) {
            return;
        }
        testedBy[triangle] = rays;
        tests++;
        double hit = mesh.intersect(triangle, origin, direction);
        winding -= (int) Math.signum(hit);
        if (hit != 0 && Math.abs(hit) < nearest) {
            nearest = Math.abs(hit);
            nearestTriangle = triangle;
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** The mean triangle tests for a fixed set of rays from all sides through the mesh's bounds. */
    public double testsPerRay() {
        Random random = new Random(0);
        long before = tests;
        int count = 20_000;
        for (int i = 0; i < count; i++) {
            Vector3d along =
                    new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            Vector3d through = new Vector3d(high)
                    .sub(low)
                    .mul(random.nextDouble(), random.nextDouble(), random.nextDouble())
                    .add(low);
            trace(through.fma(-high.distance(low), along), along, true);
        }
        return (double) (tests - before) / count;
    }
}
