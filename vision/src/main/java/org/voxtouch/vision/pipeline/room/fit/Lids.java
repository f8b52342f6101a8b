package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Gives furniture the level tops that a sensor loses. A top that is seen almost edge-on has no depth, or is smeared into a
 * ramp up to the wall behind it. Its height is still known, from the upper edge of the front below it.
 */
final class Lids {
    /** A camera is taken to be tilted and rolled by less than this cosine's angle. */
    private static final double LEAST_FLOOR_COSINE = 0.6;

    private static final double MOST_LEAN_SINE = 0.3;
    private static final double LEVEL_COSINE = Math.cos(Math.toRadians(4));

    /** A ramp is seen at more than 66 degrees, and is no taller than a matcher's window, in cells. */
    private static final double EDGE_ON_COSINE = 0.4;

    private static final int TALLEST_RAMP = 14;

    /** Most of a front's upper edge is this close to one height. */
    private static final double EDGE_METRES = 0.04;

    private static final double EDGE_TOLERANCES = 2;

    /** A top is at least this far below the camera, and above the floor. */
    private static final double LEAST_DROP_METRES = 0.1;

    private static final double LEAST_WIDTH_METRES = 0.25;

    /** That of a desk. */
    private static final double DEEPEST_METRES = 0.7;

    private static final int LEAST_CELLS = 80;

    private final Groups groups;
    private final Relief relief;
    private final int[][] cells;
    private final List<Integer> walls;
    private final Vector3d up;
    private final double floorHeight;
    private final BitSet ramps = new BitSet();

    private Lids(Groups groups, List<Integer> walls, PlaneForm floor) {
        this.groups = groups;
        this.walls = walls;
        relief = groups.relief;
        up = floor.normal(relief.camera());
        floorHeight = -floor.distance(relief.camera());
        cells = groups.cells();
        IntStream.range(0, cells.length).filter(this::isRamp).forEach(ramps::set);
    }

    static void add(Groups groups) {
        boolean[] bounds = Backing.of(groups);
        List<Integer> walls = IntStream.range(0, bounds.length)
                .filter(group -> bounds[group])
                .boxed()
                .toList();
        walls.stream()
                .map(wall -> (PlaneForm) groups.forms.get(wall))
                .filter(plane -> plane.normal(groups.relief.camera()).y > LEAST_FLOOR_COSINE)
                .max(Comparator.comparingDouble(plane -> plane.normal(groups.relief.camera()).y))
                .map(floor -> new Lids(groups, walls, floor))
                .ifPresent(lids -> IntStream.range(0, bounds.length)
                        .filter(lids::isFurniture)
                        .forEach(lids::cover));
    }

    private boolean isFurniture(int group) {
        return cells[group].length >= LEAST_CELLS
                && !walls.contains(group)
                && !(groups.forms.get(group) instanceof CylinderForm);
    }

    private Vector3d normal(int group) {
        return PlaneSums.of(relief, cells[group]).plane().normal(relief.camera());
    }

    private boolean isRamp(int group) {
        if (!isFurniture(group)) {
            return false;
        }
        Vector3d normal = normal(group);
        return normal.dot(up) > LEAST_FLOOR_COSINE
                && normal.dot(up) < LEVEL_COSINE
                && -point(cells[group][cells[group].length / 2], groups.forms.get(group))
                                .normalize()
                                .dot(normal)
                        < EDGE_ON_COSINE
                && cells[group].length < TALLEST_RAMP * upperEdge(group).length;
    }

    /** The highest cell of each column. */
    private int[] upperEdge(int group) {
        int[] highest = new int[relief.width];
        for (int i = cells[group].length - 1; i >= 0; i--) {
            highest[relief.x(cells[group][i])] = cells[group][i];
        }
        return Arrays.stream(highest).filter(cell -> cell > 0).toArray();
    }

