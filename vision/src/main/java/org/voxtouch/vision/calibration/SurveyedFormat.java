package org.voxtouch.vision.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * Any calibration whose parts can be told by name and by shape: OpenCV's, NumPy's, MATLAB's, ROS's, Kalibr's, BoofCV's,
 * Middlebury's, ORB-SLAM's, and what people write themselves.
 */
final class SurveyedFormat {
    private final Survey survey;
    private final Lenses lenses;
    private final Notices notices;
    private @Nullable LengthUnit unit;

    private SurveyedFormat(Survey survey, Notices notices) {
        this.survey = survey;
        this.notices = notices;
        lenses = new Lenses(survey, notices);
    }

    static Reading read(Survey survey, CalibrationOptions options) {
        SurveyedFormat format = new SurveyedFormat(survey, options.notices());
        Map<String, StereoRig> rigs = new LinkedHashMap<>();
        boolean modelOpen = false;
        for (List<Part> pair : format.pairs(options)) {
            rigs.put(String.join(" ", pair.get(0).tags()), format.rig(pair.get(0), pair.get(1)));
            modelOpen |= pair.stream().allMatch(format.lenses::isModelOpen);
        }
        return new Reading(rigs, format.unit, modelOpen);
    }

    /** Left and right cameras with the same tags make a rig. Those with more tags than others are derived from them. */
    private List<List<Part>> pairs(CalibrationOptions options) {
        List<Part> cameras = survey.cameras;
        List<Part> lefts = cameras.stream()
                .filter(camera -> camera.side() == Part.Side.LEFT)
                .toList();
        List<Part> rights = cameras.stream()
                .filter(camera -> camera.side() == Part.Side.RIGHT)
                .toList();
        List<List<Part>> pairs = lefts.stream()
                .flatMap(left -> rights.stream()
                        .filter(right -> right.tags().equals(left.tags()))
                        .map(right -> List.of(left, right)))
                .toList();
        int fewest =
                pairs.stream().mapToInt(pair -> pair.get(0).tags().size()).min().orElse(0);
        if (!pairs.isEmpty() || (lefts.size() == 1 && rights.size() == 1)) {
            return pairs.isEmpty()
                    ? List.of(List.of(lefts.get(0), rights.get(0)))
                    : pairs.stream()
                            .filter(pair -> pair.get(0).tags().size() == fewest)
                            .toList();
        }
        boolean ofDepth = cameras.stream().anyMatch(camera -> camera.tags().contains("depth"));
        if (cameras.size() == 2 && !ofDepth) {
            notices.note(survey.files + " does not say which camera is left. Taking "
                    + Node.quote(cameras.get(0).ownerName()) + "; put left and right in their names to be sure.");
            return List.of(cameras);
        }
        if (cameras.size() == 1
                && cameras.get(0).side() == Part.Side.NONE
                && survey.all(Role.BASELINE).findAny().isPresent()) {
            return List.of(List.of(cameras.get(0), cameras.get(0)));
        }
        throw noPair(options);
    }

    private InputException noPair(CalibrationOptions options) {
        if (survey.cameras.isEmpty()) {
            boolean derived = Stream.concat(survey.all(Role.RECTIFYING_MAP), survey.all(Role.REPROJECTION))
                    .findAny()
                    .isPresent();
            return survey.missing(
                    "camera matrices"
                            + (survey.all(Role.TRANSLATION).findAny().isEmpty() ? ", distortion terms, R or T" : ""),
                    survey.parts.isEmpty()
                            ? "It is no calibration in a known format. Make one with voxtouch calibrate."
                            : (derived ? "Maps and Q are made from those, and do not give them back. " : "")
                                    + "Save K1, D1, K2, D2, R and T as stereoCalibrate returns them. If they are in two files, give both.");
        }
        if (survey.cameras.size() > 1) {
            CameraFiles.lens(survey, Fields.Size.UNKNOWN, options);
        } else {
            lenses.read(survey.cameras.get(0));
        }
        return survey.missing(
                "second camera of a stereo pair: it holds the intrinsics of one camera",
                "Give the other camera's file too, with R and T, or make a stereo calibration with voxtouch calibrate. For a depth camera, give it to voxtouch replay with --intrinsics.");
    }

