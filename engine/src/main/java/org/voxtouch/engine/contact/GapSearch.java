package org.voxtouch.engine.contact;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/** Finds the least gap between a probe and the avatar. */
final class GapSearch implements Search {
    private final BoundsTree tree;
    private final Probe probe;
    private float least;
    private float enough;
    private @Nullable Surfel nearest;

    GapSearch(BoundsTree tree, Probe probe) {
        this.tree = tree;
        this.probe = probe;
    }

    /**
     * @param limit greater gaps are of no interest, and come back as infinity
     * @param enough the search may stop at the first gap that is this small
     */
    float run(int people, float limit, float enough) {
        this.least = limit;
        this.enough = enough;
        nearest = null;
        tree.descend(people, this);
        return nearest == null ? Float.POSITIVE_INFINITY : least;
    }

    /** The surfel that gave the last run's result, which was finite. */
    Surfel nearest() {
        return requireNonNull(nearest);
    }

    @Override
    public boolean reaches(Bounds bounds) {
        return (nearest == null || least > enough) && !probe.isBeyond(bounds, least);
    }

    @Override
    public void visit(Surfel surfel, Patch patch) {
        float gap = probe.gap(surfel, least);
        if (gap <= least) {
            least = gap;
            nearest = surfel;
        }
    }
}
