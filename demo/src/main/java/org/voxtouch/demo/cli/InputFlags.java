package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.session.Input;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.footage.FootageOptions;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.settings.VisionSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name an input on files: recorded depth, or stereo pictures with their calibration. */
final class InputFlags {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "Depth: a folder of frames (ours, Open3D's or TUM's), a RealSense .bag or an Azure Kinect .mkv.")
    @Nullable
    Path folder;

    @Option(
            names = "--intrinsics",
            paramLabel = "FILE|fx,fy,cx,cy",
            description = "The depth camera (default: its own, or a file in the folder).")
    private @Nullable String intrinsics;

    @Option(
            names = "--depth-scale",
            paramLabel = "UNITS_PER_METRE",
            description = "1000 for millimetres, 5000 for TUM (default: by the folder).")
    private @Nullable Double depthScale;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "The frame rate of a folder (default: its own times, or 30).")
    private @Nullable Double framesPerSecond;

    @Option(
            names = "--left",
            paramLabel = "VIDEO|FOLDER",
            description = "The left camera's pictures; alone, those of both.")
    @Nullable
    Path left;

    @Option(names = "--right", paramLabel = "VIDEO|FOLDER", description = "The right camera's pictures.")
    @Nullable
    Path right;

    @Option(
            names = "--calibration",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The stereo calibration, in one file or several.")
    private List<Path> calibration = new ArrayList<>();

    @Mixin
    private final PackingFlag packing = new PackingFlag();

    @Mixin
    private final CalibrationFlags flags = new CalibrationFlags();

    /** Refuses bad usage. */
    void check(Subcommand command) {
        command.require(
                (folder == null) != (left == null),
                "Give either a FOLDER of depth frames, or --left and --right with --calibration");
        command.require(
                left == null || !calibration.isEmpty(),
                "Stereo pictures need --calibration FILE; voxtouch calibrate makes one");
        command.require(
                left != null || (right == null && calibration.isEmpty()),
                "--right and --calibration go with --left, not with a FOLDER of depth");
        command.require(
                folder != null || (intrinsics == null && depthScale == null),
                "--intrinsics and --depth-scale go with a FOLDER of depth");
        command.require(
                depthScale == null || (depthScale >= 1e-3 && depthScale <= 1e7),
                "--depth-scale must be a positive number, like 1000");
        command.require(
                framesPerSecond == null || (framesPerSecond >= 1e-3 && framesPerSecond <= 1e4),
                "--fps must be from 0.001 to 10000");
    }

    Input open(VisionSettings settings, ModelChoice model, Notices notices) {
        return folder != null
                ? openDepth(folder, settings, model, notices)
                : openStereo(requireNonNull(left), settings, model, notices);
    }

    private Input openDepth(Path path, VisionSettings settings, ModelChoice model, Notices notices) {
        Recording recording = Recording.open(
                path,
                new RecordingOptions(
                        intrinsics,
                        flags.choice,
                        depthScale == null ? 0 : depthScale,
                        framesPerSecond == null ? 0 : framesPerSecond,
                        notices));
        return Input.onFiles(model.open(recording, settings), recording, recording.cameraPose());
    }

    private Input openStereo(Path leftPath, VisionSettings settings, ModelChoice model, Notices notices) {
        Calibration rig = flags.read(calibration, notices);
        Footage footage = Footage.open(
                leftPath,
                right == null ? leftPath : right,
                new FootageOptions(
                        framesPerSecond == null ? 0 : framesPerSecond, packing.value, rig.viewShape(), notices));
        return Input.onFiles(model.open(footage, rig, settings), footage, CameraPose.ORIGIN);
    }
}
