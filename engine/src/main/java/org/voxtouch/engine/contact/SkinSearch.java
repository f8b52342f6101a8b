package org.voxtouch.engine.contact;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Bounds;

/** Tells where a probe meets the skin: the point, the normal, the depth, the velocity and the body part. */
public final class SkinSearch {
    /** Rods this much farther than the nearest weigh in on the point. */
    private static final float BAND_METRES = 0.005f;

    /** Spots farther than this from the deepest one belong to another contact, such as the other hand. */
    private static final float CONTACT_RADIUS_METRES = 0.08f;

    /** Up to this depth, the gap to the nearest rod is the penetration whatever the normal. */
    private static final float SHALLOW_METRES = 0.004f;

    /** The rods leave voids of at most this share of a leaf between them. */
    private static final float VOID_LEAVES = 0.25f;

    private final Avatar avatar;
    private final Proximity proximity;
    private final NormalSearch normals;
    private final ExitSearch exits;
    private final Footprint footprint = new Footprint();
    private final Probe placed = new Probe();
    private final Bounds region = new Bounds();
    private final float[] votes = new float[BodyPart.values().length];
    private final Vector3f offset = new Vector3f();
    private final Vector3f outward = new Vector3f();
    private final Vector3f inside = new Vector3f();
    private final Vector3f point = new Vector3f();

    public SkinSearch(Avatar avatar) {
        this.avatar = avatar;
        proximity = new Proximity(avatar);
        normals = new NormalSearch(avatar);
        exits = new ExitSearch(avatar);
    }

    /** Describes the skin at the deepest spot of a probe's footprint, which must have one. */
    public SkinPoint describe(Probe probe, Footprint spots, SkinPoint dest) {
        Spot deepest = spots.deepest();
        avatar.path.at(deepest.rod.patch, spots.moment, offset);
        if (holdsMiddle(probe, deepest) || !describeSurface(probe, spots, dest)) {
            describeExit(probe, deepest, dest);
        }
        dest.person = avatar.crowd().idOf(avatar.surface().patches.get(deepest.rod.patch));
        dest.part = vote(spots);
        return dest;
    }

    /**
     * Describes the skin at the impact of a sweep, where it happened, and returns the metres by which the rest of the step
     * carries the shape on against the normal. Those are not in the penetration.
     */
    public float describe(Sweep sweep, Impact impact, long filter, SkinPoint dest) {
        float skinMoment = sweep.skinMoment(impact.moment);
        region.clear();
        region.add(impact.point.x, impact.point.y, impact.point.z, CONTACT_RADIUS_METRES);
        int person = avatar.crowd().bitOf(avatar.surface().patches.get(impact.patch()));
        sweep.place(impact.moment, placed);
        long near = filter & Filter.of(person, ~Filter.otherHand(impact.rod.part));
        proximity.find(placed, skinMoment, near, region, Proximity.BAND_METRES, footprint);
        if (footprint.isEmpty()) {
            // A shape of the user's own may give another distance when it is asked from another side.
            footprint.add(impact.rod, avatar.path.at(impact.patch(), skinMoment, offset), 0, 0);
        }
        describe(placed, footprint, dest);
        return -sweep.remainingTravel(dest.point, impact.moment, point)
                .sub(avatar.path.end(impact.patch()))
                .add(avatar.path.at(impact.patch(), skinMoment, offset))
                .dot(dest.normal);
    }

    /** Whether the probe's middle, where its distance stops falling, is in the rod or in a void beside it. */
    private boolean holdsMiddle(Probe probe, Spot spot) {
        float margin = VOID_LEAVES * Math.min(avatar.leafSize(), spot.rod.radius / 0.8f);
        if (probe.isBall()) {
            return spot.gap + probe.boundingRadius() < margin;
        }
        float step = spot.rod.radius + margin;
        float onAxis = spot.gap + spot.rod.radius;
        return onAxis < 0
                && probe.distance(spot.point.fma(step, probe.inward(spot.point, outward), point))
                        > onAxis - 0.8f * step;
    }

    private boolean describeSurface(Probe probe, Footprint spots, SkinPoint dest) {
        Spot deepest = spots.deepest();
        probe.inward(center(spots, dest.point), outward);
        dest.point.fma(deepest.rod.radius, outward);
        boolean onSkin = normals.find(dest.point.sub(offset, point), deepest.rod, outward, dest);
        dest.penetration = -deepest.gap;
        if (dest.penetration > SHALLOW_METRES) {
            float along = probe.depthAlong(dest.point, dest.normal, 2 * dest.penetration);
            dest.penetration = Math.max(dest.penetration, Math.min(2 * dest.penetration, along));
        }
        return onSkin || deepest.gap > -SHALLOW_METRES;
    }

    /** Writes the middle of the spots around the deepest. The deeper a spot, the more it weighs. */
    private Vector3f center(Footprint spots, Vector3f dest) {
        float total = 0;
        dest.zero();
        for (int i = 0; i < spots.size(); i++) {
            float weight = weight(spots.get(i), spots.deepest(), BAND_METRES);
            dest.fma(weight, spots.get(i).point);
            total += weight;
        }
        return total > 0 ? dest.div(total) : dest.set(spots.deepest().point);
    }

    private static float weight(Spot spot, Spot deepest, float band) {
        float margin = deepest.gap + band - spot.gap;
        return margin > 0 && spot.point.distanceSquared(deepest.point) <= CONTACT_RADIUS_METRES * CONTACT_RADIUS_METRES
                ? spot.rod.area * margin
                : 0;
    }

    private void describeExit(Probe probe, Spot deepest, SkinPoint dest) {
        Vector3fc middle = probe.isBall() ? probe.position : deepest.point;
        float distance = exits.find(probe, middle.sub(offset, inside), offset, deepest.rod, outward);
        // A way out may end in a crease, where more of the body stands over it.
        if (!normals.find(inside.fma(distance, outward, point), deepest.rod, outward, dest)
                || exits.isSolid(point.fma(avatar.leafSize(), dest.normal))) {
            deepest.rod.ray(outward).negate();
            distance = exits.toFront(inside, deepest.rod);
            normals.find(inside.fma(distance, outward, point), deepest.rod, outward, dest);
        }
        // The way along the normal is the shortest, and longer than to a flat skin if that bulges.
        float below = distance * outward.dot(dest.normal);
        if (exits.isSolid(inside.fma(below + avatar.leafSize() / 4, dest.normal, point))) {
            below += Math.min(2 * avatar.leafSize(), exits.toSkin(point, dest.normal, 2 * avatar.leafSize()));
        }
        middle.fma(below, dest.normal, dest.point);
        float penetration = below + probe.depthAlong(middle, dest.normal, Float.MAX_VALUE);
        dest.penetration = probe.isBall() ? Math.max(penetration, -deepest.gap - deepest.rod.radius) : penetration;
    }

    /** The part that most of the contact is on. Skin without a label has no vote. */
    private BodyPart vote(Footprint spots) {
        Arrays.fill(votes, 0);
        BodyPart winner = BodyPart.UNKNOWN;
        for (int i = 0; i < spots.size(); i++) {
            BodyPart part = spots.get(i).rod.part;
            if (part != BodyPart.UNKNOWN) {
                votes[part.code()] += weight(spots.get(i), spots.deepest(), Proximity.BAND_METRES);
                winner = votes[part.code()] > votes[winner.code()] ? part : winner;
            }
        }
        return winner;
    }
}
