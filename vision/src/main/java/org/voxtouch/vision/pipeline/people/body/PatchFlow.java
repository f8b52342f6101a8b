package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Measures how far the skin round a joint has moved from one image to the next, by block matching in colour and depth. */
final class PatchFlow {
    /** The coarse search tries shifts this share of the patch's radius apart, and at least the second in metres. */
    private static final float COARSE_STEP = 0.45f;

    private static final float FINEST_STEP = 0.04f;

    /** The cost of a shift at the search's limit, beside the template's own: of two that fit, the expected one wins. */
    private static final float SURPRISE_COST = 0.33f;

    /** A match that costs less at the expected shift is only refined, and one that costs more than the second is none. */
    private static final float GOOD_COST = 0.3f;

    private static final float WORST_COST = 0.85f;

    /** Turns the curvature of the cost into a variance. It is the cost's own noise, as a share of its least value. */
    private static final float COST_NOISE = 0.09f;

    /** The error of a sharp match, in pixels; and what turning and blur add, as a share of the move. */
    private static final float PIXEL_ERROR = 0.3f;

    private static final float MOVE_ERROR = 0.1f;

    /** In place of the first, where there is only an outline, which lies on whole pixels. */
    private static final float OUTLINE_ERROR = 0.9f;

    /**
     * A move, in metres, with its standard deviations: along two directions across the line of sight, and along that line.
     * An edge is found sharply across itself and vaguely along itself.
     *
     * @param cost of the match, from 0 for a perfect one to about 1 for none
     */
    record Shift(
            Vector3fc move,
            Vector3fc sharp,
            float sharpError,
            Vector3fc vague,
            float vagueError,
            boolean hasDepth,
            float cost) {}

    private final FlowTemplate template = new FlowTemplate();
    private @Nullable BodyImage image;
    private float expectedRight;
    private float expectedDown;
    private float expectedDepth;
    private float reachMetres;
    private float reachPixels;
    private int right;
    private int down;
    private float least;

    /**
     * Finds the skin of some capsules round a centre again.
     *
     * @param expected the move in metres, and {@code reach} how far from that to search
     * @return null if the skin was not seen, or is not found again
     */
    @Nullable
    Shift measure(
            BodyImage before,
            BodyImage now,
            Vector3fc center,
            float radius,
            List<Capsule> own,
            List<Capsule> others,
            Vector3fc expected,
            float reach) {
        if (!template.cut(before, center, radius, own, others)) {
            return null;
        }
        image = now;
        float depth = BodyImage.depthOf(center);
        float scale = now.pixelsPerMetre(depth);
        Vector3f there = center.add(expected, new Vector3f());
        expectedRight = now.column(there) - now.column(center);
        expectedDown = now.row(there) - now.row(center);
        expectedDepth = -expected.z();
        reachMetres = reach;
        reachPixels = reach * scale;
        search(Math.max(2, Math.round(Math.max(FINEST_STEP, COARSE_STEP * radius) * scale)));

        float cost = fit(right, down);
        float depthChange = template.robustDepthChange();
        if (cost > WORST_COST) {
            return null;
        }
        float u = now.column(center) + right + fraction(fit(right - 1, down), cost, fit(right + 1, down));
        float v = now.row(center) + down + fraction(fit(right, down - 1), cost, fit(right, down + 1));
        boolean hasDepth = !Float.isNaN(depthChange);
        Vector3f move = now.camera
                .unproject(u, v, depth + (hasDepth ? depthChange : expectedDepth), there)
                .sub(center);
        return withErrors(move, Sightline.at(new Vector3f(center).fma(0.5f, move)), cost, scale, radius, hasDepth);
    }

    private void search(int step) {
        least = Float.POSITIVE_INFINITY;
        offer(0, 0);
        int middleRight = Math.round(expectedRight);
        int middleDown = Math.round(expectedDown);
        if (middleRight != 0 || middleDown != 0) {
            offer(middleRight, middleDown);
        }
        descend(least <= GOOD_COST ? 1 : step / 2);
        int steps = least <= GOOD_COST ? 0 : (int) (reachPixels / step);
        int nearRight = right;
        int nearDown = down;
        float near = least;
        least = Float.POSITIVE_INFINITY;
        for (int y = -steps; y <= steps; y++) {
            for (int x = -steps; x <= steps; x++) {
                if (x * x + y * y <= steps * steps + 1 && (x != 0 || y != 0)) {
                    offer(middleRight + x * step, middleDown + y * step);
                }
            }
        }
        if (steps > 0) {
            descend(step / 2);
        }
        if (near <= least) {
            right = nearRight;
            down = nearDown;
        }
    }

    /** A pattern search, with steps that halve down to one pixel. */
    private void descend(int firstStep) {
        for (int step = firstStep; step > 0; ) {
            int x = right;
            int y = down;
            offer(x - step, y);
            offer(x + step, y);
            offer(right, y - step);
            offer(right, y + step);
            step = x == right && y == down ? step / 2 : step;
        }
    }

    private void offer(int x, int y) {
        float cost = fit(x, y);
        float off = Vector2f.length(x - expectedRight, y - expectedDown) / reachPixels;
        float deeper = Float.isNaN(template.depthChange) ? 0 : (template.depthChange - expectedDepth) / reachMetres;
        cost += SURPRISE_COST * (off * off + deeper * deeper);
        if (cost < least) {
            least = cost;
            right = x;
            down = y;
        }
    }

    private float fit(int x, int y) {
        return template.cost(requireNonNull(image), x, y, expectedDepth, reachMetres + FlowTemplate.DEPTH_TOLERANCE);
    }

    /** Where the lowest point lies between three costs a pixel apart, by a parabola. */
    private static float fraction(float before, float middle, float after) {
        float bend = before + after - 2 * middle;
        return bend > 0 ? Math.max(-0.5f, Math.min(0.5f, (before - after) / (2 * bend))) : 0;
    }

    /** The errors follow from the cost's Hessian, whose eigenvectors are the sharp and the vague direction. */
    private Shift withErrors(Vector3fc move, Sightline line, float cost, float scale, float radius, boolean hasDepth) {
        int span = Math.max(1, Math.round(radius * scale / 4));
        float xx = fit(right - span, down) + fit(right + span, down) - 2 * cost;
        float yy = fit(right, down - span) + fit(right, down + span) - 2 * cost;
        float xy = (fit(right + span, down - span)
                        + fit(right - span, down + span)
                        - fit(right + span, down + span)
                        - fit(right - span, down - span))
                / 4;
        float mean = (xx + yy) / 2;
        float spread = Vector2f.length((xx - yy) / 2, xy);
        double angle = Math.atan2(2 * xy, xx - yy) / 2;
        float cos = (float) Math.cos(angle);
        float sin = (float) Math.sin(angle);
        float base = (1 + 2 * cost * cost)
                * Vector2f.length(
                        (requireNonNull(image).hasColors ? PIXEL_ERROR : OUTLINE_ERROR) / scale,
                        MOVE_ERROR * move.length());
        float noise = COST_NOISE * (cost + 0.05f) * span * span / (scale * scale);
        return new Shift(
                move,
                line.across(cos, sin),
                (float) Math.sqrt(base * base + noise / Math.max(1e-4f, mean + spread)),
                line.across(-sin, cos),
                (float) Math.sqrt(base * base + noise / Math.max(1e-4f, mean - spread)),
                hasDepth,
                cost);
    }
}
