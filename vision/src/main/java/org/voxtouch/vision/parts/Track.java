package org.voxtouch.vision.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.voxtouch.vision.person.Sighting;

/** One person from one sighting to the next. */
final class Track {
    /** The most that it costs to contradict the model, and the last frame: see {@link ArmPrior}. */
    private static final float SIGHTED_WEIGHT = 1;

    private static final float LAST_WEIGHT = 0.4f;

    /** The share of a new measure of the person's size that is taken. */
    private static final float SCALE_GAIN = 0.2f;

    final Skeleton skeleton;
    final Outsiders outsiders;
    final double sightedAt;
    private final Sighting sighting;
    private final List<Arm> sightedArms;

    /** Whether the skeleton's arms were fitted to the last frame. */
    private boolean fitted;

    /** @param skeleton as it was sighted, but carried on to the present */
    Track(Skeleton skeleton, Sighting sighting, Outsiders outsiders, double sightedAt) {
        this.skeleton = skeleton;
        this.sighting = sighting;
        this.outsiders = outsiders;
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

    void fitArms(ArmFitter fitter, LoosePoints points, DepthGrid grid, float frameSeconds) {
        ArmFitter.Fit fit = fitter.fit(points, armCost(0, grid, frameSeconds), armCost(1, grid, frameSeconds));
        skeleton.left.arm.set(fit.left());
        skeleton.right.arm.set(fit.right());
        fitted = true;
    }

    private ArmCost armCost(int side, DepthGrid grid, float frameSeconds) {
        Skeleton.Half half = skeleton.halves.get(side);
        float visibility = Objects.requireNonNull(sighting.landmarks().get(half.side.knuckles()))
                .visibility();
        List<ArmPrior> priors = new ArrayList<>();
        priors.add(new ArmPrior(sightedArms.get(side), SIGHTED_WEIGHT * visibility, (float) (grid.time() - sightedAt)));
        if (fitted) {
            priors.add(new ArmPrior(half.arm, LAST_WEIGHT, frameSeconds));
        }
        return new ArmCost(grid, half.shoulder, skeleton.scale, priors);
    }
}
