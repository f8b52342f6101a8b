package org.voxtouch.vision.pipeline.read.text;

import java.util.regex.Pattern;

/** Numbers in text, whatever the machine's locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

    private Numbers() {}

    /** A finite decimal number, or NaN. Java's own extras, such as "1f" and "0x1p3", are no numbers here. */
    public static double parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        double value =
                plain.length() < 400 && DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** At most this many decimals, and no trailing zeros. */
    public static String format(double value, int decimals) {
        return Double.isFinite(value)
                ? java.math.BigDecimal.valueOf(value)
                        .setScale(decimals, java.math.RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
