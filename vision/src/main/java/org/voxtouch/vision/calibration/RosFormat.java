package org.voxtouch.vision.calibration;

import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.text.Node;

/** ROS camera_info: a file for each camera, with the baseline in the right one's projection matrix. */
final class RosFormat implements RigFormat {
    @Override
    public boolean matches(List<Node> documents) {
        return documents.stream()
                .allMatch(document -> document.has("projection_matrix", "P") && document.has("camera_matrix", "K"));
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.M;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        if (documents.size() != 2) {
            throw new InputException(Calibration.names(documents)
                    + ": ROS describes one camera in each file. Give two, such as left.yaml and right.yaml.");
        }
        // The file with the baseline is the right camera's, whichever was named first.
        int leftIndex = projection(documents.get(0)).numbers(12)[3] == 0 ? 0 : 1;
        Node left = documents.get(leftIndex);
        Node right = documents.get(1 - leftIndex);
        return Map.of(
                "",
                Fields.rigFromProjections(
                        lens(left), lens(right), turn(left), turn(right), projection(left), projection(right)));
    }

    private static Lens lens(Node camera) {
        return Fields.lens(
                camera.get("camera_matrix", "K"),
                Fields.size(camera.find("image_width", "width"), camera.find("image_height", "height")),
                Fields.distortion(camera.get("distortion_coefficients", "D"), camera.find("distortion_model")));
    }

    private static Matrix3d turn(Node camera) {
        return Fields.rotation(camera.get("rectification_matrix", "R"));
    }

    private static Node projection(Node camera) {
        return camera.get("projection_matrix", "P");
    }
}
