package org.voxtouch.demo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.demo.session.Input;
import org.voxtouch.demo.session.Playback;
import org.voxtouch.demo.session.Rehearsal;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.DisparityMatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Run on recorded depth, or on stereo videos or pictures.",
        footer = {
            "  voxtouch replay recording --headless --events hits.jsonl",
            "  voxtouch replay --left left.avi --right right.avi --calibration rig.yml"
        })
final class ReplayCommand extends RunCommand {
    @Mixin
    private final InputFlags files = new InputFlags();

    @Option(
            names = "--start",
            paramLabel = "N",
            description = "The first frame to play, from 0. With --frames it makes a range.")
    private long start;

    @Option(names = "--loop", description = "Start again at the end.")
    private boolean loop;

    @Override
    void prepare() {
        // A film may show someone from its first frame on.
        Rehearsal.start();
        files.check(this);
        require(
                files.left != null || !outputs.recordCameras,
                "--record-cameras goes with --left, not with a FOLDER of depth");
        require(start >= 0, "--start must be 0 or more");
        Path record = outputs.record;
        require(
                record == null
                        || Stream.of(files.folder, files.left, files.right)
                                .filter(Objects::nonNull)
                                .noneMatch(input -> real(input).startsWith(real(record))),
                "--record must name another folder than the one being replayed");
        if (files.left != null) {
            DisparityMatcher.warmUp();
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
        Path folder = files.folder;
        return folder != null && Recording.isOurs(folder) ? SceneChoice.savedIn(folder) : super.usualScene();
    }

    @Override
    Input open(VisionSettings settings) {
        return files.open(settings, model(), notices());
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
