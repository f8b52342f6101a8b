package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.calibration.LengthUnit;
import org.voxtouch.vision.input.Notices;
import picocli.CommandLine.Option;

/** The options that settle what a calibration file leaves open. */
final class CalibrationFlags {
    @Option(
            names = "--baseline-unit",
            paramLabel = "UNIT",
            description = "m, cm, mm or in, for a calibration that does not say (default: inferred).")
    @Nullable
    LengthUnit unit;

    @Option(
            names = "--choose",
            paramLabel = "NAME",
            description = "The camera or mode to use, where a file or a folder holds several.")
    @Nullable
    String choice;

    Calibration read(List<Path> files, Notices notices) {
        return Calibration.read(files, new CalibrationOptions(unit, choice, notices));
    }
}
