package org.voxtouch.engine;

import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Tells where a person's joints and parts are, as the last step left them. */
final class SkeletonQueries {
    private final Avatar avatar;
    private final Vector3f point = new Vector3f();
    private final Vector3f other = new Vector3f();

    SkeletonQueries(Avatar avatar) {
        this.avatar = avatar;
    }

    Optional<Skeleton> skeleton(int person) {
        Armature armature = avatar.crowd().armatureOf(person);
        if (armature == null) {
            return Optional.empty();
        }
        Skeleton.Builder builder = Skeleton.builder(person).height(armature.height());
        for (BodyJoint name : BodyJoint.values()) {
            Joint joint = armature.joint(name);
            if (joint.isKnown()) {
                builder.joint(name, avatar.positionOf(joint, point), avatar.velocityOf(joint, other), joint.confidence);
            }
        }
        return Optional.of(builder.build());
    }

    Optional<Vector3fc> locate(int person, BodyPart part) {
        Armature armature = avatar.crowd().armatureOf(person);
        return (armature == null ? Optional.<Vector3fc>empty() : byBones(armature, part))
                .or(() -> bySkin(person, part));
    }

    private Optional<Vector3fc> byBones(Armature armature, BodyPart part) {
        BodyJoint tip = Armature.tipOf(part);
        if (tip != null) {
            Joint joint = armature.joint(tip);
            return joint.isKnown() ? Optional.of(avatar.positionOf(joint, new Vector3f())) : Optional.empty();
        }
        Vector3f sum = new Vector3f();
        float total = 0;
        for (Bone bone : Bone.values()) {
            Joint start = armature.start(bone);
            Joint end = armature.end(bone);
            if (BodyPart.of(bone) == part && start.isKnown() && end.isKnown()) {
                float length = avatar.positionOf(start, point).distance(avatar.positionOf(end, other));
                sum.fma(length / 2, point.add(other));
                total += length;
            }
        }
        return total > 0 ? Optional.of(sum.div(total)) : Optional.empty();
    }

    private Optional<Vector3fc> bySkin(int person, BodyPart part) {
        Surface surface = avatar.surface();
        Vector3f sum = new Vector3f();
        float area = 0;
        for (int i = 0; i < surface.surfels.size() && person != 0; i++) {
            Surfel surfel = surface.surfels.get(i);
            if (surfel.part == part && avatar.crowd().idOf(surface.patches.get(surfel.patch)) == person) {
                sum.fma(surfel.area, surfel.position(point));
                area += surfel.area;
            }
        }
        return area > 0 ? Optional.of(sum.div(area)) : Optional.empty();
    }
}
