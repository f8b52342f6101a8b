package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the translation of each connected component as a whole, by point-to-plane ICP. That is right for a body that
 * walks, a hand that is cut off from its arm, and the featureless middle of whatever slides.
 */
final class ComponentFit {
    private static final int MOST_FEATURES = 100;
    private static final int ITERATIONS = 4;
    private static final float SETTLED_METRES = 0.0005f;

    /** The pull towards the first guess, for each feature. */
    private static final float GUESS_WEIGHT = 0.01f;

    /** Below the first misfit nothing better is looked for; above the second a move explains nothing. */
    private static final float GOOD_MISFIT = 0.05f;

    private static final float WORST_MISFIT = 0.55f;

    /** Misfit added for each metre of a move: of two that explain as much, the shorter is the likelier. */
    static final float MISFIT_PER_METRE = 0.4f;

    /** Half a palm. Smaller things flicker in and out of real depth, and all look alike. */
    static final float SMALLEST_JUMPER_SQUARE_METRES = 0.003f;

    private static final int MOST_ORIGINS = 8;
    private static final int FEW_COMPONENTS = 6;

    private final Reprojection reprojection = new Reprojection();
    private final NormalEquations equations = new NormalEquations();
    private final List<Feature> template = new ArrayList<>();
    private final Vector3f best = new Vector3f();
    private final Vector3f guess = new Vector3f();
    private final Vector3f expected = new Vector3f();
    private final Vector3f start = new Vector3f();
    private final Vector3f trial = new Vector3f();

    /** Fills {@code dest} with a move for each component of the later frame. */
    Moves fit(FramePair frames, MotionField earlier, Moves dest) {
        Patches patches = frames.now.patches;
        dest.reset(patches.componentCount());
        for (int i = 0; i < patches.componentCount(); i++) {
            if (!patches.component(i).isNoise()) {
                float misfit = fit(frames, earlier, i);
                dest.set(i, misfit > WORST_MISFIT ? best.zero() : best, misfit);
            }
        }
        return dest;
    }

    private float fit(FramePair frames, MotionField earlier, int index) {
        Component component = frames.now.patches.component(index);
        chooseTemplate(frames, component);
        float misfit = refine(frames.before, best.zero());
        if (best.length() > frames.longestMove(component.area)) {
            misfit = 1;
        }
        Patches origins = frames.before.patches;
        int tried = component.area < SMALLEST_JUMPER_SQUARE_METRES ? MOST_ORIGINS : 0;
        for (int i = 0; i < origins.componentCount() && misfit > GOOD_MISFIT && tried < MOST_ORIGINS; i++) {
            Component origin = origins.component(i);
            boolean alike = component.area < 2 * origin.area && origin.area < 2 * component.area;
            if (alike
                    && component.center.distance(origin.center) <= 1.2f * frames.longestMove(component.area)
                    && (earlier.hasLasted(origins, origin) || isAlone(frames))
                    && isFreeFor(frames, origin, index)) {
                tried++;
                earlier.meanVelocity(origins, origin, expected).mul(frames.seconds);
                misfit = offer(frames, component, component.center.sub(origin.center, guess), misfit);
                misfit = offer(frames, component, guess.set(expected), misfit);
            }
        }
        return misfit;
    }

    /** With so few things in view, two that fit are no coincidence. */
    private static boolean isAlone(FramePair frames) {
        return frames.now.patches.componentCount() <= FEW_COMPONENTS;
    }

    private void chooseTemplate(FramePair frames, Component component) {
        template.clear();
        int every = 1 + 4 * (component.end - component.first) / MOST_FEATURES;
        for (int place = component.first, seen = 0; place < component.end; place++) {
            int patch = frames.now.patches.inComponentOrder(place);
            for (int k = frames.features.first(patch); k < frames.features.end(patch); k++) {
                if (seen++ % every == 0) {
                    template.add(frames.features.get(k));
                }
            }
        }
    }

    /** Whether an earlier component can be where this one came from: it cannot if another still stands there. */
    private boolean isFreeFor(FramePair frames, Component origin, int claimant) {
        float taken = 0;
        for (int place = origin.first; place < origin.end; place++) {
            Patch patch = frames.before.patches.get(frames.before.patches.inComponentOrder(place));
            Vector3f position = frames.before.surfels.get(patch.middleSurfel()).position(trial);
            Surfel there = frames.now.at(position, Outline.DEPTH_METRES);
            taken += there != null && frames.now.patches.get(there.patch).component != claimant ? patch.area : 0;
        }
        return taken < origin.area / 3;
    }

    /** Makes a guess the best move if it fits better, and returns the best misfit. */
    private float offer(FramePair frames, Component component, Vector3f move, float misfit) {
        if (misfit <= WORST_MISFIT && move.distance(best) < Reprojection.TOLERANCE_METRES / 2) {
            return misfit;
        }
        float refined = refine(frames.before, move);
        if (move.length() <= frames.longestMove(component.area)
                && refined <= FramePair.worstMisfit(move.distance(expected))
                && refined + MISFIT_PER_METRE * (move.length() - best.length()) < misfit) {
            best.set(move);
            return refined;
        }
        return misfit;
    }

    /** Improves a move in place, and returns its misfit. */
    private float refine(Surface before, Vector3f move) {
        if (template.isEmpty()) {
            return 1;
        }
        start.set(move);
        float least = measure(before, move);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            equations.solve(start.sub(move, trial), GUESS_WEIGHT * template.size(), trial);
            if (trial.length() < SETTLED_METRES) {
                break;
            }
            float misfit = measure(before, trial.add(move));
            if (misfit >= least) {
                break;
            }
            least = misfit;
            move.set(trial);
        }
        return least;
    }

    private float measure(Surface before, Vector3fc move) {
        equations.clear();
        float sum = 0;
        for (int i = 0; i < template.size(); i++) {
            sum += reprojection.add(template.get(i), before, move, equations);
        }
        return sum / template.size();
    }
}
