package org.voxtouch.vision.board;

import static java.util.Objects.requireNonNull;

import boofcv.abst.fiducial.calib.CalibrationDetectorChessboardX;
import boofcv.abst.geo.calibration.CalibrateMonoPlanar;
import boofcv.abst.geo.calibration.CalibrateStereoPlanar;
import boofcv.alg.geo.calibration.CalibrationObservation;
import boofcv.struct.calib.CameraPinholeBrown;
import boofcv.struct.calib.StereoParameters;
import boofcv.struct.geo.PointIndex2D_F64;
import boofcv.struct.image.ImageDimension;
import georegression.struct.point.Point2D_F64;
import georegression.struct.se.Se3_F64;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;

/** BoofCV's calibration (Zhang's method, then bundle adjustment), in our own types. */
final class BoofSolver {
    private static final int RADIAL_TERMS = 2;

    /** One camera by itself: for each view, the board's pose and the mean error in pixels. */
    record Single(Lens lens, List<Matrix4d> poses, List<Double> errors) {}

    /** Both cameras, and the mean error in pixels. */
    record Both(StereoRig rig, double error) {}

    private final List<Point2D_F64> layout;
    private final int width;
    private final int height;

    BoofSolver(Board board, int width, int height) {
        layout = CalibrationDetectorChessboardX.gridChess(board.rows() + 1, board.columns() + 1, board.square());
        this.width = width;
        this.height = height;
    }

    /** A corner in the board's own space. */
    Vector3d corner(int index) {
        return new Vector3d(layout.get(index).x, layout.get(index).y, 0);
    }

    Single single(List<List<Vector2d>> views) {
        CalibrateMonoPlanar solver = new CalibrateMonoPlanar();
        solver.initialize(width, height, List.of(layout));
        solver.configurePinhole(true, RADIAL_TERMS, true);
        views.forEach(corners -> solver.addImage(new CalibrationObservation(0, points(corners))));
        Lens lens = lens(solver.process());
        List<Matrix4d> poses = IntStream.range(0, views.size())
                .mapToObj(solver::getTargetToView)
                .map(pose -> new Matrix4d(rotation(pose)).setTranslation(translation(pose)))
                .toList();
        return new Single(
                lens,
                poses,
                solver.getErrors().stream().map(errors -> errors.meanError).toList());
    }

    Both both(List<BoardView> views) {
        CalibrateStereoPlanar solver = new CalibrateStereoPlanar(List.of(layout));
        solver.initialize(new ImageDimension(width, height), new ImageDimension(width, height));
        solver.configure(true, RADIAL_TERMS, true);
        views.forEach(view -> solver.addPair(0, points(view.left()), points(view.right())));
        StereoParameters found = solver.process();
        Se3_F64 leftToRight = found.right_to_left.invert(null);
        double error = solver.computeErrors().stream()
                .mapToDouble(errors -> errors.meanError)
                .average()
                .orElseThrow();
        return new Both(
                new StereoRig(lens(found.left), lens(found.right), rotation(leftToRight), translation(leftToRight)),
                error);
    }

    private static List<PointIndex2D_F64> points(List<Vector2d> corners) {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new PointIndex2D_F64(corners.get(i).x, corners.get(i).y, i))
                .toList();
    }

    private Lens lens(CameraPinholeBrown camera) {
        double[] radial = requireNonNull(camera.radial);
        return new Lens(
                width,
                height,
                camera.fx,
                camera.fy,
                camera.cx,
                camera.cy,
                0,
                Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, radial[0], radial[1], camera.t1, camera.t2, 0));
    }

    private static Matrix3d rotation(Se3_F64 motion) {
        return new Matrix3d().set(motion.R.data).transpose();
    }

    private static Vector3d translation(Se3_F64 motion) {
        return new Vector3d(motion.T.x, motion.T.y, motion.T.z);
    }
}
