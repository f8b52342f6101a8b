package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;
import org.voxtouch.engine.tracking.PatchMotion;

/** Finds the few points that stand for a whole contact: one for a ball on a chest, the corners for a box on an arm. */
public final class Manifold {
    private static final int MOST_POINTS = 5;

    /** Points are at least this far apart, which is less than an arm is deep. */
    private static final float CLOSEST_METRES = 0.03f;

    /** A probe that has sunk in farther than this is pushed out one way only. */
    private static final float SUNK_METRES = 0.04f;

    /** A spot is on the main point's face if the skin is this close above it, beyond what the probe has sunk in. */
    private static final float ONE_FACE_METRES = 0.035f;

    /** Directions closer than this cosine are alike, and those farther than its negative are opposed. */
    private static final float ALIKE = 0.5f;

    /** A face lies along the rods if the cosine between its normal and them is below this. */
    private static final float ALONG_RODS = 0.7f;

    private final Avatar avatar;
    private final SkinSearch skin;
    private final NormalSearch normals;
    private final ExitSearch exits;
    private final Vector3f offset = new Vector3f();
    private final Vector3f outward = new Vector3f();
    private final Vector3f point = new Vector3f();

    /** For each spot, the square of its distance from the nearest that has been tried. */
    private float[] spacings = new float[64];

    public Manifold(Avatar avatar) {
        this.avatar = avatar;
        skin = new SkinSearch(avatar);
        normals = new NormalSearch(avatar);
        exits = new ExitSearch(avatar);
    }

    /** Refills {@code dest} with the points of a probe's footprint on one person. The footprint may gain spots. */
    public Pool<SkinPoint> find(Probe probe, Footprint spots, Pool<SkinPoint> dest) {
        dest.clear();
        if (spots.isEmpty()) {
            return dest;
        }
        SkinPoint main = skin.describe(probe, spots, dest.add());
        if (probe.isBall() && main.penetration > SUNK_METRES) {
            return dest;
        }
        float limit = Math.max(0, spots.gap()) + Proximity.BAND_METRES;
        if (!probe.isBall() && Math.abs(spots.deepest().rod.ray(point).dot(main.normal)) < ALONG_RODS) {
            addRodEnds(probe, spots, limit);
        }
        startSpacings(spots, limit);
        Vector3fc latest = main.point;
        for (int tried = 1; tried < MOST_POINTS; tried++) {
            Spot spot = farthest(spots, latest, limit);
            if (spot == null) {
                break;
            }
            latest = spot.point;
            if (!describe(probe, spot, main, dest.add().set(main))) {
                dest.removeLast();
            }
        }
        return dest;
    }

    /** A face that lies along a rod touches a whole stretch of it, and needs both ends to rest on. */
    private void addRodEnds(Probe probe, Footprint spots, float limit) {
        for (int i = spots.size() - 1; i >= 0; i--) {
            Spot spot = spots.get(i);
            if (spot.gap <= limit && spot.gap > -SUNK_METRES / 2) {
                addFirstWithin(probe, spot, -spot.rod.radius / 2, limit, spots);
                addFirstWithin(probe, spot, spot.rod.length + spot.rod.radius / 2, limit, spots);
            }
        }
    }

    private void addFirstWithin(Probe probe, Spot spot, float from, float limit, Footprint dest) {
        Surfel rod = spot.rod;
        Vector3f end = avatar.path.end(rod.patch);
        for (float left = Math.abs(spot.along - from); left > rod.radius / 4; ) {
            float along = spot.along + Math.copySign(left, from - spot.along);
            float gap = probe.distance(rod.axisPoint(along, point).add(end)) - rod.radius;
            if (gap <= limit) {
                dest.add(rod, end, along, gap);
                return;
            }
            left -= Math.max(rod.radius / 2, gap - limit);
        }
    }

    private void startSpacings(Footprint spots, float limit) {
        if (spacings.length < spots.size()) {
            spacings = new float[2 * spots.size()];
        }
        for (int i = 0; i < spots.size(); i++) {
            spacings[i] = spots.get(i).gap <= limit ? Float.POSITIVE_INFINITY : 0;
        }
    }

    /**
     * The spot farthest from the latest point and all before it, if any is far enough. The less a spot touches, the less its
     * distance counts, or all points would lie just past the edges of a face.
     */
    private @Nullable Spot farthest(Footprint spots, Vector3fc latest, float limit) {
        Spot farthest = null;
        float most = 0;
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            float spacing = spot.point.distanceSquared(latest);
            spacings[i] = spacing < spacings[i] ? spacing : spacings[i];
            float grip = limit - spot.gap;
            float worth = spacings[i] * (grip < Proximity.BAND_METRES ? grip : Proximity.BAND_METRES);
            if (spacings[i] > CLOSEST_METRES * CLOSEST_METRES && worth > most) {
                most = worth;
                farthest = spot;
            }
        }
        return farthest;
    }

    /** A rod reaches a face from past its edge. Moves such a point along the skin until it is under the face. */
    private void pullUnderFace(Probe probe, Vector3fc normal, Vector3f skinPoint) {
        float outside = probe.distance(skinPoint.fma(Proximity.BAND_METRES, normal, point));
        if (outside > 0) {
            Vector3f way = probe.inward(point, outward);
            skinPoint.fma(outside + Proximity.BAND_METRES / 2, way.fma(-way.dot(normal), normal));
        }
    }

    /** Changes a copy of the main point into a spot's, and returns whether that is worth having. */
    private boolean describe(Probe probe, Spot spot, SkinPoint main, SkinPoint dest) {
        offset.set(avatar.path.end(spot.rod.patch));
        probe.inward(spot.point, outward);
        float reach = Math.max(0, main.penetration) + ONE_FACE_METRES;
        float below =
                outward.dot(main.normal) < -ALIKE && spot.gap > -ONE_FACE_METRES && main.penetration < ONE_FACE_METRES
                        ? Float.POSITIVE_INFINITY
                        : exits.toSkin(spot.point.sub(offset, point), main.normal, reach);
        dest.part = spot.rod.part == BodyPart.UNKNOWN ? main.part : spot.rod.part;
        dest.penetration = Math.min(main.penetration, -spot.gap);
        if (below <= reach) {
            // Skin that is level with the main point, within the noise, is made so: a box would rock on its bumps.
            float level = main.point.sub(spot.point, point).dot(main.normal);
            spot.point.fma(Math.abs(level - below) <= Proximity.BAND_METRES ? level : below, main.normal, dest.point);
            pullUnderFace(probe, main.normal, dest.point);
            dest.penetration = Math.min(main.penetration, Math.max(-spot.gap, -probe.distance(dest.point)));
            PatchMotion motion = avatar.motion().of(spot.rod.patch);
            if (motion.confidence > 0 && !avatar.path.isStale()) {
                dest.velocity.set(motion.velocity);
            }
            return !probe.isBall();
        }
        spot.point.fma(spot.rod.radius, outward, dest.point);
        return main.penetration <= SUNK_METRES
                && normals.find(dest.point.sub(offset, point), spot.rod, outward, dest)
                && (!probe.isBall() || dest.normal.dot(main.normal) < ALIKE);
    }
}
