package org.voxtouch.engine.tracking;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;

/**
 * Follows limbs by their ends. That finds what no local search can: an arm that has jumped farther than it is wide, or slid
 * along its own length. An end that has no origin, like a newcomer's or one that comes out of hiding, has not moved.
 */
final class LimbFit {
    /** An end does not show this many times as much in one frame as in the next. */
    private static final float AREA_RATIO = 3;

    /** An end's place is known to about this much, so a shorter move is better measured by its outline. */
    private static final float LEAST_MOVE_METRES = 0.02f;

    /** From the tip: the hand, the forearm that turns with it, and the upper arm whose move fades to the shoulder's. */
    private static final float HAND_METRES = 0.16f;

    private static final float ELBOW_METRES = 0.38f;
    private static final float SHOULDER_METRES = 0.68f;

    /** Where a limb gets wider than this, the trunk has begun. */
    private static final float WIDEST_METRES = 0.17f;

    /** More skin than this within an arm's length is a trunk. */
    private static final float ARM_SQUARE_METRES = 0.14f;

    /** A slide changes few features, so the end's word is taken unless it fits worse by this much. */
    private static final float BENEFIT = 0.1f;

    /** A move is proven if it fits better by this much. */
    private static final float PROOF = 0.15f;

    private static final float NAMED_LEEWAY = 0.45f;
    private static final float AIMED_LEEWAY = 0.15f;

    private static final int CREDIBLE_AGE = 3;
    private static final float CREDIBLE_DEVIATIONS = 2.5f;

    /** The weight of the hand's features, against its middle, in its move. */
    private static final float FEATURES_SHARE = 0.4f;

    /** An end that has come this far in the direction of its move is in a stroke. */
    private static final float STROKE_METRES = 0.04f;

    private final Neighborhood arm = new Neighborhood();
    private final Indices takenEarlier = new Indices();
    private final Indices takenLater = new Indices();
    private final EndVisibility visibility = new EndVisibility();
    private final Straightener straightener = new Straightener();
    private final LocalFlow flow = new LocalFlow();
    private final Moves trial = new Moves();
    private final Moves proposed = new Moves();
    private final Vector3f fitted = new Vector3f();
    private final Quaternionf turn = new Quaternionf();
    private final Vector3f vector = new Vector3f();

    /** Replaces the moves of the patches on limbs, and sets those of the later frame's extremities. */
    void improve(FramePair frames, Pool<Extremity> earlier, Pool<Extremity> later, Moves components, Moves moves) {
        takenEarlier.clear();
        takenLater.clear();
        trial.reset(frames.now.patches.size());
        proposed.reset(frames.now.patches.size());
        while (true) {
            int bestEarlier = -1;
            int bestLater = -1;
            float least = Float.POSITIVE_INFINITY;
            for (int i = 0; i < later.size(); i++) {
                for (int k = 0; k < earlier.size() && !takenLater.contains(i); k++) {
                    float difference =
                            takenEarlier.contains(k) ? least : difference(frames, earlier.get(k), later.get(i));
                    if (difference < least) {
                        least = difference;
                        bestEarlier = k;
                        bestLater = i;
                    }
                }
            }
            if (bestLater < 0) {
                return;
            }
            takenEarlier.add(bestEarlier);
            takenLater.add(bestLater);
            follow(frames, earlier.get(bestEarlier), later.get(bestLater), components, moves);
        }
    }

    /** In metres; infinite if the two cannot be one. */
    private float difference(FramePair frames, Extremity earlier, Extremity later) {
        boolean bothAimed = earlier.isAimed() && later.isAimed();
        float bend = bothAimed ? 1 - earlier.axis.dot(later.axis) : 0.2f;
        boolean named = isNamed(earlier, later);
        boolean alike = bend <= 1 && earlier.area <= AREA_RATIO * later.area && later.area <= AREA_RATIO * earlier.area;
        if (!(named || alike) || earlier.center.distance(later.center) > frames.longestMove(0)) {
            return Float.POSITIVE_INFINITY;
        }
        return earlier.center.fma(0.7f, earlier.move, vector).distance(later.center)
                + (named ? 0 : 0.05f + 0.1f * bend);
    }

    private void follow(FramePair frames, Extremity earlier, Extremity later, Moves components, Moves moves) {
        later.stroke.set(later.center.sub(earlier.center, later.move));
        float change = later.move.distance(earlier.move);
        later.age = change <= FramePair.SHARPEST_CHANGE_METRES ? earlier.age + 1 : 0;
        later.jitter = MoveNoise.jitter(earlier.jitter, later.move.dot(earlier.move));
        if (later.move.length() < LEAST_MOVE_METRES || visibility.mayHaveStayed(frames, earlier, later)) {
            return;
        }
        Patches patches = frames.now.patches;
        arm.around(patches, later.patch, SHOULDER_METRES, ARM_SQUARE_METRES);
        Vector3fc trunkMove = components.get(patches.get(later.patch).component);
        if (change > FramePair.SHARPEST_CHANGE_METRES && visibility.isCutElsewhere(frames, earlier, later)) {
            for (int i = 0; i < arm.patches.size(); i++) {
                if (arm.distance(arm.patches.get(i)) <= ELBOW_METRES) {
                    moves.get(arm.patches.get(i)).set(trunkMove);
                }
            }
            return;
        }
        propose(patches, earlier, later, trunkMove);
        flow.refine(frames, arm.patches, trial);
        float misfit = handMisfit(patches, trial);
        float gain = handMisfit(patches, moves) - misfit;
        float worst = FramePair.worstMisfit(change) + leeway(earlier, later);
        boolean proven = misfit <= worst && gain >= PROOF && hasLeft(frames, earlier);
        if (proven
                || (isCredible(earlier, later) && !visibility.isCovered(frames.now, later) && gain >= -2 * BENEFIT)) {
            // An end without a label may be a ragged edge, so its features have the last word until it is in a stroke.
            if (isNamed(earlier, later) || earlier.stroke.dot(later.move) > STROKE_METRES * later.move.length()) {
                steady(frames, earlier, later);
            }
            adopt(patches, moves);
        }
    }

