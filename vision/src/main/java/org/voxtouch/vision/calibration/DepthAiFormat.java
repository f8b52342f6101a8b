package org.voxtouch.vision.calibration;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;

/** An OAK camera's calibration, as DepthAI dumps it: cameras by socket, each with its transform to another's, in centimetres. */
final class DepthAiFormat implements RigFormat {
    private static final int LEFT_SOCKET = 1;
    private static final int RIGHT_SOCKET = 2;
    private static final int FISHEYE_TYPE = 1;

    @Override
    public boolean matches(List<Node> documents) {
        Node cameras = documents.get(0).find("cameraData");
        return cameras != null
                && cameras.kind() == Node.Kind.LIST
                && cameras.children().stream()
                        .allMatch(entry -> entry.kind() == Node.Kind.LIST
                                && entry.children().size() == 2);
    }

    @Override
    public LengthUnit unit() {
        return LengthUnit.CM;
    }

    @Override
    public Map<String, StereoRig> read(List<Node> documents) {
        Node list = documents.get(0).get("cameraData");
        Map<Integer, Node> cameras = new HashMap<>();
        list.children()
                .forEach(entry -> cameras.put(
                        socket(entry.children().get(0)), entry.children().get(1)));
        int left = statedSocket(documents.get(0), "leftCameraSocket", LEFT_SOCKET);
        int right = statedSocket(documents.get(0), "rightCameraSocket", RIGHT_SOCKET);
        Node leftCamera = cameras.get(left);
        Node rightCamera = cameras.get(right);
        if (leftCamera == null || rightCamera == null) {
            throw list.error("has the sockets " + cameras.keySet() + ", but the stereo pair is " + left + " and "
                    + right + ". Dump the calibration of a camera that has one.");
        }
        Map<Integer, Matrix4d> fromRight = chain(cameras, right);
        for (Map.Entry<Integer, Matrix4d> fromLeft : chain(cameras, left).entrySet()) {
            Matrix4d back = fromRight.get(fromLeft.getKey());
            if (back != null) {
                Matrix4d across = back.invertAffine().mul(fromLeft.getValue());
                return Map.of(
                        "",
                        Fields.rig(
                                list,
                                lens(leftCamera),
                                lens(rightCamera),
                                across.get3x3(new Matrix3d()),
                                across.getTranslation(new Vector3d())));
            }
        }
        throw list.error(
                "has no extrinsics that lead from socket " + left + " to " + right + ". Calibrate the camera again.");
    }

    private static int socket(Node number) {
        return number.integer(-1, 255);
    }

    private static int statedSocket(Node document, String key, int usual) {
        Node stereo = document.find("stereoRectificationData");
        Node stated = stereo == null ? null : stereo.find(key);
        return stated == null || socket(stated) < 0 ? usual : socket(stated);
    }

    /** The transform from one socket to itself and to each that its extrinsics lead on to, nearest first. */
    private static Map<Integer, Matrix4d> chain(Map<Integer, Node> cameras, int start) {
        Map<Integer, Matrix4d> reached = new LinkedHashMap<>();
        Matrix4d transform = new Matrix4d();
        for (int socket = start; reached.putIfAbsent(socket, transform) == null; ) {
            Node camera = cameras.get(socket);
            Node link = camera == null ? null : camera.find("extrinsics");
            if (link == null || socket(link.get("toCameraSocket")) < 0) {
                break;
            }
            socket = socket(link.get("toCameraSocket"));
            transform = new Matrix4d()
                    .set(Fields.rotation(link.get("rotationMatrix")))
                    .setTranslation(Fields.vector(link.get("translation")))
                    .mul(transform);
        }
        return reached;
    }

    private static Lens lens(Node camera) {
        boolean fisheye = Fields.optional(camera, "cameraType") == FISHEYE_TYPE;
        return Fields.lens(
                camera.get("intrinsicMatrix"),
                Fields.size(camera.get("width"), camera.get("height")),
                Fields.distortion(
                        camera.get("distortionCoeff"),
                        fisheye ? Distortion.Model.FISHEYE : Distortion.Model.RADIAL_TANGENTIAL));
    }
}
