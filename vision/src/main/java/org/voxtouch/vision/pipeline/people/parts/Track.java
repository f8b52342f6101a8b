package org.voxtouch.vision.pipeline.people.parts;

import java.util.List;
import java.util.Objects;
import org.joml.Vector3f;
import org.voxtouch.vision.person.Sighting;

/** One person from one sighting to the next. */
final class Track {
    /** The weights of an {@link ArmPrior}. The model's word is as good as a forearm's worth of depth. */
    private static final float SIGHTED_WEIGHT = 4;

    /** Once the hand has left the place where it was sighted, that is only a hint. */
    private static final float GONE_WEIGHT = 1;

    /** The last frame's fit only breaks ties, or one mistake would last. */
    private static final float LAST_WEIGHT = 0.4f;

    /** The share of a new measure of the person's size that is taken. */
    private static final float SCALE_GAIN = 0.2f;

    final Skeleton skeleton;
    final SightedFrame sighted;
    final double sightedAt;
    private final Sighting sighting;
    private final List<Arm> sightedArms;

    /** Whether the skeleton's arms were fitted to the last frame. */
    private boolean fitted;

    /** @param skeleton as it was sighted, but carried on to the present */
    Track(Skeleton skeleton, Sighting sighting, SightedFrame sighted, double sightedAt) {
        this.skeleton = skeleton;
        this.sighting = sighting;
        this.sighted = sighted;
        this.sightedAt = sightedAt;
        sightedArms = List.of(new Arm().set(skeleton.left.arm), new Arm().set(skeleton.right.arm));
    }

    /** Takes over what is known of the same person from before this sighting. */
    void succeed(Track earlier) {
        skeleton.scale = earlier.skeleton.scale + SCALE_GAIN * (skeleton.scale - earlier.skeleton.scale);
        skeleton.left.arm.set(earlier.skeleton.left.arm);
        skeleton.right.arm.set(earlier.skeleton.right.arm);
        fitted = earlier.fitted;
    }

    /** Moves them as the avatar has moved between two frames. */
    void carry(DepthGrid from, DepthGrid to) {
        Vector3f shift = skeleton.carry(from, to);
        sightedArms.forEach(arm -> arm.move(shift));
    }

    void fitArms(ArmFitter fitter, LoosePoints points, DepthGrid grid, float frameSeconds) {
        ArmFitter.Fit fit = fitter.fit(points, armCost(0, grid, frameSeconds), armCost(1, grid, frameSeconds));
        skeleton.left.arm.set(fit.left());
        skeleton.right.arm.set(fit.right());
        skeleton.halves.forEach(half -> half.arm.snapFingertips(grid));
        fitted = true;
    }

    private ArmCost armCost(int side, DepthGrid grid, float frameSeconds) {
        Skeleton.Half half = skeleton.halves.get(side);
        ArmPrior byModel = sightedPrior(sightedArms.get(side), half.side, grid);
        List<ArmPrior> priors =
                fitted ? List.of(byModel, new ArmPrior(half.arm, LAST_WEIGHT, frameSeconds)) : List.of(byModel);
        return new ArmCost(grid, half.shoulder, skeleton.scale, priors);
    }

    /** A hand that the model only guessed still counts half: it did not see it anywhere else. */
    private ArmPrior sightedPrior(Arm arm, Side side, DepthGrid grid) {
        float visibility = Objects.requireNonNull(sighting.landmarks().get(side.knuckles()))
                .visibility();
        Vector3f knuckles = arm.beforeFingertips(Arm.HAND_LENGTH / 2, new Vector3f());
        boolean gone = grid.cellAt(knuckles) >= 0 && !grid.has(knuckles);
        float weight = gone ? GONE_WEIGHT : SIGHTED_WEIGHT * (1 + visibility) / 2;
        return new ArmPrior(arm, weight, (float) (grid.time() - sightedAt));
    }
}
