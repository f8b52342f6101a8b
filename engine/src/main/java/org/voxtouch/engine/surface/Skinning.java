package org.voxtouch.engine.surface;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.Bone;

/** Gives a surfel its owner and its part: from the frame's labels, or where it has none, from the nearest bone. */
final class Skinning {
    /** Fingers, flanks and loose clothes are at most this far from a bone's capsule. */
    private static final float REACH_METRES = 0.15f;

    private final Pool<Armature> armatures;
    private final Vector3f point = new Vector3f();

    Skinning(Pool<Armature> armatures) {
        this.armatures = armatures;
    }

    /** @param pixel the index of one of the surfel's pixels */
    void label(Surfel surfel, DepthFrame frame, int pixel) {
        byte[] owners = frame.owners();
        byte[] parts = frame.parts();
        surfel.position(point);
        if (owners == null) {
            surfel.owner = nearestOwner();
        } else {
            surfel.owner = owners[pixel] > 0 && owners[pixel] <= armatures.size() ? owners[pixel] - 1 : Surfel.NO_OWNER;
        }
        surfel.part = parts == null ? nearestPart(ownerOf(surfel)) : BodyPart.ofCode(parts[pixel]);
    }

    @Nullable
    Armature ownerOf(Surfel surfel) {
        return surfel.owner == Surfel.NO_OWNER ? null : armatures.get(surfel.owner);
    }

    private int nearestOwner() {
        int owner = Surfel.NO_OWNER;
        float least = REACH_METRES;
        for (int i = 0; i < armatures.size(); i++) {
            Bone bone = armatures.get(i).nearestBone(point);
            float distance = bone == null ? least : armatures.get(i).distance(bone, point);
            if (distance < least) {
                least = distance;
                owner = i;
            }
        }
        return owner;
    }

    private BodyPart nearestPart(@Nullable Armature owner) {
        if (owner == null) {
            return BodyPart.UNKNOWN;
        }
        Bone bone = owner.nearestBone(point);
        return bone != null && owner.distance(bone, point) < REACH_METRES ? BodyPart.of(bone) : BodyPart.UNKNOWN;
    }
}
