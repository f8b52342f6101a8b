package org.voxtouch.vision.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.text.Documents;
import org.voxtouch.vision.text.Node;
import org.voxtouch.vision.text.Numbers;

/** A stereo calibration as its files gave it, ready to be fitted to the images at hand. */
public final class Calibration {
    /** The first that matches reads the files, so the loosest come last. */
    private static final List<RigFormat> FORMATS = List.of(
            new KalibrFormat(),
            new MiddleburyFormat(),
            new ZedFormat(),
            new BoofCvFormat(),
            new KittiFormat(),
            new RosFormat(),
            new OpenCvFormat());

    private final String name;
    private final Map<String, StereoRig> rigs;
    private final boolean swapped;
    private final Notices notices;

    private Calibration(String name, Map<String, StereoRig> rigs, boolean swapped, Notices notices) {
        this.swapped = swapped;
        this.name = name;
        this.rigs = rigs;
        this.notices = notices;
    }

    public static Calibration of(StereoRig rig) {
        return new Calibration(
                "The calibration",
                Map.of("", rig.isSwapped() ? rig.swapped() : rig),
                rig.isSwapped(),
                Notices.STANDARD_ERROR);
    }

    public static Calibration read(Path... files) {
        return read(List.of(files), CalibrationOptions.DEFAULT);
    }

    /**
     * Reads OpenCV, ROS, Kalibr, KITTI, Middlebury, ZED or BoofCV files. Where left and right are exchanged, that is
     * told and corrected.
     *
     * @throws InputException if the files are no stereo calibration
     */
    public static Calibration read(List<Path> files, CalibrationOptions options) {
        List<Node> documents = files.stream().map(Documents::read).toList();
        if (documents.isEmpty()) {
            throw new IllegalArgumentException("A calibration needs at least one file");
        }
        String name = names(documents);
        Node version = documents.get(0).find("voxtouch_format");
        if (version != null && version.integer(1, Integer.MAX_VALUE) > 1) {
            throw version.error("is " + version.text() + ", but this Voxtouch reads format 1. Use a newer Voxtouch.");
        }
        RigFormat format = FORMATS.stream()
                .filter(candidate -> candidate.matches(documents))
                .findFirst()
                .orElseThrow(() -> unknownFormat(documents, options));
        Map<String, StereoRig> rigs = new LinkedHashMap<>(options.choose(format.read(documents), name));
        StereoRig first = rigs.values().iterator().next();
        LengthUnit unit = unit(format, documents, first.baseline(), options);
        if (first.isSwapped()) {
            options.notices()
                    .note(name + " has left and right swapped: its right camera is on the left. That is corrected.");
        }
        rigs.replaceAll((key, rig) -> {
            StereoRig inMetres = new StereoRig(
                    rig.left(), rig.right(), rig.rotation(), rig.translation().mul(unit.toMetres(1), new Vector3d()));
            return inMetres.isSwapped() ? inMetres.swapped() : inMetres;
        });
        Node remembered = documents.get(0).find("cameras_swapped");
        boolean swapped = first.isSwapped() != (remembered != null && remembered.integer(0, 1) == 1);
        if (swapped && !first.isSwapped()) {
            options.notices()
                    .note(
                            name
                                    + " remembers that its cameras were named with left and right swapped. They are exchanged, unless the pictures say otherwise.");
        }
        return new Calibration(name, rigs, swapped, options.notices());
    }

    private static LengthUnit unit(
            RigFormat format, List<Node> documents, double baseline, CalibrationOptions options) {
        if (options.baselineUnit() != null) {
            return options.baselineUnit();
        }
        LengthUnit fixed = format.unit();
        if (fixed != null) {
            return fixed;
        }
        Node stated = documents.get(0).find("unit", "units");
        for (LengthUnit unit : LengthUnit.values()) {
            if (stated != null && unit.name().equalsIgnoreCase(stated.text())) {
                return unit;
            }
        }
        LengthUnit inferred = LengthUnit.ofBaseline(baseline);
        options.notices()
                .note(names(documents) + " gives no unit. Taking its baseline of " + Numbers.format(baseline, 4)
                        + " to be " + inferred.words() + "; --baseline-unit overrules that.");
        return inferred;
    }

    private static InputException unknownFormat(List<Node> documents, CalibrationOptions options) {
        if (CameraFiles.describesCamera(documents.get(0))) {
            CameraFiles.read(documents.get(0), Fields.Size.UNKNOWN, options);
            return new InputException(
                    names(documents)
                            + " holds the intrinsics of one camera, not a stereo calibration. Give it to voxtouch replay with --intrinsics.");
        }
        return new InputException(
                names(documents)
                        + " is no calibration in a known format: OpenCV, ROS, Kalibr, KITTI, Middlebury, ZED or BoofCV. Make one with voxtouch calibrate.");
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
        CameraFiles.checkFit(
                rig.left(),
                width,
                height,
                name,
                "Use images of that size (--size chooses it for cameras), or calibrate again at this one.",
                notices);
        return rig.resized(width, height);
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
