package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.text.Node;

/** Kalibr's camchain: cam0 and cam1, with the transform from the first to the second under the second. */
final class KalibrFormat implements RigFormat {
    @Override
    public boolean matches(List<Node> documents) {
        Node first = documents.get(0).find("cam0");
        return first != null && first.kind() == Node.Kind.MAP;
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.M;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Node right = documents.get(0).get("cam1");
        Node transform = right.get("T_cn_cnm1");
        double[] m = transform.numbers(16);
        return Map.of(
                "",
                Fields.rig(
                        transform,
                        lens(documents.get(0).get("cam0")),
                        lens(right),
                        Fields.rotation(transform, Fields.withoutLastColumn(m)),
                        new Vector3d(m[3], m[7], m[11])));
    }

    private static Lens lens(Node camera) {
        Node model = camera.get("camera_model");
        if (!model.text().equalsIgnoreCase("pinhole")) {
            throw model.error("is " + Node.quote(model.text())
                    + ", which is not supported. Calibrate with pinhole-radtan or pinhole-equi.");
        }
        Node intrinsics = camera.get("intrinsics");
        double[] k = intrinsics.numbers(4);
        return Fields.lens(
                intrinsics,
                Fields.size(camera.get("resolution")),
                k[0],
                k[1],
                k[2],
                k[3],
                0,
                Fields.distortion(camera.get("distortion_coeffs"), camera.get("distortion_model")));
    }
}
