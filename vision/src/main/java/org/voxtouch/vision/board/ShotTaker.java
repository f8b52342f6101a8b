package org.voxtouch.vision.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/** Takes calibration shots by itself: whenever the board is held still in a place or at an angle that is new. */
public final class ShotTaker {
    /** The view is cut into this many cells across and down, to show where the board has not been yet. */
    public static final int COLUMNS = 8;

    public static final int ROWS = 6;

    /** Unsynchronised cameras see a moving board in two places. Both limits are shares of the image's width. */
    private static final double STILL = 0.0025;

    private static final double NEW = 0.07;

    private final Board board;
    private final BoardFinder finder;
    private final List<BoardView> shots = new ArrayList<>();
    private final boolean[] covered = new boolean[COLUMNS * ROWS];
    private @Nullable BoardView current;
    private String advice = "";
    private int width;
    private int height;

    public ShotTaker(Board board) {
        this.board = board;
        finder = Boof.finder(board);
    }

    /** Looks at a pair, and returns whether it took it. All pairs must have one size. */
    public boolean look(StereoPair pair) {
        BoardView before = current;
        List<Vector2d> left = finder.find(pair.left());
        List<Vector2d> right = left == null ? null : finder.find(pair.right());
        BoardView view = left == null || right == null ? null : finder.pair("shot " + (shots.size() + 1), left, right);
        current = view;
        width = pair.left().width();
        height = pair.left().height();
        if (view == null) {
            advice = "Show the whole board to both cameras";
        } else if (shots.stream().anyMatch(shot -> distance(shot, view) < NEW * width)) {
            advice = "Move or tilt the board; cover the dark cells";
        } else if (before == null || distance(before, view) > STILL * width) {
            advice = "Hold still";
        } else {
            shots.add(view);
            view.left()
                    .forEach(corner ->
                            covered[cell(corner.y, height, ROWS) * COLUMNS + cell(corner.x, width, COLUMNS)] = true);
            return true;
        }
        return false;
    }

    private static int cell(double position, int size, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (position * cells / size)));
    }

    /** How far the board's first and last corners have moved, whichever end each view numbers from. */
    private static double distance(BoardView a, BoardView b) {
        int last = a.left().size() - 1;
        double straight = Math.max(
                a.left().get(0).distance(b.left().get(0)),
                a.left().get(last).distance(b.left().get(last)));
        double turned = Math.max(
                a.left().get(0).distance(b.left().get(last)),
                a.left().get(last).distance(b.left().get(0)));
        return Math.min(straight, turned);
    }

    public int shotCount() {
        return shots.size();
    }

    /** The board's corners in the last pair's left image, in pixels; empty unless both cameras saw all of them. */
    public List<Vector2dc> leftCorners() {
        return current == null ? List.of() : List.copyOf(current.left());
    }

    /** The same in the right image. */
    public List<Vector2dc> rightCorners() {
        return current == null ? List.of() : List.copyOf(current.right());
    }

    /** What the person who holds the board should do next. */
    public String advice() {
        return advice;
    }

    /** Whether a shot has a corner in this cell of the left camera's view. */
    public boolean isCovered(int column, int row) {
        return covered[row * COLUMNS + Objects.checkIndex(column, COLUMNS)];
    }

    public int coveragePercent() {
        return (int) (100
                * IntStream.range(0, covered.length).filter(i -> covered[i]).count()
                / covered.length);
    }

    /**
     * Calibrates from the shots so far. Bad ones are left out, each with a note.
     *
     * @throws InputException if too few are good
     */
    public BoardCalibration calibrate(Notices notices) {
        return new BoardCalibrator(board, width, height, notices).calibrate(shots);
    }
}
