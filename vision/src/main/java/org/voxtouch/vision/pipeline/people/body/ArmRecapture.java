package org.voxtouch.vision.pipeline.people.body;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;

/**
 * Finds an arm that the flow has lost. A Kalman filter holds one hypothesis, and an arm can jump further than it is wide.
 * So poses on skin that has just appeared are tried against the depth, and the filter moves to one that is clearly better.
 */
final class ArmRecapture {
    /** An arm is moved only to a pose that costs this much less. */
    private static final float JUMP_COST = 2.5f;

    /** A palm is expected within about this many metres of where the flow has taken it. */
    private static final float EXPECTED_METRES = 0.08f;

    /** What that expectation weighs, and what a perfect match of the hand's colours or of its depth alone adds to it. */
    private static final float PRIOR_WEIGHT = 1.5f;

    private static final float MATCH_IN_PICTURE = 12;
    private static final float MATCH_IN_DEPTH = 1.5f;

    /** No hand is faster, in metres a second. A longer jump is a correction, and no motion. */
    private static final float FASTEST_HAND = 9;

    /** The error of a place that the search finds, in metres. */
    private static final float JUMP_ERROR = 0.04f;

    private record Jump(Side side, ArmSearch.Found to, float gain) {}

    private final ArmSearch search = new ArmSearch();

    /**
     * Gives new skin to the arm that explains it best, and then any that is left to the other.
     *
     * @param rest has all but this person's arms
     */
    void recapture(BodyState person, BodyState earlier, BodyImage before, BodyImage now, Assignment rest) {
        search.cost.gather(now, rest, person);
        for (List<Side> open = Side.BOTH; !open.isEmpty(); ) {
            Jump best = open.stream()
                    .flatMap(side -> Stream.ofNullable(bestJump(person, side, before)))
                    .max(Comparator.comparingDouble(Jump::gain))
                    .orElse(null);
            if (best == null) {
                return;
            }
            float seconds = (float) (now.time - before.time);
            person.isInDoubt |= best.to.palm().distance(person.position(best.side.hand)) > 2 * EXPECTED_METRES;
            jump(person, earlier, best.side.elbow, best.to.elbow(), Segment.Kind.LIMB, now, seconds);
            jump(person, earlier, best.side.hand, best.to.palm(), Segment.Kind.HAND, now, seconds);
            open = open.size() == 1 ? List.of() : List.of(best.side.other());
        }
    }

    private @Nullable Jump bestJump(BodyState person, Side side, BodyImage before) {
        ArmShape arm = new ArmShape(person, side);
        if (before.pixelAt(arm.palm) < 0) {
            // Any skin at all would fit an arm that has none in view. Only the model can tell that it has come in.
            return null;
        }
        search.cost.beside(new ArmShape(person, side.other()));
        List<Vector3fc> palms = search.newSkin(arm, before);
        if (palms.isEmpty()) {
            return null;
        }
        float match = person.joint(side.hand).match;
        float weight = PRIOR_WEIGHT
                + (before.hasColors ? MATCH_IN_PICTURE : MATCH_IN_DEPTH)
                        * match
                        * match
                        * person.joint(side.hand).confidence;
        ArmSearch.Prior prior = pose -> weight
                * (surprise(pose.palm, person.position(side.hand))
                        + surprise(pose.elbow, person.position(side.elbow)) / 2);
        ArmSearch.Found present = search.judge(arm, prior);
        ArmSearch.Found far = search.best(arm, palms, present.elbow(), prior);
        ArmSearch.Found near = search.refine(arm, present, prior);
        ArmSearch.Found best = near.cost() < far.cost() ? near : far;
        return present.cost() - best.cost() > JUMP_COST ? new Jump(side, best, present.cost() - best.cost()) : null;
    }

    /** The cost of a joint's distance from where it was expected, with the heavy tails of Cauchy's distribution. */
    private static float surprise(Vector3fc found, Vector3fc expected) {
        return (float) Math.log1p(found.distanceSquared(expected) / (EXPECTED_METRES * EXPECTED_METRES));
    }

    /** A joint that was seen in the frame before has moved from there. Any other was lost, and is only found again. */
    private static void jump(
            BodyState person,
            BodyState earlier,
            BodyJoint joint,
            Vector3fc place,
            Segment.Kind kind,
            BodyImage now,
            float seconds) {
        JointFilter filter = person.filter(joint);
        if (place.distance(filter.position) < EXPECTED_METRES * 0.75f) {
            return;
        }
        person.joint(joint).confidence = 0;
        Vector3f move = place.sub(earlier.position(joint), new Vector3f());
        if (earlier.joint(joint).confidence < 0.5f || move.length() > FASTEST_HAND * seconds) {
            filter.place(place);
            return;
        }
        filter.set(earlier.filter(joint));
        Sightline line = Sightline.at(place);
        // A leap in depth is told as motion only as far as the sensor can be relied on.
        move.fma((now.noise.reliability() - 1) * move.dot(line.away()), line.away());
        MotionModel.move(
                filter,
                new PatchFlow.Shift(move, line.right(), JUMP_ERROR, line.up(), JUMP_ERROR, true, 1),
                kind,
                now,
                seconds);
        filter.drift(place.sub(filter.position, new Vector3f()));
        filter.position.set(place);
    }
}
