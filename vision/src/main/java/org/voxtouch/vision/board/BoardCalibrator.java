package org.voxtouch.vision.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.rectify.Rectification;

/** Calibrates a rig from views of a board, leaving out those that are bad and saying which. */
final class BoardCalibrator {
    /** A view is bad if its error is above both this many pixels and a multiple of the usual one. */
    private static final double BLURRED_PIXELS = 0.6;

    private static final double MISMATCHED_PIXELS = 2.5;
    private static final double TIMES_THE_USUAL = 4;

    private final Board board;
    private final BoofSolver solver;
    private final Notices notices;

    BoardCalibrator(Board board, int width, int height, Notices notices) {
        this.board = board;
        this.notices = notices;
        solver = new BoofSolver(board, width, height);
    }

    BoardCalibration calibrate(List<BoardView> all) {
        try {
            List<BoardView> views = consistent(checkCount(all));
            BoofSolver.Both solution = solver.both(checkCount(views));
            StereoRig rig = solution.rig();
            if (rig.isSwapped()) {
                notices.note(
                        "Left and right are swapped in these pictures. The calibration corrects and remembers that, so go on naming them as you do.");
                rig = rig.swapped();
                views = views.stream().map(BoardView::swapped).toList();
            }
            if (rig.baseline() < 0.003) {
                throw new InputException(
                        "The left and the right pictures were taken from the same place. Check that --left and --right name different cameras.");
            }
            return new BoardCalibration(
                    Calibration.of(solution.rig()),
                    views.size(),
                    solution.error(),
                    rowError(new Rectification(rig), views));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // BoofCV reports a degenerate set of views with plain exceptions.
            throw new InputException(
                    "The views of the board do not determine the cameras (" + e.getMessage()
                            + "). Take more, with the board tilted in different directions.",
                    e);
        }
    }

    private List<BoardView> checkCount(List<BoardView> views) {
        if (views.size() < BoardCalibration.LEAST_VIEWS) {
            throw new InputException("Only " + views.size() + " pairs show the whole " + board
                    + " board well, but at least " + BoardCalibration.LEAST_VIEWS
                    + " are needed and 15 are good. --board counts inner corners, one less than the squares each way.");
        }
        return views;
    }

    /** Calibrates each camera alone. Then every view must fit its own cameras, and agree with the others on the rig. */
    private List<BoardView> consistent(List<BoardView> views) {
        BoofSolver.Single left =
                solver.single(views.stream().map(BoardView::left).toList());
        BoofSolver.Single right =
                solver.single(views.stream().map(BoardView::right).toList());
        double[] blur = IntStream.range(0, views.size())
                .mapToDouble(i -> Math.max(left.errors().get(i), right.errors().get(i)))
                .toArray();
        double[] mismatch = IntStream.range(0, views.size())
                .mapToObj(model -> mismatches(views, left, right, model))
                .min(Comparator.comparingDouble(BoardCalibrator::median))
                .orElseThrow();
        List<BoardView> kept = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            if (blur[i] > Math.max(BLURRED_PIXELS, TIMES_THE_USUAL * median(blur))) {
                notices.note("Dropped " + views.get(i).name() + ": its corners are " + Numbers.format(blur[i], 1)
                        + " px off, so the board was blurred or bent.");
            } else if (mismatch[i] > Math.max(MISMATCHED_PIXELS, TIMES_THE_USUAL * median(mismatch))) {
                notices.note("Dropped " + views.get(i).name() + ": its two pictures disagree by "
                        + Numbers.format(mismatch[i], 1) + " px, so they are not of the same moment, or are swapped.");
            } else {
                kept.add(views.get(i));
            }
        }
        if (median(mismatch) > 4 * MISMATCHED_PIXELS) {
            throw new InputException("The left and the right pictures do not show the same moments: they disagree by "
                    + Math.round(median(mismatch))
                    + " px. Check that the two of a pair have the same number, and hold the board still.");
        }
        return kept;
    }

    /** For each view, the mean pixels by which its right corners miss where one view's rig would put them. */
    private double[] mismatches(List<BoardView> views, BoofSolver.Single left, BoofSolver.Single right, int model) {
        Matrix4d leftToRight = new Matrix4d(right.poses().get(model))
                .mul(left.poses().get(model).invertAffine(new Matrix4d()));
        return IntStream.range(0, views.size())
                .mapToDouble(view -> {
                    Matrix4d pose = new Matrix4d(leftToRight).mul(left.poses().get(view));
                    return IntStream.range(0, board.corners())
                            .mapToDouble(i -> right.lens()
                                    .project(pose.transformPosition(solver.corner(i)), new Vector2d())
                                    .distance(views.get(view).right().get(i)))
                            .average()
                            .orElseThrow();
                })
                .toArray();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double rowError(Rectification geometry, List<BoardView> views) {
        return views.stream()
                .flatMapToDouble(view -> IntStream.range(0, view.left().size()).mapToDouble(i -> {
                    Vector2d left = view.left().get(i);
                    Vector2d right = view.right().get(i);
                    return Math.abs(geometry.rectify(geometry.left(), left.x, left.y).y
                            - geometry.rectify(geometry.right(), right.x, right.y).y);
                }))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
