package org.voxtouch.vision.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;

/** KITTI's raw calib_cam_to_cam.txt, for rectified and unrectified images, and the object and odometry sets' P0 to P3. */
final class KittiFormat implements RigFormat {
    @Override
    public boolean matches(List<Node> documents) {
        Node document = documents.get(0);
        return document.has("P_rect_00", "P_rect_02") || (document.has("P2") && document.has("P3"));
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.M;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Node document = documents.get(0);
        Map<String, StereoRig> rigs = new LinkedHashMap<>();
        if (document.has("P3")) {
            rigs.put("color", rectified(document.get("P2"), document.get("P3"), Fields.Size.UNKNOWN));
            if (document.has("P0")) {
                rigs.put("gray", rectified(document.get("P0"), document.get("P1"), Fields.Size.UNKNOWN));
            }
            return rigs;
        }
        addRaw(document, "gray", "_00", "_01", rigs);
        addRaw(document, "color", "_02", "_03", rigs);
        return rigs;
    }

    private static void addRaw(Node document, String name, String left, String right, Map<String, StereoRig> rigs) {
        if (document.has("P_rect" + left)) {
            Node size = document.find("S_rect" + left);
            rigs.put(
                    name + " rectified",
                    rectified(
                            document.get("P_rect" + left),
                            document.get("P_rect" + right),
                            size == null ? Fields.Size.UNKNOWN : Fields.size(size)));
        }
        if (document.has("K" + left)) {
            // Each camera's R and T lead from camera 0 to it.
            Matrix3d rotation = Fields.rotation(document.get("R" + right))
                    .mul(Fields.rotation(document.get("R" + left)).transpose());
            Vector3d translation = Fields.vector(document.get("T" + right))
                    .sub(rotation.transform(Fields.vector(document.get("T" + left))));
            rigs.put(
                    name + " raw",
                    Fields.rig(
                            document.get("T" + right),
                            lens(document, left),
                            lens(document, right),
                            rotation,
                            translation));
        }
    }

    private static Lens lens(Node document, String camera) {
        return Fields.lens(
                document.get("K" + camera),
                Fields.size(document.get("S" + camera)),
                Fields.distortion(document.get("D" + camera), Distortion.Model.RADIAL_TANGENTIAL));
    }

    private static StereoRig rectified(Node left, Node right, Fields.Size size) {
        return Fields.rigFromProjections(
                Fields.lens(left, size, Distortion.NONE),
                Fields.lens(right, size, Distortion.NONE),
                new Matrix3d(),
                new Matrix3d(),
                left,
                right);
    }
}
