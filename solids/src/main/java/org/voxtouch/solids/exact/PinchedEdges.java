package org.voxtouch.solids.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;

/**
 * Where a solid touches itself along an edge, four or more triangles share it, and slicers call that not watertight. So each
 * wedge of solid but one gets an edge of its own there, bent inwards by a few steps of a float.
 */
final class PinchedEdges {
    /** Enough that rounding the bend leaves it inside all but the sharpest wedges. */
    private static final int BEND_STEPS = 2;

    private final Surface surface;
    private final Edges edges;

    /** For each half-edge, the point that it is bent through, or 0. */
    private final int[] bends;

    private PinchedEdges(Surface surface, Edges edges) {
        this.surface = surface;
        this.edges = edges;
        bends = new int[surface.corners.length];
    }

    /** The surface's points must be floats, and its edges balanced. */
    static Surface parted(Surface surface, Edges edges) {
        if (2 * edges.count() == surface.corners.length) {
            return surface;
        }
        PinchedEdges pinched = new PinchedEdges(surface, edges);
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.uses(edge) > 2) {
                pinched.part(edge);
            }
        }
        Corners corners = new Corners(surface.count());
        for (int i = 0; i < surface.count(); i++) {
            addBent(
                    surface.triangle(i),
                    pinched.bends[3 * i],
                    pinched.bends[3 * i + 1],
                    pinched.bends[3 * i + 2],
                    corners);
        }
        return new Surface(surface.points, corners.toArray());
    }

    private void part(int edge) {
        int from = edges.from(edges.half(edge, 0));
        List<Integer> along = new ArrayList<>();
        List<Integer> against = new ArrayList<>();
        for (int use = 0; use < edges.uses(edge); use++) {
            int half = edges.half(edge, use);
            (edges.from(half) == from ? along : against).add(half);
        }
        along.sort(Comparator.comparingDouble(half -> opening(half, partner(half, against))));
        // The sharpest wedge has the least room for a bend, so it keeps the straight edge.
        for (int i = 0; i < along.size(); i++) {
            int half = along.get(i);
            Integer partner = partner(half, against);
            against.remove(partner);
            if (i > 0) {
                bends[half] = bend(half, opening(half, partner), (double) i / along.size());
                bends[partner] = bends[half];
            }
        }
    }

    private int partner(int half, List<Integer> against) {
        return Collections.min(against, Comparator.comparingDouble(other -> opening(half, other)));
    }

    /** The angle about their edge from one triangle, through the solid behind it, to another: 0 to 2 pi. */
    private double opening(int half, int other) {
        Vector3d wing = wing(other);
        double angle = Math.atan2(wing.dot(inwards(half)), wing.dot(wing(half)));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** The unit vector into a triangle, square to the half-edge. */
    private Vector3d wing(int half) {
        Vector3d along = surface.points.get(edges.to(half)).sub(surface.points.get(edges.from(half)));
        return along.normalize().cross(inwards(half));
    }

    private Vector3d inwards(int half) {
        return surface.triangle(half / 3).normal().normalize(-1);
    }

    /** A new point, this share of the way along the edge and a little into the wedge. */
    private int bend(int half, double opening, double share) {
        Points points = surface.points;
        Vector3d from = points.get(edges.from(half));
        Vector3d to = points.get(edges.to(half));
        double step = Math.ulp((float) Math.max(from.length(), to.length()));
        Vector3d into = wing(half).mul(Math.cos(opening / 2)).fma(Math.sin(opening / 2), inwards(half));
        if (!into.isFinite()) {
            // Doubles find no normal for the thinnest of triangles, and to those any way is as good.
            into.set(1, 0, 0);
        }
        int fresh = points.count();
        for (int steps = BEND_STEPS; points.count() == fresh; steps++) {
            Vector3d at = new Vector3d(from).lerp(to, share).fma(steps * step, into);
            points.add((float) at.x, (float) at.y, (float) at.z);
        }
        return fresh;
    }

    private static void addBent(Triangle triangle, int onAb, int onBc, int onCa, Corners corners) {
        Points points = triangle.points();
        if (onAb != 0) {
            addBent(new Triangle(points, triangle.a(), onAb, triangle.c()), 0, 0, onCa, corners);
            addBent(new Triangle(points, onAb, triangle.b(), triangle.c()), 0, onBc, 0, corners);
        } else if (onBc != 0 || onCa != 0) {
            addBent(new Triangle(points, triangle.b(), triangle.c(), triangle.a()), onBc, onCa, 0, corners);
        } else {
            corners.add(triangle);
        }
    }
}
