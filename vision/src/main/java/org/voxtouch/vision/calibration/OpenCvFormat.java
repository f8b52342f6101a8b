package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.text.Node;

/**
 * OpenCV's FileStorage, as YAML, XML or JSON, in one file or spread over several. The keys are whatever each tutorial
 * chose, so they are compared by their letters and digits alone, against the usual spellings.
 */
final class OpenCvFormat implements RigFormat {
    private static final String MATRIX =
            "m|k|cm|mtx|cmtx|matrix|cameramatrix|cammatrix|cammats|intrinsics?|intrinsicmatrix|cameraintrinsics";
    private static final String TERMS =
            "d|dc|dist|distortion|distco(eff?s?|efficients)|distortionco(eff?s?|efficients)";
    private static final String LEFT = "1|l|left";
    private static final String RIGHT = "2|r|right";

    @Override
    public boolean matches(List<Node> documents) {
        return find(documents, MATRIX + "|" + sided(MATRIX, LEFT + "|" + RIGHT) + "|t|p2") != null;
    }

    @Override
    public @Nullable LengthUnit unit() {
        return null;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Lens left = lens(documents, LEFT, 0);
        Lens right = lens(documents, RIGHT, 1);
        Node translation = find(documents, "t|trans|translation(vector|matrix)?|tvec");
        Node rightProjection = find(documents, sided("p", RIGHT));
        if (translation == null && rightProjection != null) {
            return Map.of(
                    "",
                    Fields.rigFromProjections(
                            left,
                            right,
                            Fields.rotation(get(documents, sided("r", LEFT), "R1")),
                            Fields.rotation(get(documents, sided("r", RIGHT), "R2")),
                            get(documents, sided("p", LEFT), "P1"),
                            rightProjection));
        }
        if (translation == null) {
            throw missing(documents, "T, the position of one camera from the other");
        }
        Matrix3d rotation = Fields.rotation(
                get(documents, "r|rot|rotation(matrix|vector)?|rvec|om", "R, the rotation between the cameras"));
        return Map.of("", Fields.rig(translation, left, right, rotation, Fields.vector(translation)));
    }

    /** The lens in a file of one camera, or null if it is no such file. */
    static @Nullable Lens singleLens(Node document) {
        List<Node> alone = List.of(document);
        Node matrix = find(alone, MATRIX);
        Node terms = find(alone, TERMS);
        return matrix == null
                ? null
                : Fields.lens(
                        matrix, size(alone), terms == null ? Distortion.NONE : Fields.distortion(terms, model(alone)));
    }

    private static Lens lens(List<Node> documents, String side, int index) {
        Node matrix = find(documents, sided(MATRIX, side));
        String number = String.valueOf(index + 1);
        if (matrix != null) {
            return Fields.lens(
                    matrix,
                    size(documents),
                    Fields.distortion(
                            get(documents, sided(TERMS, side), "D" + number + ", a camera's distortion"),
                            model(documents)));
        }
        List<Lens> singles = documents.stream()
                .map(OpenCvFormat::singleLens)
                .filter(Objects::nonNull)
                .toList();
        if (singles.size() == 1) {
            throw new InputException(
                    Calibration.names(documents)
                            + " describes one camera, but stereo needs two and the distance between them. Give the stereo calibration, or make one with voxtouch calibrate.");
        }
        if (singles.size() != 2) {
            throw missing(documents, "M" + number + " (or K" + number + "), a camera matrix");
        }
        return singles.get(index);
    }

    private static @Nullable Node model(List<Node> documents) {
        return find(documents, "distortionmodel|distmodel");
    }

    private static Fields.Size size(List<Node> documents) {
        Node pair = find(documents, "(image|img|frame)?size|resolution");
        return pair != null
                ? Fields.size(pair)
                : Fields.size(find(documents, "(image|img|left)?width"), find(documents, "(image|img|left)?height"));
    }

    private static String sided(String names, String sides) {
        return "(" + names + ")(" + sides + ")|(" + sides + ")(" + names + ")";
    }

    private static @Nullable Node find(List<Node> documents, String spellings) {
        Pattern pattern = Pattern.compile(spellings);
        for (Node document : documents) {
            for (Node child : document.children()) {
                if (pattern.matcher(child.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                        .matches()) {
                    return document.find(child.name());
                }
            }
        }
        return null;
    }

    private static Node get(List<Node> documents, String spellings, String what) {
        Node found = find(documents, spellings);
        if (found == null) {
            throw missing(documents, what);
        }
        return found;
    }

    private static InputException missing(List<Node> documents, String what) {
        return new InputException(Calibration.names(documents) + " has no " + what
                + ". If the calibration is in two files, such as intrinsics.yml and extrinsics.yml, give both.");
    }
}
