package org.voxtouch.vision.pipeline.rectify;

import static org.voxtouch.vision.pipeline.align.track.Plane.PATCH;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.align.track.Patch;
import org.voxtouch.vision.pipeline.align.track.Plane;
import org.voxtouch.vision.pipeline.align.track.Pyramid;

/** A still patch with a place of its own, kept at a half and a quarter of the view's size to be found in another picture. */
final class Corner {
    /** In squared levels of a {@link Plane}: twice what a webcam's noise gives. */
    private static final float LEAST_CORNERNESS = 0.5f;

    private static final float LEAST_CORRELATION = 0.8f;
    private static final int CANDIDATES = 4;

    /** The patch at a quarter of the size has the same middle, and so reaches this much farther at half the size. */
    private static final int SURROUND = PATCH / 2;

    /** Its upper left corner at half the size. */
    final int left;

    final int top;

    private final Patch fine;
    private final Patch coarse;

    private Corner(Pyramid view, int left, int top) {
        this.left = left;
        this.top = top;
        fine = new Patch().set(view.half(), left, top);
        coarse = new Patch().set(view.quarter(), (left - SURROUND) / 2, (top - SURROUND) / 2);
    }

    /** The best of a few random places in a camera's latest picture, if it is good enough. */
    static @Nullable Corner pick(History camera, SplittableRandom random) {
        Plane half = camera.latest().half();
        float best = LEAST_CORNERNESS;
        int bestX = -1;
        int bestY = -1;
        for (int i = 0; i < CANDIDATES; i++) {
            int x = SURROUND + 2 * random.nextInt(half.width / 2 - PATCH);
            int y = SURROUND + 2 * random.nextInt(half.height / 2 - PATCH);
            boolean moves = camera.changed((y + SURROUND) / Plane.CELL * half.columns + (x + SURROUND) / Plane.CELL);
            float cornerness = moves ? 0 : Patch.cornerness(half, x, y);
            if (cornerness > best) {
                best = cornerness;
                bestX = x;
                bestY = y;
            }
        }
        return bestX < 0 ? null : new Corner(camera.latest(), bestX, bestY);
    }

    /** Looks within so many pixels of the full view from its own place. The match is at half the size. */
    @Nullable
    Match find(Pyramid view, int leftwards, int rightwards, int upAndDown) {
        int x = (left - SURROUND) / 2;
        int y = (top - SURROUND) / 2;
        Match rough = coarse.search(
                view.quarter(), x - leftwards / 4, x + rightwards / 4, y - upAndDown / 4, y + upAndDown / 4);
        Match match = rough == null
                ? null
                : fine.peakNear(view.half(), 2 * (int) rough.x() + SURROUND, 2 * (int) rough.y() + SURROUND);
        return match != null && match.correlation() >= LEAST_CORRELATION ? match : null;
    }
}
