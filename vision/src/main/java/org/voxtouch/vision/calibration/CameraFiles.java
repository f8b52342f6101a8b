package org.voxtouch.vision.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.text.Documents;
import org.voxtouch.vision.text.Node;
import org.voxtouch.vision.text.TextFiles;

/** Reads the intrinsics of a depth camera: Open3D's or RealSense's JSON, or one camera from OpenCV or ROS. */
public final class CameraFiles {
    private static final double SHAPE_TOLERANCE = 0.01;

    private CameraFiles() {}

    /** The camera for depth maps of a size. */
    public static Intrinsics read(Path file, int width, int height, CalibrationOptions options) {
        Lens lens = read(Documents.read(file), new Fields.Size(width, height), options);
        checkFit(
                lens,
                width,
                height,
                file.toString(),
                "Give the right file, or the numbers, with --intrinsics.",
                options.notices());
        lens = lens.resized(width, height);
        return new Intrinsics(
                width, height, (float) lens.fx(), (float) lens.fy(), (float) lens.cx(), (float) lens.cy());
    }

    /** Whether a file seems meant to hold intrinsics, valid or not. */
    public static boolean mentionsCamera(Path file) {
        return Pattern.compile("(?i)intrinsic_matrix|camera_matrix|\\bfx\\b")
                .matcher(TextFiles.read(file, TextFiles.MAX_DOCUMENT_BYTES))
                .find();
    }

    static boolean describesCamera(Node document) {
        return !lenses(document).isEmpty();
    }

    static Lens read(Node document, Fields.Size size, CalibrationOptions options) {
        String file = document.file().toString();
        Map<String, Lens> lenses = lenses(document);
        if (lenses.isEmpty()) {
            throw new InputException(
                    file
                            + " holds no intrinsics: neither an intrinsic_matrix nor fx, fy, ppx and ppy. Give another file, or --intrinsics fx,fy,cx,cy.");
        }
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
        if (lenses.size() > 1 && options.choice() == null) {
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

    private static Map<String, Lens> lenses(Node document) {
        Map<String, Lens> lenses = new LinkedHashMap<>();
        collect(document, "", lenses);
        Lens single = lenses.isEmpty() ? OpenCvFormat.singleLens(document) : null;
        return single == null ? lenses : Map.of("", single);
    }

    private static void collect(Node node, String name, Map<String, Lens> lenses) {
        if (node.has("intrinsic_matrix", "fx")) {
            Fields.Size size = Fields.size(node.find("width"), node.find("height"));
            Node terms = node.find("coeffs");
            Distortion distortion = terms == null ? Distortion.NONE : Fields.distortion(terms, null);
            lenses.put(
                    name,
                    node.has("fx")
                            ? Fields.namedLens(node, size, distortion)
                            : Fields.lens(node.get("intrinsic_matrix"), size, distortion));
            return;
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            String part = node.kind() == Node.Kind.LIST
                    ? String.valueOf(i)
                    : children.get(i).name();
            collect(children.get(i), name.isEmpty() ? part : name + "/" + part, lenses);
        }
    }

    /** Refuses a lens that cannot be fitted to images of a size, and tells if it will be scaled. */
    static void checkFit(Lens lens, int width, int height, String files, String mend, Notices notices) {
        String images = width + "x" + height;
        String made = lens.width() + "x" + lens.height();
        if (!lens.hasSize()) {
            if (!Plausibility.isCentered(lens, width, height)) {
                throw new InputException(files + " gives no image size, but its optical centre suggests about "
                        + Math.round(2 * lens.cx()) + "x" + Math.round(2 * lens.cy()) + ", and the images are " + images
                        + ". Add image_width and image_height to the file.");
            }
        } else if (Math.abs((double) width * lens.height() / height / lens.width() - 1) > SHAPE_TOLERANCE) {
            throw new InputException(files + " was made for " + made + ", but the images are " + images
                    + ", which is another shape. " + mend);
        } else if (!made.equals(images)) {
            notices.note(files + " was made for " + made + ", and is scaled to the images' " + images + ".");
        }
    }
}
