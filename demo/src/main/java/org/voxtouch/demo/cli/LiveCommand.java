package org.voxtouch.demo.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.session.Input;
import org.voxtouch.demo.setup.RigFile;
import org.voxtouch.demo.setup.Screen;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.capture.CameraInfo;
import org.voxtouch.vision.capture.Cameras;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.selfcalibration.Measurements;
import org.voxtouch.vision.selfcalibration.SelfCalibration;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.DisparityMatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "live",
        description =
                "Run on two webcams, or on one that shows both views side by side. Without a calibration, it guides the set-up.",
        footer = {
            "  voxtouch live",
            "  voxtouch live --left 0 --right 1 --baseline 12cm --height 1.75m",
            "  voxtouch live --left 0 --right 1 --calibration rig.yml"
        })
final class LiveCommand extends RunCommand {
    private static final Size USUAL_SIZE = new Size(640, 480);

    @Option(
            names = "--left",
            paramLabel = "CAM",
            description =
                    "The left camera, seen from behind: an index, a name or an id (default: the one remembered, or 0).")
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

    @Option(names = "--set-up", description = "Guide the set-up again, though there is a calibration.")
    private boolean setUp;

    @Mixin
    private final MeasureFlags measures = new MeasureFlags();

    private boolean isMending;

    @Mixin
    private final CameraFlags cameraFlags = new CameraFlags();

    @Mixin
    private final CalibrationFlags flags = new CalibrationFlags();

    @Override
    void prepare() {
        require(countdown == null || (countdown >= 0 && countdown <= 600), "--countdown must be 0 to 600 seconds");
        require(left != null || right == null, "--right goes with --left");
        measures.read(this);
        if (Cameras.list().isEmpty()) {
            throw new InputException(Cameras.NONE_FOUND);
        }
        DisparityMatcher.warmUp();
    }

    @Override
    Input open(VisionSettings given) {
        List<Path> files = calibration.isEmpty() ? List.of(RigFile.USUAL) : calibration;
        Measurements known = isMending ? Measurements.NONE : measures.read(this);
        boolean isNew =
                !isMending && (setUp || known.hasBaseline() || (calibration.isEmpty() && !Files.exists(RigFile.USUAL)));
        require(
                !isNew
                        || (files.size() == 1
                                && ImageFolders.extension(files.get(0)).matches("ya?ml")),
                "A new calibration is saved as one .yml file");
        Calibration stored = isNew ? null : flags.read(files, notices());
        Size wanted = size != null
                ? size
                : stored == null ? USUAL_SIZE : Size.of(stored.rig().left());
        if (stored != null && !isMending && !known.hasPlayer()) {
            return play(openCameras(RigFile.cameraIds(files), wanted), stored, given);
        }
        Path target = isNew ? files.get(0) : RigFile.mendedFor(files);
        StereoCameras cameras = null;
        Calibration rig;
        try (LiveSetup setup = new LiveSetup(shown.headless, notices())) {
            if (!setup.canAsk() && !(known.hasPlayer() && (known.hasBaseline() || !isNew))) {
                throw new InputException(
                        (Files.exists(target) ? "There is" : "There is no " + target + " here, and")
                                + " no window to guide the set-up in. Give --left and --right, the --baseline between the lenses, and your --height or"
                                + " --distance, as in: voxtouch live --left 0 --right 1 --baseline 12cm --height 1.75m. Or name a calibration with --calibration.");
            }
            cameras = isNew && left == null && !known.hasBaseline()
                    ? setup.pickCameras((first, second) -> cameraFlags.open(first, second, wanted, notices()))
                    : openCameras(isNew ? List.of() : RigFile.cameraIds(files), wanted);
            SelfCalibration result = setup.calibrate(cameras, known, stored, target);
            notices().note(RigFile.describe(target, result));
            rig = result.calibration();
        } catch (RuntimeException e) {
            if (e instanceof Screen.Cancelled && isMending && cameras != null && stored != null) {
                return play(cameras, stored, given);
            }
            Optional.ofNullable(cameras).ifPresent(StereoCameras::close);
            throw e;
        }
        calibration = List.of(target);
        return play(cameras, rig, given);
    }

    /** Those that the flags name, or else those that were remembered, if they are plugged in. */
    private StereoCameras openCameras(List<String> remembered, Size wanted) {
        if (left != null) {
            return cameraFlags.open(left, right == null ? left : right, wanted, notices());
        }
        boolean areThere = !remembered.isEmpty()
                && Cameras.list().stream().map(CameraInfo::id).toList().containsAll(remembered);
        List<String> names = areThere ? remembered : List.of("0", "1");
        return cameraFlags.open(names.get(0), names.get(names.size() - 1), wanted, notices());
    }

    private Input play(StereoCameras cameras, Calibration rig, VisionSettings given) {
        // At exactly the usual length, a source that needs no empty room leaves its first countdown out.
        VisionSettings settings = countdown == null
                ? given
                : given.withCountdownSeconds(
                        countdown == VisionSettings.DEFAULT.countdownSeconds() ? Math.nextDown(countdown) : countdown);
        return Input.live(model().open(cameras, rig, settings), cameras);
    }

    @Override
    void mendNext() {
        isMending = true;
    }
}
