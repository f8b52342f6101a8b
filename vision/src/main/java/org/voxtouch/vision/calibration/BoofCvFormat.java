package org.voxtouch.vision.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.text.Node;

/** BoofCV's stereo YAML. Its transform leads from the right camera to the left, in the unit of the board. */
final class BoofCvFormat implements RigFormat {
    @Override
    public boolean matches(List<Node> documents) {
        return documents.get(0).has("rightToLeft");
    }

    @Override
    public @Nullable LengthUnit unit() {
        return null;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Node document = documents.get(0);
        Node transform = document.get("rightToLeft");
        Vector3d translation = new Vector3d(
                transform.get("x").number(),
                transform.get("y").number(),
                transform.get("z").number());
        return Map.of(
                "",
                Fields.rig(
                                transform,
                                lens(document.get("right")),
                                lens(document.get("left")),
                                Fields.rotation(transform.get("rotation")),
                                translation)
                        .swapped());
    }

    private static Lens lens(Node camera) {
        Node model = camera.get("model");
        if (!model.text().matches("(?i)pinhole(_radial_tangential)?")) {
            throw model.error(
                    "is " + Node.quote(model.text()) + ", which is not supported. Calibrate with the Brown model.");
        }
        Node pinhole = camera.get("pinhole");
        Node terms = camera.find("radial_tangential");
        return Fields.namedLens(pinhole, Fields.size(pinhole), terms == null ? Distortion.NONE : distortion(terms));
    }

    private static Distortion distortion(Node terms) {
        Node list = terms.find("radial");
        double[] radial = list == null ? new double[0] : list.numbers();
        if (radial.length > 3) {
            throw terms.error(
                    "has " + radial.length + " radial terms, but at most 3 are supported. Calibrate with 2 or 3.");
        }
        double[] k = Arrays.copyOf(radial, 3);
        return Distortion.of(
                Distortion.Model.RADIAL_TANGENTIAL,
                k[0],
                k[1],
                Fields.optional(terms, "t1"),
                Fields.optional(terms, "t2"),
                k[2]);
    }
}
