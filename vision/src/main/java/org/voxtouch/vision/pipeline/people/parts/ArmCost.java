package org.voxtouch.vision.pipeline.people.parts;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** How unlikely a place for one arm is in itself, in the units of {@link LoosePoints#cost}. */
final class ArmCost {
    /** A bone that is this much too long or short, in metres, costs one unit. */
    private static final float LENGTH_TOLERANCE = 0.1f;

    /** Bones are checked against the depth about every 6 cm. */
    private static final int UPPER_SAMPLES = 4;

    private static final int LOWER_SAMPLES = 7;

    /** A sample stands for 6 by 7 cm of skin, which the cameras would have seen. */
    private static final float IN_THE_AIR = 0.4f;

    /** An arm may be hidden, but more often is not. */
    private static final float HIDDEN = 0.05f;

    /** A bone lies up to this far behind its skin, in metres. */
    private static final float UNDER_THE_SKIN = 0.1f;

    final Vector3fc shoulder;
    final float scale;
    final List<ArmPrior> priors;
    private final DepthGrid grid;
    private final Vector3f sample = new Vector3f();

    ArmCost(DepthGrid grid, Vector3fc shoulder, float scale, List<ArmPrior> priors) {
        this.grid = grid;
        this.shoulder = shoulder;
        this.scale = scale;
        this.priors = priors;
    }

    float of(Arm arm) {
        float cost = bone(shoulder, arm.elbow, Arm.UPPER_LENGTH, UPPER_SAMPLES)
                + bone(arm.elbow, arm.fingertips, Arm.LOWER_LENGTH, LOWER_SAMPLES);
        for (int i = 0; i < priors.size(); i++) {
            cost += priors.get(i).cost(arm);
        }
        return cost;
    }

    private float bone(Vector3fc from, Vector3fc to, float length, int samples) {
        float stretch = (from.distance(to) - length * scale) / LENGTH_TOLERANCE;
        float cost = stretch * stretch;
        for (int i = 1; i <= samples; i++) {
            int cell = grid.cellAt(from.lerp(to, (i - 0.25f) / samples, sample));
            if (cell < 0) {
                continue;
            }
            float behind = -sample.z - grid.depth(cell);
            if (grid.depth(cell) == 0 || behind < -UNDER_THE_SKIN / 2) {
                cost += IN_THE_AIR;
            } else if (behind > UNDER_THE_SKIN) {
                cost += HIDDEN;
            }
        }
        return cost;
    }
}
