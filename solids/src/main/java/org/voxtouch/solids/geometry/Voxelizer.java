package org.voxtouch.solids.geometry;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.octree.Morton;
import org.voxtouch.solids.linear.BasisVectors;
import org.voxtouch.solids.linear.LinearOctree;

/**
 * Turns a mesh into cells, top-down. A node that no triangle reaches is all inside or all outside, which one ray decides. A
 * cell on the surface goes by its centre, so thin parts keep their volume.
 */
public final class Voxelizer {
    /** So skew that it passes through no edge or vertex of a mesh built on round numbers. */
    private static final Vector3dc RAY = new Vector3d(0.0321738195, 0.0487113057, 1);

    private final Triangles mesh;
    private final BasisVectors grid;
    private final DoubleConsumer progress;
    private final LinearOctree.Builder cells;

    /** Null for a shell, which has no inside. */
    private final @Nullable RayOctree rays;

    private final boolean oriented;

    private Voxelizer(
            Triangles mesh, @Nullable RayOctree rays, boolean oriented, BasisVectors grid, DoubleConsumer progress) {
        this.mesh = mesh;
        this.rays = rays;
        this.oriented = oriented;
        this.grid = grid;
        this.progress = progress;
        cells = new LinearOctree.Builder(grid.depth());
    }

    /**
     * The cells inside a closed mesh, on an axis-aligned grid.
     *
     * @param oriented whether its triangles agree on which side is out; then parts that overlap are one solid
     */
    public static LinearOctree fill(Triangles mesh, boolean oriented, BasisVectors grid, DoubleConsumer progress) {
        return new Voxelizer(mesh, new RayOctree(mesh, RayOctree.Split.LEAST_COST), oriented, grid, progress).run();
    }

    /** The cells that any triangle reaches. */
    public static LinearOctree shell(Triangles mesh, BasisVectors grid, DoubleConsumer progress) {
        return new Voxelizer(mesh, null, false, grid, progress).run();
    }

    private LinearOctree run() {
        visit(0, grid.depth(), IntStream.range(0, mesh.count()).toArray());
        progress.accept(1);
        return cells.build();
    }

    private void visit(int start, int height, int[] around) {
        Vector3d low = point(start, 0);
        Vector3d high = point(start, 1 << height);
        int[] triangles = height == 0 && rays != null ? new int[0] : mesh.within(around, low, high);
        if (triangles.length > 0 && height > 0) {
            for (int digit = 0; digit < 8; digit++) {
                visit(start + digit * LinearOctree.cells(height - 1), height - 1, triangles);
            }
        } else if (rays == null ? triangles.length > 0 : isInside(rays, low.lerp(high, 0.5))) {
            cells.add(start, height);
        }
        if (height == grid.depth() - 3) {
            progress.accept((double) start / LinearOctree.cells(grid.depth()));
        }
    }

    /** In doubles, as a small part may lie far from its file's origin. */
    private Vector3d point(int start, int cellsOn) {
        return new Vector3d(Morton.x(start) + cellsOn, Morton.y(start) + cellsOn, Morton.z(start) + cellsOn)
                .mul(grid.edge(0).x(), grid.edge(1).y(), grid.edge(2).z())
                .add(grid.corner(0));
    }

    private boolean isInside(RayOctree tree, Vector3dc point) {
        int winding = tree.winding(point, RAY);
        return oriented ? winding != 0 : winding % 2 != 0;
    }
}
