package org.voxtouch.demo.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.voxtouch.vision.calibration.LengthUnit;

/** Lengths as they are typed: 25mm, 12 cm, 1,75m or 6in. */
final class Lengths {
    private static final Pattern LENGTH = Pattern.compile("(?i)\\s*([\\d.,]+)\\s*(mm|cm|m|in)\\s*");

    private Lengths() {}

    /** @throws IllegalArgumentException if it is no length with a unit */
    static double metres(String text, String option, String examples) {
        Matcher length = LENGTH.matcher(text);
        if (!length.matches() || !length.group(1).matches("\\d*[.,]?\\d+")) {
            throw new IllegalArgumentException(option + " needs a length with its unit, like " + examples);
        }
        return LengthUnit.valueOf(length.group(2).toUpperCase(Locale.ROOT))
                .toMetres(Double.parseDouble(length.group(1).replace(',', '.')));
    }
}
