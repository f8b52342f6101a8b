package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;
import org.voxtouch.engine.tracking.PatchMotion;

/**
 * Finds the avatar's normal and velocity at a point on its skin. The normal points away from the centroid of the solid
 * within a small ball there. That averages out noise and cell faces, and holds on the sides and the back as well.
 */
final class NormalSearch {
    private static final float BALL_METRES = 0.05f;

    /** On a flat skin the centroid is 3/8 of the radius away. Much less means that the point is buried. */
    private static final float BURIED = 0.08f;

    /** Beyond this cosine to the line of sight, a probe comes from the front or from behind. */
    private static final float HEAD_ON = 0.6f;

    /** Rods that end this close to the point's depth count as going on past it. */
    private static final float END_METRES = 0.025f;

    /** This many of its radii behind its tip, an outline's rod is touched on its flank. */
    private static final float FLANK_RADII = 0.7f;

    /** A flank whose normal is this close to straight up, as a cosine, is a top. */
    private static final float UPWARDS = 0.95f;

    /** Which ends of the rods count. On the flank neither does, so the top of an arm is level and a ball stays on it. */
    private enum Side {
        FRONT,
        FLANK,
        BACK
    }

    private final Avatar avatar;
    private final Indices patches = new Indices();
    private final Vector3f moment = new Vector3f();

    NormalSearch(Avatar avatar) {
        this.avatar = avatar;
    }

    /**
     * Sets the normal and velocity of {@code dest}, and returns whether the point is on the skin rather than buried.
     *
     * @param point where the frame shows it
     * @param near a surfel there
     * @param outward roughly where the outside is; it matters on a sheet too thin to have an inside
     */
    boolean find(Vector3f point, Surfel near, Vector3fc outward, SkinPoint dest) {
        Surface surface = avatar.surface();
        float radius = Math.max(BALL_METRES, 2.8f * near.radius);
        Side side = side(point, near, outward);
        int person = avatar.crowd().bitOf(surface.patches.get(near.patch));
        avatar.tree.near(point, radius, Filter.of(person, Filter.ALL), patches);
        float volume = 0;
        float trust = 0;
        moment.zero();
        dest.velocity.zero();
        for (int i = 0; i < patches.size(); i++) {
            float share = addMoment(surface, surface.patches.get(patches.get(i)), point, radius, side, moment);
            PatchMotion motion = avatar.motion().of(patches.get(i));
            volume += share;
            trust += share * motion.confidence;
            dest.velocity.fma(share * motion.confidence, motion.velocity);
        }
        dest.velocity.mul(trust > 0 && !avatar.path.isStale() ? 1 / trust : 0);
        boolean onSkin = moment.length() > BURIED * radius * volume;
        if (onSkin) {
            moment.normalize(-1, dest.normal);
            if (side == Side.FLANK && dest.normal.y > UPWARDS) {
                level(dest.normal, near);
            }
        } else {
            near.ray(dest.normal).negate();
        }
        return onSkin;
    }

    /** Rods fan out from the camera, and a ball would roll off along them. Nothing seen says that an arm's top slopes so. */
    private static void level(Vector3f normal, Surfel near) {
        float lean = (normal.x * near.rayX + normal.z * near.rayZ) / (near.rayX * near.rayX + near.rayZ * near.rayZ);
        normal.sub(lean * near.rayX, 0, lean * near.rayZ).normalize();
    }

    private static Side side(Vector3f point, Surfel near, Vector3fc outward) {
        float away = outward.dot(near.rayX, near.rayY, near.rayZ);
        if (Math.abs(away) > HEAD_ON) {
            return away > 0 ? Side.BACK : Side.FRONT;
        }
        float behind = (point.x - near.x) * near.rayX + (point.y - near.y) * near.rayY + (point.z - near.z) * near.rayZ;
        return near.outlineBlock != Surfel.NO_BLOCK && behind > FLANK_RADII * near.radius ? Side.FLANK : Side.FRONT;
    }

    /** Adds the first moment of what a patch's solid has in a ball to {@code dest}, and returns its volume. */
    private static float addMoment(
            Surface surface, Patch patch, Vector3f center, float radius, Side side, Vector3f dest) {
        float volume = 0;
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel rod = surface.surfels.get(i);
            float x = rod.x - center.x;
            float y = rod.y - center.y;
            float z = rod.z - center.z;
            float middle = -(x * rod.rayX + y * rod.rayY + z * rod.rayZ);
            float halfChordSquared = radius * radius - (x * x + y * y + z * z - middle * middle);
            if (halfChordSquared > 0) {
                float halfChord = (float) Math.sqrt(halfChordSquared);
                float enter = middle - halfChord;
                float leave = middle + halfChord;
                enter = enter > 0 || (side != Side.FRONT && middle > -END_METRES) ? enter : 0;
                leave = leave < rod.thickness || (side != Side.BACK && middle < rod.thickness + END_METRES)
                        ? leave
                        : rod.thickness;
                float weight = enter < leave ? rod.area * (leave - enter) : 0;
                float along = (enter + leave) / 2;
                dest.add(
                        weight * (x + along * rod.rayX),
                        weight * (y + along * rod.rayY),
                        weight * (z + along * rod.rayZ));
                volume += weight;
            }
        }
        return volume;
    }
}
