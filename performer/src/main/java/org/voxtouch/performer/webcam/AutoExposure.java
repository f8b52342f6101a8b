package org.voxtouch.performer.webcam;

import java.util.SplittableRandom;
import org.voxtouch.performer.body.Gestures;
import org.voxtouch.vision.image.RgbImage;

/**
 * One camera's gain and white balance over time. It answers the performer's entrance by up to 15%, late, and then goes on
 * hunting by a few percent. It depends on the time alone, so that frames can be taken in any order.
 */
final class AutoExposure {
    private static final float SETTLING_SECONDS = 1.2f;

    private final float answer;
    private final float delaySeconds;
    private final float hunting;
    private final float huntingRate;
    private final float warmth;
    private final byte[] table = new byte[3 * 256];

    AutoExposure(SplittableRandom random) {
        answer = random.nextFloat(-0.15f, 0.15f);
        delaySeconds = random.nextFloat(0.2f, 1);
        hunting = random.nextFloat(0.02f, 0.05f);
        huntingRate = random.nextFloat(0.8f, 2);
        warmth = random.nextFloat(-0.03f, 0.03f);
    }

    void apply(RgbImage image, double seconds) {
        float settled = Gestures.ease((float) (seconds - delaySeconds) / SETTLING_SECONDS);
        float gain = 1 + settled * (answer + hunting * (float) StrictMath.sin(huntingRate * seconds));
        for (int i = 0; i < table.length; i++) {
            table[i] = Levels.toByte(i % 256 * gain * (1 + (1 - i / 256) * warmth * (1 + settled)));
        }
        byte[] bytes = image.bytes();
        for (int i = 0; i < bytes.length; i += 3) {
            bytes[i] = table[bytes[i] & 0xff];
            bytes[i + 1] = table[256 + (bytes[i + 1] & 0xff)];
            bytes[i + 2] = table[512 + (bytes[i + 2] & 0xff)];
        }
    }
}
