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
    /** What neighbours have in common. */
    enum Coupling {
        /** They are off by about as much, whatever their moves. */
        CORRECTIONS,

        /** They move alike and keep their distance. So a forearm, which shows no slide along itself, takes the hand's. */
        MOVES
    }

    private static final int ITERATIONS = 3;

    /** A neighbour's features count this much beside a patch's own. */
    private static final float NEIGHBOR_WEIGHT = 0.5f;

    /** The pull towards no correction, counted in features. */
    private static final float DAMPING = 0.35f;

    /** With coupled moves, in features: the pull to keep a neighbour's distance, to its move, and to no correction. */
    private static final float STRETCH_WEIGHT = 3;

    private static final float BEND_WEIGHT = 0.1f;
    private static final float COUPLED_DAMPING = 0.05f;

    /** Gauss-Seidel sweeps over coupled moves. Each passes evidence on by a patch or more, and an arm is ten long. */
    private static final int SWEEPS = 10;

    /** An outline that is not found nearby says that no small move across it is right. It counts as this many features. */
    private static final float MISSING_WEIGHT = 6;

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
    private final Vector3f pull = new Vector3f();
    private final Vector3f link = new Vector3f();

    /** Corrects the moves of some patches in place, and sets their residuals. Other patches have no say. */
    void refine(FramePair frames, Indices chosen, Moves moves, Coupling coupling) {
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
            if (coupling == Coupling.CORRECTIONS) {
                for (int i = 0; i < chosen.size(); i++) {
                    solve(patches, chosen.get(i), chosen);
                }
            } else {
                for (int i = 0; i < SWEEPS * chosen.size(); i++) {
                    solveCoupled(patches, chosen.get(i % chosen.size()), chosen, moves);
                }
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

    private void solveCoupled(Patches patches, int index, Indices chosen, Moves moves) {
        Patch patch = patches.get(index);
        Evidence own = evidence.get(index);
        sum.clear().add(own.equations, own.measuredAt, 1);
        float weight = COUPLED_DAMPING;
        pull.zero();
        for (int i = 0; i < patch.neighborCount; i++) {
            int neighbor = patch.neighbors[i];
            if (chosen.contains(neighbor)) {
                Evidence other = evidence.get(neighbor);
                moves.get(neighbor).sub(moves.get(index), move);
                sum.add(other.equations, move.add(other.measuredAt, link), NEIGHBOR_WEIGHT);
                pull.fma(BEND_WEIGHT, move.add(other.correction));
                weight += BEND_WEIGHT;
                // Two points keep their distance if they move equally far along the line that joins them half way.
                patches.get(neighbor).center.sub(patch.center, link);
                link.fma(-0.5f, move).fma(0.5f, own.correction);
                if (link.lengthSquared() > 0) {
                    sum.add(link.normalize(), move.dot(link), STRETCH_WEIGHT);
                }
            }
        }
        sum.solve(pull.div(weight), weight, own.correction);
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
