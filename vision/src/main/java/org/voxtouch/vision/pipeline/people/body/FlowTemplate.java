package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The skin round a joint in one image, and what lies beside it, to be looked for in the next. */
final class FlowTemplate {
    private static final int SIDE = 11;

    /** A sample costs 1 from this difference in depth, in metres, or in colour, summed over red, green and blue. */
    static final float DEPTH_TOLERANCE = 0.08f;

    private static final float COLOR_TOLERANCE = 90;

    /** The colour's share in the cost of a sample of skin. */
    private static final float COLOR_SHARE = 0.75f;

    /** Skin lies within this distance of its capsule, in metres. */
    private static final float SKIN_METRES = 0.06f;

    /** What is this much further than the joint, in metres, is its background. */
    private static final float BEHIND_METRES = 0.06f;

    private static final float BACKGROUND_WEIGHT = 0.6f;

    /** Samples of skin come first, and those of the background fill the arrays from their ends. */
    private final int[] pixels = new int[SIDE * SIDE];

    private final float[] depths = new float[pixels.length];
    private final int[] colors = new int[pixels.length];
    private final float[] changes = new float[pixels.length];
    private final Vector3f point = new Vector3f();
    private int skinCount;
    private int firstBackground;
    private float skinDepth;

    /** How much further the skin was at the shift that was last tried, in metres; NaN if it had no depth there. */
    float depthChange;

    /**
     * Cuts the template. Where the avatar lacks a limb, the pixels under its capsule stand for its skin.
     *
     * @param own the capsules whose skin it is to hold
     * @param others those of the rest of the body nearby
     * @return whether there is enough to look for
     */
    boolean cut(BodyImage image, Vector3fc center, float radius, List<Capsule> own, List<Capsule> others) {
        float depth = BodyImage.depthOf(center);
        float pitch = 2 * radius * image.pixelsPerMetre(depth) / (SIDE - 1);
        float left = image.column(center) - pitch * (SIDE - 1) / 2;
        float top = image.row(center) - pitch * (SIDE - 1) / 2;
        skinCount = 0;
        firstBackground = pixels.length;
        skinDepth = depth - own.get(0).radius / 2;
        for (int i = 0; i < pixels.length; i++) {
            int line = i / SIDE;
            // The lattice is sheared, so that each sample meets a straight edge at another fraction of the pitch.
            float u = left + pitch * (i % SIDE + (line * 4 % SIDE - SIDE / 2f) / SIDE);
            float v = top + pitch * (line + (i % SIDE * 4 % SIDE - SIDE / 2f) / SIDE);
            int pixel = image.pixelAt(u, v);
            if (pixel >= 0) {
                classify(image, pixel, depth, own, others);
            }
        }
        return skinCount >= SIDE / 2;
    }

    private void classify(BodyImage image, int pixel, float jointDepth, List<Capsule> own, List<Capsule> others) {
        int column = pixel % image.camera.width();
        int row = pixel / image.camera.width();
        float seen = image.depth[pixel];
        image.camera.unproject(column, row, seen > 0 ? seen : jointDepth, point);
        float gap = gap(own);
        boolean isSkin =
                seen > 0 ? gap < SKIN_METRES && gap <= gap(others) : image.hasColors && gap < -own.get(0).radius / 3;
        if (isSkin || seen == 0 || seen > jointDepth + BEHIND_METRES) {
            int at = isSkin ? skinCount++ : --firstBackground;
            pixels[at] = pixel;
            depths[at] = seen;
            colors[at] = image.colors[pixel];
        }
    }

    private float gap(List<Capsule> capsules) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < capsules.size(); i++) {
            least = Math.min(least, capsules.get(i).gap(point));
        }
        return least;
    }

    /**
     * How badly the template fits an image when shifted by some pixels: 0 is perfect, and 1 is no likeness at all.
     *
     * @param expected the change of depth, in metres, and {@code reach} how far from that it may be
     */
    float cost(BodyImage image, int right, int down, float expected, float reach) {
        int shift = down * image.camera.width() + right;
        depthChange = measureChanges(image.depth, shift, expected, reach);
        float cost = 0;
        for (int i = 0; i < skinCount; i++) {
            float off = Math.abs(changes[i] - depthChange) * (1 / DEPTH_TOLERANCE);
            cost += off < 1 ? off : depths[i] == 0 ? 0.5f : 1;
        }
        float farthest = skinDepth + (Float.isNaN(depthChange) ? expected : depthChange) + BEHIND_METRES;
        for (int i = firstBackground; i < pixels.length; i++) {
            float seen = image.depth[shifted(i, shift, image.depth.length)];
            cost += seen > 0 && seen < farthest ? BACKGROUND_WEIGHT : 0;
        }
        return (image.hasColors ? COLOR_SHARE * colorCost(image.colors, shift) + (1 - COLOR_SHARE) * cost : cost)
                / skinCount;
    }

    /** Fills in how much further each sample of skin is, and returns the mean of those within reach. */
    private float measureChanges(float[] depth, int shift, float expected, float reach) {
        float sum = 0;
        int found = 0;
        for (int i = 0; i < skinCount; i++) {
            float seen = depth[shifted(i, shift, depth.length)];
            changes[i] = seen * depths[i] > 0 ? seen - depths[i] : Float.NaN;
            if (Math.abs(changes[i] - expected) < reach) {
                sum += changes[i];
                found++;
            }
        }
        return sum / found;
    }

    /** The change of depth at the shift that was last tried, without the samples that slid off the skin. */
    float robustDepthChange() {
        float sum = depthChange;
        int count = 1;
        for (int i = 0; i < skinCount; i++) {
            if (Math.abs(changes[i] - depthChange) < DEPTH_TOLERANCE) {
                sum += changes[i];
                count++;
            }
        }
        return sum / count;
    }

    private float colorCost(int[] picture, int shift) {
        int sum = 0;
        for (int i = 0; i < skinCount; i++) {
            sum += Math.min(
                    (int) COLOR_TOLERANCE, colorDifference(colors[i], picture[shifted(i, shift, picture.length)]));
        }
        return sum / COLOR_TOLERANCE;
    }

    /** Beyond a side of the image this is a pixel of the other side, which matches no better than any. */
    private int shifted(int sample, int shift, int size) {
        return Math.max(0, Math.min(size - 1, pixels[sample] + shift));
    }

    private static int colorDifference(int a, int b) {
        return Math.abs((a >> 16 & 0xff) - (b >> 16 & 0xff))
                + Math.abs((a >> 8 & 0xff) - (b >> 8 & 0xff))
                + Math.abs((a & 0xff) - (b & 0xff));
    }
}
