package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;

/** The few points that stand for a whole contact: one for a ball on a chest, the corners for a box on an arm. */
public final class Manifold {
    private static final int MOST_POINTS = 5;
    private static final float SPACING_METRES = 0.04f;
    private static final float DEPTH_METRES = 0.01f;

    /** Points whose normals are closer than this cosine are on one face, and share its steadier normal. */
    private static final float ONE_FACE = 0.5f;

    private final Collider collider;
    private final Pool<Touch> points = new Pool<>(Touch::new);
    private final Pool<Vector3f> tried = new Pool<>(Vector3f::new);
    private final Touch candidate = new Touch();

    public Manifold(Collider collider) {
        this.collider = collider;
    }

    public int size() {
        return points.size();
    }

    public Touch get(int index) {
        return points.get(index);
    }

    /** Finds the points where the collider's probe meets one person, up to a gap of {@code limit}. */
    public void find(int person, float limit) {
        points.clear();
        tried.clear();
        if (!collider.describe(person, limit, candidate)) {
            return;
        }
        Touch main = points.add();
        main.set(candidate);
        tried.add().set(main.point);
        float gap = collider.gap(person, limit, Float.NEGATIVE_INFINITY);
        Surfel near = collider.gaps().nearest();
        collider.footprint().collect(person, Math.max(0, gap) + DEPTH_METRES);
        while (tried.size() < MOST_POINTS) {
            Footprint.Spot spot = farthestSpot();
            if (spot == null) {
                return;
            }
            tried.add().set(spot.point);
            candidate.point.set(spot.point);
            collider.describeSkin(near, person, candidate);
            boolean sameFace = candidate.normal.dot(main.normal) > ONE_FACE;
            if (sameFace) {
                candidate.normal.set(main.normal);
            }
            candidate.penetration = Math.min(main.penetration, -spot.gap);
            if (!collider.probe.isBall() || (!sameFace && gap > -SPACING_METRES)) {
                points.add().set(candidate);
            }
        }
    }

    private Footprint.@Nullable Spot farthestSpot() {
        Footprint footprint = collider.footprint();
        Footprint.Spot farthest = null;
        float most = SPACING_METRES;
        for (int i = 0; i < footprint.size(); i++) {
            float distance = Float.POSITIVE_INFINITY;
            for (int k = 0; k < tried.size(); k++) {
                distance = Math.min(distance, tried.get(k).distance(footprint.get(i).point));
            }
            if (distance > most) {
                most = distance;
                farthest = footprint.get(i);
            }
        }
        return farthest;
    }
}
