package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.calibration.CameraFiles;
import org.voxtouch.vision.imagefile.ImageFolders;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.text.Documents;
import org.voxtouch.vision.text.Node;
import org.voxtouch.vision.text.Numbers;
import org.voxtouch.vision.text.TextFiles;

/** Finds the intrinsics of a depth folder, and the scale and the frame rate that Open3D saves beside them. */
final class FolderCamera {
    private final Path folder;
    private final RecordingOptions options;
    private final @Nullable Path file;

    FolderCamera(Path folder, List<Path> entries, RecordingOptions options) {
        this.folder = folder;
        this.options = options;
        String given = options.intrinsics();
        file = given == null ? search(folder, entries, options.notices()) : isNumbers(given) ? null : Path.of(given);
    }

    private static boolean isNumbers(String given) {
        return given.matches("[-+\\d.eE, ]+") && !Files.exists(Path.of(given));
    }

    private static @Nullable Path search(Path folder, List<Path> entries, Notices notices) {
        List<Path> found = new ArrayList<>();
        for (Path candidate : ImageFolders.named(entries, "\\.(json|ya?ml)$")) {
            if (Files.isRegularFile(candidate)
                    && candidate.toFile().length() <= TextFiles.MAX_DOCUMENT_BYTES
                    && CameraFiles.mentionsCamera(candidate)) {
                found.add(candidate);
            }
        }
        Path parent = folder.toAbsolutePath().normalize().getParent();
        if (found.isEmpty()
                && parent != null
                && ImageFolders.name(folder.toAbsolutePath().normalize()).equalsIgnoreCase("depth")) {
            return search(parent, ImageFolders.entries(parent), notices);
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparing(
                    path -> !ImageFolders.name(path).toLowerCase(Locale.ROOT).contains("depth")));
            notices.note(folder + " has several files of intrinsics. Using " + found.get(0)
                    + "; --intrinsics names another.");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    Intrinsics intrinsics(int width, int height) {
        if (file != null) {
            return CameraFiles.read(
                    file, width, height, new CalibrationOptions(null, options.choice(), options.notices()));
        }
        String given = options.intrinsics();
        if (given == null) {
            throw new InputException(
                    folder
                            + " has no intrinsics, so its pixels cannot be placed in space. Give them with --intrinsics FILE or --intrinsics fx,fy,cx,cy; for a Kinect at 640x480, try 525,525,319.5,239.5.");
        }
        double[] k =
                Arrays.stream(given.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        if (k.length != 4
                || !(k[0] >= 1 && k[1] >= 1)
                || Arrays.stream(k).anyMatch(value -> !(Math.abs(value) < 1e6))) {
            throw new InputException("--intrinsics " + given
                    + " is neither a file nor four numbers in pixels. Write fx,fy,cx,cy, like 525,525,319.5,239.5.");
        }
        return new Intrinsics(width, height, (float) k[0], (float) k[1], (float) k[2], (float) k[3]);
    }

    /** Units a metre, or 0. Open3D states them so; RealSense's own programs state metres a unit under the same key. */
    double unitsPerMetre() {
        double stated = stated("depth_scale", "depth_units");
        return stated > 0 && stated < 1 ? 1 / stated : stated;
    }

    /** Or 0. */
    double framesPerSecond() {
        return stated("fps");
    }

    private double stated(String... keys) {
        Node value = file == null ? null : Documents.read(file).find(keys);
        if (value != null && !(value.number() >= 1e-6 && value.number() <= 1e6)) {
            throw value.error("must be a positive number below a million.");
        }
        return value == null ? 0 : value.number();
    }
}
