package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * Moves a patch with the bone that carries it: the nearest of its owner's bones in the part that most of it is labelled as.
 * The two joints' velocities are interpolated along the bone, and fingers go a little faster than the palm in a swing.
 */
final class BoneMotion {
    /** A wrist is not rigid, so fingers outrun the palm by only this share of what the forearm's swing would give. */
    private static final float SWING = 0.4f;

    /** Beyond the palm, as a share of its distance from the elbow. */
    private static final float LONGEST_FINGERS = 0.4f;

    private final Vector3f axis = new Vector3f();
    private final float[] areas = new float[BodyPart.values().length];

    /**
     * Fills {@code dest} and returns true if a bone with known velocities carries the patch.
     *
     * @param seconds over which the patch is swept
     */
    boolean move(Surface surface, Patch patch, float seconds, PatchMotion dest) {
        if (patch.owner == Surfel.NO_OWNER) {
            return false;
        }
        Armature owner = surface.armatures.get(patch.owner);
        Bone bone = owner.nearestBone(patch.center, mainPart(surface, patch));
        if (bone == null) {
            return false;
        }
        Joint end = owner.end(bone);
        boolean isHand = bone == Bone.LEFT_HAND || bone == Bone.RIGHT_HAND;
        Joint start = isHand ? elbowOrPalm(owner, bone) : owner.start(bone);
        if (!start.hasVelocity || !end.hasVelocity) {
            return false;
        }
        float share = isHand ? handShare(start, end, patch.center) : owner.shareAlong(bone, patch.center);
        start.velocity.lerp(end.velocity, share, dest.velocity);
        start.carry.lerp(end.carry, share, dest.carry);
        start.earlierCarry.lerp(end.earlierCarry, share, dest.earlierCarry);
        dest.velocity.mul(seconds, dest.move);
        dest.measured.set(dest.velocity);
        dest.mean.set(dest.velocity);
        dest.confidence = 1;
        return true;
    }

    /** A hand's own bone is too short to tell how it turns, so the hand swings about the elbow where that is known. */
    private static Joint elbowOrPalm(Armature owner, Bone hand) {
        Bone forearm = hand == Bone.LEFT_HAND ? Bone.LEFT_FOREARM : Bone.RIGHT_FOREARM;
        return owner.start(forearm).hasVelocity ? owner.start(forearm) : owner.end(hand);
    }

    /** Where a point of a hand lies on the line from the elbow, at 0, to the palm, at 1. */
    private float handShare(Joint elbow, Joint palm, Vector3fc point) {
        float squared = palm.position.sub(elbow.position, axis).lengthSquared();
        float beyond = squared > 0 ? (point.dot(axis) - palm.position.dot(axis)) / squared : 0;
        return 1 + SWING * Math.max(0, Math.min(LONGEST_FINGERS, beyond));
    }

    private BodyPart mainPart(Surface surface, Patch patch) {
        Arrays.fill(areas, 0);
        BodyPart main = BodyPart.UNKNOWN;
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel surfel = surface.surfels.get(i);
            areas[surfel.part.code()] += surfel.area;
            main = areas[surfel.part.code()] > areas[main.code()] ? surfel.part : main;
        }
        return main;
    }
}
