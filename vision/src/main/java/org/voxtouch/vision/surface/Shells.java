package org.voxtouch.vision.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.voxtouch.vision.pipeline.room.shell.Corners;
import org.voxtouch.vision.pipeline.room.shell.DisjointSets;
import org.voxtouch.vision.pipeline.room.shell.Topology;

/**
 * A room's surfaces as they were seen, before any hole was closed, to join into shells and split again. Surfaces go by
 * their index. For one thread at a time.
 */
public final class Shells {
    private final Topology topology;
    private final Corners corners;

    Shells(Topology topology, Corners corners) {
        this.topology = topology;
        this.corners = corners;
    }

    /** Joins two surfaces wherever they were seen to meet, and returns what that was for each seam that was open. */
    public List<LoopOperation> join(int one, int other) {
        List<LoopOperation> done = new ArrayList<>();
        for (int seam = 0; seam < topology.seams().size(); seam++) {
            if (topology.seams().get(seam).isBetween(one, other) && !topology.isJoined(seam)) {
                Topology.Change change = topology.join(seam);
                done.add(LoopOperation.of(-change.shells(), change.loops()));
            }
        }
        return done;
    }

    /** Parts two surfaces wherever they are joined, and returns the joins that this undid, in the order of {@link #join}. */
    public List<LoopOperation> split(int one, int other) {
        List<LoopOperation> undone = new ArrayList<>();
        for (int seam = topology.seams().size() - 1; seam >= 0; seam--) {
            if (topology.seams().get(seam).isBetween(one, other) && topology.isJoined(seam)) {
                Topology.Change change = topology.split(seam);
                undone.add(0, LoopOperation.of(change.shells(), -change.loops()));
            }
        }
        return undone;
    }

    /** A surface that was seen in several patches counts once for each that is not joined to the others. */
    public int count() {
        return topology.shellCount();
    }

    /** The surfaces that hang together, each set and the sets in rising order. */
    public List<List<Integer>> pieces() {
        int surfaces = topology.faces.groups.forms.size();
        DisjointSets sets = new DisjointSets(surfaces);
        IntStream.range(0, topology.seams().size())
                .filter(topology::isJoined)
                .mapToObj(topology.seams()::get)
                .forEach(seam -> sets.unite(seam.first(), seam.second()));
        return List.copyOf(IntStream.range(0, surfaces)
                .boxed()
                .collect(Collectors.groupingBy(sets::root, TreeMap::new, Collectors.toUnmodifiableList()))
                .values());
    }

    /** The loops that nothing is joined to: the rims of the shells, and the holes in the scan. */
    public List<List<Vector3fc>> openLoops() {
        return topology.openLoops().stream()
                .map(loop -> corners.points(topology.faces, loop))
                .toList();
    }

    /**
     * Checks that the shells and loops are as many as the operations so far must leave, and that Euler's formula holds.
     *
     * @throws IllegalStateException if not
     */
    public void check() {
        topology.check();
    }
}
