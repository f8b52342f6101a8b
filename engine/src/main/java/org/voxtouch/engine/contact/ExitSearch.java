package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the shortest way out for a probe whose middle is inside the avatar, where the nearest rod says nothing. It tries
 * the front, the back and the sides. All points here are where the frame shows the skin.
 */
final class ExitSearch {
    private static final int SIDEWAYS = 8;

    /** The front is seen and all else is inferred, so another way must be this much shorter. */
    private static final float FRONT_BONUS_METRES = 0.005f;

    private final Avatar avatar;
    private final Vector3f ray = new Vector3f();
    private final Vector3f across = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f way = new Vector3f();
    private final Vector3f inProbe = new Vector3f();
    private final Vector3f point = new Vector3f();

    ExitSearch(Avatar avatar) {
        this.avatar = avatar;
    }

    /**
     * Writes the unit direction in which the probe gets out soonest, and returns the metres from a point to the skin that way.
     *
     * @param inside a point of both, near the rod
     * @param offset takes that point to where the probe has it
     */
    float find(Probe probe, Vector3fc inside, Vector3fc offset, Surfel rod, Vector3f dest) {
        inside.add(offset, inProbe);
        rod.ray(ray);
        float skin = toFront(inside, rod);
        float shortest = skin + probe.depthAlong(inProbe, ray.negate(dest), Float.MAX_VALUE) - FRONT_BONUS_METRES;
        float back = Math.max(0, seenAt(inside, rod).thickness - skin);
        // The world's vertical is among the ways, as floors and table tops are level.
        across.set(Math.abs(ray.y) < 0.9f ? 0 : 1, Math.abs(ray.y) < 0.9f ? 1 : 0, 0)
                .cross(ray)
                .normalize();
        ray.cross(across, up);
        for (int i = -2; i < SIDEWAYS; i++) {
            way(probe, i);
            float depth = way.lengthSquared() == 0 ? shortest : probe.depthAlong(inProbe, way, shortest);
            float distance = depth >= shortest ? shortest : i == -2 ? back : toSkin(inside, way, shortest - depth);
            if (distance + depth < shortest) {
                shortest = distance + depth;
                skin = distance;
                dest.set(way);
            }
        }
        return skin;
    }

    /** The back, the way that the probe's own shape suggests, and then round the line of sight. */
    private void way(Probe probe, int index) {
        if (index == -2) {
            way.set(ray);
        } else if (index == -1) {
            probe.inward(inProbe, way);
        } else {
            float towardsSide = index % 4 == 0 ? 0 : index < 4 ? 1 : -1;
            float towardsTop = index % 4 == 2 ? 0 : index < 2 || index > 6 ? 1 : -1;
            across.mul(towardsSide, way).fma(towardsTop, up).normalize();
        }
    }

    /** The metres from a point to the surface before it, which is always skin. */
    float toFront(Vector3fc inside, Surfel rod) {
        return behind(inside, seenAt(inside, rod));
    }

    /** The surfel on whose line of sight a point is, if its solid holds the point; otherwise the rod that does. */
    private Surfel seenAt(Vector3fc inside, Surfel rod) {
        Surfel seen = avatar.surface().towards(inside);
        return seen != null && holds(seen, inside) ? seen : rod;
    }

    /** The metres from a point to the skin along a unit direction; infinite beyond {@code limit}. */
    float toSkin(Vector3fc inside, Vector3fc direction, float limit) {
        float step = avatar.leafSize() / 2;
        for (float gone = step; gone - step / 2 < limit; gone += step) {
            // The rods close a gap of one step, such as a single block without depth.
            if (!isSolid(inside.fma(gone, direction, point)) && !isSolid(point.fma(step, direction))) {
                return gone - step / 2;
            }
        }
        return Float.POSITIVE_INFINITY;
    }

    boolean isSolid(Vector3fc at) {
        Surfel seen = avatar.surface().towards(at);
        return seen != null && holds(seen, at);
    }

    private static boolean holds(Surfel surfel, Vector3fc at) {
        float behind = behind(at, surfel);
        return behind >= 0 && behind <= Math.max(surfel.thickness, 2 * surfel.radius);
    }

    private static float behind(Vector3fc at, Surfel surfel) {
        return (at.x() - surfel.x) * surfel.rayX
                + (at.y() - surfel.y) * surfel.rayY
                + (at.z() - surfel.z) * surfel.rayZ;
    }
}
