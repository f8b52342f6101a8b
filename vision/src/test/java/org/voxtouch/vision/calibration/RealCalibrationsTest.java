package org.voxtouch.vision.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.testing.RealData;

class RealCalibrationsTest {
    private final List<String> notes = new ArrayList<>();
    private final CalibrationOptions options = CalibrationOptions.DEFAULT.withNotices(notes::add);

    private static List<Path> files(String name) {
        Path path = RealData.path("calibration/" + name);
        return Files.isDirectory(path) ? ImageFolders.entries(path) : List.of(path);
    }

    /** OpenCV 4.6 read each file, projected one point into both cameras, and gave its depth after stereoRectify. */
    @ParameterizedTest
    @CsvSource({
        "opencv-yml-argus, 640, 480, 444.988, 161.342, 414.873, 149.368, 2.4728",
        "opencv-xml-owl, 640, 480, 459.169, 146.689, 443.409, 147.202, 2.5222",
        "opencv-yml-lenacv/stereo_cam.yml, 640, 480, 503.518, 102.561, 455.391, 98.510, 2.5044",
        "ros-zed, 1280, 720, 829.451, 221.258, 653.062, 248.926, 2.4959",
        "zed-sn1267, 1280, 720, 833.129, 254.573, 814.072, 263.186, 2.4863",
        "kitti-raw, 1392, 512, 919.316, 81.108, 693.404, 78.591, 2.5026",
        "middlebury-motorcycle, 741, 497, 534.043, 93.025, 489.665, 93.025, 2.5000",
        "boofcv-bumblebee, 640, 480, 434.713, 165.535, 413.194, 161.242, 2.5039",
        "kalibr-euroc, 752, 480, 474.158, 177.209, 467.404, 189.965, 2.5003"
    })
    void rectifiedPointsAgreeWithOpenCv(
            String name,
            int width,
            int height,
            double leftU,
            double leftV,
            double rightU,
            double rightV,
            double depth) {
        Rectification geometry =
                new Rectification(Calibration.read(files(name), options).rigFor(width, height));
        Vector2d left = geometry.rectify(geometry.left(), leftU, leftV);
        Vector2d right = geometry.rectify(geometry.right(), rightU, rightV);

        assertThat(left.y).isCloseTo(right.y, within(0.01));
        assertThat(geometry.depthTimesDisparity() / (left.x - right.x)).isCloseTo(depth, withinPercentage(0.05));
    }

    @Test
    void mistakenBaselineIsDoubted() {
        assertThat(Calibration.doubts(
                        Calibration.read(files("ros-zed"), options).rig()))
                .singleElement()
                .asString()
                .contains("0.516");
    }

    @Test
    void depthCamerasAreReadChosenAndDoubted() {
        assertThat(CameraFiles.read(files("open3d-d435").get(0), 640, 480, options))
                .extracting(Intrinsics::fx, Intrinsics::cx)
                .containsExactly(617.25f, 317.39212f);
        Path three = files("realsense-three-cameras").get(0);
        assertThatThrownBy(() -> CameraFiles.read(three, 640, 480, options))
                .hasMessageContaining("ambiguous")
                .hasMessageContaining("--choose");
        assertThat(CameraFiles.read(three, 640, 480, options.withChoice("317622075882/color"))
                        .fx())
                .isCloseTo(604.82f, within(0.01f));
        CameraFiles.read(files("realsense-style-bad").get(0), 1268, 752, options);
        assertThat(notes).anyMatch(note -> note.startsWith("Warning") && note.contains("-6929"));
    }
}
