package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.output.EventLog;
import org.voxtouch.demo.output.EventSink;
import org.voxtouch.demo.output.OscSender;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.demo.session.Input;
import org.voxtouch.demo.session.Taping;
import org.voxtouch.demo.window.Studio;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.recording.Recorder;
import picocli.CommandLine.Option;

/** The options that say what a run writes. */
final class OutputFlags {
    @Option(
            names = "--events",
            paramLabel = "F.jsonl",
            description = "Write the contact events, one JSON object a line.")
    @Nullable
    Path events;

    @Option(
            names = "--touches",
            paramLabel = "F.jsonl",
            description = "Write a begin and an end for each place of touch, with the body part.")
    @Nullable
    Path touches;

    @Option(
            names = "--skeletons",
            paramLabel = "F.jsonl",
            description = "Write each person's joints in each frame, one JSON object a line.")
    @Nullable
    Path skeletons;

    @Option(
            names = "--report",
            paramLabel = "F.json",
            description = "Write the frame count and the time for each stage.")
    @Nullable
    Path report;

    @Option(names = "--snapshot", paramLabel = "F.png", description = "Save a picture of the last frame.")
    @Nullable
    Path snapshot;

    @Option(names = "--clip", paramLabel = "F.gif|F.mp4", description = "Save a film of the run.")
    @Nullable
    Path clip;

    @Option(
            names = "--picture-size",
            paramLabel = "WxH",
            description = "Of the window, snapshot and clip (default: 1280x720; 640x360 for a GIF).")
    @Nullable
    Size pictureSize;

    @Option(
            names = "--record",
            paramLabel = "FOLDER",
            description = "Record the avatar, to replay it with the very same events.")
    @Nullable
    Path record;

    @Option(names = "--record-cameras", description = "Keep both cameras' raw pictures in the recording too.")
    boolean recordCameras;

    @Option(names = "--overwrite", description = "Replace a recording that is in that folder already.")
    boolean overwrite;

    @Option(
            names = "--osc",
            paramLabel = "HOST:PORT",
            description = "Send events, touches, people and their joints as OSC over UDP.")
    @Nullable
    String osc;

    /** Refuses what is wrong before any work is done. */
    void check(Subcommand command) {
        command.requireExtension(snapshot, "--snapshot", "png");
        command.requireExtension(clip, "--clip", "gif", "mp4");
        command.require(
                record != null || !(recordCameras || overwrite),
                "--record-cameras and --overwrite go with --record FOLDER");
        command.require(
                osc == null || (osc.matches(".+:\\d{1,5}") && oscPort(osc) >= 1 && oscPort(osc) <= 0xffff),
                "--osc needs a host and a port from 1 to 65535, like 127.0.0.1:9000");
        List<Path> files = files();
        command.require(
                files.stream()
                                .map(file -> file.toAbsolutePath().normalize())
                                .distinct()
                                .count()
                        == files.size(),
                "Each output needs a file of its own");
    }

    List<Path> files() {
        return Stream.of(events, touches, skeletons, report, snapshot, clip)
                .filter(Objects::nonNull)
                .toList();
    }

    private static int oscPort(String address) {
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    @Nullable
    EventSink openOsc(Notices notices) {
        return osc == null ? null : new OscSender(osc.substring(0, osc.lastIndexOf(':')), oscPort(osc), notices);
    }

    @Nullable
    EventSink openEventLog() {
        return events == null ? null : EventLog.ofContacts(events);
    }

    @Nullable
    EventSink openTouchLog() {
        return touches == null ? null : EventLog.ofTouches(touches);
    }

    @Nullable
    EventSink openSkeletonLog() {
        return skeletons == null ? null : EventLog.ofSkeletons(skeletons);
    }

    @Nullable
    Taping openTaping(Input input, SceneChoice scene, Notices notices) {
        return record == null
                ? null
                : new Taping(
                        record,
                        overwrite ? Recorder.Existing.OVERWRITE : Recorder.Existing.REFUSE,
                        recordCameras ? Taping.Content.AVATAR_AND_CAMERAS : Taping.Content.AVATAR,
                        input,
                        scene,
                        notices);
    }

    Size size() {
        return pictureSize != null ? pictureSize : new Size(1280, 720);
    }

    Studio.@Nullable Target target(@Nullable Path file) {
        Size size = file != null
                        && pictureSize == null
                        && ImageFolders.extension(file).equals("gif")
                ? new Size(640, 360)
                : size();
        return file == null ? null : new Studio.Target(file, size.width(), size.height());
    }
}
