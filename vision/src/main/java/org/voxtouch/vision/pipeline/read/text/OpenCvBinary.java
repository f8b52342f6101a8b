package org.voxtouch.vision.pipeline.read.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers that OpenCV's FileStorage writes as base64: 24 bytes that name their type, then little-endian values. */
final class OpenCvBinary {
    private static final int HEADER_BYTES = 24;
    private static final Pattern BASE64 = Pattern.compile("(?:\\$base64\\$)?+([A-Za-z][A-Za-z\\d+/=\\s]{32,}+)");
    private static final Pattern HEADER = Pattern.compile("\\d*+([ucwsifd]) ++");

    private OpenCvBinary() {}

    /** Null if the text is no such data. */
    static double @Nullable [] decode(String text) {
        Matcher encoded = BASE64.matcher(text);
        byte[] bytes;
        try {
            bytes = encoded.matches() ? Base64.getMimeDecoder().decode(encoded.group(1)) : new byte[0];
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
        Matcher header =
                HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1));
        if (bytes.length < HEADER_BYTES || !header.matches()) {
            return null;
        }
        int type = "ucwsifd".indexOf(header.group(1));
        NumpyArray layout = new NumpyArray(
                "uiuiiff".charAt(type), "1122448".charAt(type) - '0', ByteOrder.LITTLE_ENDIAN, false, List.of());
        ByteBuffer values = ByteBuffer.wrap(bytes)
                .slice(HEADER_BYTES, bytes.length - HEADER_BYTES)
                .order(layout.order());
        double[] numbers = IntStream.range(0, values.limit() / layout.width())
                .mapToDouble(i -> layout.number(values, i))
                .toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : null;
    }
}
