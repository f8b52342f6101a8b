package org.voxtouch.engine.surface;

import java.util.Arrays;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.octree.StaticOctree;

/** Fills the octree from a depth grid, and keeps one {@link Surfel} for each occupied leaf, in Morton order. */
public final class Surfels {
    /** Discs on a square lattice leave no hole from 0.71 of its pitch; rods need more, as lines of sight diverge. */
    private static final float COVERING_RADIUS = 0.8f;

    /** A tapered rod at the outline is set back by this share of its radius: it stands out past its blocks, and they
     * past the body, as a pixel that is half body counts as body. */
    private static final float OVERHANG = 0.6f;

    private static final int NONE = -1;

    /** The blocks of one leaf, summed. */
    private static final class Leaf {
        int code;
        int count;
        int columns;
        int rows;
        float depths;
        int block;
        int outlineBlock;
        int surfel;
    }

    private final DepthGrid grid;
    private final Projection camera;
    private final Pool<Leaf> leaves = new Pool<>(Leaf::new);
    private final Pool<Surfel> surfels = new Pool<>(Surfel::new);
    private final Skinning skinning;
    private final CodeTable byCode = new CodeTable();
    private final Vector3f point = new Vector3f();
    private final Vector3f rowStart = new Vector3f();
    private final Vector3f columnStep = new Vector3f();

    /** For each block that has a depth, the index of its leaf; none if it is outside the volume. */
    private int[] leafOfBlock = new int[0];

    Surfels(DepthGrid grid, Projection camera, Skinning skinning) {
        this.skinning = skinning;
        this.grid = grid;
        this.camera = camera;
    }

    void clear() {
        leaves.clear();
        surfels.clear();
    }

    /** @param frame the one that the grid was filled from */
    void fill(Cells cells, Thickness thickness, DepthFrame frame) {
        clear();
        byCode.clear();
        if (leafOfBlock.length < grid.capacity()) {
            leafOfBlock = new int[grid.capacity()];
            Arrays.fill(leafOfBlock, NONE);
        }
        for (int row = 0; row < grid.rows(); row++) {
            gatherRow(row, cells);
        }
        sort(cells, 0, 0);
        thickness.fit(grid, camera.intrinsics().fx());
        for (int i = 0; i < leaves.size(); i++) {
            finish(leaves.get(i), cells.cellSize(cells.depth()), thickness, frame);
        }
    }

    public int size() {
        return surfels.size();
    }

    public Surfel get(int index) {
        return surfels.get(index);
    }

    /** The surfel that a block of the grid went into; null if it is empty or outside the volume. */
    public @Nullable Surfel ofBlock(int block) {
        int leaf = grid.depth(block) == 0 ? NONE : leafOfBlock[block];
        return leaf == NONE ? null : surfels.get(leaves.get(leaf).surfel);
    }

    private void gatherRow(int row, Cells cells) {
        Vector3f start = camera.sightLine(0.5f, grid.pitch() * row + 0.5f, rowStart);
        Vector3f step = camera.sightLine(grid.pitch() + 0.5f, grid.pitch() * row + 0.5f, columnStep)
                .sub(start);
        Vector3f eye = point.set(camera.eye());
        int firstBlock = grid.block(0, row);
        int lastCode = StaticOctree.OUTSIDE;
        int index = NONE;
        for (int i = grid.filledBefore(row), end = grid.filledBefore(row + 1); i < end; i++) {
            int block = grid.filledBlock(i);
            int column = block - firstBlock;
            float depth = grid.depth(block);
            int code = cells.leafAt(
                    eye.x + depth * (start.x + column * step.x),
                    eye.y + depth * (start.y + column * step.y),
                    eye.z + depth * (start.z + column * step.z));
            if (code != lastCode) {
                lastCode = code;
                index = code == StaticOctree.OUTSIDE ? NONE : leafAt(code, cells);
            }
            leafOfBlock[block] = index;
            if (index != NONE) {
                add(leaves.get(index), block, column, row, depth);
            }
        }
    }

