package org.voxtouch.demo.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.session.Input;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.room.RoomScan;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.surface.RoomSurfaces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "room",
        description = "Find the surfaces of the room in recorded depth, or in stereo videos or pictures.",
        footer = "  voxtouch room recording -o room.obj")
final class RoomCommand extends Subcommand {
    @Mixin
    private final InputFlags files = new InputFlags();

    @Option(names = "--no-pose", description = "Tell people from the room by geometry alone, without the person model.")
    private boolean noPose;

    @Option(names = "--json", description = "Print JSON instead.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.obj",
            description = "Write the surfaces as a mesh, an object for each.")
    private @Nullable Path output;

    @Override
    void run() {
        files.check(this);
        requireExtension(output, "-o", "obj");
        if (output != null) {
            OutputFiles.prepare(output);
        }
        RoomScan scan = scan();
        RoomSurfaces room = scan == null ? null : RoomSurfaces.of(scan);
        RoomFacts facts =
                room == null ? new RoomFacts(List.of(), List.of()) : new RoomFacts(room.surfaces(), room.furniture());
        if (facts.surfaces().isEmpty()) {
            notices()
                    .note(
                            "No surfaces were found" + (output == null ? ": " : ", so " + output + " was not written: ")
                                    + (scan == null
                                            ? "the input holds no depth of a room."
                                            : "the room's depth is too sparse or too noisy. Two cameras need light, and texture on what they see."));
        } else if (output != null) {
            OutputFiles.write(output, facts.toObj());
        }
        out().print(json ? facts.toJson() : facts.toWords());
    }

    /** As it is at the input's start. */
    private @Nullable RoomScan scan() {
        VisionSettings settings = VisionSettings.DEFAULT.withNotices(new Warnings(notices()));
        try (Input input = files.open(settings, ModelChoice.of(noPose), notices())) {
            if (input.files() instanceof Recording recording
                    && !recording.roomFrames().isEmpty()) {
                return recording.roomScan(recording.roomFrames().first());
            }
            return input.avatar().roomScan();
        }
    }

    /** What the pipeline notes is about the avatar, which nobody asked for here. */
    private record Warnings(Notices to) implements Notices {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {
            to.warn(message);
        }
    }
}
