package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;

/**
 * Corrects the moves of patches by a few centimetres. A patch has too few features to fix all three axes, so each is
 * solved together with its neighbours', as in Lucas and Kanade's optical flow.
 */
final class LocalFlow {
    private static final int ITERATIONS = 3;

    /** A neighbour's features count this much beside a patch's own. */
    private static final float NEIGHBOR_WEIGHT = 0.5f;

    /** The pull towards no correction, counted in features. */
    private static final float DAMPING = 0.35f;

    /** An outline that is not found nearby says that no small move across it is right. It counts as this many features. */
    private static final float MISSING_WEIGHT = 2;

    /** A correction this small is not worth measuring again. */
    private static final float SETTLED_METRES = 0.003f;

    /** What the features of one patch said last, of the correction to the move that it started with. */
    private static final class Evidence {
        final NormalEquations equations = new NormalEquations();
        final Vector3f correction = new Vector3f();
        final Vector3f measuredAt = new Vector3f();
        float residualSum;
        int features;
    }

    private final Reprojection reprojection = new Reprojection();
    private final Pool<Evidence> evidence = new Pool<>(Evidence::new);
    private final NormalEquations sum = new NormalEquations();
    private final Vector3f none = new Vector3f();
    private final Vector3f move = new Vector3f();

    /** Corrects the moves of some patches in place, and sets their residuals. Other patches have no say. */
    void refine(FramePair frames, Indices chosen, Moves moves) {
        Patches patches = frames.now.patches;
        while (evidence.size() < patches.size()) {
            evidence.add();
        }
        for (int i = 0; i < chosen.size(); i++) {
            evidence.get(chosen.get(i)).correction.zero();
            measure(frames, chosen.get(i), moves);
        }
        boolean settled = false;
        for (int iteration = 0; iteration < ITERATIONS && !settled; iteration++) {
            for (int i = 0; i < chosen.size(); i++) {
                solve(patches, chosen.get(i), chosen);
            }
            settled = true;
            for (int i = 0; i < chosen.size(); i++) {
                Evidence own = evidence.get(chosen.get(i));
                if (own.correction.distanceSquared(own.measuredAt) > SETTLED_METRES * SETTLED_METRES) {
                    measure(frames, chosen.get(i), moves);
                    settled = false;
                }
            }
        }
        for (int i = 0; i < chosen.size(); i++) {
            int patch = chosen.get(i);
            moves.set(patch, moves.get(patch).add(evidence.get(patch).correction), residual(patches, patch, chosen));
        }
    }

    private void measure(FramePair frames, int patch, Moves moves) {
        Evidence own = evidence.get(patch);
        own.measuredAt.set(own.correction);
        moves.get(patch).add(own.correction, move);
        own.equations.clear();
        own.residualSum = 0;
        own.features = frames.features.end(patch) - frames.features.first(patch);
        for (int k = frames.features.first(patch); k < frames.features.end(patch); k++) {
            Feature feature = frames.features.get(k);
            own.residualSum += reprojection.add(feature, frames.before, move, own.equations);
            if (reprojection.isOutlineMissing()) {
                own.equations.add(feature.normal, -own.correction.dot(feature.normal), MISSING_WEIGHT);
            }
        }
    }

    private void solve(Patches patches, int index, Indices chosen) {
        Patch patch = patches.get(index);
        Evidence own = evidence.get(index);
        sum.clear().add(own.equations, own.measuredAt, 1);
        for (int i = 0; i < patch.neighborCount; i++) {
            if (chosen.contains(patch.neighbors[i])) {
                Evidence other = evidence.get(patch.neighbors[i]);
                sum.add(other.equations, other.measuredAt, NEIGHBOR_WEIGHT);
            }
        }
        sum.solve(none, DAMPING, own.correction);
    }

    private float residual(Patches patches, int index, Indices chosen) {
        Patch patch = patches.get(index);
        float total = evidence.get(index).residualSum;
        float features = evidence.get(index).features;
        for (int i = 0; i < patch.neighborCount; i++) {
            if (chosen.contains(patch.neighbors[i])) {
                total += NEIGHBOR_WEIGHT * evidence.get(patch.neighbors[i]).residualSum;
                features += NEIGHBOR_WEIGHT * evidence.get(patch.neighbors[i]).features;
            }
        }
        return total / features;
    }
}
