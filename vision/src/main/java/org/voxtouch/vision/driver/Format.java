package org.voxtouch.vision.driver;

import java.util.Arrays;
import java.util.Comparator;

/**
 * One way in which a camera can stream.
 *
 * @param index the native library's number for it
 * @param encoding its four-character code, such as MJPG
 */
public record Format(int index, int width, int height, int framesPerSecond, String encoding) {
    /** Two uncompressed streams often do not fit one USB 2 bus. On Linux the library decodes only these few encodings. */
    static final Comparator<Format> PREFERENCE = Comparator.comparing(
                    (Format format) -> !format.is("MJPG", "dmb1", "jpeg"))
            .thenComparing(format -> !format.is("YUYV", "YUY2", "yuvs", "RGB3"))
            .thenComparingInt(
                    format -> format.framesPerSecond < 30 ? 1000 - format.framesPerSecond : format.framesPerSecond);

    /** macOS gives the four characters in the other byte order. */
    private boolean is(String... encodings) {
        String reversed = new StringBuilder(encoding).reverse().toString();
        return Arrays.stream(encodings).anyMatch(name -> name.equals(encoding) || name.equals(reversed));
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + encoding.strip() + " " + framesPerSecond + " fps";
    }
}
