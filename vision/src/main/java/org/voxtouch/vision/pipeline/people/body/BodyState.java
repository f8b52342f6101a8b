package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;

/** All that is estimated of one person at one frame. */
final class BodyState {
    static final List<BodyJoint> JOINTS = List.of(BodyJoint.values());

    /** The joints that are measured. The neck, the pelvis and the wrists follow from these. */
    static final List<BodyJoint> FILTERED = JOINTS.stream()
            .filter(joint -> !Set.of(BodyJoint.NECK, BodyJoint.PELVIS, BodyJoint.LEFT_WRIST, BodyJoint.RIGHT_WRIST)
                    .contains(joint))
            .toList();

    /** A velocity within this many standard deviations of rest is told as none. */
    private static final float SIGNIFICANT = 2.6f;

    /** The confidence of a joint that is in the picture, but of which nothing is seen. */
    private static final float LEAST_CONFIDENCE = 0.1f;

    /** The most confidence of a joint that the model does not see at all. */
    private static final float HIDDEN_CONFIDENCE = 0.2f;

    final int id;
    final Proportions proportions;
    private final Map<BodyJoint, JointState> joints = new EnumMap<>(BodyJoint.class);
    private final Map<Side, HandState> hands = new EnumMap<>(Side.class);

    /** How many sightings in a row have had left and right the other way round. */
    int mirroredSightings;

    /** When the model last saw the person, and when they were last followed, in seconds. */
    double sightedAt;

    double followedAt;

    /** The least area of skin near them, in square metres, that the skeleton has left unexplained since it was sighted. */
    float unexplained;

    /** Whether a limb was lost at this frame, so that only a sighting can tell where it is. */
    boolean isInDoubt;

    BodyState(int id, Proportions proportions) {
        this.id = id;
        this.proportions = proportions;
        JOINTS.forEach(joint -> joints.put(joint, new JointState()));
        Side.BOTH.forEach(side -> hands.put(side, new HandState()));
    }

    /** It shares the proportions, which belong to no one frame. */
    BodyState copy() {
        BodyState copy = new BodyState(id, proportions);
        JOINTS.forEach(joint -> copy.joint(joint).follow(joint(joint)));
        Side.BOTH.forEach(side -> copy.hand(side).follow(hand(side)));
        copy.mirroredSightings = mirroredSightings;
        copy.unexplained = unexplained;
        copy.sightedAt = sightedAt;
        copy.followedAt = followedAt;
        return copy;
    }

    JointState joint(BodyJoint joint) {
        return requireNonNull(joints.get(joint));
    }

    HandState hand(Side side) {
        return requireNonNull(hands.get(side));
    }

    JointFilter filter(BodyJoint joint) {
        return joint(joint).filter;
    }

    Vector3fc position(BodyJoint joint) {
        return filter(joint).position;
    }

    float support(BodyJoint joint) {
        return joint(joint).support;
    }

    float scale() {
        return proportions.scale();
    }

    /** Places the joints that are not measured. */
    void derive() {
        blend(BodyJoint.NECK, BodyJoint.LEFT_SHOULDER, BodyJoint.RIGHT_SHOULDER, 0.5f);
        blend(BodyJoint.PELVIS, BodyJoint.LEFT_HIP, BodyJoint.RIGHT_HIP, 0.5f);
        for (Side side : Side.BOTH) {
            blend(side.wrist, side.hand, side.elbow, proportions.length(side.palm) / proportions.lowerArm(side));
            // The flow of a hand is that of its wrist too.
            filter(side.wrist).velocity.set(filter(side.hand).velocity);
            filter(side.wrist).position.add(hand(side).wristBend);
        }
    }

    private void blend(BodyJoint joint, BodyJoint from, BodyJoint to, float share) {
        filter(joint).set(filter(from));
        filter(joint).position.lerp(filter(to).position, share);
        filter(joint).velocity.lerp(filter(to).velocity, share);
        joint(joint).confidence = (1 - share) * joint(from).confidence + share * joint(to).confidence;
    }

    boolean isMoving(BodyJoint joint) {
        return filter(joint).motionSignificance() >= SIGNIFICANT;
    }

    /** Skin under a joint that the model calls hidden is likely to be another part's. */
    private float toldConfidence(BodyJoint joint) {
        float most = Math.min(1, HIDDEN_CONFIDENCE + joint(joint).visibility);
        return Math.min(most, Math.max(LEAST_CONFIDENCE, joint(joint).confidence));
    }

    private Vector3f toldVelocity(BodyJoint joint) {
        float factor = isMoving(joint) ? 1 : 0;
        for (Side side : Side.BOTH) {
            factor *= joint == side.hand || joint == side.wrist
                    ? hand(side).speeds.correction()
                    : 1;
        }
        return new Vector3f().fma(factor, filter(joint).velocity);
    }

    /** With the joints that are in an image. */
    Skeleton toSkeleton(BodyImage image) {
        Skeleton.Builder skeleton = Skeleton.builder(id).height(proportions.height());
        for (BodyJoint joint : JOINTS) {
            if (image.pixelAt(position(joint)) >= 0) {
                skeleton.joint(joint, position(joint), toldVelocity(joint), toldConfidence(joint));
            }
        }
        return skeleton.build();
    }
}
