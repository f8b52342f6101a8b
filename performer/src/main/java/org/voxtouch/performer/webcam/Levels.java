package org.voxtouch.performer.webcam;

import java.util.SplittableRandom;

/** A sensor's levels, from 0 to 255, and their noise. */
final class Levels {
    /** Grey levels. A webcam's noise is mostly in brightness, as it smooths the colour. */
    private static final float NOISE = 2;

    private static final float COLOR_NOISE = 0.8f;

    private Levels() {}

    static byte toByte(float level) {
        return (byte) Math.max(0, Math.min(255, (int) (level + 0.5f)));
    }

    /** Signed noise for each channel of so many pixels. */
    static byte[] noise(int pixels, SplittableRandom random) {
        byte[] noise = new byte[3 * pixels];
        for (int i = 0; i < noise.length; i += 3) {
            float brightness = NOISE * bell(random);
            for (int channel = 0; channel < 3; channel++) {
                noise[i + channel] = (byte) Math.round(brightness + COLOR_NOISE * bell(random));
            }
        }
        return noise;
    }

    /** Close to a standard normal: the number of heads in 64 tosses. */
    private static float bell(SplittableRandom random) {
        return (Long.bitCount(random.nextLong()) - 32) / 4f;
    }
}
