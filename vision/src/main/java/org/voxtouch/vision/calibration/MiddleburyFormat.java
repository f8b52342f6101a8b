package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.text.Node;

/** Middlebury's calib.txt. Its doffs is the difference of the two matrices' cx, so it needs no reading of its own. */
final class MiddleburyFormat implements RigFormat {
    @Override
    public boolean matches(List<Node> documents) {
        return documents.get(0).has("cam0");
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.MM;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Node document = documents.get(0);
        Fields.Size size = Fields.size(document.find("width"), document.find("height"));
        Node baseline = document.get("baseline");
        return Map.of(
                "",
                Fields.rig(
                        baseline,
                        Fields.lens(document.get("cam0"), size, Distortion.NONE),
                        Fields.lens(document.get("cam1"), size, Distortion.NONE),
                        new Matrix3d(),
                        new Vector3d(-baseline.number(), 0, 0)));
    }
}
