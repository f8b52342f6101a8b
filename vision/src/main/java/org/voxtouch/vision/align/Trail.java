package org.voxtouch.vision.align;

import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.track.BlockMatcher;
import org.voxtouch.vision.track.History;
import org.voxtouch.vision.track.Plane;
import org.voxtouch.vision.track.Pyramid;

/**
 * A patch's last two steps in one camera, in pixels at half the size.
 *
 * @param before null if it could not be followed so far back
 */
record Trail(Vector2fc last, @Nullable Vector2fc before) {
    /** A step is found if it explains the patch's change this well. */
    private static final float MOST_DOUBT = 0.6f;

    /** A step that needs no wider search. */
    private static final float SURE = 0.35f;

    /** Follows the patch with this upper left corner in the latest picture. Null if it is lost at once. */
    static @Nullable Trail follow(History camera, int x, int y, Vector2fc guess, BlockMatcher matcher) {
        Vector2f last = step(camera, camera.latest(), camera.previous(), x, y, guess, matcher);
        if (last == null) {
            return null;
        }
        int earlierX = x - Math.round(last.x);
        int earlierY = y - Math.round(last.y);
        boolean reachesBack = camera.pictures() > 2 && camera.latest().half().holds(earlierX, earlierY);
        return new Trail(
                last,
                reachesBack
                        ? step(camera, camera.previous(), camera.oldest(), earlierX, earlierY, last, matcher)
                        : null);
    }

    private static @Nullable Vector2f step(
            History camera, Pyramid later, Pyramid earlier, int x, int y, Vector2fc guess, BlockMatcher matcher) {
        Plane background = camera.background().half();
        Vector2f step = matcher.begin(later.half(), earlier.half(), background, x, y)
                .expect(Math.round(guess.x()), Math.round(guess.y()))
                .settle(new Vector2f());
        if (matcher.doubt() > SURE) {
            // As far as a full reversal, and then some.
            matcher.search(Math.min(2 * Plane.PATCH, Math.round(guess.length()) + Plane.PATCH / 2))
                    .settle(step);
        }
        return matcher.doubt() < MOST_DOUBT ? step : null;
    }
}
