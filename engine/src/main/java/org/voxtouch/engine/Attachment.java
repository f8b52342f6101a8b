package org.voxtouch.engine;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Travel;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/**
 * Ties a body to a joint. A skeleton does not tell how a limb rolls, so the body is always turned by the least rotation that
 * brings its +y onto the bone: it never rolls suddenly, whichever way it points.
 */
final class Attachment {
    /** Joints that are closer together than this give no direction. */
    private static final float SHORTEST_BONE_METRES = 0.01f;

    /** A joint that leaps this much further than its velocity takes it in a frame has been found again, and has not swung. */
    private static final float LARGEST_CORRECTION_METRES = 0.15f;

    private static final float LONGEST_FRAME_SECONDS = 1 / 15f;

    final int person;

    private final BodyJoint name;
    private final float metresAlong;
    private final Bone bone;

    /** The joint's place and velocity, and the bone's angular velocity in radians a second. */
    private final Vector3f pivot = new Vector3f();

    private final Vector3f velocity = new Vector3f();
    private final Vector3f spin = new Vector3f();
    private final Vector3f earlierPivot = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final Vector3f other = new Vector3f();
    private final Quaternionf turn = new Quaternionf();

    /** Whether the body is on the joint. If not, its way there is no motion of the holder's, and is not swept. */
    private boolean placed;

    Attachment(int person, BodyJoint name, float metresAlong) {
        this.person = person;
        this.name = name;
        this.metresAlong = metresAlong;
        bone = boneEndingIn(name);
    }

    /** No bone ends in the pelvis, which takes the spine's direction. */
    private static Bone boneEndingIn(BodyJoint joint) {
        for (Bone candidate : Bone.values()) {
            if (candidate.to() == joint) {
                return candidate;
            }
        }
        return Bone.SPINE;
    }

    /** Makes the end of a path the body's place on the joint, if that is known. */
    void follow(Avatar avatar, Travel path, float seconds) {
        Armature armature = avatar.crowd().armatureOf(person);
        if (armature == null || !armature.joint(name).isKnown()) {
            suspend();
            return;
        }
        earlierPivot.set(pivot);
        avatar.positionOf(armature.joint(name), pivot);
        avatar.velocityOf(armature.joint(name), velocity);
        aim(avatar, root(armature), armature.end(bone), path.toRotation);
        pivot.fma(metresAlong, path.toRotation.transformUnitPositiveY(axis), path.to);
        float reach = LARGEST_CORRECTION_METRES + velocity.length() * Math.max(seconds, LONGEST_FRAME_SECONDS);
        if (!placed || pivot.distance(earlierPivot) > reach) {
            path.settle();
            earlierPivot.set(pivot);
        }
        placed = true;
    }

    /** Leaves the body where it is, at rest, until it next follows. */
    void suspend() {
        placed = false;
        velocity.zero();
        spin.zero();
    }

    /** A hand is so short that a centimetre of noise would swing a sword by 7 degrees, so its line starts at the elbow. */
    private Joint root(Armature armature) {
        Joint elbow = armature.joint(bone == Bone.LEFT_HAND ? BodyJoint.LEFT_ELBOW : BodyJoint.RIGHT_ELBOW);
        boolean isHand = bone == Bone.LEFT_HAND || bone == Bone.RIGHT_HAND;
        return isHand && elbow.isKnown() ? elbow : armature.joint(bone.from());
    }

    private void aim(Avatar avatar, Joint root, Joint end, Quaternionf rotation) {
        spin.zero();
        float length =
                avatar.positionOf(end, axis).sub(avatar.positionOf(root, other)).length();
        if (root.isKnown() && end.isKnown() && length >= SHORTEST_BONE_METRES) {
            axis.div(length);
            avatar.velocityOf(end, spin).sub(avatar.velocityOf(root, other));
            axis.cross(spin, spin).div(length);
            turn.rotationTo(rotation.transformUnitPositiveY(other), axis);
            rotation.premul(turn).normalize();
        }
    }

    /** Writes the velocity of the point of the body that is at a place at some moment of the latest step. */
    Vector3f velocityAt(Vector3fc point, float moment, Vector3f dest) {
        point.sub(earlierPivot.lerp(pivot, moment, other), other);
        return spin.cross(other, dest).add(velocity);
    }
}
