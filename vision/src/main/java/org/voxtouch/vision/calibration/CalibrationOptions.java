package org.voxtouch.vision.calibration;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * What a calibration file may leave open. Start from {@link #DEFAULT}.
 *
 * @param baselineUnit the unit of the distance between the cameras; null to take the format's, or to infer it
 * @param choice in a file with several cameras or modes, part of the name of the one to use; null to choose by size
 */
public record CalibrationOptions(
        @Nullable LengthUnit baselineUnit, @Nullable String choice, Notices notices) {
    public static final CalibrationOptions DEFAULT = new CalibrationOptions(null, null, Notices.STANDARD_ERROR);

    public CalibrationOptions withBaselineUnit(@Nullable LengthUnit baselineUnit) {
        return new CalibrationOptions(baselineUnit, choice, notices);
    }

    public CalibrationOptions withChoice(@Nullable String choice) {
        return new CalibrationOptions(baselineUnit, choice, notices);
    }

    public CalibrationOptions withNotices(Notices notices) {
        return new CalibrationOptions(baselineUnit, choice, notices);
    }

    /** The named things that match the choice; all if there is none. */
    <T> Map<String, T> choose(Map<String, T> named, String files) {
        if (choice == null) {
            return named;
        }
        Map<String, T> chosen = new LinkedHashMap<>(named);
        String wanted = choice.toLowerCase(Locale.ROOT);
        boolean exact = named.keySet().stream().anyMatch(wanted::equalsIgnoreCase);
        chosen.keySet()
                .removeIf(name -> exact
                        ? !name.equalsIgnoreCase(wanted)
                        : !name.toLowerCase(Locale.ROOT).contains(wanted));
        if (chosen.isEmpty()) {
            throw new InputException(files + " has nothing called " + Node.quote(choice) + ". "
                    + (named.size() == 1
                            ? "It holds no choice, so leave out --choose."
                            : "Give --choose one of: " + String.join(", ", named.keySet()) + "."));
        }
        return chosen;
    }
}
