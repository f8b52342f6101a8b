package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;

/** The rods that a probe touches or all but touches, each with its nearest point. */
final class Footprint implements Search {
    static final class Spot {
        final Vector3f point = new Vector3f();
        float gap;
        float area;
    }

    /** Spots farther than this from the deepest one belong to another contact, such as the other hand. */
    private static final float CONTACT_RADIUS_METRES = 0.08f;

    private final BoundsTree tree;
    private final Probe probe;
    private final Pool<Spot> spots = new Pool<>(Spot::new);
    private final Vector3f point = new Vector3f();
    private float limit;

    Footprint(BoundsTree tree, Probe probe) {
        this.tree = tree;
        this.probe = probe;
    }

    void collect(int people, float limit) {
        this.limit = limit;
        spots.clear();
        tree.descend(people, this);
    }

    int size() {
        return spots.size();
    }

    Spot get(int index) {
        return spots.get(index);
    }

    /** Moves {@code deepest} to the middle of the spots around it. The deeper a spot, the more it weighs. */
    void center(Vector3f deepest, Vector3f scratch) {
        float total = 0;
        scratch.zero();
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            if (spot.point.distance(deepest) <= CONTACT_RADIUS_METRES) {
                float weight = spot.area * (limit - spot.gap);
                scratch.fma(weight, spot.point);
                total += weight;
            }
        }
        if (total > 0) {
            scratch.div(total, deepest);
        }
    }

    @Override
    public boolean reaches(Bounds bounds) {
        return !probe.isBeyond(bounds, limit);
    }

    @Override
    public void visit(Surfel surfel, Patch patch) {
        float gap = probe.gap(surfel, limit);
        if (gap <= limit) {
            add(surfel, probe.along, gap);
            if (!probe.isBall()) {
                addFirstWithinLimit(surfel, 0, surfel.radius);
                addFirstWithinLimit(surfel, surfel.length, -surfel.radius);
            }
        }
    }

    /** A face that lies along a rod touches a whole stretch of it, and needs both ends to rest on. */
    private void addFirstWithinLimit(Surfel surfel, float from, float step) {
        for (float along = from; along >= 0 && along <= surfel.length; ) {
            surfel.axisPoint(along, point);
            float gap = probe.distance(point.x, point.y, point.z) - surfel.radius;
            if (gap <= limit) {
                add(surfel, along, gap);
                return;
            }
            along += Math.copySign(Math.max(Math.abs(step) / 2, gap - limit), step);
        }
    }

    private void add(Surfel surfel, float along, float gap) {
        Spot spot = spots.add();
        surfel.axisPoint(along, spot.point);
        spot.gap = gap;
        spot.area = surfel.area;
    }
}
