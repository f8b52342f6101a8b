package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.window.BoardPreview;
import org.voxtouch.vision.board.Board;
import org.voxtouch.vision.board.BoardCalibration;
import org.voxtouch.vision.board.ShotTaker;
import org.voxtouch.vision.calibration.LengthUnit;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Calibrate two cameras from a chessboard, live or from folders of pictures.",
        footer = {
            "  voxtouch calibrate --board 9x6 --square 25mm --print board.svg",
            "  voxtouch calibrate --left 0 --right 1 --board 9x6 --square 25mm -o rig.yml"
        })
final class CalibrateCommand extends Subcommand {
    static final String USUAL_FILE = "rig.yml";

    private static final Pattern LENGTH = Pattern.compile("(?i)\\s*([\\d.]+)\\s*(mm|cm|m|in)\\s*");
    private static final double GOOD_ROW_ERROR_PIXELS = 0.5;

    @Option(
            names = "--left",
            paramLabel = "FOLDER|CAM",
            description = "The left camera, seen from behind, or its pictures; alone, both views side by side.")
    private @Nullable String left;

    @Option(names = "--right", paramLabel = "FOLDER|CAM", description = "The right camera, or its pictures.")
    private @Nullable String right;

    @Option(
            names = "--board",
            paramLabel = "CxR",
            description = "The board's inner corners, one less than its squares each way (default: 9x6).")
    private Size corners = new Size(9, 6);

    @Option(
            names = "--square",
            paramLabel = "LENGTH",
            description = "The side of a square as printed, with its unit (default: 25mm).")
    private String square = "25mm";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The calibration to write, as OpenCV YAML (default: rig.yml).")
    private Path output = Path.of(USUAL_FILE);

    @Option(names = "--print", paramLabel = "F.svg", description = "Write the board for printing, and do nothing else.")
    private @Nullable Path print;

    @Option(names = "--size", paramLabel = "WxH", description = "Live: the size of one view (default: 640x480).")
    private Size size = new Size(640, 480);

    @Option(names = "--shots", paramLabel = "N", description = "Live: how many shots to take (default: 20).")
    private int shots = 20;

    @Option(names = "--headless", description = "Live: open no preview.")
    private boolean headless;

    @Mixin
    private final CameraFlags cameraFlags = new CameraFlags();

    private volatile boolean interrupted;

    @Override
    void run() {
        Board board = board();
        if (print != null) {
            requireExtension(print, "--print", "svg");
            OutputFiles.write(print, board.toSvg());
            out().println("Wrote " + print
                    + ". Print it at 100%, glue it to something flat, and measure a square for --square.");
            return;
        }
        require(left != null, "Give --left and --right: two cameras or two folders. --print board.svg writes a board.");
        require(
                shots >= BoardCalibration.LEAST_VIEWS && shots <= BoardCalibration.MOST_VIEWS,
                "--shots must be " + BoardCalibration.LEAST_VIEWS + " to " + BoardCalibration.MOST_VIEWS);
        String first = requireNonNull(left);
        String second = right == null ? first : right;
        OutputFiles.prepare(output);
        if (isPath(first) || isPath(second)) {
            save(BoardCalibration.ofPictures(
                    Path.of(first), Path.of(second), board, cameraFlags.packing.value, notices()));
            return;
        }
        Interrupt.listen(() -> interrupted = true);
        // A camera's driver may hang or crash as it closes, so the calibration is saved before.
        try (StereoCameras cameras = cameraFlags.open(first, second, size, notices())) {
            save(shoot(cameras, board).calibrate(notices()));
        }
    }

    private void save(BoardCalibration result) {
        OutputFiles.write(output, result.calibration().toYaml());
        out().println("Wrote " + output + " from " + result.views() + " pairs. Reprojection error "
                + Numbers.format(result.errorPixels(), 2) + " px; vertical error after rectifying "
                + Numbers.format(result.rowErrorPixels(), 2) + " px.");
        out().print(new RigFacts(result.calibration().rig(), output.toString()).toWords());
        if (!(result.rowErrorPixels() <= GOOD_ROW_ERROR_PIXELS)) {
            notices()
                    .warn("A vertical error above " + GOOD_ROW_ERROR_PIXELS
                            + " px spoils stereo. Use a flatter board, more light, and hold it still.");
        }
    }

    /** A camera's id may hold slashes, but never starts like a path. */
    private static boolean isPath(String given) {
        return (new File(given).isDirectory() && !given.matches("\\d")) || given.matches("[./~].*|[\\w-]+/[^ ]*");
    }

    private Board board() {
        Matcher length = LENGTH.matcher(square);
        require(length.matches(), "--square needs a length with its unit, like 25mm, 2.5cm or 1in");
        try {
            return new Board(
                    corners.width(),
                    corners.height(),
                    LengthUnit.valueOf(length.group(2).toUpperCase(Locale.ROOT))
                            .toMetres(Numbers.parse(length.group(1))));
        } catch (IllegalArgumentException e) {
            throw usage("Check --board and --square: " + e.getMessage());
        }
    }

    private ShotTaker shoot(StereoCameras cameras, Board board) {
        ShotTaker taker = new ShotTaker(board);
        try (Display window = openWindow()) {
            BoardPreview preview = window == null ? null : new BoardPreview(window);
            notices()
                    .note(
                            "Hold the " + board
                                    + " board still in different places and at different tilts. Shots are taken by themselves.");
            while (true) {
                StereoPair pair = requireNonNull(cameras.read());
                if (!cameras.isStalled() && taker.look(pair)) {
                    notices()
                            .note("Shot " + taker.shotCount() + " of " + shots + "; " + taker.coveragePercent()
                                    + "% of the view covered.");
                }
                if ((preview != null && !preview.show(pair, taker, shots))
                        || taker.shotCount() == shots
                        || interrupted) {
                    return taker;
                }
            }
        }
    }

    private @Nullable Display openWindow() {
        try {
            return headless || !Display.hasDesktop() ? null : Display.window("Voxtouch calibration", 1280, 720);
        } catch (Display.Unavailable e) {
            notices().note("No preview could be opened (" + e.getMessage() + "). Going on without.");
            return null;
        }
    }
}
