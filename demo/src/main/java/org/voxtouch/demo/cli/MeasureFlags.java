package org.voxtouch.demo.cli;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.selfcalibration.Measurements;
import picocli.CommandLine.Option;

/** The options that give what a calibration without a board must know. */
final class MeasureFlags {
    @Option(
            names = "--baseline",
            paramLabel = "LENGTH",
            description = "Between the middles of the lenses, like 12cm. Giving it calibrates without a board.")
    private @Nullable String baseline;

    @Option(
            names = "--distance",
            paramLabel = "LENGTH",
            description = "From the left camera to the player's chest, along its axis, like 2.4m.")
    private @Nullable String distance;

    @Option(
            names = "--height",
            paramLabel = "LENGTH",
            description =
                    "Of the player, who stands upright and in full view, like 1.75m. Give this, --distance or both.")
    private @Nullable String height;

    @Option(
            names = "--fov",
            paramLabel = "DEGREES",
            description = "The left camera's horizontal field of view (default: guessed, near 60).")
    private @Nullable Double fieldOfView;

    Measurements read(Subcommand command) {
        try {
            Measurements known =
                    fieldOfView == null ? Measurements.NONE : Measurements.NONE.withFieldOfView(fieldOfView);
            known = baseline == null
                    ? known
                    : known.withBaseline(Lengths.metres(baseline, "--baseline", "12cm or 4.5in"));
            known = distance == null ? known : known.withDistance(Lengths.metres(distance, "--distance", "2.4m"));
            return height == null ? known : known.withHeight(Lengths.metres(height, "--height", "1.75m or 69in"));
        } catch (IllegalArgumentException e) {
            throw command.usage(String.valueOf(e.getMessage()));
        }
    }
}
