package org.voxtouch.vision.segment;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;

/**
 * What the empty room looks like to the left camera, at half the rectified size, and which pixels differ from that now.
 * The camera's gain and white balance are measured anew each frame, and slow changes of light are learned wherever no
 * avatar is.
 */
public final class RoomColors {
    /** The pixel looks like the room. */
    public static final byte SAME = 0;

    /** It is only darker or lighter, as a shadow would make it. */
    public static final byte SHADED = 1;

    public static final byte DIFFERENT = 2;

    /** All levels are sums over 2x2 pixels, so they run to 1020. */
    private static final float WHITE = 1020;

    private static final float LEAST_TOLERANCE = 14;
    private static final float NOISE_DEVIATIONS = 4;
    private static final float TOLERANCE_PER_LEVEL = 0.03f;

    /** A shake of a fraction of a pixel changes an edge by a share of its contrast. */
    private static final float TOLERANCE_PER_CONTRAST = 0.12f;

    private static final float DARKEST_SHADE = 0.35f;
    private static final float LIGHTEST_SHADE = 1.5f;

    /** Each row learns every eighth frame, by this share: light is followed with a lag of about two seconds. */
    private static final int LEARNING_TURNS = 8;

    private static final float LEARNING_RATE = 0.12f;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final int width;
    private final int height;

    /** For each pixel, where its block starts in the camera's bytes. */
    private final int[] sources;

    private final float[] room;
    private final float[] tolerances;
    private final byte[] changes;
    private final Gain gain;
    private int frames;
    private double squaredNoise;
    private int turn;

    /** @param sourceBlock gives a full-size rectified pixel's block in the camera's image */
    public RoomColors(Intrinsics rectified, IntUnaryOperator sourceBlock) {
        width = rectified.width() / 2;
        height = rectified.height() / 2;
        sources = new int[width * height];
        Arrays.setAll(sources, i -> 3 * sourceBlock.applyAsInt(2 * (i / width) * rectified.width() + 2 * (i % width)));
        room = new float[3 * sources.length];
        tolerances = new float[sources.length];
        // An odd last column or row reads past the others.
        changes = new byte[sources.length + width + 1];
        gain = new Gain();
    }

    /** Adds a picture of the empty room. */
    public void learn(RgbImage image) {
        frames++;
        double squares = 0;
        for (int i = 0; i < room.length; i++) {
            float difference = level(image.bytes(), sources[i / 3] + i % 3, 3 * image.width()) - room[i];
            squares += difference * difference;
            room[i] += difference / frames;
        }
        // A new picture differs from the mean of n others by the noise times the root of (n + 1) / n.
        squaredNoise += frames > 1 ? squares / room.length * (frames - 1) / frames : 0;
    }

    /** Call after the last picture of the empty room. */
    public void finishLearning() {
        float noise = (float) Math.sqrt(squaredNoise / Math.max(1, frames - 1));
        for (int i = 0; i < tolerances.length; i++) {
            float contrast = Math.abs(green(i + 1) - green(i - 1)) + Math.abs(green(i + width) - green(i - width));
            tolerances[i] = Math.max(LEAST_TOLERANCE, NOISE_DEVIATIONS * noise)
                    + TOLERANCE_PER_LEVEL * green(i)
                    + TOLERANCE_PER_CONTRAST * contrast / 2;
        }
    }

    private float green(int pixel) {
        return room[3 * Math.max(0, Math.min(sources.length - 1, pixel)) + 1];
    }

    private static int level(byte[] bytes, int at, int stride) {
        return (bytes[at] & 0xff)
                + (bytes[at + 3] & 0xff)
                + (bytes[at + stride] & 0xff)
                + (bytes[at + stride + 3] & 0xff);
    }