    private void cover(int front) {
        Form form = groups.forms.get(front);
        Vector3d facing = normal(front);
        int[] edge =
                Arrays.stream(upperEdge(front)).map(cell -> climb(cell, form)).toArray();
        List<Vector3d> points =
                Arrays.stream(edge).mapToObj(cell -> point(cell, form)).toList();
        double height = points.stream().mapToDouble(up::dot).sorted().toArray()[edge.length / 2];
        List<Vector3d> level = points.stream()
                .filter(point -> Math.abs(up.dot(point) - height) < EDGE_METRES)
                .toList();
        Vector3d along = new Vector3d(up).cross(facing).normalize();
        var width = level.stream().mapToDouble(along::dot).summaryStatistics();
        // A free-form front often takes in the rim of its top, and so seems to lean.
        boolean leans = form instanceof PlaneForm && Math.abs(facing.dot(up)) > MOST_LEAN_SINE;
        if (leans
                || height > -LEAST_DROP_METRES
                || height < floorHeight + LEAST_DROP_METRES
                || 2 * level.size() < edge.length
                || width.getMax() - width.getMin() < LEAST_WIDTH_METRES) {
            return;
        }
        PlaneForm lid = PlaneForm.of(up, height, relief.camera());
        Vector3d forwards = new Vector3d(along).cross(up);
        double brink = level.stream().mapToDouble(forwards::dot).max().orElse(0);
        int[] seeds = IntStream.concat(
                        Arrays.stream(edge),
                        Arrays.stream(cells[front])
                                .filter(cell -> Math.abs(up.dot(point(cell, form)) - height) < EDGE_METRES))
                .flatMap(cell -> IntStream.of(cell, cell - relief.width))
                .toArray();
        int[] top = new Flood(relief).from(seeds, cell -> {
            Vector3d point = point(cell, lid);
            double behind = brink - forwards.dot(point);
            return behind > 0
                    && behind < DEEPEST_METRES
                    && along.dot(point) >= width.getMin()
                    && along.dot(point) <= width.getMax()
                    && (groups.labels[cell] == front || isUnsure(cell, lid))
                    && nearness(lid, cell) > Math.max(0, nearness(groups.forms.get(wallAt(cell)), cell));
        });
        if (Arrays.stream(top).filter(cell -> groups.labels[cell] != front).count() >= LEAST_CELLS) {
            Arrays.stream(top)
                    .map(cell -> groups.labels[cell])
                    .filter(group -> group != Groups.NONE && ramps.get(group))
                    .distinct()
                    .forEach(ramp -> flatten(ramp, front, lid));
            groups.add(lid, top);
        }
    }

    /** A smear starts below the true edge, which is where the depth has clearly left the front. */
    private int climb(int from, Form front) {
        int cell = from;
        for (int above = cell - relief.width;
                isOnRamp(above) && Math.abs(relief.misfit(above, front)) < EDGE_TOLERANCES;
                above -= relief.width) {
            cell = above;
        }
        return cell;
    }

    private boolean isOnRamp(int cell) {
        return groups.labels[cell] != Groups.NONE && ramps.get(groups.labels[cell]);
    }

    private boolean isUnsure(int cell, PlaneForm lid) {
        int owner = groups.labels[cell];
        if (owner == Groups.NONE) {
            return !Backing.isBehind(relief, cell, lid);
        }
        return ramps.get(owner) || (walls.contains(owner) && relief.misfit(cell, groups.forms.get(owner)) > 1);
    }

    /** Where the ramp stood, the front shows below the lid and the wall above it. */
    private void flatten(int ramp, int front, PlaneForm lid) {
        for (int cell : cells[ramp]) {
            int owner = nearness(lid, cell) > nearness(groups.forms.get(front), cell) ? front : wallAt(cell);
            if (groups.labels[cell] == ramp) {
                groups.labels[cell] = nearness(groups.forms.get(owner), cell) > 0 ? owner : Groups.NONE;
            }
        }
    }

    private int wallAt(int cell) {
        return Collections.max(walls, Comparator.comparingDouble(wall -> nearness(groups.forms.get(wall), cell)));
    }

    private double nearness(Form form, int cell) {
        return form.nearness(relief.x(cell), relief.y(cell));
    }

    private Vector3d point(int cell, Form form) {
        return relief.point(relief.x(cell), relief.y(cell), nearness(form, cell));
    }
}
