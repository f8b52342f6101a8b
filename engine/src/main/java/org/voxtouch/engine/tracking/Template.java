package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Surface;

/**
 * A set of landmarks taken to move as one, and the search for the translation that brought them here from the frame
 * before: point-to-plane ICP, with pairs found by projection.
 */
final class Template {
    /** Each landmark's misfit runs from 0 to 1, which it reaches at this error. */
    private static final float TOLERANCE_METRES = 0.025f;

    /** The misfit of a landmark whose earlier place could not be seen: no evidence either way. */
    private static final float HIDDEN_MISFIT = 0.3f;

    private static final float OUTLINE_REACH_METRES = 0.04f;

    /** The pull towards the first guess, for each landmark. It decides the directions that landmarks say nothing of. */
    private static final float GUESS_WEIGHT = 0.01f;

    private static final int ITERATIONS = 3;
    private static final float SETTLED_METRES = 0.0005f;

    private final List<Landmark> landmarks = new ArrayList<>();
    private final Matrix3f normalMatrix = new Matrix3f();
    private final Vector3f pull = new Vector3f();
    private final Vector3f guess = new Vector3f();
    private final Vector3f trial = new Vector3f();
    private final Vector3f earlier = new Vector3f();
    private final Vector3f pixel = new Vector3f();

    void clear() {
        landmarks.clear();
    }

    void add(Landmark landmark) {
        landmarks.add(landmark);
    }

    /** How badly a move explains the landmarks, from 0 to 1. */
    float misfit(Surface before, Vector3fc move) {
        float sum = 0;
        for (int i = 0; i < landmarks.size(); i++) {
            sum += misfit(error(landmarks.get(i), before, move));
        }
        return landmarks.isEmpty() ? HIDDEN_MISFIT : sum / landmarks.size();
    }

    /** Improves a move in place, and returns its misfit. */
    float refine(Surface before, Vector3f move) {
        guess.set(move);
        if (landmarks.isEmpty()) {
            return HIDDEN_MISFIT;
        }
        float least = accumulate(before, move);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Vector3f correction = normalMatrix.invert().transform(pull);
            if (correction.length() < SETTLED_METRES) {
                break;
            }
            float misfit = accumulate(before, move.add(correction, trial));
            if (misfit >= least) {
                break;
            }
            least = misfit;
            move.set(trial);
        }
        return least;
    }

    /** Fills the normal equations of the next correction, and returns the misfit before it. */
    private float accumulate(Surface before, Vector3fc move) {
        float damping = GUESS_WEIGHT * landmarks.size();
        normalMatrix.scaling(damping);
        guess.sub(move, pull).mul(damping);
        float sum = 0;
        for (int i = 0; i < landmarks.size(); i++) {
            Landmark landmark = landmarks.get(i);
            float error = error(landmark, before, move);
            sum += misfit(error);
            if (error < Outline.MISSING) {
                float weight = 1 / (1 + error * error / (TOLERANCE_METRES * TOLERANCE_METRES));
                addOuterProduct(landmark.normal, weight);
                pull.fma(-weight * error, landmark.normal);
            }
        }
        return sum / landmarks.size();
    }

    private void addOuterProduct(Vector3f normal, float weight) {
        Matrix3f m = normalMatrix;
        m.m00 += weight * normal.x * normal.x;
        m.m11 += weight * normal.y * normal.y;
        m.m22 += weight * normal.z * normal.z;
        m.m10 = m.m01 += weight * normal.x * normal.y;
        m.m20 = m.m02 += weight * normal.x * normal.z;
        m.m21 = m.m12 += weight * normal.y * normal.z;
    }

    private static float misfit(float error) {
        return error == Outline.HIDDEN
                ? HIDDEN_MISFIT
                : Math.min(1, error * error / (TOLERANCE_METRES * TOLERANCE_METRES));
    }

    /** Metres along its normal from a landmark, moved back, to the earlier surface; or missing, or hidden. */
    private float error(Landmark landmark, Surface before, Vector3fc move) {
        before.camera.toPixel(landmark.position.sub(move, earlier), pixel);
        float depth = pixel.z;
        if (!(depth > 0) || !before.grid.contains(pixel.x, pixel.y)) {
            return Outline.HIDDEN;
        }
        if (landmark.onOutline) {
            float pixelSize = before.camera.pixelSize(depth);
            int reach = Math.min(24, 2 + (int) (OUTLINE_REACH_METRES / pixelSize));
            float offset = Outline.find(before.grid, pixel.x, pixel.y, landmark.outU, landmark.outV, depth, reach);
            return offset < Outline.MISSING ? offset * pixelSize : offset;
        }
        float seen = before.grid.depth(before.grid.blockAt(pixel.x, pixel.y));
        if (Math.abs(seen - depth) <= Outline.DEPTH_METRES) {
            return (seen - depth) / depth * earlier.sub(before.camera.eye()).dot(landmark.normal);
        }
        return seen > 0 && seen < depth ? Outline.HIDDEN : Outline.MISSING;
    }
}
