package org.voxtouch.vision.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.OneSize;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** A stereo calibration as its files gave it, ready to be fitted to the images at hand. */
public final class Calibration {
    private static final List<RigFormat> TABLES = List.of(new ZedFormat(), new KittiFormat(), new DepthAiFormat());

    /** A lens that is mounted askew gives tangential terms of thousandths. Larger ones in their place are a fisheye's. */
    private static final double LARGEST_TANGENTIAL_TERM = 0.03;

    private final String name;
    private final Map<String, StereoRig> rigs;
    private final boolean swapped;
    private final boolean modelOpen;
    private final Notices notices;

    private Calibration(String name, Map<String, StereoRig> rigs, boolean swapped, boolean modelOpen, Notices notices) {
        this.modelOpen = modelOpen;
        this.swapped = swapped;
        this.name = name;
        this.rigs = rigs;
        this.notices = notices;
    }

    public static Calibration of(StereoRig rig) {
        return new Calibration(
                "The calibration",
                Map.of("", OneSize.of(rig.isSwapped() ? rig.swapped() : rig)),
                rig.isSwapped(),
                false,
                Notices.STANDARD_ERROR);
    }

    public static Calibration read(Path... files) {
        return read(List.of(files), CalibrationOptions.DEFAULT);
    }

    /**
     * Reads OpenCV, NumPy, MATLAB, ROS, Kalibr, DepthAI, KITTI, Middlebury, ZED or BoofCV files, and any others whose
     * parts can be told by name and shape. Where left and right are exchanged, that is told and corrected.
     *
     * @throws InputException if the files are no stereo calibration
     */
    public static Calibration read(List<Path> files, CalibrationOptions given) {
        CalibrationOptions options = given.withNotices(given.notices().once());
        List<Node> documents = files.stream().map(Documents::read).toList();
        if (documents.isEmpty()) {
            throw new IllegalArgumentException("A calibration needs at least one file");
        }
        String name = names(documents);
        Node version = documents.get(0).find("voxtouch_format");
        if (version != null && version.integer(1, Integer.MAX_VALUE) > 1) {
            throw version.error("is " + version.text() + ", but this Voxtouch reads format 1. Use a newer Voxtouch.");
        }
        Reading reading = TABLES.stream()
                .filter(format -> format.matches(documents))
                .findFirst()
                .map(format -> new Reading(format.read(documents), format.unit(), false))
                .orElseGet(() -> SurveyedFormat.read(new Survey(documents), options));
        Map<String, StereoRig> rigs = new LinkedHashMap<>(options.choose(reading.rigs(), name));
        boolean modelOpen = reading.modelOpen() && version == null;
        if (modelOpen) {
            rigs.replaceAll((key, rig) -> withLikelyModel(rig, name, options.notices()));
        }
        StereoRig first = rigs.values().iterator().next();
        LengthUnit unit = unit(reading.unit(), name, first.baseline(), options);
        if (first.isSwapped()) {
            options.notices()
                    .note(name + " has left and right swapped: its right camera is on the left. That is corrected.");
        }
        rigs.replaceAll((key, rig) -> {
            StereoRig inMetres = new StereoRig(
                    rig.left(), rig.right(), rig.rotation(), rig.translation().mul(unit.toMetres(1), new Vector3d()));
            return OneSize.of(inMetres.isSwapped() ? inMetres.swapped() : inMetres);
        });
        Node remembered = documents.get(0).find("cameras_swapped");
        boolean swapped = first.isSwapped() != (remembered != null && remembered.integer(0, 1) == 1);
        if (swapped && !first.isSwapped()) {
            options.notices()
                    .note(
                            name
                                    + " remembers that its cameras were named with left and right swapped. They are exchanged, unless the pictures say otherwise.");
        }
        return new Calibration(name, rigs, swapped, modelOpen, given.notices());
    }

    private static LengthUnit unit(
            @Nullable LengthUnit stated, String name, double baseline, CalibrationOptions options) {
        if (options.baselineUnit() != null) {
            return options.baselineUnit();
        }
        if (stated != null) {
            return stated;
        }
        LengthUnit inferred = LengthUnit.ofBaseline(baseline);
        options.notices()
                .note(name + " gives no unit. Taking its baseline of " + Numbers.format(baseline, 4) + " to be "
                        + inferred.words() + "; --baseline-unit overrules that.");
        return inferred;
    }

