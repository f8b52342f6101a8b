package org.voxtouch.vision.pipeline.room.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.vision.pipeline.room.fit.Crease;
import org.voxtouch.vision.pipeline.room.fit.Groups;

/** Where the grid's corners are in space. One on a crease is moved onto it, and one where three forms meet to that point. */
public final class Corners {
    /** A longer move would fold the mesh. */
    private static final double MOST_CELLS = 1.5;

    private static final double LEAST_NEARNESS = 0.01;

    private final Groups groups;
    private final Map<Integer, Vector2d> moved = new HashMap<>();

    public Corners(Topology topology) {
        Faces faces = topology.faces;
        groups = faces.groups;
        Map<Integer, List<Crease>> creases = new HashMap<>();
        for (Seam seam : topology.seams()) {
            Crease crease = new Crease(groups.forms.get(seam.first()), groups.forms.get(seam.second()));
            for (int edge : seam.edges()) {
                for (int corner : new int[] {faces.start(edge), faces.start(faces.next[edge])}) {
                    List<Crease> here = creases.computeIfAbsent(corner, unused -> new ArrayList<>());
                    if (!here.contains(crease)) {
                        here.add(crease);
                    }
                }
            }
        }
        creases.forEach(this::move);
    }

    private void move(int corner, List<Crease> creases) {
        for (int count = Math.min(2, creases.size()); count > 0; count--) {
            Vector2d place = onGrid(corner);
            for (int i = 0; i < 2; i++) {
                place.sub(
                        count == 1
                                ? fromLine(creases.get(0), place)
                                : fromCrossing(creases.get(0), creases.get(1), place));
            }
            if (place.distance(onGrid(corner)) <= MOST_CELLS) {
                moved.put(corner, place);
                return;
            }
        }
    }

    private static Vector2d fromLine(Crease crease, Vector2d place) {
        Vector2d slope = crease.slope(place.x, place.y);
        return slope.mul(crease.gap(place.x, place.y) / slope.lengthSquared());
    }

    private static Vector2d fromCrossing(Crease one, Crease other, Vector2d place) {
        Vector2d a = one.slope(place.x, place.y);
        Vector2d b = other.slope(place.x, place.y);
        double gapA = one.gap(place.x, place.y);
        double gapB = other.gap(place.x, place.y);
        return new Vector2d(gapA * b.y - gapB * a.y, gapB * a.x - gapA * b.x).div(a.x * b.y - a.y * b.x);
    }

    private Vector2d onGrid(int corner) {
        return new Vector2d(groups.relief.x(corner) - 0.5, groups.relief.y(corner) - 0.5);
    }

    /** On a group's own form. */
    public Vector3f point(int corner, int group) {
        Vector2d place = moved.getOrDefault(corner, onGrid(corner));
        double nearness = Math.max(LEAST_NEARNESS, groups.forms.get(group).nearness(place.x, place.y));
        return new Vector3f().set(groups.relief.point(place.x, place.y, nearness));
    }

    /** The points of a loop of edges. */
    public List<Vector3fc> points(Faces faces, int[] loop) {
        return Arrays.stream(loop)
                .<Vector3fc>mapToObj(edge -> point(faces.start(edge), faces.group(edge)))
                .toList();
    }
}