    /** Loose blobs all look alike, whereas a label or a forearm says that it is the same limb, which may then fit worse. */
    private static float leeway(Extremity earlier, Extremity later) {
        if (isNamed(earlier, later)) {
            return NAMED_LEEWAY;
        }
        return earlier.isAimed() && later.isAimed() ? AIMED_LEEWAY : 0;
    }

    private static boolean isNamed(Extremity earlier, Extremity later) {
        return later.part != BodyPart.UNKNOWN && later.part == earlier.part;
    }

    /** Noise makes an end jump to and fro. One that has been followed for a while and goes on its way needs no proof. */
    private static boolean isCredible(Extremity earlier, Extremity later) {
        boolean named = isNamed(earlier, later);
        return later.age >= (named ? 1 : CREDIBLE_AGE)
                && (named || later.move.dot(earlier.move) > 0)
                && later.move.lengthSquared() >= CREDIBLE_DEVIATIONS * CREDIBLE_DEVIATIONS * later.jitter;
    }

    /** Gives the hand's patches one move, from the end's middle and the hand's features, which err in different ways. */
    private void steady(FramePair frames, Extremity earlier, Extremity later) {
        Patches patches = frames.now.patches;
        float area = 0;
        fitted.zero();
        for (int i = 0; i < arm.patches.size(); i++) {
            int index = arm.patches.get(i);
            if (arm.distance(index) <= HAND_METRES) {
                // What the features have added to the proposal.
                fitted.fma(patches.get(index).area, trial.get(index).sub(proposed.get(index), vector));
                area += patches.get(index).area;
            }
        }
        later.move.fma(FEATURES_SHARE / area, fitted);
        straightener.straighten(
                earlier,
                later,
                later.center.sub(frames.now.camera.eye(), fitted).normalize());
        for (int i = 0; i < arm.patches.size(); i++) {
            int index = arm.patches.get(i);
            float beyond = (arm.distance(index) - HAND_METRES) / (ELBOW_METRES - HAND_METRES);
            trial.get(index).lerp(later.move, Math.max(0, Math.min(1, 1 - beyond)));
        }
    }

    /** Has the hand and the forearm shift and turn as one. */
    private void propose(Patches patches, Extremity earlier, Extremity later, Vector3fc trunkMove) {
        boolean bothAimed = earlier.isAimed() && later.isAimed();
        turn.identity();
        if (bothAimed) {
            turn.rotationTo(later.axis, earlier.axis);
        }
        for (int i = 0; i < arm.patches.size(); i++) {
            int index = arm.patches.get(i);
            Vector3f center = patches.get(index).center;
            turn.transformUnit(center.sub(later.center, vector))
                    .add(earlier.center)
                    .negate()
                    .add(center);
            float upper = (arm.distance(index) - ELBOW_METRES) / (SHOULDER_METRES - ELBOW_METRES);
            trial.set(index, vector.lerp(trunkMove, Math.max(0, upper)), 1);
            proposed.set(index, vector, 1);
        }
    }

    /** Whether the earlier end's place is free now, or holds only the same limb. */
    private boolean hasLeft(FramePair frames, Extremity earlier) {
        Surfel there = frames.now.at(earlier.center, Outline.DEPTH_METRES / 2);
        return there == null || arm.patches.contains(there.patch);
    }

    private float handMisfit(Patches patches, Moves moves) {
        float sum = 0;
        float area = 0;
        for (int i = 0; i < arm.patches.size(); i++) {
            int index = arm.patches.get(i);
            float weight = arm.distance(index) <= HAND_METRES ? patches.get(index).area : 0;
            sum += weight * moves.misfit(index);
            area += weight;
        }
        return sum / area;
    }

    /** The farther from the end, the more a patch's own features decide. */
    private void adopt(Patches patches, Moves moves) {
        float area = 0;
        for (int i = 0; i < arm.patches.size(); i++) {
            int index = arm.patches.get(i);
            float distance = arm.distance(index);
            area += patches.get(index).area;
            if (area > WIDEST_METRES * (Math.max(distance, HAND_METRES) + HAND_METRES / 2)) {
                return;
            }
            float benefit = distance <= HAND_METRES ? 1 : distance <= ELBOW_METRES ? BENEFIT : -BENEFIT;
            if (trial.misfit(index) <= moves.misfit(index) + benefit) {
                moves.set(
                        index,
                        trial.get(index),
                        distance <= HAND_METRES ? Math.min(trial.misfit(index), 0.5f) : trial.misfit(index));
                if (distance <= ELBOW_METRES && trial.get(index).length() > MoveNoise.SMALL_METRES) {
                    moves.vouchFor(index);
                }
            }
        }
    }
}
