package org.voxtouch.vision.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * Where the second camera is from the first: a point p of the first is {@code transform * p} for the second.
 *
 * @param source the part that holds the distance, in its own unit
 */
record Extrinsics(Matrix4d transform, Part source) {
    private static final String MEND =
            "Calibrate the cameras together. If the calibration is in two files, such as intrinsics.yml and extrinsics.yml, give both.";

    /** From R and T, a transform, or a pose for each camera. Null if there is no translation at all. */
    static @Nullable Extrinsics find(Survey survey, Part left, Notices notices) {
        List<Part> moves = Stream.concat(survey.inModeOf(left, Role.TRANSLATION), survey.inModeOf(left, Role.TRANSFORM))
                .toList();
        Optional<Part> ofLeft = moves.stream()
                .filter(part -> part.sides().equals(List.of(Part.Side.LEFT)))
                .findFirst();
        Optional<Part> ofRight = moves.stream()
                .filter(part -> part.sides().equals(List.of(Part.Side.RIGHT)))
                .findFirst();
        Optional<Part> between = moves.stream()
                .filter(part -> part.sides().size() != 1 || part.has(Word.PREVIOUS))
                .min(Comparator.comparing(part -> !part.has(Word.PREVIOUS)));
        if (between.isEmpty() && ofLeft.isPresent() && ofRight.isPresent()) {
            Matrix4d first = read(survey, ofLeft.get(), left, notices);
            Matrix4d second = read(survey, ofRight.get(), left, notices);
            notices.note(
                    survey.files
                            + " gives a pose for each camera. They are read in the direction that puts the first camera on the left; give R and T between the two to be sure.");
            return new Extrinsics(
                    leftmost(
                            new Matrix4d(second).mul(inverse(first)),
                            inverse(second).mul(first)),
                    ofRight.get());
        }
        return between.or(() -> ofRight)
                .or(() -> ofLeft)
                .map(part -> new Extrinsics(directed(survey, part, left, notices), part))
                .orElse(null);
    }

    /** OpenCV's direction, unless the key names another. T_c1_c2 and "pose" mean either, so there the sign decides. */
    private static Matrix4d directed(Survey survey, Part move, Part left, Notices notices) {
        Matrix4d stated = read(survey, move, left, notices);
        if (move.has(Word.TO) && !move.sides().isEmpty()) {
            return move.side() == Part.Side.LEFT ? inverse(stated) : stated;
        }
        boolean unsure = move.has(Word.POSE)
                || move.side() == Part.Side.LEFT
                || Set.copyOf(move.sides()).size() > 1
                || !Collections.disjoint(move.tags(), Set.of("12", "21", "10"));
        if (unsure && stated.m30() > 0) {
            notices.note(survey.files + ": " + Node.quote(move.node().name())
                    + " is taken to lead from the right camera to the left. If it does not, call it T.");
            return inverse(stated);
        }
        return stated;
    }

    private static Matrix4d inverse(Matrix4d transform) {
        return transform.invertAffine(new Matrix4d());
    }

    private static Matrix4d leftmost(Matrix4d one, Matrix4d other) {
        return one.m30() <= other.m30() ? one : other;
    }

    private static Matrix4d read(Survey survey, Part move, Part left, Notices notices) {
        Node node = survey.unique(move).node();
        if (move.role() == Role.TRANSFORM) {
            return Fields.transform(node);
        }
        Part turn = survey.inModeOf(left, Role.ROTATION)
                .filter(part ->
                        part.sides().equals(move.sides()) || part.sides().isEmpty())
                .filter(part -> !part.has(Word.RECTIFYING) || move.has(Word.RECTIFYING))
                .min(Comparator.comparing((Part part) -> !part.hasOwnerOf(move))
                        .thenComparing(part -> !part.path().equals(move.path())))
                .map(survey::unique)
                .orElseThrow(() -> survey.missing("R, the rotation between the cameras", MEND));
        Matrix3d rotation = Fields.rotation(turn.node());
        if (turn.node().numbers().length == 9 && isTransposed(survey, turn, left)) {
            notices.note(survey.files + " has its matrices transposed, as MATLAB writes them, so "
                    + Node.quote(turn.node().name())
                    + " is transposed back. If it was in OpenCV's order already, write the camera matrices so too.");
            rotation.transpose();
        }
        return new Matrix4d().set(rotation).setTranslation(Fields.vector(node));
    }

    /**
     * MATLAB's RotationOfCamera2 multiplies row vectors, as its IntrinsicMatrix does. Newer releases add K and PoseCamera2
     * in the usual order, and its export for OpenCV, which has no RadialDistortion, is in that order throughout.
     */
    private static boolean isTransposed(Survey survey, Part turn, Part left) {
        double[] k = left.node().numbers();
        boolean byColumns = k.length == 9 && k[2] == 0 && k[5] == 0;
        return !turn.has(Word.POSE)
                && (byColumns
                        || (turn.words().contains("of")
                                && survey.all(Role.RADIAL).findAny().isPresent()));
    }

    static InputException missing(Survey survey) {
        return survey.missing(
                survey.all(Role.ROTATION).findAny().isPresent()
                        ? "T, the position of one camera from the other"
                        : "R and no T, the rotation and the position of one camera from the other",
                MEND);
    }
}
