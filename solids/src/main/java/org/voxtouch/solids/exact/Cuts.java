package org.voxtouch.solids.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the points and segments that a surface's triangles must be divided at, and then divides them. */
final class Cuts {
    private record Cut(Set<Integer> points, List<int[]> segments) {
        Cut() {
            this(new HashSet<>(), new ArrayList<>());
        }
    }

    private final Surface surface;
    private final Map<Integer, Cut> byTriangle = new HashMap<>();

    /** A point on an edge divides every triangle that has the edge, whichever of them it was found in. */
    private final Map<Long, Set<Integer>> byEdge = new HashMap<>();

    /** The corners of whatever is cut, by which most triangles are passed over without a look in the maps. */
    private final BitSet nearCuts = new BitSet();

    Cuts(Surface surface) {
        this.surface = surface;
    }

    /** A segment within a triangle, or a point if both ends are the same. Segments may overlap, but not cross. */
    void add(int number, int from, int to) {
        Triangle triangle = surface.triangle(number);
        if (triangle.has(from) && triangle.has(to)) {
            return;
        }
        Cut cut = byTriangle.computeIfAbsent(number, key -> new Cut());
        nearCuts.set(triangle.a());
        nearCuts.set(triangle.b());
        addPoint(triangle, cut, from);
        addPoint(triangle, cut, to);
        if (from != to) {
            cut.segments.add(new int[] {from, to});
        }
    }

    private void addPoint(Triangle triangle, Cut cut, int point) {
        if (triangle.has(point) || !cut.points.add(point)) {
            return;
        }
        int axis = triangle.axis();
        for (int k = 0; k < 3; k++) {
            int from = triangle.corner(k);
            int to = triangle.corner(k + 1);
            if (onEdge(from, to).contains(point) || Predicates.turn(surface.points, axis, from, to, point) == 0) {
                addOnEdge(from, to, point);
                return;
            }
        }
    }

    /** A point strictly between the ends of an edge. */
    void addOnEdge(int from, int to, int point) {
        byEdge.computeIfAbsent(Edges.undirectedKey(from, to), key -> new HashSet<>())
                .add(point);
        nearCuts.set(from);
        nearCuts.set(to);
    }

    private Set<Integer> onEdge(int from, int to) {
        return byEdge.getOrDefault(Edges.undirectedKey(from, to), Set.of());
    }

    /** The same surface, in triangles that have every point as a corner and every segment along their edges. */
    Surface apply() {
        Corners pieces = new Corners(surface.count() + 4 * byTriangle.size());
        for (int i = 0; i < surface.count(); i++) {
            Triangle triangle = surface.triangle(i);
            if (nearCuts.get(triangle.a()) || nearCuts.get(triangle.b())) {
                divide(triangle, byTriangle.getOrDefault(i, new Cut()), pieces);
            } else {
                pieces.add(triangle);
            }
        }
        return new Surface(surface.points, pieces.toArray());
    }

    private void divide(Triangle triangle, Cut cut, Corners pieces) {
        for (int k = 0; k < 3; k++) {
            cut.points.addAll(onEdge(triangle.corner(k), triangle.corner(k + 1)));
        }
        if (cut.points.isEmpty()) {
            pieces.add(triangle);
            return;
        }
        Triangulation triangulation = new Triangulation(triangle);
        triangulation.insertAll(cut.points);
        cut.segments.forEach(segment -> triangulation.constrain(segment[0], segment[1]));
        triangulation.addTo(pieces);
    }
}
