package org.voxtouch.engine.surface;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.octree.StaticOctree;

/** Fills the octree from a depth grid, and keeps one {@link Surfel} for each occupied leaf, in Morton order. */
public final class Surfels {
    /** Discs on a square lattice leave no hole from 0.71 of its pitch; rods need more, as lines of sight diverge. */
    private static final float COVERING_RADIUS = 0.8f;

    private final Pool<Surfel> pool = new Pool<>(Surfel::new);
    private final CodeTable byCode = new CodeTable();
    private final List<Surfel> sorted = new ArrayList<>();
    private final Vector3f point = new Vector3f();

    public void fill(DepthGrid grid, Projection camera, Thickness thickness, Cells octree) {
        pool.clear();
        byCode.clear();
        sorted.clear();
        thickness.fit(grid);
        gather(grid, camera, thickness, octree);
        for (int i = 0; i < pool.size(); i++) {
            finish(pool.get(i), camera.eye(), octree.cellSize(octree.depth()));
        }
        sort(octree, 0, 0);
    }

    public int size() {
        return sorted.size();
    }

    public Surfel get(int index) {
        return sorted.get(index);
    }

    private void gather(DepthGrid grid, Projection camera, Thickness thickness, Cells octree) {
        float blockAreaAtOneMetre =
                4 / (camera.intrinsics().fx() * camera.intrinsics().fy());
        Surfel surfel = null;
        for (int i = 0; i < grid.filledCount(); i++) {
            int block = grid.filledBlock(i);
            float depth = grid.depth(block);
            camera.toWorld(grid.u(block), grid.v(block), depth, point);
            int code = octree.leafAt(point.x, point.y, point.z);
            if (depth == 0 || code == StaticOctree.OUTSIDE) {
                continue;
            }
            if (surfel == null || surfel.code != code) {
                surfel = surfelAt(code, block, octree);
            }
            surfel.x += point.x;
            surfel.y += point.y;
            surfel.z += point.z;
            float area = blockAreaAtOneMetre * depth * depth;
            surfel.area += area;
            surfel.thickness += thickness.behind(block, area);
            surfel.blockCount++;
            if (surfel.outlineBlock == Surfel.NO_BLOCK && grid.isOutline(block)) {
                surfel.outlineBlock = block;
            }
        }
    }

    private Surfel surfelAt(int code, int block, Cells octree) {
        int index = byCode.get(code);
        if (index != CodeTable.ABSENT) {
            return pool.get(index);
        }
        octree.mark(code);
        byCode.put(code, pool.size());
        Surfel surfel = pool.add();
        surfel.code = code;
        surfel.block = block;
        surfel.outlineBlock = Surfel.NO_BLOCK;
        surfel.blockCount = 0;
        surfel.x = surfel.y = surfel.z = surfel.area = surfel.thickness = 0;
        return surfel;
    }

    private void finish(Surfel surfel, Vector3fc eye, float leafSize) {
        surfel.x /= surfel.blockCount;
        surfel.y /= surfel.blockCount;
        surfel.z /= surfel.blockCount;
        surfel.thickness /= surfel.blockCount;
        point.set(surfel.x, surfel.y, surfel.z).sub(eye).normalize();
        surfel.rayX = point.x;
        surfel.rayY = point.y;
        surfel.rayZ = point.z;
        float blockSize = (float) Math.sqrt(surfel.area / surfel.blockCount);
        surfel.radius = COVERING_RADIUS * Math.min((float) Math.sqrt(surfel.area), Math.max(leafSize, blockSize));
        surfel.length = Math.max(0, surfel.thickness - 2 * surfel.radius);
    }

    private void sort(Cells octree, int level, int code) {
        if (level == octree.depth()) {
            sorted.add(pool.get(byCode.get(code)));
            return;
        }
        for (int rest = octree.occupiedChildren(level, code); rest != 0; rest &= rest - 1) {
            sort(octree, level + 1, (code << 3) | Integer.numberOfTrailingZeros(rest));
        }
    }
}