    /** All three levels of a block from four reads: red, blue and green as 16-bit fields from the lowest up. */
    private static long levels(byte[] bytes, int at, int stride) {
        // The right pixels are read from one byte earlier, so as not to pass the end of the image.
        return spread((int) INTS.get(bytes, at))
                + spread((int) INTS.get(bytes, at + 2) >> 8)
                + spread((int) INTS.get(bytes, at + stride))
                + spread((int) INTS.get(bytes, at + stride + 2) >> 8);
    }

    private static long spread(int pixel) {
        return (pixel & 0xff00ff) | ((long) (pixel & 0xff00) << 24);
    }

    /** The first step with each new picture. */
    public void measureGain(RgbImage image) {
        for (int i = 0; i < sources.length; i += Gain.SAMPLE_STEP) {
            for (int channel = 0; channel < 3; channel++) {
                float level = level(image.bytes(), sources[i] + channel, 3 * image.width());
                if (level < 0.97f * WHITE && room[3 * i + channel] > 0.06f * WHITE) {
                    gain.add(channel, level / room[3 * i + channel]);
                }
            }
        }
        gain.settle();
        turn = (turn + 1) % LEARNING_TURNS;
    }

    /**
     * The second step, which threads can share: compares one of several equal parts of the picture, and learns from it.
     *
     * @param avatar as it was in the frame before
     */
    public void compare(RgbImage image, DepthFrame avatar, int part, int parts) {
        for (int y = height * part / parts; y < height * (part + 1) / parts; y++) {
            compareRow(image, y);
            if (y % LEARNING_TURNS == turn) {
                adaptRow(image, avatar, y);
            }
        }
    }

    private void compareRow(RgbImage image, int y) {
        byte[] bytes = image.bytes();
        int stride = 3 * image.width();
        float redGain = gain.of(0);
        float greenGain = gain.of(1);
        float blueGain = gain.of(2);
        float slack = Math.max(1, greenGain);
        for (int i = y * width, end = i + width; i < end; i++) {
            long levels = levels(bytes, sources[i], stride);
            float red = (char) levels;
            float blue = (char) (levels >> 16);
            float green = (char) (levels >> 32);
            float wasRed = clipped(redGain * room[3 * i]);
            float wasGreen = clipped(greenGain * room[3 * i + 1]);
            float wasBlue = clipped(blueGain * room[3 * i + 2]);
            float tolerance = slack * tolerances[i];
            if (isWithin(red - wasRed, green - wasGreen, blue - wasBlue, tolerance)) {
                changes[i] = SAME;
                continue;
            }
            float shade = (red + green + blue) / (wasRed + wasGreen + wasBlue);
            boolean shaded = shade > DARKEST_SHADE
                    && shade < LIGHTEST_SHADE
                    && isWithin(red - shade * wasRed, green - shade * wasGreen, blue - shade * wasBlue, tolerance);
            changes[i] = shaded ? SHADED : DIFFERENT;
        }
    }

    private static float clipped(float level) {
        return level < WHITE ? level : WHITE;
    }

    private static boolean isWithin(float red, float green, float blue, float tolerance) {
        return Math.abs(red) <= tolerance && Math.abs(green) <= tolerance && Math.abs(blue) <= tolerance;
    }

    /** How a pixel of the full rectified image compares. */
    public byte change(int x, int y) {
        return changes[(y >> 1) * width + (x >> 1)];
    }

    /**
     * Follows the light wherever the picture shows the room. What differs in colour is never learned, since
     * it may be a piece of someone that stereo missed.
     */
    private void adaptRow(RgbImage image, DepthFrame avatar, int y) {
        int fullRow = 2 * y * avatar.intrinsics().width();
        for (int channel = 0; channel < 3; channel++) {
            float toRoom = 1 / gain.of(channel);
            for (int x = 0, i = y * width; x < width; x++, i++) {
                float level = level(image.bytes(), sources[i] + channel, 3 * image.width());
                if (changes[i] != DIFFERENT && avatar.depth()[fullRow + 2 * x] == 0 && level < WHITE) {
                    room[3 * i + channel] += LEARNING_RATE * (level * toRoom - room[3 * i + channel]);
                }
            }
        }
    }
}
