package org.voxtouch.solids.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes out triangles whose corners are on a line, as exporters write them where a corner meets the middle of an edge. The
 * triangles beside them are split at those corners, so the surface stays closed and where it was.
 */
final class FlatTriangles {
    private FlatTriangles() {}

    /** The surface itself if it has none. */
    static Surface removed(Surface surface) {
        List<Triangle> flat = new ArrayList<>();
        Corners others = new Corners(surface.count());
        for (int i = 0; i < surface.count(); i++) {
            Triangle triangle = surface.triangle(i);
            if (triangle.facing(0) == 0 && triangle.facing(1) == 0 && triangle.facing(2) == 0) {
                flat.add(triangle);
            } else {
                others.add(triangle);
            }
        }
        if (flat.isEmpty()) {
            return surface;
        }
        Cuts cuts = new Cuts(new Surface(surface.points, others.toArray()));
        lines(flat).forEach(line -> splitEdges(line, cuts));
        return cuts.apply();
    }

    /** Flat triangles that share an edge are on one line. */
    private static Iterable<List<Triangle>> lines(List<Triangle> flat) {
        DisjointSets sets = new DisjointSets(flat.size());
        Map<Long, Integer> byEdge = new HashMap<>();
        for (int half = 0; half < 3 * flat.size(); half++) {
            Triangle triangle = flat.get(half / 3);
            Integer other = byEdge.put(Edges.undirectedKey(triangle.corner(half), triangle.corner(half + 1)), half / 3);
            if (other != null) {
                sets.join(half / 3, other);
            }
        }
        Map<Integer, List<Triangle>> lines = new LinkedHashMap<>();
        for (int i = 0; i < flat.size(); i++) {
            lines.computeIfAbsent(sets.find(i), line -> new ArrayList<>()).add(flat.get(i));
        }
        return lines.values();
    }

    private static void splitEdges(List<Triangle> line, Cuts cuts) {
        Triangle first = line.get(0);
        int axis = Predicates.compare(first.points(), 0, first.a(), first.b()) != 0
                ? 0
                : Predicates.compare(first.points(), 1, first.a(), first.b()) != 0 ? 1 : 2;
        List<Integer> inOrder = line.stream()
                .flatMap(triangle -> List.of(triangle.a(), triangle.b(), triangle.c()).stream())
                .distinct()
                .sorted((one, other) -> Predicates.compare(first.points(), axis, one, other))
                .toList();
        for (Triangle triangle : line) {
            for (int k = 0; k < 3; k++) {
                int from = inOrder.indexOf(triangle.corner(k));
                int to = inOrder.indexOf(triangle.corner(k + 1));
                for (int between : inOrder.subList(Math.min(from, to) + 1, Math.max(from, to))) {
                    cuts.addOnEdge(triangle.corner(k), triangle.corner(k + 1), between);
                }
            }
        }
    }
}