    private void add(Leaf leaf, int block, int column, int row, float depth) {
        leaf.block = leaf.count++ == 0 ? block : leaf.block;
        leaf.columns += column;
        leaf.rows += row;
        leaf.depths += depth;
        if (leaf.outlineBlock == Surfel.NO_BLOCK && grid.isOutline(block)) {
            leaf.outlineBlock = block;
        }
    }

    private int leafAt(int code, Cells cells) {
        int index = byCode.get(code);
        if (index != CodeTable.ABSENT) {
            return index;
        }
        cells.mark(code);
        byCode.put(code, leaves.size());
        Leaf leaf = leaves.add();
        leaf.code = code;
        leaf.outlineBlock = Surfel.NO_BLOCK;
        leaf.count = leaf.columns = leaf.rows = 0;
        leaf.depths = 0;
        return leaves.size() - 1;
    }

    /** Gives each leaf below a node its place among the surfels. */
    private void sort(Cells cells, int level, int code) {
        for (int rest = cells.occupiedChildren(level, code); rest != 0; rest &= rest - 1) {
            int child = (code << 3) | Integer.numberOfTrailingZeros(rest);
            if (level + 1 < cells.depth()) {
                sort(cells, level + 1, child);
            } else {
                leaves.get(byCode.get(child)).surfel = surfels.size();
                surfels.add();
            }
        }
    }

    private void finish(Leaf leaf, float leafSize, Thickness thickness, DepthFrame frame) {
        Surfel surfel = surfels.get(leaf.surfel);
        float share = 1f / leaf.count;
        float column = leaf.columns * share;
        float row = leaf.rows * share;
        float depth = leaf.depths * share;
        float blockSize = grid.pitch() * camera.coarsestPixelSize(depth);
        surfel.area = leaf.count * grid.pitch() * grid.pitch() * camera.pixelArea(depth);
        surfel.radius = COVERING_RADIUS * Math.min((float) Math.sqrt(surfel.area), Math.max(leafSize, blockSize));
        point.zero();
        if (leaf.outlineBlock != Surfel.NO_BLOCK && thickness.isTapered()) {
            grid.outward(leaf.outlineBlock, point).mul(OVERHANG * surfel.radius / blockSize);
        }
        Vector3f line = camera.sightLine(
                grid.pitch() * (column - point.x) + 0.5f, grid.pitch() * (row - point.y) + 0.5f, point);
        surfel.x = camera.eye().x() + depth * line.x;
        surfel.y = camera.eye().y() + depth * line.y;
        surfel.z = camera.eye().z() + depth * line.z;
        line.normalize();
        surfel.rayX = line.x;
        surfel.rayY = line.y;
        surfel.rayZ = line.z;
        surfel.code = leaf.code;
        surfel.blockCount = leaf.count;
        surfel.outlineBlock = leaf.outlineBlock;

        int middleColumn = (int) (column + 0.5f);
        int middleRow = (int) (row + 0.5f);
        int middle = grid.block(middleColumn, middleRow);
        surfel.block = ofBlock(middle) == surfel ? middle : leaf.block;
        skinning.label(surfel, frame, pixelOf(surfel.block));
        surfel.thickness = thickness.behind(grid, middleColumn, middleRow, depth, surfel, skinning.ownerOf(surfel));
        surfel.length = Math.max(0, surfel.thickness - 2 * surfel.radius);
    }

    /** One of a block's two upper pixels is always on its surface, and only a pixel with a depth has a label. */
    private int pixelOf(int block) {
        int u = (int) grid.u(block);
        int v = (int) grid.v(block);
        float depth = grid.depth(block);
        int column = DepthGrid.agrees(grid.pixel(u, v), depth, 2 * grid.tolerance(depth)) ? u : u + 1;
        return v * camera.intrinsics().width() + column;
    }
}
