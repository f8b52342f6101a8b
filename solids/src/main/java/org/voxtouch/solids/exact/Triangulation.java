package org.voxtouch.solids.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Divides one triangle at points and along segments. It is a constrained Delaunay triangulation, so it has no slivers that
 * could be avoided, and a loop that lies wholly inside needs no case of its own. Left and right are as seen from the front.
 */
final class Triangulation {
    private record Edge(int from, int to) {}

    /** A triangle, anticlockwise. */
    private record Face(int from, int to, int apex) {}

    private static final int NONE = -1;

    private final Points points;
    private final int axis;
    private final int facing;

    /** The triangle on the left of each directed edge. */
    private final Map<Long, Face> faces = new HashMap<>();

    /** For each point, the end of one edge from it that has a triangle on its left. */
    private final Map<Integer, Integer> neighbours = new HashMap<>();

    private final Set<Long> constrained = new HashSet<>();

    /** Edges that may no longer be Delaunay. */
    private final Deque<Edge> suspects = new ArrayDeque<>();

    /** A walk that always tried the same edge first could go in a circle. */
    private final SplittableRandom random = new SplittableRandom(0);

    private int latest;

    Triangulation(Triangle triangle) {
        points = triangle.points();
        axis = triangle.axis();
        facing = triangle.facing(axis);
        latest = triangle.a();
        put(triangle.a(), triangle.b(), triangle.c());
    }

    /** In ever denser sweeps, which keeps the walks short and the flips few. All points come before any segment. */
    void insertAll(Collection<Integer> inside) {
        List<Integer> sorted = inside.stream()
                .sorted(Comparator.<Integer>comparingDouble(point -> points.get(point, (axis + 1) % 3))
                        .thenComparingDouble(point -> points.get(point, (axis + 2) % 3)))
                .toList();
        for (int step = Integer.highestOneBit(sorted.size()); step > 0; step /= 2) {
            for (int i = step - 1; i < sorted.size(); i += 2 * step) {
                insert(sorted.get(i));
            }
        }
    }

    /** Walks towards the point, until it is beyond no edge of a triangle. */
    private void insert(int point) {
        int[] corners = {latest, neighbour(latest), apex(latest, neighbour(latest))};
        int[] turns = new int[3];
        for (int passed = 0, k = 0; passed < 3; k = (k + 1) % 3) {
            int from = corners[k];
            int to = corners[(k + 1) % 3];
            turns[k] = turn(from, to, point);
            passed++;
            if (turns[k] < 0) {
                corners = new int[] {to, from, apex(to, from)};
                passed = 0;
                k = random.nextInt(3);
            }
        }
        for (int k = 0; k < 3; k++) {
            if (turns[k] == 0) {
                splitEdge(corners[k], corners[(k + 1) % 3], point);
            } else {
                join(corners[k], corners[(k + 1) % 3], point);
            }
        }
        latest = point;
        restoreDelaunay();
    }

    /** Divides the triangle on the edge's right, if there is one. */
    private void splitEdge(int from, int to, int point) {
        int beyond = apex(to, from);
        remove(from, to);
        if (beyond != NONE) {
            join(from, beyond, point);
            join(beyond, to, point);
        }
    }

    private void join(int from, int to, int point) {
        put(from, to, point);
        suspects.add(new Edge(from, to));
    }

    /** Makes a segment an edge, or a row of edges if there are points on it. */
    void constrain(int from, int to) {
        for (int at = from; at != to; ) {
            int next = apex(at, to) != NONE || apex(to, at) != NONE ? to : advance(at, to);
            constrained.add(Edges.undirectedKey(at, next));
            at = next;
        }
        restoreDelaunay();
    }

    /** Makes an edge to the first point on the way to a goal, and returns that point. */
    private int advance(int from, int goal) {
        int right = firstNeighbour(from);
        int left = apex(from, right);
        while (turn(from, right, goal) < 0 || turn(from, left, goal) > 0) {
            right = left;
            left = apex(from, right);
        }
        if (turn(from, right, goal) == 0) {
            return right;
        }
        if (turn(from, left, goal) == 0) {
            return left;
        }
        Deque<Edge> crossed = new ArrayDeque<>();
        while (true) {
            crossed.add(new Edge(right, left));
            int beyond = apex(left, right);
            int turn = turn(from, goal, beyond);
            if (turn == 0) {
                flipAway(crossed, from, beyond);
                return beyond;
            }
            left = turn > 0 ? beyond : left;
            right = turn < 0 ? beyond : right;
        }
    }

    /** The most clockwise one for a point on the outline, and any for one inside. */
    private int firstNeighbour(int point) {
        int start = neighbour(point);
        int at = start;
        for (int before = apex(at, point); before != NONE && before != start; before = apex(at, point)) {
            at = before;
        }
        return at;
    }

    /** Sloan's method: of the edges that cross a segment, one can always be flipped. */
    private void flipAway(Deque<Edge> crossed, int from, int to) {
        while (!crossed.isEmpty()) {
            Edge edge = crossed.remove();
            if (constrained.contains(Edges.undirectedKey(edge.from, edge.to))) {
                throw new IllegalStateException("Two cuts cross at " + points.get(from));
            }
            int left = apex(edge.from, edge.to);
            int right = apex(edge.to, edge.from);
            if (turn(left, right, edge.from) * turn(left, right, edge.to) >= 0) {
                crossed.add(edge);
                continue;
            }
            flip(edge, left, right);
            (turn(from, to, left) * turn(from, to, right) < 0 ? crossed : suspects).add(new Edge(left, right));
        }
    }

    private void restoreDelaunay() {
        while (!suspects.isEmpty()) {
            Edge edge = suspects.remove();
            int left = apex(edge.from, edge.to);
            int right = apex(edge.to, edge.from);
            if (left != NONE
                    && right != NONE
                    && !constrained.contains(Edges.undirectedKey(edge.from, edge.to))
                    && Predicates.isSurelyInCircle(
                            points, axis, edge.from, facing > 0 ? edge.to : left, facing > 0 ? left : edge.to, right)) {
                flip(edge, left, right);
            }
        }
    }

    private void flip(Edge edge, int left, int right) {
        remove(edge.from, edge.to);
        join(edge.from, right, left);
        join(edge.to, left, right);
        suspects.add(new Edge(left, edge.from));
        suspects.add(new Edge(right, edge.to));
    }

    /** The pieces face as the whole did. */
    void addTo(Corners pieces) {
        for (Face face : faces.values()) {
            if (face.from < face.to && face.from < face.apex) {
                pieces.add(face.from, face.to, face.apex);
            }
        }
    }

    private void put(int a, int b, int c) {
        for (Face face : List.of(new Face(a, b, c), new Face(b, c, a), new Face(c, a, b))) {
            faces.put(Edges.key(face.from, face.to), face);
            neighbours.put(face.from, face.to);
        }
    }

    private void remove(int from, int to) {
        faces.remove(Edges.key(from, to));
        faces.remove(Edges.key(to, from));
    }

    private int apex(int from, int to) {
        Face face = faces.get(Edges.key(from, to));
        return face == null ? NONE : face.apex;
    }

    private int neighbour(int point) {
        return requireNonNull(neighbours.get(point));
    }

    private int turn(int a, int b, int c) {
        return facing * Predicates.turn(points, axis, a, b, c);
    }
}
