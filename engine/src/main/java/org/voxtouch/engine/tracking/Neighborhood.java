package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;

/** The patches that can be reached from one of them over the skin, each with the length of the way there. */
final class Neighborhood {
    final Indices patches = new Indices();

    /** The centre of their area. */
    final Vector3f center = new Vector3f();

    float area;

    /** Whether they are all of their component. */
    boolean whole;

    private float[] distances = new float[0];

    /** Refills it, breadth first, with the patches up to {@code reach} metres away, or until it exceeds an area. */
    Neighborhood around(Patches all, int seed, float reach, float mostArea) {
        if (distances.length < all.size()) {
            distances = new float[2 * all.size()];
        }
        patches.clear().add(seed);
        distances[seed] = 0;
        center.zero();
        area = 0;
        whole = true;
        Vector3f origin = all.get(seed).center;
        for (int next = 0; next < patches.size() && area <= mostArea; next++) {
            Patch patch = all.get(patches.get(next));
            center.fma(patch.area, patch.center);
            area += patch.area;
            for (int i = 0; i < patch.neighborCount; i++) {
                int other = patch.neighbors[i];
                if (!patches.contains(other)) {
                    Vector3f there = all.get(other).center;
                    // A way from patch to patch zigzags, so no step counts for more than it gains, unless it turns
                    // back.
                    float gain = Math.abs(there.distance(origin) - patch.center.distance(origin));
                    distances[other] = distances[patches.get(next)] + gain;
                    whole &= distances[other] <= reach;
                    if (distances[other] <= reach) {
                        patches.add(other);
                    }
                }
            }
        }
        center.div(area);
        return this;
    }

    float distance(int patch) {
        return distances[patch];
    }
}
