package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The unit of a length in a file that does not state it. */
public enum LengthUnit {
    M(1, "metres"),
    CM(0.01, "centimetres"),
    MM(0.001, "millimetres"),
    IN(0.0254, "inches");

    private final double metres;
    private final String words;

    LengthUnit(double metres, String words) {
        this.metres = metres;
        this.words = words;
    }

    public double toMetres(double length) {
        return length * metres;
    }

    /** By its symbol or its name in either spelling; null for any other text. */
    static @Nullable LengthUnit named(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT).replace("meter", "metre");
        return Arrays.stream(values())
                .filter(unit ->
                        unit.name().equalsIgnoreCase(name) || (name.length() > 3 && unit.words.startsWith(name)))
                .findFirst()
                .orElse(null);
    }

    String words() {
        return words;
    }

    /** Rigs are 2 cm to 1.5 m wide, and most are 6 to 20 cm. */
    static LengthUnit ofBaseline(double length) {
        return length <= 1.5 ? M : length < 20 ? CM : MM;
    }
}
