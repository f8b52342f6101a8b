package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import java.util.List;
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

    final int id;
    final Proportions proportions;
    private final JointFilter[] filters = new JointFilter[JOINTS.size()];

    /** For each joint, from 0 to 1: how much of its skin this frame shows, and how well it has been seen of late. */
    final float[] supports = new float[JOINTS.size()];

    final float[] confidences = new float[JOINTS.size()];

    /** For each joint, from 0 to 1: how well the flow found its skin again in this frame. */
    final float[] matches = new float[JOINTS.size()];

    /** For each side, how far the wrist is off the line from the elbow to the palm. */
    final Vector3f[] wristBends = {new Vector3f(), new Vector3f()};

    /** For each side, of the hand. */
    final StrokeSpeeds[] strokes = {StrokeSpeeds.NONE, StrokeSpeeds.NONE};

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
        Arrays.setAll(filters, i -> new JointFilter());
    }

    /** It shares the proportions, which belong to no one frame. */
    BodyState copy() {
        BodyState copy = new BodyState(id, proportions);
        for (int i = 0; i < filters.length; i++) {
            copy.filters[i].set(filters[i]);
            copy.supports[i] = supports[i];
            copy.confidences[i] = confidences[i];
        }
        Arrays.setAll(copy.wristBends, side -> copy.wristBends[side].set(wristBends[side]));
        System.arraycopy(strokes, 0, copy.strokes, 0, strokes.length);
        copy.unexplained = unexplained;
        copy.sightedAt = sightedAt;
        copy.followedAt = followedAt;
        return copy;
    }

    JointFilter filter(BodyJoint joint) {
        return filters[joint.ordinal()];
    }

    Vector3fc position(BodyJoint joint) {
        return filter(joint).position;
    }

    float support(BodyJoint joint) {
        return supports[joint.ordinal()];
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
            filter(side.wrist).position.add(wristBends[side.ordinal()]);
        }
    }

    private void blend(BodyJoint joint, BodyJoint from, BodyJoint to, float share) {
        filter(joint).set(filter(from));
        filter(joint).position.lerp(filter(to).position, share);
        filter(joint).velocity.lerp(filter(to).velocity, share);
        confidences[joint.ordinal()] = (1 - share) * confidences[from.ordinal()] + share * confidences[to.ordinal()];
    }

    boolean isMoving(BodyJoint joint) {
        return filter(joint).motionSignificance() >= SIGNIFICANT;
    }

    private Vector3f toldVelocity(BodyJoint joint) {
        float factor = isMoving(joint) ? 1 : 0;
        for (Side side : Side.BOTH) {
            factor *= joint == side.hand || joint == side.wrist ? strokes[side.ordinal()].correction() : 1;
        }
        return new Vector3f().fma(factor, filter(joint).velocity);
    }

    /** With the joints that are in an image. */
    Skeleton toSkeleton(BodyImage image) {
        Skeleton.Builder skeleton = Skeleton.builder(id).height(proportions.height());
        for (BodyJoint joint : JOINTS) {
            if (image.pixelAt(position(joint)) >= 0) {
                skeleton.joint(
                        joint,
                        position(joint),
                        toldVelocity(joint),
                        Math.min(1, Math.max(LEAST_CONFIDENCE, confidences[joint.ordinal()])));
            }
        }
        return skeleton.build();
    }
}