    private static StereoRig withLikelyModel(StereoRig rig, String name, Notices notices) {
        boolean fisheye = Stream.of(rig.left(), rig.right())
                .map(Lens::distortion)
                .anyMatch(
                        terms -> Math.max(Math.abs(terms.term(2)), Math.abs(terms.term(3))) > LARGEST_TANGENTIAL_TERM);
        notices.note(name
                + " has four distortion terms and names no model. Unless pictures show otherwise, they are taken as "
                + (fisheye ? "cv2.fisheye's k1 to k4" : "k1, k2, p1, p2, and not as cv2.fisheye's")
                + ". To settle it, add \"distortion_model: fisheye\" or \"distortion_model: plumb_bob\".");
        return fisheye ? withOtherModel(rig) : rig;
    }

    private static StereoRig withOtherModel(StereoRig rig) {
        return new StereoRig(
                withOtherModel(rig.left()), withOtherModel(rig.right()), rig.rotation(), rig.translation());
    }

    private static Lens withOtherModel(Lens lens) {
        Distortion.Model other = lens.distortion().model() == Distortion.Model.FISHEYE
                ? Distortion.Model.RADIAL_TANGENTIAL
                : Distortion.Model.FISHEYE;
        List<Double> terms =
                IntStream.range(0, 4).mapToObj(lens.distortion()::term).toList();
        return new Lens(
                lens.width(),
                lens.height(),
                lens.fx(),
                lens.fy(),
                lens.cx(),
                lens.cy(),
                lens.skew(),
                new Distortion(other, terms));
    }

    static String names(List<Node> documents) {
        return documents.stream().map(document -> document.file().toString()).collect(Collectors.joining(" with "));
    }

    /** The rig as calibrated; of several in one file, the usual one. Its lenses may have no size. */
    public StereoRig rig() {
        return announce(rigs.entrySet().iterator().next());
    }

    /**
     * The rig for images of a size. One made at another resolution of the same shape is scaled.
     *
     * @throws InputException if it was made for another shape
     */
    public StereoRig rigFor(int width, int height) {
        for (Map.Entry<String, StereoRig> entry : rigs.entrySet()) {
            if (entry.getValue().left().width() == width
                    && entry.getValue().left().height() == height) {
                return announce(entry).resized(width, height);
            }
        }
        StereoRig rig = rig();
        String mend = rig.left().hasSize()
                ? "Use images of that size (--size chooses it for cameras), or calibrate again at this one."
                : "Add image_width and image_height to the file.";
        Lens left = ImageSizes.madeFor(rig.left(), width, height, name, mend, notices);
        Lens right =
                left.equals(rig.left()) ? rig.right() : ImageSizes.withSize(rig.right(), left.width(), left.height());
        return new StereoRig(left, right, rig.rotation(), rig.translation()).resized(width, height);
    }

    /**
     * The rig for a pair of images. Where the files leave the lens model open, the images decide it if they can.
     *
     * @throws InputException if it was made for another shape
     */
    public StereoRig rigFor(StereoPair images) {
        StereoRig assumed = rigFor(images.left().width(), images.left().height());
        StereoRig shown = modelOpen ? LensModelTrial.choose(assumed, withOtherModel(assumed), images) : null;
        if (shown != null) {
            notices.note("The pictures show that the four terms in " + name + " are "
                    + (shown.left().distortion().model() == Distortion.Model.FISHEYE
                            ? "a fisheye's."
                            : "k1, k2, p1 and p2."));
        }
        return shown == null ? assumed : shown;
    }

    /**
     * Whether the camera that was called left when calibrating is the right one. {@link #rig} has them in their true
     * places, so images that are named as they were then must be exchanged.
     */
    public boolean isSwapped() {
        return swapped;
    }

    /** Width over height of the images. Where no size is stated, the optical centre is taken to be their middle. */
    public double viewShape() {
        Lens lens = rigs.values().iterator().next().left();
        return lens.hasSize() ? (double) lens.width() / lens.height() : lens.cx() / lens.cy();
    }

    /** The {@link #rig} as YAML that {@link #read} and OpenCV's FileStorage load. It remembers {@link #isSwapped}. */
    public String toYaml() {
        return swapped ? RigYaml.ofSwapped(rig()) : RigYaml.of(rig());
    }

    private StereoRig announce(Map.Entry<String, StereoRig> entry) {
        if (rigs.size() > 1) {
            notices.note(name + " holds " + String.join(", ", rigs.keySet()) + ". Using " + entry.getKey()
                    + "; --choose picks another.");
        }
        return entry.getValue();
    }

    /** What is implausible about a rig, each a sentence with its mend. */
    public static List<String> doubts(StereoRig rig) {
        return Plausibility.of(rig);
    }

    /** The names of its files. */
    @Override
    public String toString() {
        return name;
    }
}
