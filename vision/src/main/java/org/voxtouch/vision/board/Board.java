package org.voxtouch.vision.board;

import java.util.Locale;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/**
 * A chessboard, by its inner corners.
 *
 * @param square the side of a square, in metres
 */
public record Board(int columns, int rows, double square) {
    private static final double MARGIN_MILLIMETRES = 12;

    public Board {
        if (Math.min(columns, rows) < 3 || Math.max(columns, rows) > 40) {
            throw new IllegalArgumentException("a board has 3 to 40 inner corners a side, like 9x6");
        }
        if (!(square >= 0.002 && square <= 1)) {
            throw new IllegalArgumentException("a square is 2 mm to 1 m wide");
        }
    }

    int corners() {
        return columns * rows;
    }

    /** A drawing at its true size, for printing at 100%. */
    public String toSvg() {
        double side = 1000 * square;
        String width = Numbers.format((columns + 1) * side + 2 * MARGIN_MILLIMETRES, 3);
        String height = Numbers.format((rows + 1) * side + 2 * MARGIN_MILLIMETRES, 3);
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "mm\" height=\"" + height + "mm\" viewBox=\"0 0 " + width + " " + height + "\">\n");
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
        for (int row = 0; row <= rows; row++) {
            for (int column = row % 2; column <= columns; column += 2) {
                svg.append(String.format(
                        Locale.ROOT,
                        "<rect x=\"%.3f\" y=\"%.3f\" width=\"%.3f\" height=\"%.3f\"/>\n",
                        MARGIN_MILLIMETRES + column * side,
                        MARGIN_MILLIMETRES + row * side,
                        side,
                        side));
            }
        }
        return svg.append("<text x=\"12\" y=\"5\" font-family=\"sans-serif\" font-size=\"3\" fill=\"gray\">--board "
                        + this + " --square " + Numbers.format(side, 2)
                        + "mm (print at 100%, then measure a square)</text>\n</svg>\n")
                .toString();
    }

    /** A web page that fills a tablet or a monitor with the board. Its squares have whatever size fits, so they must be measured. */
    public String toHtml() {
        return "<!DOCTYPE html>\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>Calibration board</title>\n"
                + "<style>body { margin: 0; background: white; } svg { position: fixed; width: 100%; height: 100%; shape-rendering: crispEdges; }</style>\n"
                + toSvg().replaceFirst(
                                ">--board .*</text>",
                                ">--board " + this + " (measure a square on the screen for --square)</text>");
    }

    @Override
    public String toString() {
        return columns + "x" + rows;
    }
}
