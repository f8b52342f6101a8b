package org.voxtouch.vision.board;

import java.util.List;
import org.joml.Vector2d;

/** The board's corners in both images of one pair, row by row and in the same order. */
record BoardView(String name, List<Vector2d> left, List<Vector2d> right) {
    BoardView swapped() {
        return new BoardView(name, right, left);
    }
}
