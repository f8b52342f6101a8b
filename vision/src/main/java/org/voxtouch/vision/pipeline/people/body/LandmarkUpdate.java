package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** Corrects a person's joints by a sighting of the same frame, and learns their proportions from it. */
final class LandmarkUpdate {
    /** The error of a landmark that is seen, and of one that is guessed, in metres. */
    private static final float SEEN_ERROR = 0.025f;

    private static final float GUESSED_ERROR = 0.12f;

    /** Blur adds to that the way that a joint goes in this time, in seconds. */
    private static final float BLUR_SECONDS = 0.015f;

    /** A landmark further than this from its joint, in metres, says that the joint is lost. */
    private static final float LOST_METRES = 0.13f;

    /** The most that it costs an arm to ignore a landmark. The model errs more often on depth than on a real picture. */
    private static final float TRUST_IN_PICTURE = 25;

    private static final float TRUST_IN_DEPTH = 4;

    /** What it costs an arm to leave the pose in which it has been followed. */
    private static final float JUMP_COST = 2;

    /** Left and right are exchanged only when this many sightings in a row say so. */
    private static final int SIGHTINGS_TO_TURN = 6;

    private final ArmSearch search = new ArmSearch();

    static BodyState create(int id, Proportions proportions, LiftedPose pose) {
        BodyState person = new BodyState(id, proportions);
        for (BodyJoint joint : BodyState.FILTERED) {
            person.filter(joint).place(pose.place(joint));
            person.joint(joint).support = pose.isMeasured(joint) ? 1 : 0;
        }
        person.derive();
        return person;
    }

    /** The model takes a back for a front now and then, above all in depth. Nobody turns round between two sightings. */
    static LiftedPose oriented(BodyState person, LiftedPose pose) {
        Vector3f tracked =
                person.position(BodyJoint.LEFT_SHOULDER).sub(person.position(BodyJoint.RIGHT_SHOULDER), new Vector3f());
        Vector3f sighted =
                pose.place(BodyJoint.LEFT_SHOULDER).sub(pose.place(BodyJoint.RIGHT_SHOULDER), new Vector3f());
        float collar = person.proportions.length(Bone.LEFT_COLLAR);
        boolean isMirrored = tracked.x * sighted.x + tracked.y * sighted.y < -collar * collar;
        person.mirroredSightings = isMirrored ? person.mirroredSightings + 1 : 0;
        return isMirrored && person.mirroredSightings < SIGHTINGS_TO_TURN ? pose.mirrored() : pose;
    }

    /** Corrects all but the arms, against which those are then judged. */
    void correctTrunk(BodyState person, LiftedPose pose, BodyImage image) {
        BodyState.JOINTS.forEach(joint -> person.joint(joint).visibility = pose.visibility(joint));
        for (BodyJoint joint : BodyState.FILTERED) {
            boolean isOfArm = Side.BOTH.stream().anyMatch(side -> joint == side.elbow || joint == side.hand);
            if (!isOfArm) {
                // The skin under a landmark tells the depth less well than all the skin round a joint does.
                Vector3f off = pose.place(joint).sub(person.position(joint), new Vector3f());
                if (off.mul(1, 1, 1 - 0.7f * person.support(joint)).length() > LOST_METRES
                        && (pose.visibility(joint) > 0.5f || person.support(joint) < 0.5f)) {
                    person.filter(joint).place(pose.place(joint));
                }
                aim(person, joint, pose);
            }
        }
        person.derive();
        person.isInDoubt = false;
        person.sightedAt = person.followedAt = image.time;
    }

