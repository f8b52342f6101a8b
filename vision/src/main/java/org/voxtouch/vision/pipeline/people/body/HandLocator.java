package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Measures where a hand is in the depth. Along an arm one place looks like the next, so the fingertips are found first.
 * The palm is then the middle of the skin within a hand's length of them.
 */
final class HandLocator {
    /** Skin is looked for this far round the line of the forearm, and this far beyond the palm, in metres for an adult. */
    private static final float RADIUS = 0.09f;

    private static final float BEYOND = 0.14f;

    /** The weight of skin fades out between these distances from the fingertips. */
    private static final float PALM = 0.08f;

    private static final float WRIST = 0.22f;

    /** The fingertips are where this much skin lies beyond, in square metres, so that a stray pixel does not move them. */
    private static final float TIP_AREA = 0.0006f;

    /** An open hand shows this much, in square metres. */
    private static final float HAND_AREA = 0.01f;

    private static final float SPACING_METRES = 0.009f;

    /** From the skin to the middle of the hand. */
    private static final float HALF_THICKNESS = 0.015f;

    /** Skin that is nearer than this to another part, in metres, is not surely the hand's. */
    private static final float CLEAR_METRES = 0.015f;

    private static final int BINS = 64;
    private static final float BIN_METRES = 0.01f;

    /**
     * @param share of a hand's area that was found, up to 1; less where other skin lies against it
     * @param endsThere false if the skin goes on, as into something held or out of the picture, which leaves the place along the arm open
     */
    record Found(Vector3fc palm, float share, boolean endsThere) {}

    private final float[] bins = new float[BINS];
    private final Vector3f point = new Vector3f();
    private final Vector3f middle = new Vector3f();
    private float[] points = new float[0];
    private int count;

    /** How many pixels at the hand may as well be another part's. */
    private int contested;

    private float sampleArea;

    /** @param others the capsules of all but this arm, which keep their own skin */
    @Nullable
    Found locate(BodyImage image, ArmShape arm, List<Capsule> others) {
        float scale = arm.proportions.scale();
        if (image.pixelAt(arm.palm) < 0) {
            return null;
        }
        gather(image, arm, BodyShape.near(others, arm.palm, 2 * BEYOND * scale));
        if (count * sampleArea < 2 * TIP_AREA) {
            return null;
        }
        float tip = tipLevel(arm);
        Vector3f palm = new Vector3f();
        float total = weigh(arm, tip, PALM, WRIST, palm);
        // A forearm moves less than its hand, and along the line of sight nothing else makes up for that.
        weigh(arm, tip, PALM, PALM + (WRIST - PALM) * 0.6f, middle);
        palm.mul(middle.z / palm.z * (1 + HALF_THICKNESS / palm.length()));
        float free = total / (total + contested);
        float share = Math.min(1, total * sampleArea / (HAND_AREA * scale * scale)) * free * free * free;
        boolean isCut = image.pixelAt(arm.palm.fma(tip + 2 * CLEAR_METRES, arm.axis, point)) < 0;
        return new Found(palm, share, !isCut && tip < (BEYOND + RADIUS / 3) * scale);
    }

    /** Writes the middle of the skin whose weight fades out between two distances from the tip, and returns that weight. */
    private float weigh(ArmShape arm, float tip, float full, float none, Vector3f dest) {
        float total = 0;
        dest.zero();
        for (int i = 0; i < count; i++) {
            float behind = (tip - level(i, arm)) / arm.proportions.scale();
            float weight = behind < -2 * CLEAR_METRES ? 0 : Math.max(0, Math.min(1, (none - behind) / (none - full)));
            dest.fma(weight, point.set(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
            total += weight;
        }
        dest.div(total);
        return total;
    }

    private void gather(BodyImage image, ArmShape arm, List<Capsule> others) {
        float scale = arm.proportions.scale();
        Capsule zone = new Capsule(arm.side.palm, arm.side.hand, arm.side.hand)
                .place(
                        arm.palm.fma(-WRIST * scale / 2, arm.axis, new Vector3f()),
                        arm.palm.fma(BEYOND * scale, arm.axis, new Vector3f()),
                        RADIUS * scale);
        float pixels = image.pixelsPerMetre(BodyImage.depthOf(arm.palm));
        int stride = Math.max(1, Math.round(SPACING_METRES * pixels));
        sampleArea = stride * stride / (pixels * pixels);
        Vector3f end = zone.from.add(zone.line, new Vector3f());
        float margin = zone.radius * pixels;
        int left = (int) Math.max(0, Math.min(image.column(zone.from), image.column(end)) - margin) / stride * stride;
        int top = (int) Math.max(0, Math.min(image.row(zone.from), image.row(end)) - margin) / stride * stride;
        float right = Math.min(image.camera.width(), Math.max(image.column(zone.from), image.column(end)) + margin);
        float bottom = Math.min(image.camera.height(), Math.max(image.row(zone.from), image.row(end)) + margin);
        count = contested = 0;
        for (int v = top; v < bottom; v += stride) {
            for (int u = left; u < right; u += stride) {
                float depth = image.depth[v * image.camera.width() + u];
                if (depth > 0 && zone.gap(image.camera.unproject(u, v, depth, point)) < 0) {
                    if (isFree(arm, others)) {
                        add();
                    } else if (arm.hand.gap(point) < 2 * CLEAR_METRES) {
                        contested++;
                    }
                }
            }
        }
    }

    private boolean isFree(ArmShape arm, List<Capsule> others) {
        float own = others.isEmpty() ? 0 : Math.max(CLEAR_METRES, Math.min(arm.hand.gap(point), arm.lower.gap(point)));
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).gap(point) < own) {
                return false;
            }
        }
        return true;
    }

    private void add() {
        if (3 * count == points.length) {
            points = Arrays.copyOf(points, 2 * points.length + 768);
        }
        points[3 * count] = point.x;
        points[3 * count + 1] = point.y;
        points[3 * count++ + 2] = point.z;
    }

    /** How far a gathered point lies beyond the arm's palm. */
    private float level(int i, ArmShape arm) {
        return arm.axis.dot(points[3 * i], points[3 * i + 1], points[3 * i + 2]) - arm.axis.dot(arm.palm);
    }

    private float tipLevel(ArmShape arm) {
        Arrays.fill(bins, 0);
        for (int i = 0; i < count; i++) {
            bins[Math.max(0, Math.min(BINS - 1, (int) (BINS / 2f + level(i, arm) / BIN_METRES)))] += sampleArea;
        }
        int bin = BINS - 1;
        float owed = TIP_AREA;
        for (; bins[bin] < owed; bin--) {
            owed -= bins[bin];
        }
        return (bin + 1 - owed / bins[bin] - BINS / 2f) * BIN_METRES;
    }
}
