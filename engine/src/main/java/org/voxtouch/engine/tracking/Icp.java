package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Surface;

/** Finds the translation that takes a region back onto the frame before, by point-to-plane ICP from a given start. */
final class Icp {
    /** A large region is sampled in about this many patches. */
    private static final int MOST_PATCHES = 25;

    private static final int ITERATIONS = 4;
    private static final float SETTLED_METRES = 0.0005f;

    /** The pull towards the start, for each feature. It decides only what no feature tells. */
    private static final float START_WEIGHT = 0.01f;

    private final Reprojection reprojection = new Reprojection();
    private final NormalEquations equations = new NormalEquations();
    private final List<Feature> template = new ArrayList<>();
    private final Vector3f start = new Vector3f();
    private final Vector3f trial = new Vector3f();
    private Surface before = new Surface();

    void aim(FramePair frames, Region region) {
        before = frames.before;
        template.clear();
        int every = 1 + region.patches.size() / MOST_PATCHES;
        for (int i = 0; i < region.patches.size(); i += every) {
            int patch = region.patches.get(i);
            for (int k = frames.features.first(patch); k < frames.features.end(patch); k++) {
                template.add(frames.features.get(k));
            }
        }
    }

    /** Improves a move in place, and returns its residual. */
    float refine(Vector3f move) {
        start.set(move);
        float least = residual(move);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            equations.solve(start.sub(move, trial), START_WEIGHT * template.size(), trial);
            if (trial.length() < SETTLED_METRES) {
                break;
            }
            float residual = residual(trial.add(move));
            if (residual >= least) {
                break;
            }
            least = residual;
            move.set(trial);
        }
        return least;
    }

    /** The mean residual of the region's features, from 0 to 1. */
    float residual(Vector3fc move) {
        equations.clear();
        float sum = 0;
        for (int i = 0; i < template.size(); i++) {
            sum += reprojection.add(template.get(i), before, move, equations);
        }
        return sum / template.size();
    }
}
