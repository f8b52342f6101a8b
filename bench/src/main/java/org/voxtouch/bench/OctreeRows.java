package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.work.OctreeBenchmark;
import org.voxtouch.engine.octree.StaticOctree;

/** Rebuilds and overlap tests, beside OctoMap, FCL and the simpler ways. */
final class OctreeRows {
    private static final String GRID = "flat bit grid";

    private OctreeRows() {}

    static void measure(Figures figures, @Nullable Path recording) throws IOException {
        float[] points = Inputs.points(recording);
        System.err.println(points.length / 3 + " points");
        Scratch.writeFloats("points", points);
        Scratch.writeFloats("probes", Inputs.probes());
        double[] peer = octomap("points");
        check(figures, peer[3]);

        double rebuild = jmh("rebuild").millis();
        figures.headline("Rebuild", rebuild, "OctoMap", peer[0]);
        figures.compare("Rebuild", rebuild, GRID, jmh("rebuildGrid").millis());
        double spheres = jmh("spheres").millis();
        figures.headline(Inputs.PROBES + " spheres", spheres, "FCL", peer[1]);
        figures.compare(
                Inputs.PROBES + " spheres", spheres, GRID, jmh("spheresOnGrid").millis());
        double boxes = jmh("boxes").millis();
        figures.headline(Inputs.PROBES + " boxes", boxes, "FCL", peer[2]);
        figures.compare(
                Inputs.PROBES + " boxes", boxes, GRID, jmh("boxesOnGrid").millis());

        for (int depth = 5; depth <= StaticOctree.MAX_DEPTH; depth++) {
            double millis = jmh("rebuild").with("depth", depth).millis();
            figures.compare(
                    "Rebuild, depth " + depth,
                    millis,
                    "a pass over all nodes",
                    jmh("rebuildAllNodes").with("depth", depth).millis());
            figures.compare(
                    "Rebuild, depth " + depth,
                    millis,
                    "top-down insertion",
                    jmh("rebuildTopDown").with("depth", depth).millis());
        }
        Scratch.writeFloats("points", Inputs.tenfold(points));
        figures.compare("Rebuild, 10 times the points", jmh("rebuild").millis(), "OctoMap", octomap("points")[0]);
    }

    private static Jmh jmh(String method) {
        return Jmh.of(OctreeBenchmark.class, method);
    }

    private static double[] octomap(String points) {
        String line = Scratch.run(
                Scratch.file("octomap_fcl"),
                Scratch.file(points),
                Scratch.file("probes"),
                Inputs.SIZE / (1 << StaticOctree.DEFAULT_DEPTH),
                OctreeBenchmark.RADIUS,
                2 * OctreeBenchmark.RADIUS,
                Scratch.file("answer"));
        return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** The peers compute in doubles, so a few points and probes on a border may fall the other way. */
    private static void check(Figures figures, double peerCells) throws IOException {
        OctreeBenchmark ours = new OctreeBenchmark();
        ours.prepare();
        int[] cells = {0};
        ours.rebuild().forEachCell(StaticOctree.DEFAULT_DEPTH, (x, y, z, side) -> cells[0]++);
        figures.requireAgreement("OctoMap", 1 - Math.abs(cells[0] - peerCells) / peerCells, 0.999);
        figures.requireAgreement(
                "The pass over all nodes", ours.rebuildAllNodes().leafCount() == cells[0] ? 1 : 0, 1);
        figures.requireAgreement("Top-down insertion", ours.rebuildTopDown().leafCount() == cells[0] ? 1 : 0, 1);

        float[] fcl = Scratch.readFloats("answer");
        boolean[] spheres = ours.spheres().clone();
        boolean[] boxes = ours.boxes().clone();
        figures.requireAgreement("FCL on spheres", agreement(spheres, i -> fcl[i] > 0), 0.995);
        figures.requireAgreement("FCL on boxes", agreement(boxes, i -> fcl[Inputs.PROBES + i] > 0), 0.995);
        boolean[] gridSpheres = ours.spheresOnGrid().clone();
        boolean[] gridBoxes = ours.boxesOnGrid();
        figures.requireAgreement("The grid on spheres", agreement(spheres, i -> gridSpheres[i]), 0.995);
        figures.requireAgreement("The grid on boxes", agreement(boxes, i -> gridBoxes[i]), 0.995);
    }

    /** Among the probes that either finds to be a hit, since most are far from everything. */
    private static double agreement(boolean[] ours, IntPredicate theirs) {
        return IntStream.range(0, ours.length)
                .filter(i -> ours[i] || theirs.test(i))
                .map(i -> ours[i] == theirs.test(i) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
