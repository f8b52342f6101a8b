package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.calibration.CameraFiles;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Finds the intrinsics of a recording that does not hold them itself, and the scale and the frame rate saved beside them. */
final class FolderCamera {
    /** Any JSON or YAML may hold the camera. Other files are many, so they must be named for it. */
    private static final String CANDIDATES =
            "\\.(json|ya?ml)$|(intr|cam|calib|info|(?<![a-z])k(?![a-z])).*\\.(txt|csv|tsv|xml|ini|conf|cfg|npy|npz)$";

    /** A folder with a file for each frame repeats itself after this many. */
    private static final int MOST_CANDIDATES = 40;

    private final Path recording;
    private final RecordingOptions options;
    private final CalibrationOptions choice;
    private final List<Path> candidates;
    private final @Nullable Path file;

    FolderCamera(Path recording, List<Path> entries, RecordingOptions options) {
        this.recording = recording;
        this.options = options;
        choice = new CalibrationOptions(null, options.choice(), options.notices());
        String given = options.intrinsics();
        candidates = given == null ? candidates(entries) : List.of();
        file = given == null ? search() : isNumbers(given) ? null : Path.of(given);
    }

    private static boolean isNumbers(String given) {
        return given.matches("[-+\\d.eE, ]+") && !Files.exists(Path.of(given));
    }

    /** The likeliest first: those named for the chosen camera, for depth, and for intrinsics. */
    private List<Path> candidates(List<Path> entries) {
        Path inner = ImageFolders.find(entries, "intrinsic", "intrinsics", "calib", "calibration", "camera");
        List<Path> all = Stream.concat(
                        entries.stream(),
                        inner != null && Files.isDirectory(inner)
                                ? ImageFolders.entries(inner).stream()
                                : Stream.empty())
                .toList();
        return ImageFolders.named(all, CANDIDATES).stream()
                .sorted(lacking(Objects.requireNonNullElse(options.choice(), ""))
                        .thenComparing(lacking("depth"))
                        .thenComparing(lacking("intrinsic"))
                        .thenComparing(lacking("cam")))
                .filter(path -> Files.isRegularFile(path) && path.toFile().length() <= TextFiles.MAX_DOCUMENT_BYTES)
                .limit(MOST_CANDIDATES)
                .toList();
    }

    private static Comparator<Path> lacking(String word) {
        return Comparator.comparing(
                path -> !ImageFolders.name(path).toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)));
    }

    private @Nullable Path search() {
        List<Path> found =
                candidates.stream().filter(CameraFiles::mentionsCamera).toList();
        Path whole = recording.toAbsolutePath().normalize();
        Path parent = whole.getParent();
        if (found.isEmpty() && parent != null && ImageFolders.name(whole).equalsIgnoreCase("depth")) {
            return new FolderCamera(parent, ImageFolders.entries(parent), options).file;
        }
        if (found.size() > 1) {
            options.notices()
                    .note(recording + " has several files of intrinsics. Using " + found.get(0)
                            + "; --intrinsics names another.");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    Intrinsics intrinsics(int width, int height) {
        if (file != null) {
            return CameraFiles.read(file, width, height, choice);
        }
        String given = options.intrinsics();
        if (given == null) {
            throw new InputException(
                    recording
                            + " has no intrinsics, so its pixels cannot be placed in space. Give them with --intrinsics FILE or --intrinsics fx,fy,cx,cy; for a Kinect at 640x480, try 525,525,319.5,239.5.");
        }
        return CameraFiles.parse(given, width, height, options.notices());
    }

    /** For a recording of ours. Its camera is exact however odd, as a rectified or a cropped view can be, so nothing is guessed. */
    Intrinsics recordedIntrinsics(int width, int height) {
        Node saved = file == null || options.intrinsics() != null ? null : Documents.read(file);
        if (saved != null
                && saved.has("intrinsic_matrix")
                && saved.has("width")
                && saved.has("height")
                && saved.get("width").number() == width
                && saved.get("height").number() == height) {
            double[] k = saved.get("intrinsic_matrix").numbers(9);
            if (k[2] == 0
                    && k[5] == 0
                    && k[0] >= 1
                    && k[4] >= 1
                    && Arrays.stream(k).allMatch(v -> Math.abs(v) < 1e6)) {
                return new Intrinsics(width, height, (float) k[0], (float) k[4], (float) k[6], (float) k[7]);
            }
        }
        return intrinsics(width, height);
    }

    /** Where the choice has picked a series of frames, the file of intrinsics need not know its name. */
    Intrinsics intrinsicsOfSeries(int width, int height) {
        try {
            return intrinsics(width, height);
        } catch (InputException e) {
            if (file == null) {
                throw e;
            }
            return CameraFiles.read(file, width, height, choice.withChoice(null));
        }
    }

    /** Units a metre, or 0. The file of intrinsics has the first word, then the others. */
    double unitsPerMetre() {
        double stated = file == null ? 0 : CameraFiles.unitsPerMetre(file, choice);
        return stated > 0
                ? stated
                : candidates.stream()
                        .mapToDouble(this::scaleIfReadable)
                        .filter(scale -> scale > 0)
                        .findFirst()
                        .orElse(0);
    }

    private double scaleIfReadable(Path other) {
        try {
            return CameraFiles.unitsPerMetre(other, choice);
        } catch (InputException notOurs) {
            return 0;
        }
    }

    /** Or 0. */
    double framesPerSecond() {
        return file == null ? 0 : CameraFiles.framesPerSecond(file);
    }
}
