package org.voxtouch.vision.calibration;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Reads what a file says of a depth camera: its intrinsics, its depth scale and its frame rate. */
public final class CameraFiles {
    private static final String MEND = "Give the right file, or the numbers for these images, with --intrinsics.";

    private CameraFiles() {}

    /** The camera for depth maps of a size. */
    public static Intrinsics read(Path file, int width, int height, CalibrationOptions options) {
        Lens lens = lens(new Survey(List.of(Documents.read(file))), new Fields.Size(width, height), options);
        return scaled(ImageSizes.madeFor(lens, width, height, file.toString(), MEND, options.notices()), width, height);
    }

    /**
     * The camera for depth maps of a size, from "fx,fy,cx,cy". Numbers that were clearly made for another size are scaled.
     *
     * @throws InputException if they are no four numbers, or cannot be of such maps
     */
    public static Intrinsics parse(String given, int width, int height, Notices notices) {
        String source = "--intrinsics " + given;
        double[] k =
                Arrays.stream(given.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        // A focal length of a twentieth of the width would see 170 degrees.
        if (k.length != 4
                || !(Math.min(k[0], k[1]) >= Math.max(1, width / 20.0))
                || Arrays.stream(k).anyMatch(value -> !(Math.abs(value) < 1e6))) {
            throw new InputException(source
                    + " is neither a file nor four numbers in pixels. Write fx,fy,cx,cy, like 525,525,319.5,239.5.");
        }
        Lens lens = new Lens(0, 0, k[0], k[1], k[2], k[3], 0, Distortion.NONE);
        boolean cropped = k[2] >= 0
                && k[2] <= width
                && k[3] >= 0
                && k[3] <= height
                && ImageSizes.likely(lens, width, height) == null;
        lens = cropped ? lens.resized(width, height) : ImageSizes.madeFor(lens, width, height, source, MEND, notices);
        Plausibility.of(lens, "the camera").forEach(doubt -> notices.warn(source + ": " + doubt));
        return scaled(lens, width, height);
    }

    /** The camera for depth maps of a size, from the lens that their own file states. */
    public static Intrinsics fit(Lens lens, int width, int height, Path file, Notices notices) {
        if (!(Math.min(lens.fx(), lens.fy()) >= 1
                && Math.max(lens.fx(), lens.fy()) < 1e6
                && Math.max(lens.width(), lens.height()) <= Intrinsics.MAX_SIDE)) {
            throw new InputException(file + " states a focal length of " + lens.fx() + " px at " + lens.width() + "x"
                    + lens.height() + ", which cannot be. " + MEND);
        }
        Plausibility.of(lens, "the camera").forEach(doubt -> notices.warn(file + ": " + doubt));
        return scaled(ImageSizes.madeFor(lens, width, height, file.toString(), MEND, notices), width, height);
    }

    private static Intrinsics scaled(Lens made, int width, int height) {
        Lens lens = made.resized(width, height);
        return new Intrinsics(
                width, height, (float) lens.fx(), (float) lens.fy(), (float) lens.cx(), (float) lens.cy());
    }

    /** Whether a file seems meant to hold intrinsics, valid or not. */
    public static boolean mentionsCamera(Path file) {
        try {
            return !new Survey(List.of(Documents.read(file))).cameras.isEmpty();
        } catch (InputException unreadable) {
            String text = new String(TextFiles.bytes(file, TextFiles.MAX_DOCUMENT_BYTES), StandardCharsets.ISO_8859_1);
            return Pattern.compile("(?i)intrinsic_matrix|camera_matrix|\\bfx\\b")
                    .matcher(text.replace("\0", ""))
                    .find();
        }
    }

    /**
     * The depth's units a metre as a file states them, or 0. Open3D and ORB-SLAM state them so; RealSense's own programs
     * state metres a unit, under the same key.
     */
    public static double unitsPerMetre(Path file, CalibrationOptions options) {
        Survey survey = new Survey(List.of(Documents.read(file)));
        String choice = Objects.requireNonNullElse(options.choice(), "").toLowerCase(Locale.ROOT);
        Optional<Part> scale = survey.all(Role.SCALE)
                .filter(part -> part.tags().contains("depth")
                        || (part.path().isEmpty() && part.node().name().equalsIgnoreCase("scale")))
                .min(Comparator.comparing(
                        part -> part.tags().stream().noneMatch(tag -> !tag.equals("depth") && choice.contains(tag))));
        if (scale.isPresent()) {
            double stated = positive(survey.unique(scale.get()).node());
            return stated < 1 ? 1 / stated : stated;
        }
        return survey.all(Role.UNIT)
                .filter(part -> part.tags().contains("depth") && part.node().kind() == Node.Kind.SCALAR)
                .map(part -> LengthUnit.named(part.node().text()))
                .filter(Objects::nonNull)
                .mapToDouble(unit -> 1 / unit.toMetres(1))
                .findFirst()
                .orElse(0);
    }

    /** The frame rate as a file states it, or 0. */
    public static double framesPerSecond(Path file) {
        return new Survey(List.of(Documents.read(file)))
                .all(Role.RATE)
                .min(Comparator.comparing(part -> !part.tags().contains("depth")))
                .map(part -> positive(part.node()))
                .orElse(0.0);
    }

    private static double positive(Node value) {
        if (!(value.number() >= 1e-6 && value.number() <= 1e6)) {
            throw value.error("must be a positive number below a million.");
        }
        return value.number();
    }

    static Lens lens(Survey survey, Fields.Size size, CalibrationOptions options) {
        String file = survey.files;
        if (survey.cameras.isEmpty()) {
            throw survey.missing(
                    "intrinsics: neither a camera matrix nor fx, fy, cx and cy",
                    "Give another file, or --intrinsics fx,fy,cx,cy.");
        }
        Map<String, Lens> lenses = new LinkedHashMap<>();
        Lenses reader = new Lenses(survey, options.notices());
        survey.cameras.forEach(camera -> lenses.putIfAbsent(camera.ownerName(), reader.read(camera)));
        Map<String, Lens> candidates = new LinkedHashMap<>(options.choose(lenses, file));
        prefer(
                candidates,
                entry -> entry.getValue().width() == size.width()
                        && entry.getValue().height() == size.height());
        prefer(candidates, entry -> entry.getKey().toLowerCase(Locale.ROOT).contains("depth"));
        if (Set.copyOf(candidates.values()).size() > 1) {
            throw new InputException(file + " is ambiguous: it holds " + candidates.size() + " cameras ("
                    + String.join(", ", candidates.keySet())
                    + "). Pick one with --choose NAME, or give --intrinsics fx,fy,cx,cy.");
        }
        Map.Entry<String, Lens> chosen = candidates.entrySet().iterator().next();
        if (Set.copyOf(lenses.values()).size() > 1 && options.choice() == null) {
            options.notices()
                    .note(file + " holds " + String.join(", ", lenses.keySet()) + ". Using " + chosen.getKey()
                            + "; for depth that was aligned to the colour, pick that with --choose.");
        }
        List<String> doubts = Plausibility.of(chosen.getValue(), "the camera");
        doubts.forEach(doubt -> options.notices().warn(file + ": " + doubt));
        if (doubts.isEmpty() && chosen.getValue().distortion().terms().stream().anyMatch(term -> term != 0)) {
            options.notices()
                    .note(file + " has distortion terms. They are not applied: depth maps are taken as undistorted.");
        }
        return chosen.getValue();
    }

    private static void prefer(Map<String, Lens> candidates, Predicate<Map.Entry<String, Lens>> better) {
        if (candidates.entrySet().stream().anyMatch(better)) {
            candidates.entrySet().removeIf(better.negate());
        }
    }
}
