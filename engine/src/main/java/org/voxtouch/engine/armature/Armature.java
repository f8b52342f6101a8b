package org.voxtouch.engine.armature;

import java.util.Arrays;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;

/** One skeleton of a frame in the world's space, with each bone as a capsule. */
public final class Armature {
    private static final BodyJoint[] JOINTS = BodyJoint.values();
    private static final Bone[] BONES = Bone.values();
    private static final Bone[][] BONES_BY_PART = Arrays.stream(BodyPart.values())
            .map(part -> Arrays.stream(BONES)
                    .filter(bone -> BodyPart.of(bone) == part)
                    .toArray(Bone[]::new))
            .toArray(Bone[][]::new);

    private final Joint[] joints = new Joint[JOINTS.length];
    private final Vector3f scratch = new Vector3f();
    private int key;
    private float height;

    public Armature() {
        Arrays.setAll(joints, i -> new Joint());
    }

    /** Takes a skeleton from the camera's space to the world's. Only the velocities that it was given are set. */
    public void place(Skeleton skeleton, Matrix4fc toWorld) {
        key = skeleton.id();
        height = skeleton.height();
        for (BodyJoint name : JOINTS) {
            Joint joint = joint(name);
            joint.confidence = skeleton.confidence(name);
            joint.hasVelocity = skeleton.hasVelocity(name);
            if (joint.isKnown()) {
                toWorld.transformPosition(skeleton.position(name, joint.position));
                toWorld.transformDirection(skeleton.velocity(name, joint.velocity));
            }
        }
    }

    /** The number by which the tracker knows this person. */
    public int key() {
        return key;
    }

    /** In metres. */
    public float height() {
        return height;
    }

    @SuppressWarnings("EnumOrdinal") // The array is made from values(), and never leaves this class.
    public Joint joint(BodyJoint name) {
        return joints[name.ordinal()];
    }

    /** Where a bone starts. A head, a hand or a foot that hangs from no known joint is a ball around its own. */
    public Joint start(Bone bone) {
        Joint from = joint(bone.from());
        return from.isKnown() || tipOf(BodyPart.of(bone)) == null ? from : end(bone);
    }

    public Joint end(Bone bone) {
        return joint(bone.to());
    }

    /** The joint in a head, a hand or a foot; null for any other part. */
    public static @Nullable BodyJoint tipOf(BodyPart part) {
        return switch (part) {
            case HEAD -> BodyJoint.HEAD;
            case LEFT_HAND -> BodyJoint.LEFT_HAND;
            case RIGHT_HAND -> BodyJoint.RIGHT_HAND;
            case LEFT_FOOT -> BodyJoint.LEFT_FOOT;
            case RIGHT_FOOT -> BodyJoint.RIGHT_FOOT;
            default -> null;
        };
    }

    /** Half the body's depth around a bone, in metres. */
    public float radius(Bone bone) {
        return bone.radius() * height / Skeleton.USUAL_HEIGHT;
    }

    /** The known bone whose capsule is nearest to a point, or null. */
    public @Nullable Bone nearestBone(Vector3fc point) {
        return nearest(BONES, point);
    }

    /** The same among the bones of one part. */
    public @Nullable Bone nearestBone(Vector3fc point, BodyPart part) {
        return nearest(BONES_BY_PART[part.code()], point);
    }

    private @Nullable Bone nearest(Bone[] bones, Vector3fc point) {
        Bone nearest = null;
        float least = Float.POSITIVE_INFINITY;
        for (Bone bone : bones) {
            float distance = start(bone).isKnown() && end(bone).isKnown() ? distance(bone, point) : least;
            if (distance < least) {
                least = distance;
                nearest = bone;
            }
        }
        return nearest;
    }

    /** Metres from a point to a known bone's capsule, negative inside. */
    public float distance(Bone bone, Vector3fc point) {
        float share = shareAlong(bone, point);
        return start(bone).position.lerp(end(bone).position, share, scratch).distance(point) - radius(bone);
    }

    /** Where a known bone is nearest to a point: from 0, its start, to 1, its end. */
    public float shareAlong(Bone bone, Vector3fc point) {
        Vector3f start = start(bone).position;
        Vector3f line = end(bone).position.sub(start, scratch);
        float along = line.dot(point.x() - start.x, point.y() - start.y, point.z() - start.z);
        return along <= 0 ? 0 : along >= line.lengthSquared() ? 1 : along / line.lengthSquared();
    }
}
