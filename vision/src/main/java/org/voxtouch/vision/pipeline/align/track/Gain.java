package org.voxtouch.vision.pipeline.align.track;

/** Measures how a camera's exposure changed between two pictures. */
final class Gain {
    private static final int SAMPLES_A_SIDE = 24;

    /** Darker pixels say little, and brighter ones may be clipped. */
    private static final int DARKEST = 12;

    private static final int BRIGHTEST = 110;

    /** Each round leaves out pixels that are this share off the last round's answer: those where something moved. */
    private static final float[] TOLERANCES = {0.3f, 0.12f, 0.05f};

    private Gain() {}

    static float between(Plane before, Plane after) {
        float gain = 1;
        for (float tolerance : TOLERANCES) {
            gain = ratio(before, after, gain, tolerance);
        }
        return gain;
    }

    private static float ratio(Plane before, Plane after, float guess, float tolerance) {
        int sumBefore = 1;
        int sumAfter = 1;
        for (int y = 0; y < before.height; y += 1 + before.height / SAMPLES_A_SIDE) {
            for (int x = 0; x < before.width; x += 1 + before.width / SAMPLES_A_SIDE) {
                int first = before.brightness(x, y);
                int second = after.brightness(x, y);
                if (first >= DARKEST
                        && first <= BRIGHTEST
                        && Math.abs(second - guess * first) <= 1 + tolerance * first) {
                    sumBefore += first;
                    sumAfter += second;
                }
            }
        }
        return (float) sumAfter / sumBefore;
    }
}
