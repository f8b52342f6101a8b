package org.voxtouch.solids.exact;

import java.util.stream.IntStream;

/** Checks that a surface is closed, and turns each of its shells to face out of the solid. */
final class Shells {
    private enum Verdict {
        KEEP,
        REVERSE,
        /** It has solid on both sides. */
        DROP
    }

    private Shells() {}

    static void requireClosed(Surface surface, Edges edges) throws DefectException {
        int[] open = IntStream.range(0, edges.count())
                .filter(edge -> edges.uses(edge) % 2 != 0)
                .toArray();
        if (open.length > 0) {
            int half = edges.half(open[0], 0);
            throw new DefectException(
                    "is open: " + open.length + " edges have no triangle on their other side, one of them at",
                    surface.points.get(edges.from(half)).lerp(surface.points.get(edges.to(half)), 0.5));
        }
    }

    /**
     * The inside is the voxel path's: whatever a consistently wound surface winds around, and otherwise whatever lies behind
     * an odd number of faces.
     */
    static Surface facingOut(Surface surface, Edges edges) {
        boolean consistent = IntStream.range(0, edges.count()).allMatch(edges::isBalanced);
        DisjointSets sides = sides(surface, edges);
        Verdict[] verdicts = new Verdict[2 * surface.count()];
        Corners corners = new Corners(surface.count());
        boolean changed = false;
        for (int i = 0; i < surface.count(); i++) {
            int front = sides.find(2 * i);
            if (verdicts[front] == null) {
                verdicts[front] = judge(surface, surface.triangle(i), consistent);
            }
            if (verdicts[front] == Verdict.KEEP) {
                corners.add(surface.triangle(i));
            } else if (verdicts[front] == Verdict.REVERSE) {
                corners.addReversed(surface.triangle(i));
            }
            changed |= verdicts[front] != Verdict.KEEP;
        }
        return changed ? new Surface(surface.points, corners.toArray()) : surface;
    }

    /** Joins the sides of triangles that face the same space. Triangle t has the front 2t and the back 2t + 1. */
    private static DisjointSets sides(Surface surface, Edges edges) {
        DisjointSets sides = new DisjointSets(2 * surface.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.uses(edge) == 2) {
                int one = edges.half(edge, 0) / 3;
                int other = edges.half(edge, 1) / 3;
                int twist = edges.isBalanced(edge) ? 0 : 1;
                sides.join(2 * one, 2 * other + twist);
                sides.join(2 * one + 1, 2 * other + 1 - twist);
            }
        }
        return sides;
    }

    private static Verdict judge(Surface surface, Triangle triangle, boolean consistent) {
        int inFront = Winding.of(surface, triangle).number() - (triangle.facing(triangle.axis()) < 0 ? 1 : 0);
        if (!consistent) {
            return inFront % 2 == 0 ? Verdict.KEEP : Verdict.REVERSE;
        }
        return inFront == 0 ? Verdict.KEEP : inFront == -1 ? Verdict.REVERSE : Verdict.DROP;
    }
}