    private StereoRig rig(Part left, Part right) {
        Lens first = lenses.read(left);
        Lens second = lenses.read(right);
        Extrinsics stated = Extrinsics.find(survey, left, notices);
        if (stated != null) {
            checkTerms(left, right);
            unit = unitOf(stated.source(), stated.source().has(Word.PREVIOUS) ? LengthUnit.M : null);
            Matrix4d transform = stated.transform();
            return Fields.rig(
                    stated.source().node(),
                    first,
                    second,
                    transform.get3x3(new Matrix3d()),
                    transform.getTranslation(new Vector3d()));
        }
        if (survey.find(right, Role.PROJECTION).isPresent() && !left.equals(right)) {
            return fromProjections(left, right, first, second);
        }
        Part baseline = survey.find(right, Role.BASELINE).orElseThrow(() -> Extrinsics.missing(survey));
        if (Stream.of(first, second)
                .flatMap(lens -> lens.distortion().terms().stream())
                .anyMatch(term -> term != 0)) {
            throw Extrinsics.missing(survey);
        }
        boolean middlebury = survey.all(Role.DISPARITY_OFFSET).findAny().isPresent();
        if (!middlebury) {
            noteRectified("a baseline");
        }
        unit = unitOf(baseline, middlebury ? LengthUnit.MM : null);
        double distance = baseline.node().number() / (baseline.has(Word.BF) ? first.fx() : 1);
        return Fields.rig(baseline.node(), first, second, new Matrix3d(), new Vector3d(-distance, 0, 0));
    }

    /** A camera without terms has no distortion only if it says so. */
    private void checkTerms(Part left, Part right) {
        List<Part> bare = Stream.of(left, right)
                .filter(camera -> !lenses.hasTerms(camera) && lenses.model(camera) == null)
                .toList();
        if (bare.size() == 1) {
            throw survey.missing(
                    "distortion terms for " + Node.quote(bare.get(0).node().name()),
                    "Add them, as for the other camera.");
        }
        if (bare.size() == 2) {
            notices.warn(
                    survey.files
                            + " has no distortion terms, so the lenses are taken to have none. If they do, add them as D1 and D2.");
        }
    }

    private void noteRectified(String what) {
        notices.note(
                survey.files + " gives only " + what
                        + ", so the pictures must be rectified already. For raw ones, give each camera's matrix and distortion, R and T.");
    }

    /** As ROS has it: the camera whose projection holds the baseline is the right one, whichever was named first. */
    private StereoRig fromProjections(Part left, Part right, Lens first, Lens second) {
        Part leftProjection = survey.find(left, Role.PROJECTION).orElseThrow(() -> Extrinsics.missing(survey));
        Part rightProjection = survey.find(right, Role.PROJECTION).orElseThrow();
        if (leftProjection.node().numbers(12)[3] < 0 && rightProjection.node().numbers(12)[3] == 0) {
            return fromProjections(right, left, second, first);
        }
        boolean rectified = left.role() == Role.PROJECTION;
        if (rectified && survey.all(Role.ROTATION).findAny().isPresent()) {
            throw survey.missing("camera matrices and distortion terms", "Give the file with the intrinsics too.");
        }
        if (rectified) {
            noteRectified("projection matrices");
        } else {
            checkTerms(left, right);
        }
        boolean ros = rightProjection.words().contains("projection")
                || survey.find(right, Role.MODEL).isPresent();
        unit = unitOf(
                rightProjection,
                ros && Math.abs(rightProjection.node().numbers(12)[3]) < 2 * second.fx() ? LengthUnit.M : null);
        return Fields.rigFromProjections(
                first,
                second,
                rectified ? new Matrix3d() : turn(left),
                rectified ? new Matrix3d() : turn(right),
                leftProjection.node(),
                rightProjection.node());
    }

    private Matrix3d turn(Part camera) {
        return Fields.rotation(survey.of(camera, Role.ROTATION)
                .filter(part -> part.side() == camera.side())
                .findFirst()
                .orElseThrow(() ->
                        survey.missing("T, nor a rectifying rotation for each camera", "Add R and T, or R1 and R2."))
                .node());
    }

    /** The unit in the length's own key, like translation_mm; else the file's; else the format's. */
    private @Nullable LengthUnit unitOf(Part length, @Nullable LengthUnit usual) {
        return Stream.concat(
                        Word.split(length.node().name()).stream().skip(1),
                        survey.all(Role.UNIT)
                                .filter(part -> part.node().kind() == Node.Kind.SCALAR)
                                .map(part -> part.node().text()))
                .map(LengthUnit::named)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(usual);
    }
}
