package org.voxtouch.vision.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.testing.Mutations;

/** One rig as many programs and people write it: 0.1 m wide, focal lengths 500 and 510, and turned by 0.02 about y. */
class ForeignCalibrationsTest {
    private static final Path FOREIGN = Path.of("../test-data/foreign");

    private static final Map<String, String> VALUES = Map.of(
            "$K1", "[[500, 0, 320], [0, 500, 240], [0, 0, 1]]",
            "$K2", "[[510, 0, 322], [0, 510, 238], [0, 0, 1]]",
            "$C1", "[[500, 0, 0], [0, 500, 0], [320, 240, 1]]",
            "$C2", "[[510, 0, 0], [0, 510, 0], [322, 238, 1]]",
            "$D1", "[-0.1, 0.02, 0, 0, 0]",
            "$D2", "[-0.2, 0.02, 0, 0, 0]",
            "$R", "[[0.9998, 0, 0.02], [0, 1, 0], [-0.02, 0, 0.9998]]",
            "$B", "[[0.9998, 0, -0.02], [0, 1, 0], [0.02, 0, 0.9998]]",
            "$T", "[-0.1, 0, 0]");

    static final List<String> SPELLINGS = List.of(
            "{K0: $K1, D0: $D1, K1: $K2, D1: $D2, R: $R, T: $T}",
            "{mtxl: $K1, distl: $D1, mtxr: $K2, distr: $D2, rot: $R, trans: $T, newcameramtxl: $K2, ret: 0.3}",
            "{ML: $K1, DL: $D1, MR: $K2, DR: $D2, RL: $B, RR: $B, R: $R, T: $T, image_size: [480, 640], board_size: [9, 6]}",
            "{right: {camera_matrix: $K2, dist_coeffs: $D2}, left: {camera_matrix: $K1, dist_coeffs: $D1}, stereo: {rotation: $R, translation_mm: [-100, 0, 0]}}",
            "{cameras: [{K: $K1, dist: $D1, size: '640x480'}, {K: $K2, dist: $D2, size: '640x480'}], rvec: [0, 0.02, 0], tvec: {x: -0.1, y: 0, z: 0}}",
            "{camera_matrices: [$K1, $K2], distortions: [$D1, $D2], R: $R, T: $T}",
            "{izquierda: {A: $K1, dist: $D1}, derecha: {A: $K2, dist: $D2}, R: $R, T: $T}",
            "{K1: $K1, D1: $D1, K2: $K2, D2: $D2, R_right_to_left: $B, T_right_to_left: [0.09998, 0, 0.002]}",
            "{K1: $K1, D1: $D1, R1: [0, 0, 0], T1: [0, 0, 1], K2: $K2, D2: $D2, R2: $R, T2: [-0.08, 0, 0.9998]}",
            "{fc_left: [500, 500], cc_left: [320, 240], kc_left: $D1, fc_right: [510, 510], cc_right: [322, 238], kc_right: $D2, om: [0, 0.02, 0], T: [-100, 0, 0]}",
            "{intrinsicMatrix1: $C1, distortionCoefficients1: $D1, intrinsicMatrix2: $C2, distortionCoefficients2: $D2, R: $B, T: $T}",
            "{intrinsicMatrix1: $K1, distortionCoefficients1: $D1, intrinsicMatrix2: $K2, distortionCoefficients2: $D2, rotationOfCamera2: $R, translationOfCamera2: [-100, 0, 0]}",
            """
            {CameraParameters1: {IntrinsicMatrix: $C1, RadialDistortion: [-0.1, 0.02], TangentialDistortion: [0, 0], ImageSize: [480, 640],
               WorldUnits: 'inches', RotationVectors: [[1, 2, 3]], TranslationVectors: [[1, 2, 3]], NumRadialDistortionCoefficients: 2},
             CameraParameters2: {IntrinsicMatrix: $C2, RadialDistortion: [-0.2, 0.02], TangentialDistortion: [0, 0], ImageSize: [480, 640]},
             RotationOfCamera2: $B, TranslationOfCamera2: [-3.937, 0, 0]}""",
            """
            {CameraParameters1: {K: $K1, RadialDistortion: [-0.1, 0.02]}, CameraParameters2: {K: $K2, RadialDistortion: [-0.2, 0.02]},
             RotationOfCamera2: $B, TranslationOfCamera2: [-100, 0, 0]}""",
            """
            {CameraParameters1: {K: $K1, RadialDistortion: [-0.1, 0.02]}, CameraParameters2: {K: $K2, RadialDistortion: [-0.2, 0.02]},
             PoseCamera2: {Dimensionality: 3, R: $R, Translation: [-100, 0, 0]}}""",
            """
            {cameraData: [[2, {width: 640, height: 480, intrinsicMatrix: $K2, distortionCoeff: $D2, extrinsics: {toCameraSocket: -1}}],
              [1, {width: 640, height: 480, intrinsicMatrix: $K1, distortionCoeff: $D1,
                   extrinsics: {toCameraSocket: 2, rotationMatrix: $R, translation: {x: -10, y: 0, z: 0}}}]]}""",
            """
            %YAML:1.0
            Camera.type: "PinHole"
            Camera1.fx: 500
            Camera1.fy: 500
            Camera1.cx: 320
            Camera1.cy: 240
            Camera1.k1: -0.1
            Camera1.k2: 0.02
            Camera2.fx: 510
            Camera2.fy: 510
            Camera2.cx: 322
            Camera2.cy: 238
            Camera2.k1: -0.2
            Camera2.k2: 0.02
            Stereo.T_c1_c2: [0.9998, 0, -0.02, 0.09998, 0, 1, 0, 0, 0.02, 0, 0.9998, 0.002, 0, 0, 0, 1]
            """,
            """
            # oST version 5.0 parameters
            [image]
            width
            640
            height
            480
            [narrow_stereo/left]
            camera matrix
            500 0 320
            0 500 240
            0 0 1
            distortion
            -0.1 0.02 0 0 0
            rectification
            0.9998 0 0.02
            0 1 0
            -0.02 0 0.9998
            projection
            500 0 320 0
            0 500 240 0
            0 0 1 0
            [narrow_stereo/right]
            camera matrix
            510 0 322
            0 510 238
            0 0 1
            distortion
            -0.2 0.02 0 0 0
            rectification
            1 0 0
            0 1 0
            0 0 1
            projection
            500 0 320 -50
            0 500 240 0
            0 0 1 0
            """);

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final CalibrationOptions options = CalibrationOptions.DEFAULT.withNotices(notes::add);

