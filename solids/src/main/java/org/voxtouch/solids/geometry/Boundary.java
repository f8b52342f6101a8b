package org.voxtouch.solids.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The edges of a mesh that have no triangle on their other side, chained into loops. Each loop is the rim of a hole. */
public final class Boundary {
    private final Triangles mesh;

    /** Each is its vertices in order, running against the triangles beside it, as a cap's must. */
    private final List<int[]> loops = new ArrayList<>();

    private boolean oriented = true;

    public Boundary(Triangles mesh) {
        this.mesh = mesh;
        chain(openEdges());
    }

    public int loopCount() {
        return loops.size();
    }

    public int edgeCount() {
        return loops.stream().mapToInt(loop -> loop.length).sum();
    }

    /** Whether neighbouring triangles agree on which side is out. */
    public boolean isOriented() {
        return oriented;
    }

    /** Sorting brings the uses of an edge together: each is its lower vertex, its higher one, and a bit for its direction. */
    private List<int[]> openEdges() {
        long[] uses = new long[mesh.corners.length];
        for (int i = 0; i < uses.length; i++) {
            long from = mesh.corners[i];
            long to = mesh.corners[i % 3 == 2 ? i - 2 : i + 1];
            uses[i] = (Math.min(from, to) << 32) | (Math.max(from, to) << 1) | (from < to ? 1 : 0);
        }
        Arrays.sort(uses);
        List<int[]> open = new ArrayList<>();
        for (int i = 0, end; i < uses.length; i = end) {
            int balance = 0;
            for (end = i; end < uses.length && uses[end] >> 1 == uses[i] >> 1; end++) {
                balance += (uses[end] & 1) == 1 ? 1 : -1;
            }
            oriented &= Math.abs(balance) <= 1;
            int lower = (int) (uses[i] >> 32);
            int higher = ((int) uses[i]) >>> 1;
            if (balance % 2 != 0) {
                open.add(balance > 0 ? new int[] {higher, lower} : new int[] {lower, higher});
            }
        }
        return open;
    }

    /** Every vertex has an even number of open edges, so a walk always comes back to its start. */
    private void chain(List<int[]> edges) {
        Map<Integer, Deque<Integer>> atVertex = new HashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            atVertex.computeIfAbsent(edges.get(i)[0], vertex -> new ArrayDeque<>())
                    .addFirst(i);
            atVertex.computeIfAbsent(edges.get(i)[1], vertex -> new ArrayDeque<>())
                    .addLast(i);
        }
        BitSet used = new BitSet();
        for (int first = 0; first < edges.size(); first = used.nextClearBit(first)) {
            IntStream.Builder loop = IntStream.builder();
            int vertex = edges.get(first)[0];
            do {
                loop.add(vertex);
                Deque<Integer> candidates = requireNonNull(atVertex.get(vertex));
                int edge = used.get(first) ? candidates.remove() : first;
                while (used.get(edge)) {
                    edge = candidates.remove();
                }
                used.set(edge);
                vertex = edges.get(edge)[edges.get(edge)[0] == vertex ? 1 : 0];
            } while (vertex != edges.get(first)[0]);
            loops.add(loop.build().toArray());
        }
    }

    /** The mesh with each hole closed by a fan around the middle of its rim. */
    public Triangles capped() {
        float[] vertices = Arrays.copyOf(mesh.vertices, mesh.vertices.length + 3 * loops.size());
        int[] corners = Arrays.copyOf(mesh.corners, mesh.corners.length + 3 * edgeCount());
        int hub = mesh.vertices.length / 3;
        int at = mesh.corners.length;
        for (int[] loop : loops) {
            for (int i = 0; i < loop.length; i++) {
                for (int axis = 0; axis < 3; axis++) {
                    vertices[3 * hub + axis] += vertices[3 * loop[i] + axis] / loop.length;
                }
                corners[at++] = loop[i];
                corners[at++] = loop[(i + 1) % loop.length];
                corners[at++] = hub;
            }
            hub++;
        }
        return new Triangles(vertices, corners);
    }
}
