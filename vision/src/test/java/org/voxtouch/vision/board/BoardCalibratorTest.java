package org.voxtouch.vision.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.testing.RealData;

class BoardCalibratorTest {
    private static final Lens LENS = new Lens(
            480, 360, 420, 420, 243, 176, 0, Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, -0.08, 0, 0, 0));
    private static final StereoRig RIG =
            new StereoRig(LENS, LENS, new Matrix3d().rotateY(0.02), new Vector3d(-0.08, 0, 0));

    private final List<String> notes = new ArrayList<>();

    /** From the board to the left camera: in turn, tilted every way, upright, sideways and upside down. */
    private static Matrix4d pose(int shot) {
        return new Matrix4d()
                .translation(0.04 + 0.06 * Math.cos(2.4 * shot), 0.04 * Math.sin(2.4 * shot), 0.55)
                .rotateXYZ(
                        0.45 * Math.sin(1.3 * shot),
                        0.45 * Math.cos(1.7 * shot),
                        Math.PI / 2 * shot + 0.02 * (shot % 3 - 1));
    }

    private static RgbImage photograph(Board board, Matrix4d toCamera) {
        Matrix4d toBoard = toCamera.invertAffine(new Matrix4d());
        Vector3d eye = toBoard.getTranslation(new Vector3d());
        RgbImage image = new RgbImage(LENS.width(), LENS.height());
        for (int pixel = 0; pixel < LENS.width() * LENS.height(); pixel++) {
            int row = pixel / LENS.width();
            Vector3d ray = toBoard.transformDirection(LENS.unproject(pixel % LENS.width(), row, new Vector3d()));
            Vector3d at = ray.mul(-eye.z / ray.z)
                    .add(eye)
                    .div(board.square())
                    .add((board.columns() + 1) / 2.0, (board.rows() + 1) / 2.0, 0);
            boolean onBoard = at.x > 0 && at.y > 0 && at.x < board.columns() + 1 && at.y < board.rows() + 1;
            double shade =
                    onBoard ? Math.tanh(7 * Math.sin(Math.PI * at.x)) * Math.tanh(7 * Math.sin(Math.PI * at.y)) : -1;
            image.setRgb(pixel, 0x010101 * (int) (128 - 100 * shade));
        }
        return image;
    }

    private static StereoPair shot(Board board, int shot) {
        return new StereoPair(
                photograph(board, pose(shot)),
                photograph(
                        board,
                        new Matrix4d(RIG.rotation())
                                .setTranslation(RIG.translation())
                                .mul(pose(shot))),
                0,
                shot);
    }

    private static List<BoardView> views(Board board) {
        BoardFinder finder = new BoardFinder(board);
        return IntStream.range(0, 9)
                .mapToObj(i -> shot(board, i))
                .map(pair -> finder.pair("pair " + pair.number(), finder.find(pair.left()), finder.find(pair.right())))
                .toList();
    }

    private BoardCalibration calibrate(Board board, List<BoardView> views) {
        return new BoardCalibrator(board, LENS.width(), LENS.height(), notes::add).calibrate(views);
    }

    @ParameterizedTest
    @CsvSource({"9, 6", "8, 6", "6, 6"})
    void rigIsRecoveredEvenFromBoardsThatLookTheSameTurned(int columns, int rows) {
        Board board = new Board(columns, rows, 0.025);
        BoardCalibration result = calibrate(board, views(board));

        assertThat(notes).isEmpty();
        assertThat(result.calibration().rig().baseline()).isCloseTo(0.08, withinPercentage(1));
        assertThat(result.calibration().rig().left().fx()).isCloseTo(420, withinPercentage(1));
        assertThat(result.rowErrorPixels()).isLessThan(0.1);
    }

    @Test
    void cornersAreFoundWhereOpenCvsConventionPutsThem() {
        Board board = new Board(9, 6, 0.025);
        Vector2d mean = new BoardFinder(board)
                .find(photograph(board, new Matrix4d().translation(0, 0, 0.5))).stream()
                        .reduce(new Vector2d(), Vector2d::add)
                        .div(board.corners());
        assertThat(mean.distance(LENS.cx(), LENS.cy())).isLessThan(0.1);
    }

    @Test
    void mismatchedPairIsDroppedByNameAndSwappedCamerasAreCorrected(@TempDir Path folder) {
        Board board = new Board(8, 6, 0.025);
        List<BoardView> views = new ArrayList<>(views(board));
        views.set(2, new BoardView("pair 2", views.get(2).left(), views.get(6).right()));
        BoardCalibration result =
                calibrate(board, views.stream().map(BoardView::swapped).toList());

        assertThat(notes)
                .hasSize(2)
                .anyMatch(note -> note.startsWith("Dropped pair 2"))
                .anyMatch(note -> note.contains("Left and right are swapped"));
        assertThat(result.calibration().rig().translation().x()).isCloseTo(-0.08, withinPercentage(1));
        OutputFiles.write(folder.resolve("rig.yml"), result.calibration().toYaml());
        assertThat(Calibration.read(folder.resolve("rig.yml")).rig())
                .isEqualTo(result.calibration().rig());
        assertThat(Calibration.read(folder.resolve("rig.yml")).isSwapped()).isTrue();
        assertThatThrownBy(() -> calibrate(board, views.subList(0, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("inner corners");
    }

    @Test
    void shotsAreTakenOnlyWhenTheBoardIsStillAndSomewhereNew() {
        Board board = new Board(9, 6, 0.025);
        ShotTaker taker = new ShotTaker(board);
        StereoPair first = shot(board, 0);
        StereoPair second = shot(board, 1);
        assertThat(Stream.of(first, second, second, second, first, first).map(taker::look))
                .containsExactly(false, false, true, false, false, true);
        assertThat(taker.coveragePercent()).isBetween(10, 70);
    }

    @Test
    void realBoardsGiveTheirAuthorsRig() {
        Path boards = RealData.path("footage/usb-stereo-hand/chessboard");
        Board board = new Board(8, 11, 0.02);
        BoardCalibration result = BoardCalibration.ofPictures(boards, boards, board, null, notes::add);

        assertThat(result.calibration().rig().baseline()).isCloseTo(0.06, withinPercentage(2));
        assertThat(result.calibration().rig().left().fx()).isCloseTo(761.6, withinPercentage(2));
        assertThat(result.rowErrorPixels()).isLessThan(0.5);
    }
}
