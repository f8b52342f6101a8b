package org.voxtouch.pose;

/** How likely each pixel of a picture is to show one person. It never changes. */
final class Mask {
    /** Beyond this a logit is as good as certain. */
    private static final float CERTAIN = 8;

    /** A likelihood within this many 255ths of 0 or 1 is a sure one. */
    private static final int SURE = 25;

    private static final int STEPS_PER_LOGIT = 16;
    private static final byte[] SIGMOID = sigmoidTable();

    private final int width;
    private final int height;

    /** In 255ths, so that the likelier half are the negative bytes. */
    private final byte[] likelihoods;

    private final int area;
    private final int unsure;

    /** Lays a crop's square of logits over the picture. Logits are blended, as that keeps an enlarged edge sharp. */
    Mask(float[] logits, int side, Crop crop, int width, int height) {
        this.width = width;
        this.height = height;
        likelihoods = new byte[width * height];
        float stepU = (crop.u(1, 0) - crop.u(0, 0)) * side;
        float stepV = (crop.v(1, 0) - crop.v(0, 0)) * side;
        int covered = 0;
        int between = 0;
        for (int y = 0; y < height; y++) {
            float u = crop.u(0, y) * side - 0.5f;
            float v = crop.v(0, y) * side - 0.5f;
            for (int x = 0; x < width; x++, u += stepU, v += stepV) {
                if (u >= 0 && v >= 0 && u < side - 1 && v < side - 1) {
                    byte likelihood = likelihood(logits, side, u, v);
                    likelihoods[y * width + x] = likelihood;
                    covered += likelihood >>> 31;
                    between += Math.abs(likelihood) > SURE ? 1 : 0;
                }
            }
        }
        area = covered;
        unsure = between;
    }

    private static byte likelihood(float[] logits, int side, float u, float v) {
        int column = (int) u;
        int row = (int) v;
        int at = row * side + column;
        float above = logits[at] + (u - column) * (logits[at + 1] - logits[at]);
        float below = logits[at + side] + (u - column) * (logits[at + side + 1] - logits[at + side]);
        int step = (int) ((above + (v - row) * (below - above) + CERTAIN) * STEPS_PER_LOGIT);
        return SIGMOID[Math.max(0, Math.min(SIGMOID.length - 1, step))];
    }

    private static byte[] sigmoidTable() {
        byte[] table = new byte[(int) (2 * CERTAIN * STEPS_PER_LOGIT)];
        for (int step = 0; step < table.length; step++) {
            table[step] = (byte) Math.round(255 * Network.sigmoid((step + 0.5f) / STEPS_PER_LOGIT - CERTAIN));
        }
        return table;
    }

    /** From 0 to 1; 0 outside the picture. */
    float likelihood(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : (likelihoods[y * width + x] & 0xff) / 255f;
    }

    boolean covers(int x, int y) {
        return likelihoods[y * width + x] < 0;
    }

    /** The number of pixels that it covers. */
    int area() {
        return area;
    }

    /** The number of pixels that it is unsure of, for each that it covers. */
    float blur() {
        return unsure / (float) Math.max(1, area);
    }

    /** The share of the smaller of two masks that both cover. */
    float overlap(Mask other) {
        int shared = 0;
        for (int pixel = 0; pixel < likelihoods.length; pixel++) {
            shared += (likelihoods[pixel] & other.likelihoods[pixel]) >>> 31;
        }
        return shared / (float) Math.max(1, Math.min(area, other.area));
    }
}
