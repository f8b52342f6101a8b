package org.voxtouch.vision.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.JsonText;
import org.voxtouch.vision.room.RoomScan;

/**
 * Writes the files of a recording, in an order that a crash cannot spoil: each picture appears whole or not at all, and a
 * frame is listed before its depth appears, which is what finishes it.
 */
final class RecordingWriter {
    static final String INTRINSICS = "intrinsic.json";

    /** All that a recording is made of. Overwriting removes these and nothing else. */
    private static final Pattern OURS = Pattern.compile(
            "(depth|color|parts|owners|left|right)[/\\\\]\\.?\\d+\\.png(\\.partial)?|skeletons[/\\\\]\\.?\\d+\\.json(\\.partial)?"
                    + "|room[/\\\\]\\.?\\d+\\.scan(\\.partial)?|(depth|rgb|associations)\\.txt|intrinsic\\.json");

    private final Path folder;
    private boolean started;

    RecordingWriter(Path folder, Manifest manifest, boolean overwrite) {
        this.folder = folder;
        if (Files.exists(folder) && !ImageFolders.entries(folder).isEmpty()) {
            boolean recording = Recording.isOurs(folder);
            if (!recording || !overwrite) {
                throw new InputException(folder
                        + (recording
                                ? " already holds a recording. Choose another folder, or add --overwrite."
                                : " is not empty, and is no recording of Voxtouch. Choose a new or empty folder."));
            }
            removeOldFrames();
        }
        OutputFiles.write(folder.resolve(Manifest.FILE), manifest.toJson());
    }

    private void removeOldFrames() {
        try (Stream<Path> files = Files.walk(folder.toRealPath(), 2)) {
            Path root = folder.toRealPath();
            for (Path file : files.filter(path ->
                            OURS.matcher(root.relativize(path).toString()).matches())
                    .toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw InputException.writing(folder, e);
        }
    }

    void write(PackedFrame frame) {
        if (!started) {
            OutputFiles.write(folder.resolve(INTRINSICS), open3dJson(frame.intrinsics));
            started = true;
        }
        String name = String.format(Locale.ROOT, "%06d.png", frame.number);
        String time = java.math.BigDecimal.valueOf(frame.time).toPlainString();
        if (frame.cameras != null) {
            OutputFiles.write(folder.resolve("left/" + name), ImageEncoder.png(frame.cameras.left()));
            OutputFiles.write(folder.resolve("right/" + name), ImageEncoder.png(frame.cameras.right()));
        }
        byte[] parts = frame.partsPng();
        if (parts != null) {
            OutputFiles.write(folder.resolve(LabelFrames.PARTS).resolve(name), parts);
        }
        byte[] owners = frame.ownersPng();
        if (owners != null) {
            OutputFiles.write(folder.resolve(LabelFrames.OWNERS).resolve(name), owners);
        }
        if (frame.skeletons != null) {
            OutputFiles.write(SkeletonFile.of(folder, name), SkeletonFile.toJson(frame.skeletons));
        }
        byte[] depth = frame.depthPng();
        byte[] color = frame.colorPng();
        if (color != null) {
            OutputFiles.write(folder.resolve("color/" + name), color);
            append("rgb.txt", time + " color/" + name);
            append("associations.txt", time + " color/" + name + " " + time + " depth/" + name);
        }
        append("depth.txt", time + " depth/" + name);
        OutputFiles.write(folder.resolve("depth/" + name), depth);
    }

    void writeRoom(long frame, RoomScan scan) {
        RoomFiles.write(folder, frame, scan);
    }

    private void append(String list, String line) {
        try {
            Files.writeString(folder.resolve(list), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw InputException.writing(folder.resolve(list), e);
        }
    }

    private static String open3dJson(Intrinsics camera) {
        return JsonText.indented()
                .number("width", camera.width())
                .number("height", camera.height())
                .numbers("intrinsic_matrix", camera.fx(), 0, 0, 0, camera.fy(), 0, camera.cx(), camera.cy(), 1)
                .number("depth_scale", Manifest.UNITS_PER_METRE)
                .finish();
    }
}
