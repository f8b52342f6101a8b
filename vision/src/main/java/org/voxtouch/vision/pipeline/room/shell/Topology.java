package org.voxtouch.vision.pipeline.room.shell;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Faces, and the seams along which they are joined into shells. The numbers of shells and of open loops are carried along
 * by each operation's own rule, and {@link #check} counts them afresh.
 */
public final class Topology {
    /** What an operation did to the numbers of shells and of open loops. */
    public record Change(int shells, int loops) {}

    public final Faces faces;
    private final List<Seam> seams;
    private final BitSet joinedSeams = new BitSet();
    private final BitSet joinedEdges = new BitSet();
    private int shellCount;
    private int loopCount;

    /** With every face a shell of its own. */
    public Topology(Faces faces) {
        this.faces = faces;
        seams = Seam.findAll(faces);
        shellCount = faces.count();
        loopCount = faces.loops().size();
    }

    public Topology joinAll() {
        IntStream.range(0, seams.size()).filter(seam -> !isJoined(seam)).forEach(this::join);
        return this;
    }

    public List<Seam> seams() {
        return seams;
    }

    public boolean isJoined(int seam) {
        return joinedSeams.get(seam);
    }

    /** Of a seam that is open. */
    public Change join(int seam) {
        int loops = 0;
        for (int edge : seams.get(seam).edges()) {
            loops += loopsMadeByJoining(edge);
            setJoined(edge, true);
        }
        int shells = areInOneShell(seam) ? 0 : -1;
        joinedSeams.set(seam);
        return count(new Change(shells, loops));
    }

    /** Of a seam that is joined. */
    public Change split(int seam) {
        List<Integer> edges = seams.get(seam).edges();
        int loops = 0;
        for (int i = edges.size() - 1; i >= 0; i--) {
            setJoined(edges.get(i), false);
            loops -= loopsMadeByJoining(edges.get(i));
        }
        joinedSeams.clear(seam);
        return count(new Change(areInOneShell(seam) ? 0 : 1, loops));
    }

    private Change count(Change change) {
        shellCount += change.shells();
        loopCount += change.loops();
        return change;
    }

    private void setJoined(int edge, boolean joined) {
        joinedEdges.set(edge, joined);
        joinedEdges.set(faces.opposite(edge), joined);
    }

    /** Two edges end their loop if it has no others, shorten it if they adjoin, else part it; two loops become one. */
    private int loopsMadeByJoining(int edge) {
        int other = faces.opposite(edge);
        boolean leads = nextOpen(edge) == other;
        boolean follows = nextOpen(other) == edge;
        if (leads || follows) {
            return leads && follows ? -1 : 0;
        }
        for (int at = nextOpen(edge); at != edge; at = nextOpen(at)) {
            if (at == other) {
                return 1;
            }
        }
        return -1;
    }

    private int nextOpen(int edge) {
        int next = faces.next[edge];
        while (joinedEdges.get(next)) {
            next = faces.next[faces.opposite(next)];
        }
        return next;
    }

    private boolean areInOneShell(int seam) {
        DisjointSets shells = shells();
        int edge = seams.get(seam).edges().get(0);
        return shells.root(faces.face(edge)) == shells.root(faces.face(faces.opposite(edge)));
    }

    private DisjointSets shells() {
        DisjointSets shells = new DisjointSets(faces.count());
        joinedSeams.stream()
                .map(seam -> seams.get(seam).edges().get(0))
                .forEach(edge -> shells.unite(faces.face(edge), faces.face(faces.opposite(edge))));
        return shells;
    }

    public int shellCount() {
        return shellCount;
    }

    /** The edges of each loop that nothing is joined to. */
    public List<int[]> openLoops() {
        return faces.cycles(edge -> !joinedEdges.get(edge), this::nextOpen);
    }

    /**
     * Recounts shells and loops, and holds each shell to Euler's formula: corners - edges + faces = 2 - 2 handles - loops.
     *
     * @throws IllegalStateException if anything is amiss
     */
    public void check() {
        DisjointSets shells = shells();
        List<int[]> open = openLoops();
        long roots = IntStream.range(0, faces.count())
                .filter(face -> shells.root(face) == face)
                .count();
        if (roots != shellCount || open.size() != loopCount) {
            throw new IllegalStateException("The operations leave " + shellCount + " shells and " + loopCount
                    + " loops, but there are " + roots + " and " + open.size());
        }
        int[] characteristics = characteristics(shells);
        open.forEach(loop -> characteristics[shells.root(faces.face(loop[0]))]++);
        for (int face = 0; face < faces.count(); face++) {
            if (shells.root(face) == face && (characteristics[face] > 2 || characteristics[face] % 2 != 0)) {
                throw new IllegalStateException("A shell has " + (2 - characteristics[face]) / 2.0 + " handles");
            }
        }
    }

    /** Euler's number of each shell, at its first face. A face with n loops counts 2 - n. */
    private int[] characteristics(DisjointSets shells) {
        int[] sums = new int[faces.count()];
        IntStream.range(0, sums.length).forEach(face -> sums[shells.root(face)] += 2);
        faces.loops().forEach(loop -> sums[shells.root(faces.face(loop[0]))]--);
        DisjointSets corners = new DisjointSets(faces.next.length);
        joinedEdges.stream().forEach(edge -> corners.unite(edge, faces.next[faces.opposite(edge)]));
        for (int edge = 0; edge < faces.next.length; edge++) {
            boolean counts = !joinedEdges.get(edge) || edge < faces.opposite(edge);
            sums[shells.root(faces.face(edge))] += (corners.root(edge) == edge ? 1 : 0) - (counts ? 1 : 0);
        }
        return sums;
    }
}
