package org.voxtouch.engine.surface;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.Bone;

/**
 * Corrects the thickness that the outline suggests for a limb. One that lies against the trunk has no outline there, and is
 * no thicker than its bone's capsule. One that points along the line of sight is deeper than it is wide.
 */
final class LimbThickness {
    private final Vector3f point = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Vector3f axis = new Vector3f();

    /** The metres that the body reaches behind a labelled surfel, given those that the outline suggests. */
    float behind(Surfel surfel, @Nullable Armature owner, float outlined) {
        if (owner == null || surfel.part == BodyPart.HEAD || surfel.part == BodyPart.TORSO) {
            return Math.min(outlined, deepestWithoutBone(surfel.part));
        }
        Bone bone = owner.nearestBone(surfel.position(point), surfel.part);
        if (bone == null) {
            return Math.min(outlined, deepestWithoutBone(surfel.part));
        }
        Vector3f start = owner.start(bone).position;
        Vector3f end = owner.end(bone).position;
        surfel.ray(ray);
        float across = Math.min(outlined, 2 * owner.radius(bone));
        float length = end.sub(start, axis).length();
        float sine = length == 0 ? 1 : axis.cross(ray).length() / length;
        float toFarEnd = Math.max(start.dot(ray), end.dot(ray)) - point.dot(ray) + owner.radius(bone);
        // A line of sight crosses a slanted cylinder in its width over the sine, unless it leaves by the far end first.
        return Math.max(across, sine * toFarEnd <= across ? toFarEnd : across / sine);
    }

    /** In metres, for a limb that has only a label: a grown person's, at a usual slant. */
    private static float deepestWithoutBone(BodyPart part) {
        return switch (part) {
            case LEFT_HAND, RIGHT_HAND -> 0.08f;
            case LEFT_ARM, RIGHT_ARM -> 0.11f;
            case LEFT_LEG, RIGHT_LEG -> 0.17f;
            default -> Float.POSITIVE_INFINITY;
        };
    }
}