    private static String filled(String text) {
        return VALUES.entrySet().stream()
                .reduce(text, (done, value) -> done.replace(value.getKey(), value.getValue()), String::concat);
    }

    private Path save(String name, String text) {
        OutputFiles.write(folder.resolve(name), filled(text));
        return folder.resolve(name);
    }

    private StereoRig read(Path... files) {
        return Calibration.read(List.of(files), options).rigFor(640, 480);
    }

    private void assertIsTheRig(StereoRig rig) {
        assertThat(List.of(
                        rig.left().fx(),
                        rig.left().cy(),
                        rig.right().fx(),
                        rig.right().cx()))
                .containsExactly(500.0, 240.0, 510.0, 322.0);
        assertThat(List.of(
                        rig.left().distortion().term(0),
                        rig.right().distortion().term(0),
                        rig.right().distortion().term(1)))
                .containsExactly(-0.1, -0.2, 0.02);
        assertThat(rig.translation().distance(-0.1, 0, 0)).isLessThan(1e-5);
        assertThat(rig.rotation().transform(new Vector3d(0, 0, 1)).x).isCloseTo(0.02, within(1e-5));
        assertThat(notes).noneMatch(note -> note.contains("swapped") || note.startsWith("Warning"));
    }

    @ParameterizedTest
    @FieldSource("SPELLINGS")
    void partsAreFoundWhateverTheirSpellingNestingOrNumbering(String text) {
        assertIsTheRig(read(save("rig", text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rig.npz", "rig-unnamed.npz", "rig-base64.yml", "rig-base64.xml", "rig-base64.json"})
    void whatNumpyAndOpenCvWriteIsRead(String name) {
        assertIsTheRig(read(FOREIGN.resolve(name)));
    }

    @Test
    void fileForEachPartIsToldByItsNameAndFolder() {
        assertIsTheRig(read(
                save("T.txt", "-0.1\n0\n0\n"),
                save("right/K.csv", "$K2"),
                save("left/K.csv", "$K1"),
                save("left/dist.txt", "$D1"),
                save("right/dist.txt", "$D2"),
                save("R.txt", "$R")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{K1: $K1, D1: $D1, K2: $K2, D2: $D2} | has no R and no T | a camera matrix (\"K1\", \"K2\")",
                "{K1: $K1, D1: $D1, K2: $K2, R: $R, T: $T} | no distortion terms for \"K2\" | distortion terms (\"D1\")",
                "{cam0: {intrinsics: [500, 500, 320, 240]}} | one camera | \"intrinsics\"",
                "{stereoMapL_x: [1, 2, 3], stereoMapR_x: [1, 2, 3]} | no camera matrices | rectification maps",
                "{Q: [1, 0, 0, -320, 0, 1, 0, -240, 0, 0, 0, 500, 0, 0, 10, 0]} | no camera matrices | reprojection matrix Q",
                "{K1: $K1, D1: $D1, K2: $K2, D2: $D2, R: $R, T: $T, T: [-1, 0, 0]} | there twice | \"T\"",
                "{K1: $K1, D1: $D1, K2: $K2, D2: $D2, R: $R, T: $T, camera_model: 'omni'} | not supported | omni"
            })
    void refusalSaysWhatIsMissingAndWhatWasFound(String text, String missing, String found) {
        assertThatThrownBy(() -> read(save("rig", text)))
                .hasMessageContaining(missing)
                .hasMessageContaining(found);
    }

    @Test
    void numberedFilesWithAPoseForEachCameraMakeARig() {
        assertIsTheRig(read(
                save("camera1_pose.dat", "R:\n0.9998 0 0.02\n0 1 0\n-0.02 0 0.9998\nT:\n-0.1\n0\n0\n"),
                save("camera0_pose.dat", "R:\n1 0 0\n0 1 0\n0 0 1\nT:\n0\n0\n0\n"),
                save("camera1.dat", "intrinsic:\n$K2\ndistortion:\n$D2\n"),
                save("camera0.dat", "intrinsic:\n$K1\ndistortion:\n$D1\n")));
        String lens =
                "distortion_model: radial-tangential\nresolution: [640, 480]\nT_BS: {rows: 4, cols: 4, data: [%s, 0, 0, 0, 1]}\nintrinsics: [%s]\ndistortion_coefficients: %s\n";
        assertIsTheRig(read(
                save(
                        "cam0/sensor.yaml",
                        lens.formatted("1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0", "500, 500, 320, 240", "$D1")),
                save(
                        "cam1/sensor.yaml",
                        lens.formatted(
                                "0.9998, 0, -0.02, 0.09998, 0, 1, 0, 0, 0.02, 0, 0.9998, 0.002",
                                "510, 510, 322, 238",
                                "$D2"))));
    }

    @Test
    void picklesAreNeverLoaded() throws IOException {
        Path pickle = Files.write(folder.resolve("rig.p"), new byte[] {(byte) 0x80, 4, '}', '.'});
        for (Path file : List.of(pickle, FOREIGN.resolve("rig-pickled.npz"))) {
            assertThatThrownBy(() -> read(file))
                    .hasMessageContaining("never loaded")
                    .hasMessageContaining("np.savez");
        }
    }

    @Test
    void archiveThatUnpacksToGigabytesIsRefusedByItsDirectory() throws IOException {
        byte[] archive = Files.readAllBytes(FOREIGN.resolve("rig.npz"));
        int unpackedSize = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, Integer.MAX_VALUE);
        Path file = Files.write(folder.resolve("rig.npz"), archive);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("limit of 512 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1500.0, 0.0, 959.5\n0.0, 1500.0, 719.5\n0.0, 0.0, 1.0\n",
                "1500;0;959,5\n0;1500;719,5\n0;0;1\n",
                "200 0 127.5 0\n0 200 95.5 0\n0 0 1 0\n0 0 0 1\n",
                "[[200.   0.  127.5]\n [  0. 200.   95.5]\n [  0.   0.    1. ]]\n",
                "fx,fy,cx,cy\n200,200,127.5,95.5\n",
                "fx;fy;cx;cy;Remarks\n-;-;-;-\n200;200.0;127,5;95,5;checked twice\n",
                "Type,Depth\nIntrinsic:,\nFx,200\nFy,200\nPPx,127.5\nPPy,95.5\n",
                "{dw: 64, h: 1440, w: 1920, dh: 48, fl_x: 1500, fl_y: 1500, cx: 959.5, cy: 719.5}",
                "{w: 1920, h: 1440, K: [1500, 0, 0, 0, 1500, 0, 959.5, 719.5, 1]}",
                "{width: 256, height: 192, fx: 1500, fy: 1500, cx: 959.5, cy: 719.5}",
                "{focal_length: {x: 200, y: 200}, principal_point: {x: 127.5, y: 95.5}}",
                "m_colorWidth = 1296\nm_colorHeight = 968\nm_depthWidth = 256\nm_depthHeight = 192\nm_calibrationColorIntrinsic = 1170 0 647 0 0 1170 483 0 0 0 1 0 0 0 0 1\nm_calibrationDepthIntrinsic = 200 0 127.5 0 0 200 95.5 0 0 0 1 0 0 0 0 1\n",
                "%YAML:1.0\nCamera.fx: 200.0\nCamera.fy: 200.0\nCamera.cx: 127.5\nCamera.cy: 95.5\n"
            })
    void depthCameraIsFoundInAnyFormAndFittedToTheMaps(String text) {
        assertThat(CameraFiles.read(save("a.txt", text), 256, 192, options))
                .isEqualTo(new Intrinsics(256, 192, 200, 200, 127.5f, 95.5f));
    }

    @Test
    void numbersOnTheCommandLineAreCheckedAgainstTheMapsToo() {
        assertThat(CameraFiles.parse("1500,1500,959.5,719.5", 256, 192, notes::add)
                        .fx())
                .isEqualTo(200);
        assertThat(notes).singleElement().asString().contains("1920x1440");
        assertThatThrownBy(() -> CameraFiles.parse("1500,1500,959.5,300", 256, 192, notes::add))
                .hasMessageContaining("optical centre");
    }

    @ParameterizedTest
    @CsvSource({
        "'DepthMapFactor: 5000.0', 5000",
        "'{depth: {scale: 0.00025}}', 4000",
        "'m_depthShift = 1000', 1000",
        "'depth_unit: cm', 100",
        "'ORBextractor.scaleFactor: 1.2', 0"
    })
    void depthScaleIsFoundUnderAnyName(String text, double unitsPerMetre) {
        assertThat(CameraFiles.unitsPerMetre(save("a.txt", text), options)).isCloseTo(unitsPerMetre, within(1e-9));
    }

    @Property(seed = "14", tries = 1500)
    void mutatedFileGivesARigOrOurOwnError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> files = List.of("rig.npz", "rig-unnamed.npz", "rig-base64.yml", "ramp-16.npy");
        byte[] valid = random.nextInt(3) == 0
                ? Files.readAllBytes(FOREIGN.resolve(files.get(random.nextInt(files.size()))))
                : filled(SPELLINGS.get(random.nextInt(SPELLINGS.size()))).getBytes(StandardCharsets.UTF_8);
        Mutations.check(
                valid, random, file -> random.nextInt(4) == 0 ? CameraFiles.read(file, 640, 480, options) : read(file));
    }
}
