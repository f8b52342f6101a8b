package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;

/** How far each patch is, over the skin, from the middle of its component. The ends of limbs are where that peaks. */
final class Geodesics {
    private float[] distances = new float[0];
    private boolean[] queued = new boolean[0];
    private int[] queue = new int[0];

    Geodesics measure(Patches patches) {
        if (distances.length < patches.size()) {
            distances = new float[2 * patches.size()];
            queued = new boolean[distances.length];
            queue = new int[distances.length];
        }
        Arrays.fill(distances, 0, patches.size(), Float.POSITIVE_INFINITY);
        for (int i = 0; i < patches.componentCount(); i++) {
            spread(patches, middle(patches, patches.component(i)));
        }
        return this;
    }

    float of(int patch) {
        return distances[patch];
    }

    private static int middle(Patches patches, Component component) {
        int middle = patches.inComponentOrder(component.first);
        for (int place = component.first + 1; place < component.end; place++) {
            int patch = patches.inComponentOrder(place);
            if (patches.get(patch).center.distanceSquared(component.center)
                    < patches.get(middle).center.distanceSquared(component.center)) {
                middle = patch;
            }
        }
        return middle;
    }

    /** Bellman and Ford's relaxation, with a ring of the patches whose distance has fallen. */
    private void spread(Patches patches, int source) {
        distances[source] = 0;
        queue[0] = source;
        for (int head = 0, tail = 1; head != tail; head = (head + 1) % queue.length) {
            int index = queue[head];
            queued[index] = false;
            Patch patch = patches.get(index);
            for (int i = 0; i < patch.neighborCount; i++) {
                int other = patch.neighbors[i];
                float distance = distances[index] + patch.center.distance(patches.get(other).center);
                if (distance < distances[other]) {
                    distances[other] = distance;
                    if (!queued[other]) {
                        queued[other] = true;
                        queue[tail] = other;
                        tail = (tail + 1) % queue.length;
                    }
                }
            }
        }
    }
}
