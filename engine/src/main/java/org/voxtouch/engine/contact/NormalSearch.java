package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the avatar's normal and velocity at a point on its skin. The normal points away from the centroid of the solid
 * within a small ball there. That averages out noise and cell faces, and holds on the sides and the back as well.
 */
final class NormalSearch implements Search {
    private static final float BALL_METRES = 0.05f;

    /** On a flat skin the centroid is 3/8 of the radius away. Much less means that the point is buried. */
    private static final float BURIED = 0.08f;

    private final BoundsTree tree;
    private final Vector3f center = new Vector3f();
    private final Vector3f offset = new Vector3f();
    private final Vector3f moment = new Vector3f();
    private final Vector3f momentum = new Vector3f();
    private float radius;
    private boolean fromBehind;
    private float volume;

    NormalSearch(BoundsTree tree) {
        this.tree = tree;
    }

    /**
     * Sets the normal and velocity of {@code skin} from its point.
     *
     * @param near a surfel there
     * @param outward roughly where the outside is; it matters on a sheet too thin to have an inside
     */
    void run(Touch skin, Surfel near, Vector3fc outward, int people) {
        center.set(skin.point);
        radius = Math.max(BALL_METRES, 2.8f * near.radius);
        fromBehind = outward.dot(near.rayX, near.rayY, near.rayZ) > 0;
        volume = 0;
        moment.zero();
        momentum.zero();
        tree.descend(people, this);
        if (moment.length() > BURIED * radius * volume) {
            moment.normalize(-1, skin.normal);
        } else {
            skin.normal.set(-near.rayX, -near.rayY, -near.rayZ);
        }
        momentum.mul(volume > 0 ? 1 / volume : 0, skin.velocity);
    }

    @Override
    public boolean reaches(Bounds bounds) {
        return bounds.distance(center) <= radius;
    }

    /** Adds the stretch of a surfel's line of sight that is both in the solid and in the ball. */
    @Override
    public void visit(Surfel surfel, Patch patch) {
        offset.set(surfel.x, surfel.y, surfel.z).sub(center);
        float middle = -offset.dot(surfel.rayX, surfel.rayY, surfel.rayZ);
        float halfChordSquared = radius * radius - (offset.lengthSquared() - middle * middle);
        if (halfChordSquared <= 0) {
            return;
        }
        float halfChord = (float) Math.sqrt(halfChordSquared);
        float padded = Math.max(surfel.thickness, radius);
        float front = fromBehind ? surfel.thickness - padded : 0;
        float enter = Math.max(front, middle - halfChord);
        float leave = Math.min(front + padded, middle + halfChord);
        if (enter < leave) {
            float weight = surfel.area * (leave - enter);
            float along = (enter + leave) / 2;
            moment.fma(weight, offset.add(along * surfel.rayX, along * surfel.rayY, along * surfel.rayZ));
            momentum.fma(weight, patch.velocity);
            volume += weight;
        }
    }
}
