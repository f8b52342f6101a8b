package org.voxtouch.vision.pipeline.room.shell;

import java.awt.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.room.fit.Backing;
import org.voxtouch.vision.pipeline.room.fit.Flood;
import org.voxtouch.vision.pipeline.room.fit.Groups;
import org.voxtouch.vision.pipeline.room.fit.PlaneForm;
import org.voxtouch.vision.pipeline.room.fit.Relief;

/** Carries floors and walls on behind whatever hid them. Doorways and windows stay open. */
public final class HoleCloser {
    /** If more than this share of the view is behind a wall and beside its outline, it ends there. */
    private static final double ENDLESS_BEHIND = 0.03;

    /** No hole is closed with something this many times as far as the farthest that was seen of its plane. */
    private static final double MOST_EXTENSION = 1.3;

    private static final double LEAST_OPENING_SQUARE_METRES = 0.15;

    /** Of the smallest rectangle around it. An ellipse fills 0.79, and a person less. */
    private static final double LEAST_OPENING_FILL = 0.86;

    private static final int TRIAL_DEGREES = 2;

    private record Wall(int group, PlaneForm plane, Polygon reach, double farthest) {}

    private final Groups seen;
    private final Relief relief;
    private final int[] labels;
    private final Flood flood;
    private final List<Wall> walls = new ArrayList<>();

    private HoleCloser(Groups seen, boolean[] bounds) {
        this.seen = seen;
        relief = seen.relief;
        flood = new Flood(relief);
        labels = Arrays.stream(seen.labels)
                .map(group -> group != Groups.NONE && bounds[group] ? group : Groups.NONE)
                .toArray();
        Polygon all = ConvexHull.of(relief, cell -> seen.labels[cell] != Groups.NONE);
        int[][] cells = seen.cells();
        for (int i = 0; i < bounds.length; i++) {
            int group = i;
            if (bounds[group] && seen.forms.get(group) instanceof PlaneForm plane) {
                Polygon own = ConvexHull.of(relief, cell -> labels[cell] == group);
                boolean isEndless =
                        Backing.shareBehind(relief, plane, cell -> !own.contains(relief.x(cell), relief.y(cell)))
                                < ENDLESS_BEHIND;
                double farthest = Arrays.stream(cells[group])
                        .mapToDouble(cell -> nearness(plane, cell))
                        .min()
                        .orElse(0);
                walls.add(new Wall(group, plane, isEndless ? all : own, farthest / MOST_EXTENSION));
            }
        }
    }

    /**
     * The floors and walls alone, with the holes closed that their open loops surround.
     *
     * @param topology with the furniture split off
     * @param bounds for each group, whether it is a floor or a wall
     */
    public static Groups close(Topology topology, boolean[] bounds) {
        Faces faces = topology.faces;
        HoleCloser closer = new HoleCloser(faces.groups, bounds);
        int[] closed = closer.labels.clone();
        BitSet done = new BitSet();
        for (int[] loop : topology.openLoops()) {
            if (bounds[faces.group(loop[0])]) {
                int[] rim = Arrays.stream(loop).map(faces::outside).toArray();
                int[] hole = closer.flood.from(rim, cell -> closer.labels[cell] == Groups.NONE && !done.get(cell));
                Arrays.stream(hole).forEach(done::set);
                closer.fill(hole, closed);
            }
        }
        closer.keepOpenings(closed);
        closer.dropLoosePieces(closed);
        return new Groups(closer.relief, closed, faces.groups.forms);
    }

    /** From inside a room, the wall that a ray meets first is the one that is there. */
    private void fill(int[] hole, int[] closed) {
        List<Wall> around =
                walls.stream().filter(wall -> contact(hole, wall) > 0).toList();
        for (int cell : hole) {
            Wall first = null;
            for (Wall wall : around) {
                if (nearness(wall.plane, cell) > (first == null ? 0 : nearness(first.plane, cell))
                        && wall.reach.contains(relief.x(cell), relief.y(cell))) {
                    first = wall;
                }
            }
            if (first != null
                    && nearness(first.plane, cell) > first.farthest
                    && !Backing.isBehind(relief, cell, first.plane)) {
                closed[cell] = first.group;
            }
        }
    }

    private int contact(int[] cells, Wall wall) {
        int sides = 0;
        for (int cell : cells) {
            for (int step : relief.steps) {
                sides += labels[cell + step] == wall.group ? 1 : 0;
            }
        }
        return sides;
    }

    /** Glass, and what is beyond a door, may give no depth at all. Unlike the shadow of a person, they are rectangles. */
    private void keepOpenings(int[] closed) {
        for (int[] gap : flood.components(
                cell -> seen.labels[cell] == Groups.NONE && relief.nearness[cell] == 0, (from, to) -> true)) {
            if (walls.stream()
                    .max(Comparator.comparingInt(wall -> contact(gap, wall)))
                    .filter(wall -> isRectangle(gap, wall.plane))
                    .isPresent()) {
                Arrays.stream(gap).forEach(cell -> closed[cell] = Groups.NONE);
            }
        }
    }

    private boolean isRectangle(int[] gap, PlaneForm plane) {
        double area = Backing.area(relief, plane, gap);
        if (area < LEAST_OPENING_SQUARE_METRES) {
            return false;
        }
        List<Vector3d> rim = Arrays.stream(gap)
                .filter(cell -> Arrays.stream(relief.steps)
                        .anyMatch(step -> relief.nearness[cell + step] > 0 || relief.isRim(cell + step)))
                .mapToObj(cell -> relief.point(relief.x(cell), relief.y(cell), nearness(plane, cell)))
                .toList();
        Quaternionf toPlane =
                new Quaternionf().rotationTo(new Vector3f(0, 0, 1), new Vector3f().set(plane.normal(relief.camera())));
        for (int degrees = 0; degrees < 90; degrees += TRIAL_DEGREES) {
            toPlane.rotateZ((float) Math.toRadians(TRIAL_DEGREES));
            if (area
                    > LEAST_OPENING_FILL
                            * extent(rim, toPlane.transformPositiveX(new Vector3d()))
                            * extent(rim, toPlane.transformPositiveY(new Vector3d()))) {
                return true;
            }
        }
        return false;
    }

    private static double extent(List<Vector3d> points, Vector3dc direction) {
        var along = points.stream().mapToDouble(direction::dot).summaryStatistics();
        return along.getMax() - along.getMin();
    }

    /** A patch that touches nothing that was seen of its wall is only a guess, and a pinhole is a stray reading. */
    private void dropLoosePieces(int[] closed) {
        for (int[] patch :
                flood.components(cell -> closed[cell] != Groups.NONE, (from, to) -> closed[from] == closed[to])) {
            if (Arrays.stream(patch).allMatch(cell -> labels[cell] == Groups.NONE)) {
                Arrays.stream(patch).forEach(cell -> closed[cell] = Groups.NONE);
            }
        }
        new Groups(relief, closed, seen.forms).fillSpecks();
    }

    private double nearness(PlaneForm plane, int cell) {
        return plane.nearness(relief.x(cell), relief.y(cell));
    }
}
