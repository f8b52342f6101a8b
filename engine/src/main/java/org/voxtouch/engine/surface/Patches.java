package org.voxtouch.engine.surface;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.engine.octree.Morton;

/** Groups surfels into patches, and patches into connected parts by Morton neighbour finding. */
public final class Patches {
    private static final float PATCH_METRES = 0.08f;

    /** Patches in neighbouring nodes join if their surfels come this close. */
    private static final float JOIN_METRES = 0.05f;

    private static final int UNREACHED = -1;

    private final Pool<Patch> patches = new Pool<>(Patch::new);
    private final Pool<Part> parts = new Pool<>(Part::new);
    private final List<Patch> partOrder = new ArrayList<>();
    private final CodeTable byCode = new CodeTable();
    private int level;

    public void fill(Surfels surfels, Cells octree) {
        level = 0;
        while (level < octree.depth() && octree.cellSize(level + 1) > 0.7f * PATCH_METRES) {
            level++;
        }
        group(surfels, 3 * (octree.depth() - level));
        for (int i = 0; i < patches.size(); i++) {
            link(i, octree.cellSize(octree.depth()));
        }
        parts.clear();
        partOrder.clear();
        for (int i = 0; i < patches.size(); i++) {
            if (patches.get(i).part == UNREACHED) {
                flood(patches.get(i));
            }
        }
    }

    public int size() {
        return patches.size();
    }

    public Patch get(int index) {
        return patches.get(index);
    }

    public int partCount() {
        return parts.size();
    }

    public Part part(int index) {
        return parts.get(index);
    }

    /** The patches again, one part after another. */
    public Patch inPartOrder(int index) {
        return partOrder.get(index);
    }

    /** In Morton order, the surfels of a node follow one another. */
    private void group(Surfels surfels, int shift) {
        patches.clear();
        byCode.clear();
        Patch patch = null;
        for (int i = 0; i < surfels.size(); i++) {
            Surfel surfel = surfels.get(i);
            if (patch == null || patch.code != surfel.code >> shift) {
                patch = start(surfel.code >> shift, i);
            }
            surfel.patch = patches.size() - 1;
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

    private Patch start(int code, int firstSurfel) {
        byCode.put(code, patches.size());
        Patch patch = patches.add();
        patch.clear();
        patch.code = code;
        patch.firstSurfel = firstSurfel;
        patch.part = UNREACHED;
        patch.personBit = patch.blockCount = patch.neighborCount = 0;
        return patch;
    }

    /** Looks in 13 of the 26 directions; the patch at the other end is told, so all are covered. */
    private void link(int index, float leafSize) {
        Patch patch = patches.get(index);
        float blockSize = (float) Math.sqrt(patch.area / patch.blockCount);
        float reach = Math.max(JOIN_METRES, 2 * Math.max(leafSize, blockSize));
        for (int direction = 0; direction < 13; direction++) {
            int code = Morton.neighbor(patch.code, level, direction / 9 - 1, direction / 3 % 3 - 1, direction % 3 - 1);
            int otherIndex = code == Morton.NONE ? CodeTable.ABSENT : byCode.get(code);
            if (otherIndex != CodeTable.ABSENT) {
                Patch other = patches.get(otherIndex);
                if (patch.bounds.distance(other.bounds) <= reach) {
                    patch.neighbors[patch.neighborCount++] = otherIndex;
                    other.neighbors[other.neighborCount++] = index;
                }
            }
        }
    }

    /** Breadth first, with the end of the part order as the queue. */
    private void flood(Patch seed) {
        seed.part = parts.size();
        Part part = parts.add();
        part.clear();
        part.blockCount = 0;
        part.firstPatch = partOrder.size();
        partOrder.add(seed);
        for (int next = part.firstPatch; next < partOrder.size(); next++) {
            Patch patch = partOrder.get(next);
            part.add(patch);
            part.blockCount += patch.blockCount;
            for (int i = 0; i < patch.neighborCount; i++) {
                Patch neighbor = patches.get(patch.neighbors[i]);
                if (neighbor.part == UNREACHED) {
                    neighbor.part = seed.part;
                    partOrder.add(neighbor);
                }
            }
        }
        part.endPatch = partOrder.size();
    }
}
