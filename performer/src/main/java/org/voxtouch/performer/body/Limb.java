package org.voxtouch.performer.body;

import org.joml.Matrix4x3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.performer.room.Material;

/** A rounded, tapering rod between two joints, which may be flattened from front to back. The body is made of these. */
public final class Limb {
    public final BodyPart part;
    public final Material material;
    public final Vector3f start = new Vector3f();
    public final Vector3f end = new Vector3f();

    private final float startRadius;
    private final float endRadius;
    private final float flatness;

    /** To its own space: the rod runs up y from the origin, and is round. */
    private final Matrix4x3f toLocal = new Matrix4x3f();

    private final Matrix4x3f toWorld = new Matrix4x3f();
    private float length;

    /** @param flatness its depth over its width, up to 1 */
    Limb(BodyPart part, Material material, float startRadius, float endRadius, float flatness) {
        this.part = part;
        this.material = material;
        this.startRadius = startRadius;
        this.endRadius = endRadius;
        this.flatness = flatness;
    }

    /** @param front roughly the direction in which it is flattened */
    void place(Vector3fc from, Vector3fc to, Vector3fc front) {
        start.set(from);
        end.set(to);
        length = from.distance(to);
        Vector3f up = to.sub(from, new Vector3f()).normalize();
        Vector3f right =
                new Vector3f(up).cross(front.x(), front.y() + 0.01f, front.z()).normalize();
        toWorld.set(right, up, new Vector3f(right).cross(up).mul(flatness), from)
                .invert(toLocal);
    }

    /** Takes a place on the way between two close places of the same limb. */
    Limb placeBetween(Limb from, Limb to, float share) {
        from.start.lerp(to.start, share, start);
        from.end.lerp(to.end, share, end);
        from.toLocal.lerp(to.toLocal, share, toLocal);
        from.toWorld.lerp(to.toWorld, share, toWorld);
        length = from.length;
        return this;
    }

    public float widest() {
        return Math.max(startRadius, endRadius);
    }

    public Vector3f toLocal(Vector3fc point, Vector3f dest) {
        return toLocal.transformPosition(point, dest);
    }

    /** The t at which {@code eye + t * ray} first meets the limb, or infinity. The eye is in the limb's own space. */
    public float intersect(Vector3fc eye, Vector3fc worldRay, Vector3f scratch) {
        Vector3f ray = toLocal.transformDirection(worldRay, scratch);
        float flatA = ray.x * ray.x + ray.z * ray.z;
        float flatB = eye.x() * ray.x + eye.z() * ray.z;
        float flatC = eye.x() * eye.x() + eye.z() * eye.z();
        if (flatB * flatB < flatA * (flatC - widest() * widest())) {
            return Float.POSITIVE_INFINITY;
        }
        float taper = (endRadius - startRadius) / length;
        float radiusAtEye = startRadius + taper * eye.y();
        float side = firstRoot(
                flatA - taper * taper * ray.y * ray.y,
                flatB - taper * ray.y * radiusAtEye,
                flatC - radiusAtEye * radiusAtEye);
        float height = eye.y() + side * ray.y;
        float above = eye.y() - length;
        float a = flatA + ray.y * ray.y;
        float caps = Math.min(
                firstRoot(a, flatB + eye.y() * ray.y, flatC + eye.y() * eye.y() - startRadius * startRadius),
                firstRoot(a, flatB + above * ray.y, flatC + above * above - endRadius * endRadius));
        return height >= 0 && height <= length ? Math.min(side, caps) : caps;
    }

    /** Of a t^2 + 2 b t + c. */
    private static float firstRoot(float a, float b, float c) {
        float discriminant = b * b - a * c;
        float root = discriminant < 0 ? -1 : (-b - (float) Math.sqrt(discriminant)) / a;
        return root > 0 ? root : Float.POSITIVE_INFINITY;
    }

    /** The world's normal at a point of the limb's own space. */
    public Vector3f normal(Vector3fc local, Vector3f dest) {
        dest.set(local.x(), local.y() - Math.max(0, Math.min(length, local.y())), local.z() / (flatness * flatness));
        return toWorld.transformDirection(dest).normalize();
    }

    /** The signed distance from a point, found by sliding it over the skin to the nearest place. */
    public float distance(Vector3fc point) {
        Vector3f skin = new Vector3f(point);
        Vector3f local = new Vector3f();
        Vector3f normal = new Vector3f();
        float least = Float.POSITIVE_INFINITY;
        for (int step = 0; step < 12; step++) {
            toLocal(skin, local);
            float height = Math.max(0, Math.min(length, local.y));
            local.sub(0, height, 1e-6f)
                    .normalize(startRadius + (endRadius - startRadius) * height / length)
                    .add(0, height, 0);
            toWorld.transformPosition(local, skin);
            float above = point.sub(skin, new Vector3f()).dot(normal(local, normal));
            float distance = point.distance(skin);
            least = distance < Math.abs(least) ? Math.copySign(distance, step == 0 ? above : least) : least;
            // The farther the point, the more a slide turns the normal, and the shorter it must be.
            skin.lerp(new Vector3f(point).fma(-above, normal), 0.5f * widest() / (widest() + distance));
        }
        return least;
    }
}
