package org.voxtouch.vision.calibration;

import java.util.Map;
import java.util.TreeMap;

/** One rig, 0.1 m wide with a focal length of 500 px, as each format writes it. */
final class RigSamples {
    static final String OPENCV_YAML = """
            %YAML:1.0
            ---
            image_width: 640
            image_height: 480
            M1: !!opencv-matrix
               rows: 3
               cols: 3
               dt: d
               data: [ 5.0e+002, 0., 320., 0., 500.,
                   240., 0., 0., 1. ]
            D1: [ -0.1, 0.02, 0, 0, 0 ]
            M2: [ 510, 0, 322, 0, 510, 238, 0, 0, 1 ]
            D2: [ -0.1, 0.02, 0, 0, 0 ]
            R: [ 1, 0, 0, 0, 1, 0, 0, 0, 1 ]
            T: [ -100., 0., 0. ]
            """;

    static final Map<String, String> ALL = new TreeMap<>(Map.of(
            "opencv-yaml", OPENCV_YAML,
            "opencv-xml", """
                    <?xml version="1.0"?>
                    <opencv_storage>
                    <cameraMatrixL type_id="opencv-matrix"><rows>3</rows><data>500. 0 320 0 500 240 0 0 1</data></cameraMatrixL>
                    <distCoeffsL>-0.1 0.02 0 0</distCoeffsL>
                    <cameraMatrixR>510 0 322 0 510 238 0 0 1</cameraMatrixR>
                    <distCoeffsR>-0.1 0.02 0 0</distCoeffsR>
                    <Rot>0 0 0</Rot>
                    <Trans>-10 0 0</Trans>
                    </opencv_storage>
                    """,
            "opencv-json", """
                    {"K1": [[500, 0, 320], [0, 500, 240], [0, 0, 1]], "D1": [0, 0, 0, 0],
                     "K2": [[510, 0, 322], [0, 510, 238], [0, 0, 1]], "D2": [0, 0, 0, 0],
                     "R": [0, 0, 0], "T": [[-0.1], [0], [0]]}
                    """,
            "kalibr", """
                    cam0:
                      camera_model: pinhole
                      intrinsics: [500, 500, 320, 240]
                      distortion_model: radtan
                      distortion_coeffs: &lens [-0.1, 0.02, 0, 0]
                      resolution: [640, 480]
                    cam1:
                      T_cn_cnm1:
                      - [1, 0, 0, -0.1]
                      - [0, 1, 0, 0]
                      - [0, 0, 1, 0]
                      - [0, 0, 0, 1]
                      camera_model: pinhole
                      intrinsics: [510, 510, 322, 238]
                      distortion_model: radtan
                      distortion_coeffs: *lens
                      resolution: [640, 480]
                    """,
            "kitti-object", """
                    P2: 500 0 320 20 0 500 240 0 0 0 1 0
                    P3: 500 0 320 -30 0 500 240 0 0 0 1 0
                    R0_rect: 1 0 0 0 1 0 0 0 1
                    """,
            "middlebury", """
                    cam0=[500 0 320; 0 500 240; 0 0 1]
                    cam1=[500 0 340; 0 500 240; 0 0 1]
                    doffs=20
                    baseline=100
                    width=640
                    height=480
                    """,
            "zed", """
                    [LEFT_CAM_VGA]\s
                    fx=500
                    fy=500
                    cx=336
                    cy=188
                    k1=-0.1

                    [RIGHT_CAM_VGA]
                    fx=510
                    fy=510
                    cx=336
                    cy=188

                    [STEREO]
                    Baseline="100"
                    CV_VGA=0.01
                    """,
            "boofcv", """
                    left:
                      model: pinhole_radial_tangential
                      pinhole: {fx: 500, fy: 500, cx: 320, cy: 240, width: 640, height: 480, skew: 0.0}
                      radial_tangential: {radial: [-0.1, 0.02], t1: 0.0, t2: 0.0}
                    right:
                      model: pinhole
                      pinhole: {fx: 510, fy: 510, cx: 322, cy: 238, width: 640, height: 480, skew: 0.0}
                    rightToLeft: {rotation: [1, 0, 0, 0, 1, 0, 0, 0, 1], x: 100, y: 0, z: 0}
                    """));

    private RigSamples() {}
}
