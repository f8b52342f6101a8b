package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * Moves a patch with the bone that carries it: the nearest of its owner's bones in the part that most of it is labelled as.
 * The two joints' velocities are interpolated along the bone, but all of a hand takes the hand joint's.
 */
final class BoneMotion {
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
        Joint start = bone == Bone.LEFT_HAND || bone == Bone.RIGHT_HAND ? end : owner.start(bone);
        if (!start.hasVelocity || !end.hasVelocity) {
            return false;
        }
        float share = owner.shareAlong(bone, patch.center);
        start.velocity.lerp(end.velocity, share, dest.velocity);
        start.carry.lerp(end.carry, share, dest.carry);
        start.earlierCarry.lerp(end.earlierCarry, share, dest.earlierCarry);
        dest.velocity.mul(seconds, dest.move);
        dest.measured.set(dest.velocity);
        dest.mean.set(dest.velocity);
        dest.confidence = 1;
        return true;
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
