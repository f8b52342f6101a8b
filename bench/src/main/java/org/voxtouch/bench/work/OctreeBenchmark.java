package org.voxtouch.bench.work;

import java.io.IOException;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.engine.octree.StaticOctree;

/** Filling cells from points, and testing every probe against them. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class OctreeBenchmark {
    /** Of the spheres, and half the side of the boxes. */
    public static final float RADIUS = 0.1f;

    @Param("7")
    public int depth = StaticOctree.DEFAULT_DEPTH;

    private final float[] probes = Inputs.probes();
    private final boolean[] hits = new boolean[Inputs.PROBES];
    private float[] points;
    private StaticOctree octree;
    private BitGrid grid;
    private NodeArray nodes;

    @Setup
    public void prepare() throws IOException {
        points = Scratch.readFloats("points");
        octree = new StaticOctree(new Vector3f(), Inputs.SIZE, depth);
        grid = new BitGrid(Inputs.SIZE, depth);
        nodes = new NodeArray(octree);
        rebuild();
        rebuildGrid();
    }

    @Benchmark
    public StaticOctree rebuild() {
        octree.rebuild(points, points.length / 3);
        return octree;
    }

    @Benchmark
    public BitGrid rebuildGrid() {
        grid.rebuild(points);
        return grid;
    }

    @Benchmark
    public NodeArray rebuildAllNodes() {
        nodes.rebuildByPass(points);
        return nodes;
    }

    @Benchmark
    public NodeArray rebuildTopDown() {
        nodes.rebuildTopDown(points);
        return nodes;
    }

    @Benchmark
    public boolean[] spheres() {
        return each((x, y, z) -> octree.overlapsSphere(x, y, z, RADIUS));
    }

    @Benchmark
    public boolean[] boxes() {
        return each((x, y, z) ->
                octree.overlapsBox(x - RADIUS, y - RADIUS, z - RADIUS, x + RADIUS, y + RADIUS, z + RADIUS));
    }

    @Benchmark
    public boolean[] spheresOnGrid() {
        return each((x, y, z) -> grid.overlaps(x, y, z, RADIUS, true));
    }

    @Benchmark
    public boolean[] boxesOnGrid() {
        return each((x, y, z) -> grid.overlaps(x, y, z, RADIUS, false));
    }

    private interface Overlap {
        boolean at(float x, float y, float z);
    }

    private boolean[] each(Overlap overlap) {
        for (int i = 0; i < hits.length; i++) {
            hits[i] = overlap.at(probes[3 * i], probes[3 * i + 1], probes[3 * i + 2]);
        }
        return hits;
    }
}
