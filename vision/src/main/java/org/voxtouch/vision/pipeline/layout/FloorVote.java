package org.voxtouch.vision.pipeline.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.DepthSample;
import org.voxtouch.vision.room.Floor;

/**
 * Tells a room's floor from its walls and ceiling, which look the same to a rig that is turned: people stand on it. Each
 * mounting puts up a plane, and each sight of people votes for those that somebody stands on. Until one has won, the
 * mounting that was presumed holds.
 */
public final class FloorVote {
    /** Shoes are lost in the floor's noise, and a lifted foot is this high. */
    private static final float LARGEST_GAP_METRES = 0.25f;

    /** From a child of five to a tall adult. Ceilings are higher, so whoever touches one has their feet further from it. */
    private static final float LEAST_HEIGHT_METRES = 1;

    private static final float MOST_HEIGHT_METRES = 2.1f;

    /** So much must be in view beyond a head, or it may be legs that leave the picture, under hands at the ceiling. */
    private static final float HEADROOM_METRES = 0.15f;

    /** One or two sights may be a jump, or a fault of the depth. */
    private static final int LEAST_VOTES = 3;

    private final Mounting presumed;
    private final Map<Mounting, Floor> planes = new EnumMap<>(Mounting.class);
    private final Map<Mounting, Integer> votes = new EnumMap<>(Mounting.class);
    private int sights;

    public FloorVote(DepthSample room, Mounting presumed) {
        this.presumed = presumed;
        for (Mounting mounting : Mounting.values()) {
            Floor plane = FloorFinder.find(room, mounting.up());
            if (plane != null) {
                planes.put(mounting, plane);
            }
        }
    }

    /** Counts one sight of the people alone. */
    public void add(DepthSample people) {
        List<Cluster> bodies = Cluster.of(people);
        sights += bodies.isEmpty() ? 0 : 1;
        planes.forEach((mounting, plane) -> {
            if (bodies.stream().anyMatch(body -> standsOn(plane, body, people))) {
                votes.merge(mounting, 1, Integer::sum);
            }
        });
    }

    private static boolean standsOn(Floor plane, Cluster body, DepthSample view) {
        Cluster.Span span = body.span(plane.up());
        float bottom = span.from() + plane.height();
        float top = span.to() + plane.height();
        Vector3f overhead =
                new Vector3f(body.center()).fma(top + HEADROOM_METRES - plane.heightOf(body.center()), plane.up());
        return Math.abs(bottom) < LARGEST_GAP_METRES
                && top > LEAST_HEIGHT_METRES
                && top < MOST_HEIGHT_METRES
                && body.isLongAlong(plane.up())
                && view.isInView(overhead);
    }

    /** The plane that has won, or else the presumed mounting's, if it has one. */
    @Nullable
    public Floor floor() {
        Mounting leader = leader();
        return planes.get(hasWon(leader) ? leader : presumed);
    }

    /** Whether more sights could still change the floor. */
    public boolean isOpen() {
        return !hasWon(leader()) && planes.keySet().stream().anyMatch(mounting -> mounting != presumed);
    }

    private Mounting leader() {
        Mounting leader = presumed;
        for (Mounting mounting : Mounting.values()) {
            leader = votesFor(mounting) > votesFor(leader) ? mounting : leader;
        }
        return leader;
    }

    private boolean hasWon(Mounting mounting) {
        return votesFor(mounting) >= LEAST_VOTES && 2 * votesFor(mounting) >= sights;
    }

    private int votesFor(Mounting mounting) {
        return votes.getOrDefault(mounting, 0);
    }
}
