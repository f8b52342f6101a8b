package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;

/** Some connected patches that are taken to move as one. */
final class Region {
    /** A window reaches this far from its first patch: it holds a whole hand, but little of a turning arm. */
    private static final float WINDOW_METRES = 0.1f;

    final Indices patches = new Indices();

    /** The centre of their area. */
    final Vector3f center = new Vector3f();

    /** Square metres, as the camera sees them. */
    float area;

    /** Whether it was made of a component, and is no window. */
    boolean whole;

    /** Makes it those patches of a component that are among some. */
    Region of(Patches all, Component component, Indices among) {
        whole = true;
        patches.clear();
        for (int place = component.first; place < component.end; place++) {
            if (among.contains(all.inComponentOrder(place))) {
                patches.add(all.inComponentOrder(place));
            }
        }
        return weigh(all);
    }

    /** Makes it the window around a patch, which comes first; only of those {@code among} some, unless that is null. */
    Region around(Patches all, int seed, @Nullable Indices among) {
        whole = false;
        patches.clear().add(seed);
        for (int next = 0; next < patches.size(); next++) {
            Patch patch = all.get(patches.get(next));
            for (int i = 0; i < patch.neighborCount; i++) {
                int other = patch.neighbors[i];
                if ((among == null || among.contains(other))
                        && all.get(other).center.distanceSquared(all.get(seed).center)
                                <= WINDOW_METRES * WINDOW_METRES) {
                    patches.add(other);
                }
            }
        }
        return weigh(all);
    }

    private Region weigh(Patches all) {
        center.zero();
        area = 0;
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = all.get(patches.get(i));
            area += patch.area;
            center.lerp(patch.center, patch.area / area);
        }
        return this;
    }
}
