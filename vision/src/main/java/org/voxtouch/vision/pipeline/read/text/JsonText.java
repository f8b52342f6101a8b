package org.voxtouch.vision.pipeline.read.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3fc;

/** Writes one JSON object. Numbers are written so that they read back exactly, and never with an exponent. */
public final class JsonText {
    private final StringBuilder text = new StringBuilder("{");
    private final boolean indented;
    private int depth = 1;
    private boolean first = true;

    private JsonText(boolean indented) {
        this.indented = indented;
    }

    /** One key a line. */
    public static JsonText indented() {
        return new JsonText(true);
    }

    public static JsonText oneLine() {
        return new JsonText(false);
    }

    public JsonText string(String key, String value) {
        return put(key, quoted(value));
    }

    public JsonText strings(String key, List<String> values) {
        return put(key, values.stream().map(JsonText::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    public JsonText bool(String key, boolean value) {
        return put(key, String.valueOf(value));
    }

    public JsonText number(String key, long value) {
        return put(key, Long.toString(value));
    }

    public JsonText number(String key, float value) {
        return put(key, plain(Float.toString(value)));
    }

    public JsonText number(String key, double value) {
        return put(key, plain(Double.toString(value)));
    }

    public JsonText numbers(String key, float... values) {
        return put(
                key,
                IntStream.range(0, values.length)
                        .mapToObj(i -> plain(Float.toString(values[i])))
                        .collect(Collectors.joining(", ", "[", "]")));
    }

    public JsonText vector(String key, Vector3fc value) {
        return numbers(key, value.x(), value.y(), value.z());
    }

    /** Starts an object under a key; {@link #close} ends it. */
    public JsonText open(String key) {
        put(key, "{");
        depth++;
        first = true;
        return this;
    }

    public JsonText close() {
        depth--;
        breakLine();
        text.append('}');
        first = false;
        return this;
    }

    /** The whole object, with a line end. */
    public String finish() {
        return close().text.append('\n').toString();
    }

    private JsonText put(String key, String value) {
        text.append(first ? "" : indented ? "," : ", ");
        breakLine();
        text.append(quoted(key)).append(": ").append(value);
        first = false;
        return this;
    }

    private void breakLine() {
        if (indented) {
            text.append('\n').append("  ".repeat(depth));
        }
    }

    /** Unicode's own line ends are escaped too: some readers of JSON lines split on them. */
    private static String quoted(String value) {
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(value));
        return '"'
                + Pattern.compile("[\\u0085\\u2028\\u2029\\p{Cs}]")
                        .matcher(escaped)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)))
                + '"';
    }

    private static String plain(String number) {
        return number.endsWith("NaN") || number.endsWith("Infinity")
                ? "null"
                : new java.math.BigDecimal(number).stripTrailingZeros().toPlainString();
    }
}
