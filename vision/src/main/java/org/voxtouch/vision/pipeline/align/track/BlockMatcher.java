package org.voxtouch.vision.pipeline.align.track;

import static org.voxtouch.vision.pipeline.align.track.Plane.PATCH;

import org.joml.Vector2f;
import org.voxtouch.vision.pipeline.stereo.kernel.Lanes;

/**
 * Finds how far a patch has moved since an earlier picture of the same camera. A patch on a thin arm is mostly room, whose
 * texture would hold it back. So a pixel that is explained by standing still, or by the background, can cost only a little
 * more than that explanation does. One thread may use a matcher.
 */
public final class BlockMatcher {
    /** Levels. Above the noise, so that faint texture and the outline's outer side still count. */
    private static final long ALLOWANCE = 4 * Lanes.ONES;

    private static final long HIGHEST_COST = 40 * Lanes.ONES;
    private static final int OUTSIDE = 1 << 20;
    private static final int MOST_STEPS = 8;

    /** A motion this many pixels from the expected one must match better by a quarter, and by the noise of a sum. */
    private static final int FAR = 8;

    private static final int NOISE = 24;

    /** A wide search tries every second motion this near to none, and every fourth beyond, where blur widens the valleys. */
    private static final int DENSE_REACH = 7;

    /** The share of a change that even the right motion leaves, as the background behind it differs. */
    private static final float SURE = 0.33f;

    private final long[] rows = new long[PATCH];
    private final long[] caps = new long[PATCH];
    private Plane earlier = new Plane(0, 0);
    private int left;
    private int top;
    private int expectedX;
    private int expectedY;
    private int bestX;
    private int bestY;
    private int bestCost;
    private int bestScore;
    private int stillCost;

    /** Starts on the patch with this bright left corner, with no motion as the best so far. */
    public BlockMatcher begin(Plane later, Plane before, Plane background, int x, int y) {
        earlier = before;
        left = x;
        top = y;
        for (int row = 0; row < PATCH; row++) {
            int at = (y + (row & ~1)) * later.stride + x + (row & 1) * later.warmBelow;
            long word = Lanes.load(later.bytes, at);
            long explained = Lanes.min(
                    Lanes.distance(word, Lanes.load(before.bytes, at)),
                    Lanes.distance(word, Lanes.load(background.bytes, at)));
            rows[row] = word;
            caps[row] = Lanes.min(explained, HIGHEST_COST) + ALLOWANCE;
        }
        stillCost = cost(0, 0);
        return expect(0, 0);
    }

    /** Prefers this motion where the picture leaves it open, and tries it. Call before any other is tried. */
    public BlockMatcher expect(int x, int y) {
        expectedX = x;
        expectedY = y;
        bestX = 0;
        bestY = 0;
        bestCost = stillCost;
        bestScore = score(0, 0, stillCost);
        return attempt(x, y);
    }

    /** Tries a motion, unless it is so near the best that going downhill will find it. */
    public BlockMatcher attempt(int x, int y) {
        if (Math.abs(x - bestX) + Math.abs(y - bestY) > 1) {
            step(x, y);
        }
        return this;
    }

    /** Tries motions of up to so many pixels each way. */
    public BlockMatcher search(int reach) {
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach + ((y + reach) & 1); x <= reach; x += 2) {
                if ((y & 1) == 0 || Math.max(Math.abs(x), Math.abs(y)) <= DENSE_REACH) {
                    step(x, y);
                }
            }
        }
        return this;
    }

    /** Goes downhill from the best motion so far, and writes the bottom, to a fraction of a pixel. */
    public Vector2f settle(Vector2f dest) {
        for (int step = 0; step < MOST_STEPS; step++) {
            int x = bestX;
            int y = bestY;
            int less = step(x - 1, y);
            int more = step(x + 1, y);
            int above = step(x, y - 1);
            int below = step(x, y + 1);
            if (x == bestX && y == bestY) {
                return dest.set(x + vertex(less, bestCost, more), y + vertex(above, bestCost, below));
            }
        }
        return dest.set(bestX, bestY);
    }

    /** Whether the best motion leaves so much of the patch's change unexplained that a wide search may find a better. */
    public boolean isInDoubt() {
        return bestCost > 2 * NOISE + SURE * stillCost;
    }

    /** How much of the patch's change the best motion explains. */
    int gain() {
        return stillCost - bestCost;
    }

    private int step(int x, int y) {
        int cost = cost(x, y);
        int score = score(x, y, cost);
        if (score < bestScore) {
            bestScore = score;
            bestCost = cost;
            bestX = x;
            bestY = y;
        }
        return cost;
    }

    /** Absolute differences make a valley shaped like a V. */
    private static float vertex(int before, int bottom, int after) {
        int rise = Math.max(before, after) - bottom;
        return rise <= 0 || rise > OUTSIDE / 2 ? 0 : Math.max(-0.5f, Math.min(0.5f, (before - after) / (2f * rise)));
    }

    private int score(int x, int y, int cost) {
        int away = Math.min(FAR, Math.abs(x - expectedX) + Math.abs(y - expectedY));
        return cost + away * (NOISE + cost / 4) / FAR;
    }

    private int cost(int x, int y) {
        if (!earlier.holds(left - x, top - y)) {
            return OUTSIDE;
        }
        byte[] bytes = earlier.bytes;
        int stride = earlier.stride;
        int at = (top - y) * stride + left - x;
        long bright = 0;
        long warm = 0;
        for (int row = 0; row < PATCH; row += 2, at += 2 * stride) {
            bright += Lanes.min(Lanes.distance(rows[row], Lanes.load(bytes, at)), caps[row]);
            warm += Lanes.min(Lanes.distance(rows[row + 1], Lanes.load(bytes, at + earlier.warmBelow)), caps[row + 1]);
        }
        return Lanes.total(Lanes.widen(bright) + Lanes.widen(warm));
    }
}
