package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Pool;

/** The places that skin has left: patches of the frame before that the later frame does not show as they were. */
final class Origins {
    /** A patch has been left if its residual against the later frame is at least this. */
    private static final float LEFT_RESIDUAL = 0.25f;

    /** No more starts than this are tried for one window: those that change the skin's velocity least. */
    private static final int MOST_STARTS = 4;

    private final Reprojection reprojection = new Reprojection();
    private final NormalEquations unused = new NormalEquations();
    private final Region window = new Region();
    private final Indices examined = new Indices();
    private final Indices left = new Indices();
    private final Pool<Vector3f> centers = new Pool<>(Vector3f::new);
    private final Vector3f vector = new Vector3f();
    private long[] ranked = new long[0];

    void reset(Patches earlier) {
        examined.clear();
        left.clear();
        while (centers.size() < earlier.size()) {
            centers.add();
        }
        if (ranked.length < earlier.size()) {
            ranked = new long[2 * earlier.size()];
        }
    }

    /**
     * Offers a search the moves to a window from the places that skin has left.
     *
     * @param bodyMove that of the window's component, by which all of it has left its place
     */
    void offerTo(MoveSearch search, FramePair frames, Region later, Vector3fc bodyMove, float longestMove) {
        Patches earlier = frames.before.patches;
        int count = 0;
        for (int i = 0; i < earlier.size(); i++) {
            if (earlier.get(i).center.distanceSquared(later.center) <= longestMove * longestMove
                    && isLeft(frames, i, bodyMove)) {
                float miss = centers.get(i)
                        .fma(frames.seconds, frames.earlier.of(i).velocity, vector)
                        .distance(later.center);
                // Positive floats sort as their bits do, so a distance and an index pack into one sortable number.
                ranked[count++] = ((long) Float.floatToIntBits(miss) << Integer.SIZE) | i;
            }
        }
        Arrays.sort(ranked, 0, count);
        for (int i = 0; i < Math.min(count, MOST_STARTS); i++) {
            search.offer(later.center.sub(centers.get((int) ranked[i]), vector));
        }
    }

    private boolean isLeft(FramePair frames, int patch, Vector3fc bodyMove) {
        if (!examined.contains(patch)) {
            examined.add(patch);
            Features features = frames.earlierFeatures;
            bodyMove.negate(vector);
            unused.clear();
            float sum = 0;
            for (int k = features.first(patch); k < features.end(patch); k++) {
                sum += reprojection.add(features.get(k), frames.now, vector, unused);
            }
            if (sum >= LEFT_RESIDUAL * (features.end(patch) - features.first(patch))) {
                left.add(patch);
                centers.get(patch).set(window.around(frames.before.patches, patch, null).center);
            }
        }
        return left.contains(patch);
    }
}
