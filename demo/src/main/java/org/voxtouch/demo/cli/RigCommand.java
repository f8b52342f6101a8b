package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rig",
        description = "Explain a stereo calibration in plain words.",
        footer = "  voxtouch rig intrinsics.yml extrinsics.yml")
final class RigCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "OpenCV, NumPy, MATLAB, ROS, Kalibr, DepthAI, KITTI, ZED and others; see docs/formats.md.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--size", paramLabel = "WxH", description = "Explain it for images of this size.")
    private @Nullable Size size;

    @Option(names = "--json", description = "Print JSON instead.")
    private boolean json;

    @Mixin
    private final CalibrationFlags flags = new CalibrationFlags();

    @Override
    void run() {
        Calibration calibration = flags.read(files, notices());
        StereoRig rig = size == null ? calibration.rig() : calibration.rigFor(size.width(), size.height());
        if (!rig.left().hasSize()) {
            rig = withLikelySize(rig);
            notices()
                    .note(calibration + " gives no image size. Assuming "
                            + rig.left().width() + "x" + rig.left().height()
                            + " from its optical centre; --size changes it.");
        }
        RigFacts facts = new RigFacts(rig, calibration.toString());
        out().print(json ? facts.toJson() : facts.toWords());
        if (json) {
            Calibration.doubts(rig).forEach(notices()::warn);
        }
    }

    private static StereoRig withLikelySize(StereoRig rig) {
        Vector2d twice = new Vector2d(rig.left().cx(), rig.left().cy())
                .mul(2)
                .max(new Vector2d(16))
                .min(new Vector2d(Intrinsics.MAX_SIDE));
        Size size = Stream.of("320x240", "640x360", "640x480", "800x600", "1280x720", "1280x960", "1920x1080")
                .map(Size::parse)
                .filter(usual ->
                        Math.abs(twice.x / usual.width() - 1) < 0.12 && Math.abs(twice.y / usual.height() - 1) < 0.12)
                .findFirst()
                .orElse(new Size((int) twice.x, (int) twice.y));
        return rig.resized(size.width(), size.height());
    }
}
