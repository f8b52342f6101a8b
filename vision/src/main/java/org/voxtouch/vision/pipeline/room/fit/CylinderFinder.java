package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Grows a cylinder from each group that curves one way only, and keeps it if it explains its cells as well as planes do. */
final class CylinderFinder {

    /** A depth camera can warp a wall about this much. */
    static final double MOST_RADIUS_METRES = 1.5;

    /** A shorter arc does not settle a radius. */
    private static final double LEAST_DEGREES = 75;

    private static final double LEAST_SEED_DEGREES = 10;
    private static final int LEAST_CELLS = 150;
    private static final int ROUNDS = 3;

    /** The most that it may curve along its axis, as a share of its curvature around it. */
    private static final double MOST_SECOND_CURVATURE = 0.2;

    /** The mean misfit of its cells, in tolerances. Whatever only passes through the tolerance has 0.58. */
    private static final double MOST_MISFIT = 0.36;

    private static final double MOST_HELD_BY_OTHERS = 0.7;

    /** With fewer cells to a radius, a square leg looks round too. */
    private static final double LEAST_RADIUS_CELLS = 4.5;

    private final Groups groups;
    private final Relief relief;
    private final Flood flood;

    CylinderFinder(Groups groups) {
        this.groups = groups;
        relief = groups.relief;
        flood = new Flood(relief);
    }

    void tryEach(List<int[]> seeds) {
        for (int[] seed : seeds.stream()
                .sorted(Comparator.comparingInt(cells -> -cells.length))
                .toList()) {
            int[] left = Arrays.stream(seed)
                    .filter(cell -> !(owner(cell) instanceof CylinderForm))
                    .toArray();
            if (2 * left.length >= Math.max(LEAST_CELLS, seed.length)) {
                grow(left);
            }
        }
    }

    private @Nullable Form owner(int cell) {
        return groups.labels[cell] == Groups.NONE ? null : groups.forms.get(groups.labels[cell]);
    }

    private void grow(int[] seed) {
        Bend bend = Bend.of(relief, seed);
        if (!(bend.degrees() > LEAST_SEED_DEGREES) || Math.abs(bend.most()) < 0.5 / MOST_RADIUS_METRES) {
            return;
        }
        double radius = 1 / bend.most();
        CylinderForm cylinder = new CylinderForm(
                relief.camera(), new Vector3d(bend.middle()).fma(-radius, bend.normal()), bend.straightest(), radius);
        int[] cells = seed;
        for (int round = 0; round < ROUNDS; round++) {
            CylinderForm fitted = cylinder.fittedTo(Bend.sample(relief, cells));
            double size = Math.abs(fitted.radius());
            if (!(size * relief.camera().fx() >= -LEAST_RADIUS_CELLS * bend.middle().z && size <= MOST_RADIUS_METRES)) {
                return;
            }
            cells = flood.from(seed, cell -> takes(fitted, cell));
            if (cells.length < Math.max(LEAST_CELLS, seed.length / 2)) {
                return;
            }
            cylinder = fitted;
        }
        if (isRound(cylinder, cells) && fitsWell(cylinder, cells) && !isRoundedEdge(cells)) {
            groups.add(cylinder, cells);
        }
    }

    private boolean takes(CylinderForm cylinder, int cell) {
        return relief.nearness[cell] > 0
                && !(owner(cell) instanceof CylinderForm)
                && cylinder.covers(relief.x(cell), relief.y(cell))
                && Math.abs(relief.misfit(cell, cylinder)) < 1;
    }

    private boolean isRound(CylinderForm cylinder, int[] cells) {
        List<Vector3d> points = Bend.sample(relief, cells);
        Vector3d mean = new Vector3d();
        points.forEach(
                point -> mean.fma(1.0 / points.size(), cylinder.spoke(point).normalize()));
        double halfArc = Math.toRadians(LEAST_DEGREES / 2);
        Bend bend = Bend.of(relief, cells);
        return mean.length() < Math.sin(halfArc) / halfArc
                && Math.abs(bend.least()) < MOST_SECOND_CURVATURE * Math.abs(bend.most());
    }

    /** Whether the larger planes beside some cells would hold nearly all of them. */
    private boolean isRoundedEdge(int[] cells) {
        int[][] all = groups.cells();
        List<Form> beside = Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(relief.steps).map(step -> groups.labels[cell + step]))
                .distinct()
                .filter(group -> group != Groups.NONE && all[group].length > cells.length)
                .mapToObj(groups.forms::get)
                .toList();
        long held = Arrays.stream(cells)
                .filter(cell -> beside.stream().anyMatch(form -> Math.abs(relief.misfit(cell, form)) < 1))
                .count();
        return held > MOST_HELD_BY_OTHERS * cells.length;
    }

    /** The corner of a box is within tolerance of a cylinder too, but its two planes fit it better. */
    private boolean fitsWell(CylinderForm cylinder, int[] cells) {
        double all = 0;
        double gain = 0;
        for (int cell : cells) {
            double square = Math.pow(relief.misfit(cell, cylinder), 2);
            all += square;
            gain += owner(cell) instanceof PlaneForm plane ? Math.pow(relief.misfit(cell, plane), 2) - square : 0;
        }
        return gain >= 0 && Math.sqrt(all / cells.length) < MOST_MISFIT;
    }
}
