package org.voxtouch.vision.pipeline.read.driver;

import com.sun.jna.Platform;
import java.util.Arrays;
import java.util.Comparator;

/**
 * One way in which a camera can stream.
 *
 * @param index the native library's number for it
 * @param encoding its four-character code, such as MJPG
 */
public record Format(int index, int width, int height, int framesPerSecond, String encoding) {
    /** Below this many frames a second, a swat falls between two of them. */
    private static final int LEAST_GOOD_RATE = 25;

    /** A good rate comes before compression, which matters because two raw streams often do not fit one USB 2 bus. */
    static final Comparator<Format> PREFERENCE = Comparator.comparing((Format format) -> !format.isDecodable())
            .thenComparingInt(format -> format.isSlow() ? LEAST_GOOD_RATE - format.framesPerSecond : 0)
            .thenComparing(format -> !format.is("MJPG", "dmb1", "jpeg"))
            .thenComparing(format -> !format.is("YUYV", "YUY2", "yuvs", "RGB3"))
            .thenComparingInt(
                    format -> format.framesPerSecond < 30 ? 1000 - format.framesPerSecond : format.framesPerSecond);

    /** On Linux the library decodes frames itself, and knows only these. Elsewhere the system does it. */
    public boolean isDecodable() {
        return !Platform.isLinux() || is("MJPG", "YUYV", "RGB3");
    }

    /** A rate of 0 is one that the camera does not state. */
    boolean isSlow() {
        return framesPerSecond > 0 && framesPerSecond < LEAST_GOOD_RATE;
    }

    /** macOS gives the four characters in the other byte order. */
    private boolean is(String... encodings) {
        String reversed = new StringBuilder(encoding).reverse().toString();
        return Arrays.stream(encodings).anyMatch(name -> name.equals(encoding) || name.equals(reversed));
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + encoding.strip() + " " + framesPerSecond + " fps"
                + (isDecodable() ? "" : " (cannot be decoded)");
    }
}
