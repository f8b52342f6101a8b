package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** Corrects a person's predicted joints by the depth of a frame. */
final class DepthUpdate {
    /** The error of a whole hand's measured place in the picture, in metres. */
    private static final float HAND_ERROR = 0.008f;

    /** A hand that is found more standard deviations away than this shows that the filter had slipped off it. */
    private static final float SLIPPED = 6;

    /** A joint that only the flow follows loses confidence over this many seconds, and sooner if it matches worse than the second. */
    private static final float CONFIDENCE_SECONDS = 1.5f;

    private static final float GOOD_MATCH = 0.6f;

    /** A bent wrist that is no longer sighted straightens over this many seconds. */
    private static final float WRIST_SECONDS = 0.5f;

    /** So much more unexplained skin than at the sighting, in square metres, is a limb that is not followed. */
    private static final float DOUBTFUL_AREA = 0.03f;

    /** So is a hand that the depth shows this many metres from where the flow has taken it. */
    private static final float DOUBTFUL_METRES = 0.05f;

    /** The trunk is looked for at so many places from the pelvis to the head, and is there if within these metres. */
    private static final int PROBES = 12;

    private static final float SHOWN_METRES = 0.25f;

    private final ArmRecapture arms = new ArmRecapture();
    private final HandLocator hands = new HandLocator();
    private final SkinFit skin = new SkinFit();

    /**
     * @param earlier the person in the image before
     * @param assignment has all but this person's arms, which it is then given
     */
    void correct(BodyState person, BodyState earlier, BodyImage before, BodyImage now, Assignment assignment) {
        float seconds = (float) (now.time - before.time);
        arms.recapture(person, earlier, before, now, assignment);
        for (Side side : Side.BOTH) {
            List<Capsule> others = new ArrayList<>(assignment.capsules());
            others.addAll(new ArmShape(person, side.other()).capsules());
            measureHand(person, side, now, others, seconds);
            person.hand(side).speeds = person.hand(side)
                    .speeds
                    .then(person.filter(side.hand).velocity.length(), now.noise.reliability());
        }
        assignment.offer(person, BodyShape.arms(person));
        skin.correct(person, now.samples, assignment);
        Side.BOTH.forEach(side -> BoneLengths.carryElbow(person, side, seconds));
        float unexplained = assignment.unexplainedArea(person);
        person.isInDoubt |= unexplained > person.unexplained + DOUBTFUL_AREA * person.scale() * person.scale();
        person.unexplained = Math.min(person.unexplained, unexplained);
        if (isShown(person, now)) {
            person.followedAt = now.time;
        }
        // A joint is known by its skin, or for as long as the flow keeps hold of what was known.
        float kept = (float) Math.exp(-seconds / CONFIDENCE_SECONDS);
        for (BodyJoint name : BodyState.FILTERED) {
            JointState joint = person.joint(name);
            joint.confidence = Math.max(joint.support, joint.confidence * kept * Math.min(1, joint.match / GOOD_MATCH));
        }
        Side.BOTH.forEach(side -> person.hand(side).wristBend.mul((float) Math.exp(-seconds / WRIST_SECONDS)));
        BoneLengths.hold(person);
    }

    /** Whether the depth has some of the trunk or the head where it is expected, and more of it than it plainly lacks. */
    private static boolean isShown(BodyState person, BodyImage now) {
        int shown = 0;
        int lacking = 0;
        Vector3f point = new Vector3f();
        for (int i = 0; i < PROBES; i++) {
            person.position(BodyJoint.PELVIS).lerp(person.position(BodyJoint.HEAD), i / (PROBES - 1f), point);
            int pixel = now.pixelAt(point);
            if (pixel >= 0) {
                float behind = now.depth[pixel] + Bone.SPINE.radius() + point.z;
                boolean lacks = now.depth[pixel] == 0 || behind > SHOWN_METRES * person.scale();
                lacking += lacks ? 1 : 0;
                shown += !lacks && behind > -SHOWN_METRES * person.scale() ? 1 : 0;
            }
        }
        return shown > lacking;
    }

    private void measureHand(BodyState person, Side side, BodyImage now, List<Capsule> others, float seconds) {
        ArmShape arm = new ArmShape(person, side);
        HandLocator.Found found = hands.locate(now, arm, others);
        // The flow and the depth disagree, or skin that was plain to see has gone.
        person.isInDoubt |= found == null
                ? person.support(side.hand) > 0.5f && now.pixelAt(arm.palm) >= 0
                : found.share() > 0.5f && Sightline.at(arm.palm).distance(found.palm()) > DOUBTFUL_METRES;
        person.joint(side.hand).support = found == null ? 0 : found.share();
        if (found != null) {
            measureHand(person.filter(side.hand), found, arm.axis, now, seconds);
        }
    }

    private static void measureHand(
            JointFilter hand, HandLocator.Found found, Vector3fc axis, BodyImage now, float seconds) {
        Sightline line = Sightline.at(found.palm());
        float x = axis.dot(line.right());
        float y = axis.dot(line.up()) + 1e-6f;
        float vagueness = 1 / Math.max(1e-3f, found.share());
        measureAcross(hand, line.across(-y, x), found.palm(), vagueness * HAND_ERROR);
        if (found.endsThere()) {
            measureAcross(hand, line.across(x, y), found.palm(), vagueness * HAND_ERROR);
        }
        float error = vagueness * now.depthError(-found.palm().z(), seconds * line.distance(hand.velocity));
        float off = found.palm().dot(line.away()) - hand.position.dot(line.away());
        float surprise = off * off / (hand.variance(line.away()) + error * error);
        hand.measurePosition(line.away(), found.palm(), now.noise.widened(error, surprise));
    }

    private static void measureAcross(JointFilter hand, Vector3fc direction, Vector3fc place, float error) {
        float off = (place.dot(direction) - hand.position.dot(direction)) / SLIPPED;
        float slip = off * off - hand.variance(direction) - error * error;
        if (slip > 0) {
            hand.drift(direction.mul((float) Math.sqrt(slip), new Vector3f()));
        }
        hand.measurePosition(direction, place, error);
    }
}
