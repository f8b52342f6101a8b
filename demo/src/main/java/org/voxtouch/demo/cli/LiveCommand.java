package org.voxtouch.demo.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.session.Input;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.capture.Cameras;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.DisparityMatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "live",
        description = "Run on two webcams, or on one that shows both views side by side.",
        footer = "  voxtouch live --left 0 --right 1 --calibration rig.yml")
final class LiveCommand extends RunCommand {
    @Option(
            names = "--left",
            paramLabel = "CAM",
            description = "The left camera, seen from behind: an index, a name or an id (default: 0).")
    private @Nullable String left;

    @Option(
            names = "--right",
            paramLabel = "CAM",
            description = "The right camera (default: 1). With --left alone, that one holds both views.")
    private @Nullable String right;

    @Option(
            names = "--calibration",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The rig's calibration (default: rig.yml).")
    private List<Path> calibration = new ArrayList<>();

    @Option(names = "--size", paramLabel = "WxH", description = "The size of one view (default: the calibration's).")
    private @Nullable Size size;

    @Option(
            names = "--countdown",
            paramLabel = "SECONDS",
            description =
                    "Time to leave the view before the room is first learned (default: none; 3 with --segment background).")
    private @Nullable Double countdown;

    @Mixin
    private final CameraFlags cameraFlags = new CameraFlags();

    @Mixin
    private final CalibrationFlags flags = new CalibrationFlags();

    @Override
    void prepare() {
        require(countdown == null || (countdown >= 0 && countdown <= 600), "--countdown must be 0 to 600 seconds");
        require(left != null || right == null, "--right goes with --left");
        if (Cameras.list().isEmpty()) {
            throw new InputException(Cameras.NONE_FOUND);
        }
        DisparityMatcher.warmUp();
    }

    @Override
    Input open(VisionSettings given) {
        Path usual = Path.of(CalibrateCommand.USUAL_FILE);
        if (calibration.isEmpty() && !Files.exists(usual)) {
            throw new InputException("There is no " + usual
                    + " here. Name a calibration with --calibration, or make one with voxtouch calibrate.");
        }
        Calibration rig = flags.read(calibration.isEmpty() ? List.of(usual) : calibration, notices());
        Size wanted = size != null ? size : sizeOf(rig.rig().left());
        StereoCameras cameras = cameraFlags.open(
                left == null ? "0" : left, right != null ? right : left == null ? "1" : left, wanted, notices());
        // At exactly the usual length, a source that needs no empty room leaves its first countdown out.
        VisionSettings settings = countdown == null
                ? given
                : given.withCountdownSeconds(
                        countdown == VisionSettings.DEFAULT.countdownSeconds() ? Math.nextDown(countdown) : countdown);
        return Input.live(model().open(cameras, rig, settings), cameras);
    }

    /** Without a stated size, the optical centre is near the middle. */
    private static Size sizeOf(Lens lens) {
        return lens.hasSize()
                ? new Size(lens.width(), lens.height())
                : new Size((int) (2 * lens.cx()), (int) (2 * lens.cy()));
    }
}
