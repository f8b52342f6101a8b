package org.voxtouch.engine.surface;

/** Groups surfels into patches, and patches into connected components. */
public final class Patches {
    private static final float PATCH_METRES = 0.08f;

    /** A component as small as a hand and wrist is part of any other that comes this close. */
    private static final float FRAGMENT_SQUARE_METRES = 0.02f;

    private static final float BRIDGE_METRES = 0.045f;

    /** A frame with more components than this is not of people alone, and the rest are left as they are. */
    private static final int MOST_FRAGMENTS = 256;

    private static final int UNREACHED = -1;

    private final Pool<Patch> patches = new Pool<>(Patch::new);
    private final Pool<Component> components = new Pool<>(Component::new);
    private int[] componentOrder = new int[0];
    private int[] patchOfBlock = new int[0];
    private int level;

    void fill(DepthGrid grid, Surfels surfels, Cells cells) {
        level = 0;
        while (level < cells.depth() && cells.cellSize(level + 1) > 0.7f * PATCH_METRES) {
            level++;
        }
        group(surfels, 3 * (cells.depth() - level));
        link(grid, surfels);
        findComponents();
        if (bridgeFragments()) {
            findComponents();
        }
    }

    void clear() {
        patches.clear();
        components.clear();
    }

    /** Blur and steep slopes break pieces off a limb. Joins those to what they lie against, and tells if there were any. */
    private boolean bridgeFragments() {
        boolean bridged = false;
        for (int c = 0; c < components.size() && c < MOST_FRAGMENTS; c++) {
            Component fragment = components.get(c);
            for (int i = 0; i < patches.size() && fragment.area < FRAGMENT_SQUARE_METRES && !fragment.isNoise(); i++) {
                Patch other = patches.get(i);
                if (other.component != c
                        && other.owner == fragment.owner
                        && other.bounds.isWithin(fragment.bounds, BRIDGE_METRES)) {
                    bridged |= bridge(fragment, i);
                }
            }
        }
        return bridged;
    }

    private boolean bridge(Component fragment, int other) {
        boolean bridged = false;
        for (int place = fragment.first; place < fragment.end; place++) {
            Patch patch = patches.get(componentOrder[place]);
            if (patch.bounds.distance(patches.get(other).bounds) <= BRIDGE_METRES) {
                patch.addNeighbor(other);
                patches.get(other).addNeighbor(componentOrder[place]);
                bridged = true;
            }
        }
        return bridged;
    }

    private void findComponents() {
        components.clear();
        for (int i = 0; i < patches.size(); i++) {
            patches.get(i).component = UNREACHED;
        }
        if (componentOrder.length < patches.size()) {
            componentOrder = new int[2 * patches.size()];
        }
        for (int i = 0, placed = 0; i < patches.size(); i++) {
            if (patches.get(i).component == UNREACHED) {
                placed = flood(i, placed);
            }
        }
    }

    public int size() {
        return patches.size();
    }

    public Patch get(int index) {
        return patches.get(index);
    }

    /** The octree level of the patches' nodes. */
    public int level() {
        return level;
    }

    public int componentCount() {
        return components.size();
    }

    public Component component(int index) {
        return components.get(index);
    }

    /** The patches' indices, one component after another. */
    public int inComponentOrder(int place) {
        return componentOrder[place];
    }

    /** In Morton order, the surfels of a node follow one another. */
    private void group(Surfels surfels, int shift) {
        patches.clear();
        Patch patch = null;
        for (int i = 0; i < surfels.size(); i++) {
            Surfel surfel = surfels.get(i);
            if (patch == null || patch.code != surfel.code >> shift || areRivals(patch.owner, surfel.owner)) {
                patch = start(surfel.code >> shift, i);
            }
            surfel.patch = patches.size() - 1;
            patch.owner = surfel.owner == Surfel.NO_OWNER ? patch.owner : surfel.owner;
            patch.endSurfel = i + 1;
            patch.bounds.add(surfel.x, surfel.y, surfel.z, 0);
            patch.center.add(surfel.area * surfel.x, surfel.area * surfel.y, surfel.area * surfel.z);
            patch.area += surfel.area;
            patch.blockCount += surfel.blockCount;
        }
        for (int i = 0; i < patches.size(); i++) {
            patches.get(i).center.div(patches.get(i).area);
        }
    }

    private static boolean areRivals(int owner, int other) {
        return owner != other && owner != Surfel.NO_OWNER && other != Surfel.NO_OWNER;
    }

    private Patch start(int code, int firstSurfel) {
        Patch patch = patches.add();
        patch.bounds.clear();
        patch.center.zero();
        patch.area = 0;
        patch.code = code;
        patch.owner = Surfel.NO_OWNER;
        patch.firstSurfel = firstSurfel;
        patch.blockCount = patch.neighborCount = 0;
        return patch;
    }

    /** Joins the patches of blocks that lie side by side on one surface, or have a single empty block between them. */
    private void link(DepthGrid grid, Surfels surfels) {
        if (patchOfBlock.length < grid.capacity()) {
            patchOfBlock = new int[grid.capacity()];
        }
        int up = grid.step(0, -1);
        for (int i = 0; i < grid.filledCount(); i++) {
            int block = grid.filledBlock(i);
            Surfel surfel = surfels.ofBlock(block);
            patchOfBlock[block] = surfel == null ? UNREACHED : surfel.patch;
            if (surfel != null) {
                link(grid, block, grid.depth(block - 1) == 0 ? block - 2 : block - 1);
                link(grid, block, grid.depth(block + up) == 0 ? block + 2 * up : block + up);
            }
        }
    }

    private void link(DepthGrid grid, int block, int earlier) {
        int patch = patchOfBlock[block];
        int other = patchOfBlock[earlier];
        if (other != patch
                && other != UNREACHED
                && DepthGrid.agrees(grid.depth(earlier), grid.depth(block), grid.tolerance(grid.depth(block)))) {
            patches.get(patch).addNeighbor(other);
            patches.get(other).addNeighbor(patch);
        }
    }

    /** Breadth first, with the end of the component order as the queue. Returns that order's new length. */
    private int flood(int seed, int placed) {
        patches.get(seed).component = components.size();
        Component component = components.add();
        component.start(placed, patches.get(seed).owner);
        int end = placed;
        componentOrder[end++] = seed;
        for (int next = placed; next < end; next++) {
            Patch patch = patches.get(componentOrder[next]);
            component.add(patch);
            for (int i = 0; i < patch.neighborCount; i++) {
                Patch neighbor = patches.get(patch.neighbors[i]);
                if (neighbor.component == UNREACHED && neighbor.owner == patch.owner) {
                    neighbor.component = patch.component;
                    componentOrder[end++] = patch.neighbors[i];
                }
            }
        }
        return end;
    }
}
