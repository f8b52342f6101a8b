package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** From points to groups: first planes, then cylinders, then B-splines for what is left, and last the edges between them. */
public final class Grouping {
    /** A smaller flat patch is a facet of something else. */
    private static final double LEAST_PLANE_SQUARE_METRES = 0.03;

    private static final int LEAST_PLANE_CELLS = 200;
    private static final int LEAST_FREE_CELLS = 150;

    /** A group whose normal turns further, and not by noise, is no plane. */
    private static final double MOST_PLANE_DEGREES = 10;

    private static final double LEAST_EXPLAINED = 0.4;

    /** Noise rounds an edge off over this many cells to either side, by up to so many tolerances. */
    private static final int ROUNDING_CELLS = 3;

    private static final double ROUNDING_TOLERANCES = 2.5;

    private Grouping() {}

    /** Every group has cells, and they are in order of size. */
    public static Groups of(Relief relief) {
        Groups groups = PlaneGrower.planes(relief);
        CylinderFinder cylinders = new CylinderFinder(groups);
        cylinders.tryEach(Arrays.asList(groups.cells()));
        PlaneMerger.merge(groups);
        dissolveFacets(groups);
        cylinders.tryEach(groups.rest());
        groups.spread(ROUNDING_CELLS, 1, cell -> relief.nearness[cell] > 0);
        fitRest(groups);
        fitRest(groups);
        groups.spread(ROUNDING_CELLS, ROUNDING_TOLERANCES, cell -> relief.nearness[cell] > 0);
        Sharpener.sharpen(groups);
        refitPlanes(groups);
        Sharpener.sharpen(groups);
        Lids.add(groups);
        removeSpecks(groups);
        return inOrder(groups);
    }

    private static void dissolveFacets(Groups groups) {
        int[][] cells = groups.cells();
        for (int group = 0; group < cells.length; group++) {
            if (groups.forms.get(group) instanceof PlaneForm plane && !isPlane(groups.relief, plane, cells[group])) {
                groups.label(cells[group], Groups.NONE);
            }
        }
    }

    private static boolean isPlane(Relief relief, PlaneForm plane, int[] cells) {
        if (cells.length < LEAST_PLANE_CELLS || Backing.area(relief, plane, cells) < LEAST_PLANE_SQUARE_METRES) {
            return false;
        }
        Bend bend = Bend.of(relief, cells);
        return bend.degrees() < MOST_PLANE_DEGREES
                || Math.abs(bend.most()) * CylinderFinder.MOST_RADIUS_METRES < 1
                || bend.explained() < LEAST_EXPLAINED;
    }

    /** What a spline cannot hold within its tolerance stays free, for another. A mere ribbon is a rounded edge. */
    private static void fitRest(Groups groups) {
        for (int[] cells : groups.rest()) {
            if (Arrays.stream(cells).filter(cell -> isInterior(groups, cell)).count() >= LEAST_FREE_CELLS / 2) {
                SplineForm spline = SplineForm.fit(groups.relief, cells);
                groups.add(spline, spline.within(groups.relief, cells));
            }
        }
    }

    private static boolean isInterior(Groups groups, int cell) {
        for (int step : groups.relief.steps) {
            if (groups.relief.nearness[cell + step] == 0 || !groups.relief.isContinuous(cell, cell + step)) {
                return false;
            }
        }
        return groups.around(cell, Groups.NONE) == 8;
    }

    /** Without the cells at their borders, which the rounding has bent. */
    private static void refitPlanes(Groups groups) {
        int[][] cells = groups.cells();
        for (int group = 0; group < cells.length; group++) {
            if (groups.forms.get(group) instanceof PlaneForm) {
                int[] inner = Arrays.stream(cells[group])
                        .filter(cell -> !groups.isAtBorder(cell))
                        .toArray();
                if (2 * inner.length >= Math.max(LEAST_PLANE_CELLS, cells[group].length)) {
                    groups.forms.set(group, PlaneSums.of(groups.relief, inner).plane());
                }
            }
        }
    }

    private static void removeSpecks(Groups groups) {
        int[] labels = groups.labels;
        Flood flood = new Flood(groups.relief);
        for (int[] island :
                flood.components(cell -> labels[cell] != Groups.NONE, (from, to) -> labels[from] == labels[to])) {
            if (island.length < Groups.SPECK_CELLS) {
                groups.label(island, Groups.NONE);
            }
        }
        groups.fillSpecks();
    }

    private static Groups inOrder(Groups groups) {
        int[][] cells = groups.cells();
        Groups ordered = new Groups(groups.relief);
        IntStream.range(0, cells.length)
                .filter(group -> cells[group].length >= LEAST_FREE_CELLS / 2)
                .boxed()
                .sorted(Comparator.comparingInt(group -> -cells[group].length))
                .forEachOrdered(group -> ordered.add(groups.forms.get(group), cells[group]));
        return ordered;
    }
}
