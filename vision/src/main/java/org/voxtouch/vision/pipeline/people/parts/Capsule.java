package org.voxtouch.vision.pipeline.people.parts;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;

/** A limb: all that lies within a radius of a bone. */
final class Capsule {
    final BodyPart part;
    private final Vector3f from = new Vector3f();
    private final Vector3f bone = new Vector3f();
    private float inverseSquaredLength;
    private float radius;
    private final float depthWeight;

    /** @param depthWeight how much a distance along the camera's axis counts, from 0 to 1 */
    Capsule(BodyPart part, float depthWeight) {
        this.part = part;
        this.depthWeight = depthWeight;
    }

    Capsule place(Vector3fc start, Vector3fc end, float newRadius) {
        from.set(start);
        end.sub(start, bone);
        inverseSquaredLength = 1 / Math.max(Float.MIN_NORMAL, bone.lengthSquared());
        radius = newRadius;
        return this;
    }

    /** From the surface, in metres; negative inside. */
    float distance(Vector3fc point) {
        float x = point.x() - from.x;
        float y = point.y() - from.y;
        float z = point.z() - from.z;
        float along = (x * bone.x + y * bone.y + z * bone.z) * inverseSquaredLength;
        along = along < 0 ? 0 : along > 1 ? 1 : along;
        return Vector3f.length(x - along * bone.x, y - along * bone.y, (z - along * bone.z) * depthWeight) - radius;
    }
}
