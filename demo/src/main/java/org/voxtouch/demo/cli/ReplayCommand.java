package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.demo.session.Input;
import org.voxtouch.demo.session.Playback;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.footage.FootageOptions;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.sensor.DepthSensor;
import org.voxtouch.vision.sensor.Pipeline;
import org.voxtouch.vision.sensor.StereoSensor;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.WarmUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Run on recorded depth, or on stereo videos or pictures.",
        footer = {
            "  voxtouch replay recording --headless --events hits.jsonl",
            "  voxtouch replay --left left.avi --right right.avi --calibration rig.yml"
        })
final class ReplayCommand extends RunCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "Depth: a folder of frames (ours, Open3D's or TUM's), a RealSense .bag or an Azure Kinect .mkv.")
    private @Nullable Path folder;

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
    private @Nullable Path left;

    @Option(names = "--right", paramLabel = "VIDEO|FOLDER", description = "The right camera's pictures.")
    private @Nullable Path right;

    @Option(
            names = "--calibration",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The stereo calibration, in one file or several.")
    private List<Path> calibration = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "N",
            description = "The first frame to play, from 0. With --frames it makes a range.")
    private long start;

    @Option(names = "--loop", description = "Start again at the end.")
    private boolean loop;

    @Mixin
    private final PackingFlag packing = new PackingFlag();

    @Mixin
    private final CalibrationFlags flags = new CalibrationFlags();

    @Override
    void prepare() {
        require(
                (folder == null) != (left == null),
                "Give either a FOLDER of depth frames, or --left and --right with --calibration");
        require(
                left == null || !calibration.isEmpty(),
                "Stereo pictures need --calibration FILE; voxtouch calibrate makes one");
        require(
                left != null || (right == null && calibration.isEmpty() && !outputs.recordCameras),
                "--right, --calibration and --record-cameras go with --left, not with a FOLDER of depth");
        require(
                folder != null || (intrinsics == null && depthScale == null),
                "--intrinsics and --depth-scale go with a FOLDER of depth");
        require(
                depthScale == null || (depthScale >= 1e-3 && depthScale <= 1e7),
                "--depth-scale must be a positive number, like 1000");
        require(
                framesPerSecond == null || (framesPerSecond >= 1e-3 && framesPerSecond <= 1e4),
                "--fps must be from 0.001 to 10000");
        require(start >= 0, "--start must be 0 or more");
        Path record = outputs.record;
        require(
                record == null
                        || Stream.of(folder, left, right)
                                .filter(Objects::nonNull)
                                .noneMatch(input -> real(input).startsWith(real(record))),
                "--record must name another folder than the one being replayed");
        if (left != null) {
            WarmUp.start();
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }

    @Override
    SceneChoice usualScene() {
        return folder != null && Recording.isOurs(folder) ? SceneChoice.savedIn(folder) : super.usualScene();
    }

    @Override
    Input open(VisionSettings settings) {
        return folder != null ? openDepth(folder, settings) : openStereo(requireNonNull(left), settings);
    }

    private Input openDepth(Path path, VisionSettings settings) {
        Recording recording = Recording.open(
                path,
                new RecordingOptions(
                        intrinsics,
                        flags.choice,
                        depthScale == null ? 0 : depthScale,
                        framesPerSecond == null ? 0 : framesPerSecond,
                        notices()));
        Layout layout = recording.layout();
        DepthSensor sensor = new DepthSensor(recording);
        return new Input(
                layout == null
                        ? Pipeline.open(sensor, settings, options(settings))
                        : Pipeline.withLayout(sensor, settings, recording.intrinsics(), layout),
                recording.cameraPose(),
                null);
    }

    private Input openStereo(Path leftPath, VisionSettings settings) {
        Calibration rig = flags.read(calibration, notices());
        Footage footage = Footage.open(
                leftPath,
                right == null ? leftPath : right,
                new FootageOptions(
                        framesPerSecond == null ? 0 : framesPerSecond, packing.value, rig.viewShape(), notices()));
        return Input.of(
                Pipeline.open(new StereoSensor(footage, rig, Kernel.fastest(), settings), settings, options(settings)));
    }

    @Override
    Playback playback(Input input, long frameLimit) {
        Playback playback = new Playback(input, start, frameLimit);
        if (loop) {
            playback.toggleLoop();
        }
        return playback;
    }
}
