package org.voxtouch.vision.pipeline.align;

import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.align.track.BlockMatcher;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.align.track.Patch;
import org.voxtouch.vision.pipeline.align.track.Plane;

/**
 * A patch's last two steps in one camera, in pixels at half the size.
 *
 * @param before null if it could not be followed so far back
 */
record Trail(Step last, @Nullable Step before) {
    /** A motion from one picture to the next, and the likely error of each part. */
    record Step(float x, float y, float errorX, float errorY) {}

    /** Follows patches back through a camera's pictures. */
    static final class Tracker {
        private static final float LEAST_CORRELATION = 0.8f;

        private final BlockMatcher matcher = new BlockMatcher();
        private final Patch patch = new Patch();
        private final Vector2f motion = new Vector2f();

        /** Follows the patch with this upper left corner in the latest picture. Null if it is lost at once. */
        @Nullable
        Trail follow(History camera, int x, int y, Vector2fc guess) {
            Plane previous = camera.previous().half();
            Plane background = camera.background().half();
            Step last = step(camera.latest().half(), previous, background, x, y, guess);
            if (last == null) {
                return null;
            }
            int earlierX = x - Math.round(last.x);
            int earlierY = y - Math.round(last.y);
            if (camera.pictures() < 3 || !previous.holds(earlierX, earlierY)) {
                return new Trail(last, null);
            }
            Vector2fc same = new Vector2f(last.x, last.y);
            return new Trail(last, step(previous, camera.oldest().half(), background, earlierX, earlierY, same));
        }

        private @Nullable Step step(Plane later, Plane earlier, Plane background, int x, int y, Vector2fc guess) {
            matcher.begin(later, earlier, background, x, y)
                    .expect(Math.round(guess.x()), Math.round(guess.y()))
                    .settle(motion);
            if (matcher.isInDoubt()) {
                // As far as a full reversal, and then some.
                matcher.search(Math.min(2 * Plane.PATCH, Math.round(guess.length()) + Plane.PATCH / 2))
                        .settle(motion);
            }
            Match match = patch.setForeground(later, background, x, y)
                    .peakNear(earlier, x - Math.round(motion.x), y - Math.round(motion.y));
            return match == null || match.correlation() < LEAST_CORRELATION
                    ? null
                    : new Step(x - match.x(), y - match.y(), match.columnError(), match.rowError());
        }
    }
}
