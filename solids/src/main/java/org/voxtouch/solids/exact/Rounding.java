package org.voxtouch.solids.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.voxtouch.solids.geometry.Triangles;

/**
 * Rounds a surface to floats, so that every edge has two triangles that run along it in opposite ways. That holds for a
 * reader of STL too, who knows a vertex only by its place: points that round to one place are made one here.
 */
public final class Rounding {
    private Rounding() {}

    public static Triangles toFloats(Surface exact) {
        Surface rounded = FlatTriangles.removed(Surface.unchecked(floats(exact.points), exact.corners));
        Edges edges = new Edges(rounded);
        Surface thick = withoutFins(rounded, edges);
        Surface parted = PinchedEdges.parted(thick, thick.count() == rounded.count() ? edges : new Edges(thick));
        return new Triangles(floats(parted.points), parted.corners);
    }

    private static float[] floats(Points points) {
        float[] xyz = new float[3 * points.count()];
        for (int i = 3; i < xyz.length; i++) {
            xyz[i] = (float) points.get(i / 3, i % 3);
        }
        return xyz;
    }

    /** What was thinner than a float's step has become pairs of triangles back to back, which enclose nothing. */
    private static Surface withoutFins(Surface surface, Edges edges) {
        BitSet fins = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.uses(edge) > 2 || apex(surface, edges.half(edge, 0)) == apex(surface, edges.half(edge, 1))) {
                markFins(surface, edges, edge, fins);
            }
        }
        Corners corners = new Corners(surface.count());
        for (int i = fins.nextClearBit(0); i < surface.count(); i = fins.nextClearBit(i + 1)) {
            corners.add(surface.triangle(i));
        }
        return new Surface(surface.points, corners.toArray());
    }

    private static void markFins(Surface surface, Edges edges, int edge, BitSet fins) {
        Map<Long, List<Integer>> unmatched = new HashMap<>();
        for (int use = 0; use < edges.uses(edge); use++) {
            int half = edges.half(edge, use);
            if (fins.get(half / 3)) {
                continue;
            }
            List<Integer> backs = unmatched.get(Edges.key(edges.to(half), apex(surface, half)));
            if (backs == null || backs.isEmpty()) {
                unmatched
                        .computeIfAbsent(Edges.key(edges.from(half), apex(surface, half)), key -> new ArrayList<>())
                        .add(half / 3);
            } else {
                fins.set(half / 3);
                fins.set(backs.remove(0));
            }
        }
    }

    /** The corner across from a half-edge. */
    static int apex(Surface surface, int half) {
        return surface.triangle(half / 3).corner(half % 3 + 2);
    }
}