    /** @param rest has all but this person's arms, which it is then given */
    void correctArms(BodyState person, LiftedPose pose, BodyImage image, Assignment rest) {
        search.cost.gather(image, rest, person);
        float trust = image.hasColors ? TRUST_IN_PICTURE : TRUST_IN_DEPTH;
        ArmSearch.Prior prior = arm -> trust
                * (disagreement(arm.palm, arm.side.hand, pose, image)
                        + disagreement(arm.elbow, arm.side.elbow, pose, image) / 2);
        // Each arm stays or goes to its landmarks. They are chosen together, as each may be where the other belongs.
        List<List<ArmShape>> options = new ArrayList<>();
        for (Side side : Side.BOTH) {
            ArmShape sighted = new ArmShape(person, side);
            search.cost.beside(new ArmShape(person, side.other())
                    .pose(pose.place(side.other().elbow), pose.place(side.other().hand)));
            ArmSearch.Found found = search.best(sighted, List.of(pose.place(side.hand)), pose.place(side.elbow), prior);
            options.add(List.of(new ArmShape(person, side), sighted.pose(found.elbow(), found.palm())));
        }
        int best = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int choice = 0; choice < 4; choice++) {
            ArmShape left = options.get(0).get(choice & 1);
            ArmShape right = options.get(1).get(choice >> 1);
            search.cost.beside(right);
            float total = search.judge(left, prior).cost()
                    + search.cost.ofArm(right)
                    + prior.of(right)
                    + JUMP_COST * Integer.bitCount(choice);
            if (total < least) {
                least = total;
                best = choice;
            }
        }
        adopt(person, options.get(0).get(best & 1), pose);
        adopt(person, options.get(1).get(best >> 1), pose);
        learn(person, pose);
        BoneLengths.hold(person);
        person.unexplained = rest.offer(person, BodyShape.arms(person)).unexplainedArea(person);
    }

    /** From 0 to 1, by the distance across the line of sight and by how well the model sees the joint. */
    private static float disagreement(Vector3fc place, BodyJoint joint, LiftedPose pose, BodyImage image) {
        Vector3fc mark = pose.place(joint);
        float ratio = place.z() / mark.z();
        float squared = Vector2f.lengthSquared(place.x() - ratio * mark.x(), place.y() - ratio * mark.y());
        // The model is unsure where outside the picture a joint is, but sure that it is not inside.
        boolean isRuledOut = image.pixelAt(mark) < 0 && image.pixelAt(place) >= 0;
        return (isRuledOut ? 1 : Math.max(0.15f, pose.visibility(joint)))
                * squared
                / (squared + LOST_METRES * LOST_METRES / 2);
    }

    private static void adopt(BodyState person, ArmShape arm, LiftedPose pose) {
        Side side = arm.side;
        for (BodyJoint joint : List.of(side.elbow, side.hand)) {
            Vector3fc place = joint == side.hand ? arm.palm : arm.elbow;
            JointFilter filter = person.filter(joint);
            if (place.distance(filter.position) > LOST_METRES) {
                filter.relocate(place);
                person.joint(joint).confidence = 0;
                person.joint(joint).support = pose.isMeasured(joint) ? 1 : 0;
            } else if (joint == side.elbow) {
                filter.position.set(place);
            }
            if (Sightline.at(pose.place(joint)).distance(filter.position) < LOST_METRES) {
                aim(person, joint, pose);
            }
        }
        float share = person.proportions.length(side.palm) / person.proportions.lowerArm(side);
        Vector3f bend = pose.place(side.wrist)
                .sub(pose.place(side.hand).lerp(pose.place(side.elbow), share, new Vector3f()), new Vector3f());
        bend.fma(-bend.dot(arm.axis), arm.axis);
        if (bend.length() < person.proportions.length(side.palm)) {
            person.hand(side).wristBend.lerp(bend, pose.visibility(side.wrist) / 2);
        }
    }

    /** A landmark gives a joint's direction. Only where the joint has no skin of its own does it give the distance too. */
    private static void aim(BodyState person, BodyJoint joint, LiftedPose pose) {
        JointFilter filter = person.filter(joint);
        Sightline line = Sightline.at(pose.place(joint));
        float visibility = pose.visibility(joint);
        float error =
                GUESSED_ERROR + visibility * (SEEN_ERROR - GUESSED_ERROR) + BLUR_SECONDS * filter.velocity.length();
        // The flow can slip off a joint and stay sure of itself, which only a landmark that stays away can show.
        Vector3f off = new Vector3f(filter.position).fma(-filter.position.dot(line.away()), line.away());
        float slip = off.length() - error * (1 + person.support(joint));
        if (slip > 0) {
            filter.drift(off.normalize(slip));
        }
        filter.correctPosition(line.right(), -filter.position.dot(line.right()), error);
        filter.correctPosition(line.up(), -filter.position.dot(line.up()), error);
        if (person.support(joint) < 0.5f) {
            filter.correctPosition(
                    line.away(),
                    pose.place(joint).dot(line.away()) - filter.position.dot(line.away()),
                    pose.isMeasured(joint) ? error : GUESSED_ERROR);
        }
        person.joint(joint).confidence = Math.max(person.joint(joint).confidence, visibility);
    }

    private static void learn(BodyState person, LiftedPose pose) {
        for (Bone bone : Bone.values()) {
            if (pose.isMeasured(bone.from()) && pose.isMeasured(bone.to())) {
                person.proportions.learn(bone, pose.place(bone.from()).distance(pose.place(bone.to())));
            }
        }
        for (Side side : Side.BOTH) {
            if (pose.isMeasured(side.elbow) && pose.isMeasured(side.hand)) {
                float lower = pose.place(side.elbow).distance(pose.place(side.hand));
                person.proportions.learn(side.forearm, lower - person.proportions.length(side.palm));
            }
        }
    }
}
