package org.voxtouch.engine.contact;

import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;

/** The rods that a probe touches or all but touches, at one moment of the skin's path. */
public final class Footprint {
    private final Pool<Spot> spots = new Pool<>(Spot::new);
    private int deepest;
    float moment;

    Footprint clear(float skinMoment) {
        spots.clear();
        deepest = 0;
        moment = skinMoment;
        return this;
    }

    void add(Surfel rod, Vector3fc offset, float along, float gap) {
        Spot spot = spots.add();
        spot.rod = rod;
        spot.along = along;
        spot.gap = gap;
        rod.axisPoint(along, spot.point).add(offset);
        if (gap < deepest().gap) {
            deepest = spots.size() - 1;
        }
    }

    public boolean isEmpty() {
        return spots.size() == 0;
    }

    /** The least gap; infinite if there is no spot. */
    public float gap() {
        return isEmpty() ? Float.POSITIVE_INFINITY : deepest().gap;
    }

    int size() {
        return spots.size();
    }

    Spot get(int index) {
        return spots.get(index);
    }

    /** The patch of the nearest rod; there must be one. */
    public int nearestPatch() {
        return deepest().rod.patch;
    }

    Spot deepest() {
        return spots.get(deepest);
    }
}
