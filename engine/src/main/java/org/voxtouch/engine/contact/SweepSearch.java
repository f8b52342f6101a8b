package org.voxtouch.engine.contact;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the first moment at which a moving probe touches the moving avatar, by conservative advancement against each
 * rod near its path. Moments run from 0, the start of a step, to 1, its end. The probe keeps its rotation.
 */
final class SweepSearch implements Search {
    static final float NEVER = Float.POSITIVE_INFINITY;

    /** Grazing paths advance by at least this much, so a touch may be found this much too deep. */
    private static final float SHORTEST_STEP_METRES = 0.002f;

    private final BoundsTree tree;
    private final Probe probe;
    private final Vector3f origin = new Vector3f();
    private final Vector3f travel = new Vector3f();
    private final Vector3f relative = new Vector3f();
    private boolean avatarMoves;
    private float from;
    private float first;
    private float enter;
    private float leave;
    private @Nullable Patch touched;

    SweepSearch(BoundsTree tree, Probe probe) {
        this.tree = tree;
        this.probe = probe;
    }

    /** Sets the probe's straight path over the whole step, and whether the avatar's move falls in this step. */
    void setPath(Vector3fc start, Vector3fc end, boolean avatarMoves) {
        origin.set(start);
        end.sub(start, travel);
        this.avatarMoves = avatarMoves;
    }

    /** The first touch between two moments, or {@link #NEVER}. */
    float run(int people, float from, float to) {
        this.from = from;
        first = to;
        touched = null;
        tree.descend(people, this);
        return touched == null ? NEVER : first;
    }

    /** The patch that the last run touched. */
    Patch touched() {
        return requireNonNull(touched);
    }

    /** Puts the probe where it stands at a moment, relative to a patch that is held at the end of its own move. */
    void place(float moment, Patch patch) {
        origin.fma(moment, travel, probe.position);
        if (avatarMoves) {
            probe.position.fma(1 - moment, patch.move);
        }
    }

    /** Writes the probe's travel as a patch sees it. */
    Vector3f travelRelativeTo(Patch patch, Vector3f dest) {
        return avatarMoves ? travel.sub(patch.move, dest) : dest.set(travel);
    }

    @Override
    public boolean reaches(Bounds bounds) {
        float radius = probe.boundingRadius();
        enter = from;
        leave = first;
        if (!(clip(origin.x, travel.x, bounds.minX - radius, bounds.maxX + radius)
                && clip(origin.y, travel.y, bounds.minY - radius, bounds.maxY + radius)
                && clip(origin.z, travel.z, bounds.minZ - radius, bounds.maxZ + radius))) {
            return false;
        }
        origin.fma((enter + leave) / 2, travel, probe.position);
        return !(touched != null && first == from) && !probe.isBeyond(bounds, travel.length() * (leave - enter) / 2);
    }

    /** Narrows the moments to those in which the path is between two planes; false if none are left. */
    private boolean clip(float start, float change, float min, float max) {
        if (change == 0) {
            return start >= min && start <= max;
        }
        enter = Math.max(enter, ((change > 0 ? min : max) - start) / change);
        leave = Math.min(leave, ((change > 0 ? max : min) - start) / change);
        return enter <= leave;
    }

    /** The node's bounds were just clipped, so nothing in it is touched before {@link #enter}. */
    @Override
    public void visit(Surfel surfel, Patch patch) {
        float speed = travelRelativeTo(patch, relative).length();
        float last = Math.min(leave, first);
        for (float moment = enter; moment <= last; ) {
            place(moment, patch);
            float gap = probe.gap(surfel, 0);
            if (gap <= 0) {
                first = moment;
                touched = patch;
                return;
            }
            // Away from the limit, the gap to a shape is sampled along the rod; its true least may lie between.
            float safe = probe.isBall() ? gap : gap / 2;
            if (moment == last || !(safe <= speed * (last - moment))) {
                return;
            }
            moment = Math.min(
                    last, Math.max(Math.nextUp(moment), moment + Math.max(safe, SHORTEST_STEP_METRES) / speed));
        }
    }
}
