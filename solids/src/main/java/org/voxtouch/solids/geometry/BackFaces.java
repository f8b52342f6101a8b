package org.voxtouch.solids.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Takes the second side off the parts of a mesh that have every face twice, once for each side, as exporters write them
 * for renderers that cull. Such a part encloses nothing by its winding, and shows no holes.
 */
public final class BackFaces {
    /** The two sides of a bent quad may be cut along different diagonals, so their volumes cancel only to this share. */
    private static final double LEFT_OVER = 0.05;

    /** Faces whose normals are more opposed than this cosine lie back to back. */
    private static final double FOLDED = -0.9;

    private final Triangles mesh;

    /** The triangles by each of their directed edges. */
    private final Map<Long, List<Integer>> edges = new HashMap<>();

    private BackFaces(Triangles mesh, List<Integer> part) {
        this.mesh = mesh;
        for (int triangle : part) {
            for (int corner = 0; corner < 3; corner++) {
                edges.computeIfAbsent(edge(triangle, corner, corner + 1), key -> new ArrayList<>(2))
                        .add(triangle);
            }
        }
    }

    /** The mesh itself if it has no such part. */
    public static Triangles removed(Triangles mesh) {
        BitSet back = new BitSet();
        for (List<Integer> part : hollowParts(mesh)) {
            new BackFaces(mesh, part).find(part).forEach(back::set);
        }
        return back.isEmpty()
                ? mesh
                : new Triangles(
                        mesh.vertices,
                        IntStream.range(0, mesh.corners.length)
                                .filter(i -> !back.get(i / 3))
                                .map(i -> mesh.corners[i])
                                .toArray());
    }

    /** The connected parts that enclose next to nothing. */
    private static Collection<List<Integer>> hollowParts(Triangles mesh) {
        int[] parent = IntStream.range(0, mesh.vertices.length / 3).toArray();
        for (int i = 0; i < mesh.corners.length; i++) {
            parent[root(parent, mesh.corners[i])] = root(parent, mesh.corners[i - i % 3]);
        }
        double[] signed = new double[parent.length];
        double[] unsigned = new double[parent.length];
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            int root = root(parent, mesh.corners[3 * triangle]);
            double volume = volume(mesh, triangle, root);
            signed[root] += volume;
            unsigned[root] += Math.abs(volume);
        }
        return IntStream.range(0, mesh.count())
                .filter(triangle -> {
                    int root = root(parent, mesh.corners[3 * triangle]);
                    return Math.abs(signed[root]) <= LEFT_OVER * unsigned[root];
                })
                .boxed()
                .collect(Collectors.groupingBy(triangle -> root(parent, mesh.corners[3 * triangle])))
                .values();
    }

    private static int root(int[] parent, int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Six times the signed volume between a triangle and a vertex. */
    private static double volume(Triangles mesh, int triangle, int apex) {
        Vector3d arm = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            arm.setComponent(
                    axis,
                    (double) mesh.vertices[3 * mesh.corners[3 * triangle] + axis] - mesh.vertices[3 * apex + axis]);
        }
        return arm.dot(mesh.normal(triangle));
    }

    /** The inward one of each two sheets on the same vertices; none unless all sheets come in such twos. */
    private List<Integer> find(List<Integer> part) {
        Set<Integer> left = new LinkedHashSet<>(part);
        Map<Set<Integer>, List<List<Integer>>> sheets = new HashMap<>();
        while (!left.isEmpty()) {
            List<Integer> sheet = peel(left);
            Set<Integer> vertices = sheet.stream()
                    .flatMap(triangle -> IntStream.range(0, 3).mapToObj(i -> mesh.corners[3 * triangle + i]))
                    .collect(Collectors.toSet());
            sheets.computeIfAbsent(vertices, key -> new ArrayList<>()).add(sheet);
        }
        if (sheets.values().stream().anyMatch(twins -> twins.size() != 2)) {
            return List.of();
        }
        int apex = mesh.corners[3 * part.get(0)];
        Comparator<List<Integer>> byVolume = Comparator.comparingDouble(sheet -> sheet.stream()
                .mapToDouble(triangle -> volume(mesh, triangle, apex))
                .sum());
        return sheets.values().stream()
                .flatMap(twins -> Collections.min(twins, byVolume).stream())
                .toList();
    }

    /** Takes out one triangle and all that continue its side of the surface. */
    private List<Integer> peel(Set<Integer> left) {
        List<Integer> sheet = new ArrayList<>(List.of(left.iterator().next()));
        left.remove(sheet.get(0));
        for (int i = 0; i < sheet.size(); i++) {
            int triangle = sheet.get(i);
            for (int corner = 0; corner < 3; corner++) {
                edges.getOrDefault(edge(triangle, corner + 1, corner), List.of()).stream()
                        .max(Comparator.comparingDouble(other -> cosine(triangle, other)))
                        .filter(other -> cosine(triangle, other) > FOLDED && left.remove(other))
                        .ifPresent(sheet::add);
            }
        }
        return sheet;
    }

    /** 0 for a triangle without area. */
    private double cosine(int one, int other) {
        double cosine = mesh.normal(one).angleCos(mesh.normal(other));
        return Double.isNaN(cosine) ? 0 : cosine;
    }

    /** The odd factor spreads the two vertices over a long's hash, which would otherwise be their exclusive or. */
    private long edge(int triangle, int from, int to) {
        return (((long) mesh.corners[3 * triangle + from % 3] << 32) | mesh.corners[3 * triangle + to % 3])
                * 0x9e3779b97f4a7c15L;
    }
}
