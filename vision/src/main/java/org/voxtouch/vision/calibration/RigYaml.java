package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3dc;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;

/** Writes a rig as YAML that OpenCV's FileStorage loads, under the keys of its stereo_calib sample. */
final class RigYaml {
    private RigYaml() {}

    /** For a rig whose cameras were named the wrong way round while it was calibrated: it says so. */
    static String ofSwapped(StereoRig corrected) {
        return of(corrected) + "# M1 and D1 are of the camera that was named right.\ncameras_swapped: 1\n";
    }

    static String of(StereoRig rig) {
        Vector3dc offset = rig.translation();
        return "%YAML:1.0\n---\nvoxtouch_format: 1\nunit: m\n"
                + size(rig.left())
                + (rig.left().distortion().model() == Distortion.Model.FISHEYE ? "distortion_model: equidistant\n" : "")
                + lens("1", rig.left())
                + lens("2", rig.right())
                + matrix("R", 3, rig.rotation().transpose(new Matrix3d()).get(new double[9]))
                + matrix("T", 3, offset.x(), offset.y(), offset.z());
    }

    private static String size(Lens lens) {
        return lens.hasSize() ? "image_width: " + lens.width() + "\nimage_height: " + lens.height() + "\n" : "";
    }

    private static String lens(String number, Lens lens) {
        // Four terms would be taken for a fisheye's by some readers.
        int terms = Math.max(
                lens.distortion().model() == Distortion.Model.FISHEYE ? 4 : 5,
                lens.distortion().terms().size());
        return matrix("M" + number, 3, lens.fx(), lens.skew(), lens.cx(), 0, lens.fy(), lens.cy(), 0, 0, 1)
                + matrix(
                        "D" + number,
                        1,
                        IntStream.range(0, terms)
                                .mapToDouble(lens.distortion()::term)
                                .toArray());
    }

    private static String matrix(String key, int rows, double... values) {
        String data = Arrays.stream(values)
                .mapToObj(value -> Double.toString(value).replace('E', 'e'))
                .collect(Collectors.joining(", "));
        return key + ": !!opencv-matrix\n   rows: " + rows + "\n   cols: " + values.length / rows
                + "\n   dt: d\n   data: [ " + data + " ]\n";
    }
}
