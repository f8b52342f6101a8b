package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** Holds a skeleton together. A bone's length is a measurement of each of its ends, which moves the less certain one. */
final class BoneLengths {
    /** Landmarks and clothes let a bone seem this much longer or shorter, as a share of its length. */
    private static final float PLAY = 0.12f;

    private static final float ERROR_METRES = 0.02f;

    /** A bone is torn at this many times its length: no error of the depth makes it seem so long. */
    private static final float TORN = 2;

    /** As shares of the speed at which an arm swings: how fast a bone may seem to stretch, and an elbow to go in depth unseen. */
    private static final float STRETCH = 0.1f;

    private static final float UNSEEN_SWING = 0.4f;

    private BoneLengths() {}

    static void hold(BodyState person) {
        Proportions lengths = person.proportions;
        hold(person, BodyJoint.LEFT_SHOULDER, BodyJoint.RIGHT_SHOULDER, 2 * lengths.length(Bone.LEFT_COLLAR), 0);
        hold(person, BodyJoint.LEFT_HIP, BodyJoint.RIGHT_HIP, 2 * lengths.length(Bone.LEFT_PELVIS), 0);
        hold(person, BodyJoint.NECK, BodyJoint.HEAD, lengths.length(Bone.HEAD), 0);
        for (Side side : Side.BOTH) {
            hold(person, side.shoulder, side.hip, lengths.length(Bone.SPINE), 0);
            holdLimb(person, side.shoulder, side.elbow, lengths.length(side.upperArm));
            holdLimb(person, side.elbow, side.hand, lengths.lowerArm(side));
            for (Bone bone : List.of(side.thigh, side.shin, side.sole)) {
                holdLimb(person, bone.from(), bone.to(), lengths.length(bone));
            }
        }
        person.derive();
    }

    /**
     * The two ends of a bone move alike along it. An arm looks the same all along itself, so an elbow's flow is vague, and the
     * hand and the shoulder tell most of its velocity.
     */
    static void carryElbow(BodyState person, Side side, float seconds) {
        JointFilter elbow = person.filter(side.elbow);
        float swing = person.filter(side.hand).velocity.distance(person.filter(side.shoulder).velocity);
        elbow.accelerate(
                STRETCH * swing, Sightline.at(elbow.position).away().mul(UNSEEN_SWING * swing, new Vector3f()));
        for (BodyJoint end : List.of(side.shoulder, side.hand)) {
            JointFilter other = person.filter(end);
            // The velocities are means since the frame before, so the bone is taken as it lay halfway.
            Vector3f bone = other.position
                    .sub(elbow.position, new Vector3f())
                    .fma(-seconds / 2, other.velocity)
                    .fma(seconds / 2, elbow.velocity);
            if (bone.lengthSquared() > 0) {
                elbow.measureVelocity(bone.normalize(), other.velocity, STRETCH * (1 + swing));
            }
        }
    }

    /** A limb's depth is the least sure of all, so one that is seen yields little to a length that is far off. */
    private static void holdLimb(BodyState person, BodyJoint from, BodyJoint to, float length) {
        hold(person, from, to, length, person.joint(to).confidence);
    }

    /** @param leniency from 0 to 1: how far a wrong length is put down to the depth, and not to the joints */
    private static void hold(BodyState person, BodyJoint from, BodyJoint to, float length, float leniency) {
        JointFilter first = person.filter(from);
        JointFilter second = person.filter(to);
        Vector3f direction = second.position.sub(first.position, new Vector3f());
        float span = direction.length();
        float excess = Math.copySign(Math.max(0, Math.abs(span - length) - PLAY * length), span - length);
        if (span > TORN * length) {
            second.place(direction.normalize(length).add(first.position));
            person.joint(to).confidence = 0;
        } else if (excess != 0 && span > 0) {
            direction.div(span);
            second.drift(direction.mul(excess * (1 - leniency) / 2, new Vector3f()));
            float error = ERROR_METRES + leniency * Math.abs(excess);
            float firstError = (float) Math.sqrt(error * error + first.variance(direction));
            float secondError = (float) Math.sqrt(error * error + second.variance(direction));
            first.correctPosition(direction, excess, secondError);
            second.correctPosition(direction, -excess, firstError);
        }
    }
}
