package org.voxtouch.vision.pipeline.rectify.board;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;

/** Takes calibration shots by itself: whenever the board is held still in a place or at an angle that is new. */
public final class ShotTaker {
    /** The view is cut into this many cells across and down, to show where the board has not been yet. */
    public static final int COLUMNS = 8;

    public static final int ROWS = 6;

    /** Unsynchronised cameras see a moving board in two places. Both limits are shares of the image's width. */
    private static final double STILL = 0.0025;

    private static final double NEW = 0.07;

    private final BoardFinder finder;
    private final List<BoardView> shots = new ArrayList<>();
    private final boolean[] covered = new boolean[COLUMNS * ROWS];
    private @Nullable BoardView current;
    private String advice = "";

    public ShotTaker(Board board) {
        finder = new BoardFinder(board);
    }

    /** Looks at a pair, and returns whether it took it. */
    public boolean look(StereoPair pair) {
        BoardView before = current;
        List<Vector2d> left = finder.find(pair.left());
        List<Vector2d> right = left == null ? null : finder.find(pair.right());
        BoardView view = left == null || right == null ? null : finder.pair("shot " + (shots.size() + 1), left, right);
        current = view;
        int width = pair.left().width();
        if (view == null) {
            advice = "Show the whole board to both cameras";
        } else if (shots.stream().anyMatch(shot -> distance(shot, view) < NEW * width)) {
            advice = "Move or tilt the board; cover the dark cells";
        } else if (before == null || distance(before, view) > STILL * width) {
            advice = "Hold still";
        } else {
            shots.add(view);
            view.left()
                    .forEach(
                            corner -> covered[
                                    cell(corner.y, pair.left().height(), ROWS) * COLUMNS
                                            + cell(corner.x, width, COLUMNS)] = true);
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

    public List<BoardView> shots() {
        return List.copyOf(shots);
    }

    /** The board in the last pair, if both cameras saw it. */
    public @Nullable BoardView current() {
        return current;
    }

    public String advice() {
        return advice;
    }

    public boolean isCovered(int column, int row) {
        return covered[row * COLUMNS + column];
    }

    public int coveragePercent() {
        return (int) (100
                * IntStream.range(0, covered.length).filter(i -> covered[i]).count()
                / covered.length);
    }
}
