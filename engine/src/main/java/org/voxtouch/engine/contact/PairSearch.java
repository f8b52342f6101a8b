package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.shape.Box;
import org.voxtouch.engine.shape.Capsule;

/**
 * Finds the first moment at which two moving shapes touch, by conservative advancement.
 *
 * <p>The gap is that from the rods of one shape to the other's surface. A sphere or a capsule is one rod, and a box has
 * its twelve edges: two boxes are nearest at an edge of one of them. Any other shape has no rods, and is only met by others.
 */
public final class PairSearch {
    /** Grazing paths advance by at least this much, so a touch may be found this much too deep. */
    private static final float SHORTEST_STEP_METRES = 0.002f;

    private static final int BOX_EDGES = 12;

    private final Probe first = new Probe();
    private final Probe second = new Probe();
    private final Spot spot = new Spot();
    private final Vector3f start = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f normal = new Vector3f();

    /** The least gap so far, and of the rod that has it: whose it is and its radius. The point is on its axis. */
    private float least;

    private boolean rodOfFirst;
    private float rodRadius;

    /** The moment of the first touch, from 0 to 1; infinite if there is none. */
    public float firstTouch(Sweep one, Sweep other) {
        float straight = one.travel.distance(other.travel);
        if (one.from.distance(other.from) > straight + one.boundingRadius() + other.boundingRadius()) {
            return Float.POSITIVE_INFINITY;
        }
        float speed = straight + one.turnMetres(Float.MAX_VALUE) + other.turnMetres(Float.MAX_VALUE);
        for (float moment = 0; ; ) {
            float left = speed * (1 - moment);
            float gap = gap(one, other, moment, left);
            if (gap <= 0) {
                describe();
                return moment;
            }
            if (!(gap <= left) || Float.isInfinite(left)) {
                return Float.POSITIVE_INFINITY;
            }
            moment = Math.min(1, Math.max(Math.nextUp(moment), moment + Math.max(gap, SHORTEST_STEP_METRES) / speed));
        }
    }

    /** Whether the step leaves two shapes at most so many metres apart. */
    public boolean endsWithin(Sweep one, Sweep other, float metres) {
        return gap(one, other, 1, metres) <= metres;
    }

    /** Of the touch that was found last: on the first shape's surface. */
    public Vector3fc point() {
        return point;
    }

    /** Of the touch that was found last: out of the first shape. */
    public Vector3fc normal() {
        return normal;
    }

    /** Exact to 2 mm up to the limit, and beyond it only greater. */
    private float gap(Sweep one, Sweep other, float moment, float limit) {
        one.place(moment, first);
        other.place(moment, second);
        least = Float.POSITIVE_INFINITY;
        if (first.isBall() || (!second.isBall() && first.shape() instanceof Capsule)) {
            measure(first, second, limit);
        } else if (second.isBall() || second.shape() instanceof Capsule) {
            measure(second, first, limit);
        } else {
            measure(first, second, limit);
            measure(second, first, limit);
        }
        return least;
    }

    private void measure(Probe owner, Probe target, float limit) {
        if (owner.isBall()) {
            start.zero();
            offer(owner, 1, 0, owner.boundingRadius(), target, limit);
        } else if (owner.shape() instanceof Capsule capsule) {
            start.set(0, -capsule.length() / 2, 0);
            offer(owner, 1, capsule.length(), capsule.radius(), target, limit);
        } else if (owner.shape() instanceof Box box) {
            for (int edge = 0; edge < BOX_EDGES; edge++) {
                int axis = edge % 3;
                start.setComponent(axis, -1)
                        .setComponent((axis + 1) % 3, (edge / 3 & 1) == 0 ? -1 : 1)
                        .setComponent((axis + 2) % 3, (edge / 3 & 2) == 0 ? -1 : 1)
                        .mul(box.width() / 2, box.height() / 2, box.depth() / 2);
                offer(owner, axis, -2 * start.get(axis), 0, target, limit);
            }
        }
    }

    /** Measures the rod that runs from {@link #start}, in its owner's space, along one of that space's axes. */
    private void offer(Probe owner, int axis, float length, float radius, Probe target, float limit) {
        owner.turnToWorld(start).add(owner.position);
        owner.turnToWorld(ray.zero().setComponent(axis, 1));
        // A bare axis is walked in finer steps than a rod would be.
        float gap = target.gap(start, ray, length, 0, Math.max(0, Math.min(least, limit)) + radius, spot) - radius;
        if (gap < least) {
            least = gap;
            rodOfFirst = owner == first;
            rodRadius = radius;
            start.fma(spot.along, ray, point);
        }
    }

    private void describe() {
        if (rodOfFirst) {
            second.inward(point, normal);
        } else {
            first.inward(point, normal).negate();
        }
        if (normal.lengthSquared() == 0) {
            // One is at the other's very middle, where any way out is as good.
            normal.set(1, 0, 0);
        }
        point.fma(rodOfFirst ? rodRadius : -(least + rodRadius), normal);
    }
}
