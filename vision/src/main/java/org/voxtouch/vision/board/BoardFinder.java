package org.voxtouch.vision.board;

import boofcv.abst.fiducial.calib.CalibrationDetectorChessboardX;
import boofcv.abst.fiducial.calib.ConfigChessboardX;
import boofcv.abst.fiducial.calib.ConfigGridDimen;
import boofcv.alg.geo.calibration.CalibrationObservation;
import boofcv.struct.image.GrayF32;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/** Finds a whole board in pictures. */
final class BoardFinder {
    private final Board board;
    private final CalibrationDetectorChessboardX detector;
    private final GrayF32 gray = new GrayF32(1, 1);

    BoardFinder(Board board) {
        this.board = board;
        // BoofCV counts squares.
        detector = new CalibrationDetectorChessboardX(
                new ConfigChessboardX(), new ConfigGridDimen(board.rows() + 1, board.columns() + 1, board.square()));
    }

    /** The corners, row by row; null unless all are seen. */
    @Nullable
    List<Vector2d> find(RgbImage image) {
        gray.reshape(image.width(), image.height());
        byte[] rgb = image.bytes();
        for (int i = 0; i < image.width() * image.height(); i++) {
            gray.data[i] = ((rgb[3 * i] & 0xff) + 2 * (rgb[3 * i + 1] & 0xff) + (rgb[3 * i + 2] & 0xff)) / 4f;
        }
        if (!detector.process(gray) || detector.getDetectedPoints().size() != board.corners()) {
            return null;
        }
        CalibrationObservation found = detector.getDetectedPoints();
        found.sort();
        // BoofCV's whole numbers are the corners of pixels; ours, like OpenCV's, are their centres.
        return found.points.stream()
                .map(corner -> new Vector2d(corner.p.x - 0.5, corner.p.y - 0.5))
                .toList();
    }

    /** A board that looks the same when turned may be numbered from another corner in each picture. This undoes that. */
    BoardView pair(String name, List<Vector2d> left, List<Vector2d> right) {
        // With an odd and an even side, the squares' colours fix the numbering, also for a camera that hangs upside
        // down.
        if ((board.columns() + board.rows()) % 2 == 1) {
            return new BoardView(name, left, right);
        }
        Vector2d diagonal = diagonal(left);
        List<Vector2d> best = right;
        List<Vector2d> turned = right;
        for (int turn = 0; turn < 3; turn++) {
            turned = turned(turned);
            best = diagonal(turned).dot(diagonal) > diagonal(best).dot(diagonal) ? turned : best;
        }
        return new BoardView(name, left, best);
    }

    private static Vector2d diagonal(List<Vector2d> corners) {
        return new Vector2d(corners.get(corners.size() - 1)).sub(corners.get(0)).normalize();
    }

    /** By a quarter if the board is square, and otherwise by a half. */
    private List<Vector2d> turned(List<Vector2d> corners) {
        int side = board.columns();
        IntUnaryOperator source =
                side == board.rows() ? i -> (side - 1 - i % side) * side + i / side : i -> corners.size() - 1 - i;
        return IntStream.range(0, corners.size())
                .map(source)
                .mapToObj(corners::get)
                .toList();
    }
}
