package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;
import org.voxtouch.engine.tracking.PatchMotion;

/** Finds the rods nearest to a probe. */
public final class Proximity {
    /** Rods this much farther than the nearest, or than touching, share in a contact. */
    static final float BAND_METRES = 0.01f;

    /** In metres a second: slower than this, skin takes several frames to cross the gaps that matter. */
    private static final float RETREAT = 0.1f;

    private static final Bounds ANYWHERE = everywhere();

    private final Avatar avatar;
    private final Indices patches = new Indices();
    private final Spot spot = new Spot();
    private final Vector3f offset = new Vector3f();
    private final Vector3f point = new Vector3f();

    public Proximity(Avatar avatar) {
        this.avatar = avatar;
    }

    private static Bounds everywhere() {
        Bounds all = new Bounds();
        all.add(0, 0, 0, Float.POSITIVE_INFINITY);
        return all;
    }

    /** Refills {@code dest} with the nearest rods as the step leaves them; none if all are beyond {@code limit}. */
    public Footprint find(Probe probe, long filter, float limit, Footprint dest) {
        return find(probe, 1, filter, ANYWHERE, limit, dest);
    }

    /** The same at a moment of the skin's path, and only of the rods that come nearest within a region. */
    public Footprint find(Probe probe, float skinMoment, long filter, Bounds region, float limit, Footprint dest) {
        dest.clear(skinMoment);
        avatar.tree.near(probe.position, probe.boundingRadius() + limit, filter, patches);
        // Starting with the likeliest patch lets most of the others be passed over.
        int likeliest = limit > 2 * BAND_METRES ? likeliest(probe) : 0;
        for (int i = 0; i < patches.size(); i++) {
            int patch = patches.get(i == 0 ? likeliest : i == likeliest ? 0 : i);
            float reach = Math.min(limit, Math.max(0, dest.gap()) + BAND_METRES);
            if (!probe.isBeyond(avatar.tree.rods(patch), avatar.path.at(patch, skinMoment, offset), reach)) {
                collect(probe, avatar.surface().patches.get(patch), filter, region, reach, dest);
            }
        }
        return dest;
    }

    /** Whether the skin of a footprint has been drawing away from its probe for two frames, which noise never does. */
    public boolean isRetreating(Probe probe, Footprint footprint) {
        PatchMotion motion = avatar.motion().of(footprint.deepest().rod.patch);
        probe.inward(footprint.deepest().point, point);
        return motion.velocity.dot(point) < -RETREAT && motion.earlierCarry.dot(point) < 0;
    }

    private int likeliest(Probe probe) {
        int likeliest = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < patches.size(); i++) {
            float distance = avatar.surface().patches.get(patches.get(i)).center.distanceSquared(probe.position);
            if (distance < least) {
                least = distance;
                likeliest = i;
            }
        }
        return likeliest;
    }

    private void collect(Probe probe, Patch patch, long filter, Bounds region, float limit, Footprint dest) {
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel rod = avatar.surface().surfels.get(i);
            float gap = probe.gap(rod, offset, limit, spot);
            if (gap <= limit
                    && Filter.admits(filter, rod.part)
                    && region.contains(rod.axisPoint(spot.along, point).add(offset))) {
                dest.add(rod, offset, spot.along, gap);
            }
        }
    }
}
