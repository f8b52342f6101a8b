package org.voxtouch.demo.cli;

import org.voxtouch.vision.capture.CameraOptions;
import org.voxtouch.vision.capture.CameraSettings;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.Notices;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how cameras are treated. */
final class CameraFlags {
    @Option(
            names = "--exposure",
            paramLabel = "HOW",
            description = "lock holds the cameras' exposure once it has settled; auto leaves it alone (default: lock).")
    private CameraOptions.Exposure exposure = CameraOptions.DEFAULT.exposure();

    @Mixin
    final PackingFlag packing = new PackingFlag();

    StereoCameras open(String left, String right, Size view, Notices notices) {
        return StereoCameras.open(
                left,
                right,
                CameraSettings.DEFAULT.withSize(view.width(), view.height()).withNotices(notices),
                new CameraOptions(exposure, packing.value));
    }
}
