package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.DepthGrid;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Projection;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Picks a few features for each patch of a surface, when they are first asked for. */
final class Features {
    /** A hand is three or four patches, and these many features average out the ragged depth that stereo gives it. */
    private static final int FACE_PER_PATCH = 6;

    private static final int OUTLINE_PER_PATCH = 8;

    /** Fewer open blocks than this around a block are a dropout, not an outline. */
    private static final int OPEN_BLOCKS = 5;

    /** An outline has nothing of its own depth within the first distance, and nothing nearer within the second. */
    private static final float HOLE_METRES = 0.03f;

    private static final float SHADOW_METRES = 0.09f;

    private final Pool<Feature> pool = new Pool<>(Feature::new);
    private final Vector3f across = new Vector3f();
    private final Vector3f down = new Vector3f();
    private final Vector3f end = new Vector3f();

    private final Indices picked = new Indices();
    private Surface current = new Surface();

    /** Patch i has the features from starts[i] up to ends[i]. */
    private int[] starts = new int[0];

    private int[] ends = new int[0];

    Features reset(Surface surface) {
        current = surface;
        if (starts.length < surface.patches.size()) {
            starts = new int[2 * surface.patches.size()];
            ends = new int[starts.length];
        }
        pool.clear();
        picked.clear();
        return this;
    }

    int first(int patch) {
        pickOnce(patch);
        return starts[patch];
    }

    int end(int patch) {
        pickOnce(patch);
        return ends[patch];
    }

    Feature get(int index) {
        return pool.get(index);
    }

    private void pickOnce(int patch) {
        if (!picked.contains(patch)) {
            picked.add(patch);
            starts[patch] = pool.size();
            pick(current, current.patches.get(patch));
            ends[patch] = pool.size();
        }
    }

    private void pick(Surface surface, Patch patch) {
        int count = patch.endSurfel - patch.firstSurfel;
        int faces = Math.min(FACE_PER_PATCH, (count + 2) / 3);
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
        Feature feature = pool.add();
        feature.onOutline = false;
        surface.camera.toWorld(grid.u(block), grid.v(block), grid.depth(block), feature.position);
        tangent(surface, block, 2, 0, across)
                .cross(tangent(surface, block, 0, 2, down), feature.normal)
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
        int pitch = grid.pitch();
        surface.camera.toWorld(grid.u(block) - pitch * right, grid.v(block) - pitch * below, before, end);
        return surface.camera
                .toWorld(grid.u(block) + pitch * right, grid.v(block) + pitch * below, after, dest)
                .sub(end);
    }

    private void addOutline(Surface surface, int block) {
        DepthGrid grid = surface.grid;
        float u = grid.u(block);
        float v = grid.v(block);
        int reach = 2 * grid.pitch();
        if (!grid.contains(u - reach, v - reach)
                || !grid.contains(u + reach, v + reach)
                || !findOutward(grid, block, across)) {
            return;
        }
        float depth = grid.depth(block);
        float offset = Outline.find(grid, u, v, across.x, across.y, depth, reach);
        if (Math.abs(offset) < Outline.MISSING && isOpenBeyond(surface, u, v, depth, across)) {
            Feature feature = pool.add();
            feature.onOutline = true;
            feature.outU = across.x;
            feature.outV = across.y;
            Projection camera = surface.camera;
            camera.toWorld(u + offset * across.x, v + offset * across.y, depth, feature.position);
            // Square to the line of sight: moving along that leaves an outline where it is in the image.
            Vector3f ray = feature.position.sub(camera.eye(), end).normalize();
            Vector3f normal = camera.turnToWorld(feature.normal.set(across.x, -across.y, 0));
            normal.fma(-normal.dot(ray), ray).normalize();
        }
    }

    /**
     * The rim of a hole, or of the shadow that stereo leaves beside a nearer limb, looks like an outline but does not move
     * with the skin.
     */
    private static boolean isOpenBeyond(Surface surface, float u, float v, float depth, Vector3fc outward) {
        DepthGrid grid = surface.grid;
        float pixelSize = surface.camera.pixelSize(depth);
        for (int far = 3 * grid.pitch(); far * pixelSize <= SHADOW_METRES; far += 2 * grid.pitch()) {
            float x = u + far * outward.x();
            float y = v + far * outward.y();
            float seen = grid.contains(x, y) ? grid.depth(grid.blockAt(x, y)) : 0;
            float limit = far * pixelSize <= HOLE_METRES ? depth + Outline.DEPTH_METRES : depth - Outline.DEPTH_METRES;
            if (seen > 0 && seen < limit) {
                return false;
            }
        }
        return true;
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
