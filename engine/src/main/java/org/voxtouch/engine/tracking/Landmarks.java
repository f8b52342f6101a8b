package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.DepthGrid;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Projection;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Picks a few landmarks for each patch of a surface. */
final class Landmarks {
    private static final int FACE_PER_PATCH = 3;
    private static final int OUTLINE_PER_PATCH = 4;

    /** Fewer open blocks than this around a block are a dropout, not an outline. */
    private static final int OPEN_BLOCKS = 5;

    private final Pool<Landmark> pool = new Pool<>(Landmark::new);
    private final Vector3f across = new Vector3f();
    private final Vector3f down = new Vector3f();
    private final Vector3f end = new Vector3f();

    /** Patch i has the landmarks from starts[i] up to starts[i + 1], those on the outline last. */
    private int[] starts = new int[1];

    void pick(Surface surface) {
        Patches patches = surface.patches;
        if (starts.length <= patches.size()) {
            starts = new int[2 * patches.size()];
        }
        pool.clear();
        for (int i = 0; i < patches.size(); i++) {
            pick(surface, patches.get(i));
            starts[i + 1] = pool.size();
        }
    }

    int first(int patch) {
        return starts[patch];
    }

    int end(int patch) {
        return starts[patch + 1];
    }

    Landmark get(int index) {
        return pool.get(index);
    }

    boolean hasOutline(int patch) {
        return end(patch) > first(patch) && get(end(patch) - 1).onOutline;
    }

    private void pick(Surface surface, Patch patch) {
        int count = patch.endSurfel - patch.firstSurfel;
        int faces = Math.min(FACE_PER_PATCH, (count + 3) / 4);
        for (int i = 0; i < faces; i++) {
            addFace(surface, surface.surfels.get(patch.firstSurfel + (2 * i + 1) * count / (2 * faces)).block);
        }
        int onOutline = 0;
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            onOutline += surface.surfels.get(i).outlineBlock == Surfel.NO_BLOCK ? 0 : 1;
        }
        int every = (onOutline + OUTLINE_PER_PATCH - 1) / OUTLINE_PER_PATCH;
        for (int i = patch.firstSurfel, seen = 0; i < patch.endSurfel; i++) {
            int block = surface.surfels.get(i).outlineBlock;
            if (block != Surfel.NO_BLOCK && seen++ % every == 0) {
                addOutline(surface, block);
            }
        }
    }

    private void addFace(Surface surface, int block) {
        DepthGrid grid = surface.grid;
        Landmark landmark = pool.add();
        landmark.onOutline = false;
        surface.camera.toWorld(grid.u(block), grid.v(block), grid.depth(block), landmark.position);
        tangent(surface, block, 2, 0, across)
                .cross(tangent(surface, block, 0, 2, down), landmark.normal)
                .normalize();
    }

    /** The surface's direction through a block. Where it ends on either side, it is taken to face the camera. */
    private Vector3f tangent(Surface surface, int block, int right, int below, Vector3f dest) {
        DepthGrid grid = surface.grid;
        float depth = grid.depth(block);
        float before = grid.depth(block, -right, -below);
        float after = grid.depth(block, right, below);
        float limit = grid.tolerance(depth);
        if (Math.abs(before - depth) > limit || Math.abs(after - depth) > limit) {
            before = after = depth;
        }
        surface.camera.toWorld(grid.u(block) - 2 * right, grid.v(block) - 2 * below, before, end);
        return surface.camera
                .toWorld(grid.u(block) + 2 * right, grid.v(block) + 2 * below, after, dest)
                .sub(end);
    }

    private void addOutline(Surface surface, int block) {
        DepthGrid grid = surface.grid;
        float u = grid.u(block);
        float v = grid.v(block);
        if (!grid.contains(u - 4, v - 4) || !grid.contains(u + 4, v + 4) || !findOutward(grid, block, across)) {
            return;
        }
        float depth = grid.depth(block);
        float offset = Outline.find(grid, u, v, across.x, across.y, depth, 4);
        if (Math.abs(offset) < Outline.MISSING) {
            Landmark landmark = pool.add();
            landmark.onOutline = true;
            landmark.outU = across.x;
            landmark.outV = across.y;
            Projection camera = surface.camera;
            camera.toWorld(u + offset * across.x, v + offset * across.y, depth, landmark.position);
            // Square to the line of sight: moving along that leaves an outline where it is in the image.
            Vector3f ray = landmark.position.sub(camera.eye(), end).normalize();
            Vector3f normal = camera.turnToWorld(landmark.normal.set(across.x, -across.y, 0));
            normal.fma(-normal.dot(ray), ray).normalize();
        }
    }

    /** Writes the image direction in which the open blocks around a block lie; false if there is no clear one. */
    private static boolean findOutward(DepthGrid grid, int block, Vector3f dest) {
        float limit = grid.depth(block) + Outline.DEPTH_METRES;
        int open = 0;
        dest.zero();
        for (int below = -2; below <= 2; below++) {
            for (int right = -2; right <= 2; right++) {
                float other = grid.depth(block, right, below);
                if (other == 0 || other > limit) {
                    open++;
                    dest.add(right, below, 0);
                }
            }
        }
        boolean clear = open >= OPEN_BLOCKS && dest.length() >= OPEN_BLOCKS;
        dest.normalize();
        return clear;
    }
}
