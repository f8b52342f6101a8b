package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.demo.setup.RigFile;
import org.voxtouch.demo.window.BoardPreview;
import org.voxtouch.vision.board.Board;
import org.voxtouch.vision.board.BoardCalibration;
import org.voxtouch.vision.board.ShotTaker;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.footage.FootageOptions;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.selfcalibration.Measurements;
import org.voxtouch.vision.selfcalibration.SelfCalibration;
import org.voxtouch.vision.selfcalibration.SelfCalibrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description =
                "Calibrate two cameras from the room and a player, or exactly from a chessboard; live or from files.",
        footer = {
            "  voxtouch calibrate --left 0 --right 1 --baseline 12cm --height 1.75m -o rig.yml",
            "  voxtouch calibrate --left 0 --right 1 --mend rig.yml --distance 2.4m -o rig.yml",
            "  voxtouch calibrate --board 9x6 --square 25mm --print board.svg",
            "  voxtouch calibrate --left 0 --right 1 --board 9x6 --square 25mm -o rig.yml"
        })
final class CalibrateCommand extends Subcommand {
    private static final double GOOD_ROW_ERROR_PIXELS = 0.5;

    @Option(
            names = "--left",
            paramLabel = "CAM|VIDEO|FOLDER",
            description = "The left camera, seen from behind, or its pictures; alone, both views side by side.")
    private @Nullable String left;

    @Option(names = "--right", paramLabel = "CAM|VIDEO|FOLDER", description = "The right camera, or its pictures.")
    private @Nullable String right;

    @Mixin
    private final MeasureFlags measures = new MeasureFlags();

    @Option(
            names = "--at",
            paramLabel = "FRAME",
            description = "In a film, the frame at which --distance and --height hold (default: the last).")
    private @Nullable Long at;

    @Option(
            names = "--mend",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The calibration of a rig that has been turned since. Its lenses and baseline are kept.")
    private List<Path> mend = new ArrayList<>();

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
    private Path output = RigFile.USUAL;

    @Option(
            names = "--print",
            paramLabel = "F.svg|F.html",
            description = "Write the board for a printer, or as a page for a tablet or a monitor, and do nothing else.")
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
            requireExtension(print, "--print", "svg", "html");
            boolean isPage = ImageFolders.extension(print).equals("html");
            OutputFiles.write(print, isPage ? board.toHtml() : board.toSvg());
            out().println("Wrote " + print
                    + (isPage
                            ? ". Show it on a flat screen, dimmed so that it does not glare,"
                            : ". Print it at 100%, glue it to something flat,")
                    + " and measure a square for --square.");
            return;
        }
        require(
                left != null,
                "Give --left and --right: two cameras, videos or folders. Without a board, add --baseline and --distance; --print board.svg writes a board.");
        require(
                shots >= BoardCalibration.LEAST_VIEWS && shots <= BoardCalibration.MOST_VIEWS,
                "--shots must be " + BoardCalibration.LEAST_VIEWS + " to " + BoardCalibration.MOST_VIEWS);
        String first = requireNonNull(left);
        String second = right == null ? first : right;
        Measurements known = measures.read(this);
        if (known.hasBaseline() || known.hasPlayer() || !mend.isEmpty()) {
            withoutBoard(first, second, known);
            return;
        }
        require(
                !new File(first).isFile(),
                first
                        + " is a file. For a film, give --baseline and the player's --distance or --height; for a board, name folders of pictures");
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

    private void withoutBoard(String first, String second, Measurements known) {
        require(
                known.hasBaseline() == mend.isEmpty(),
                "Give either --baseline for a new calibration, or --mend with the one of a rig that was turned");
        require(
                known.hasPlayer(),
                "Give the player's --distance from the left camera, like 2.4m, or their --height, like 1.75m");
        Calibration turned =
                mend.isEmpty() ? null : Calibration.read(mend, CalibrationOptions.DEFAULT.withNotices(notices()));
        SelfCalibration result;
        if (isPath(first) || isPath(second)) {
            result = ofFilm(Path.of(first), Path.of(second), known, turned);
        } else {
            require(at == null, "--at is for films");
            try (LiveSetup setup = new LiveSetup(headless, notices());
                    StereoCameras cameras = cameraFlags.open(
                            first,
                            second,
                            turned == null ? size : Size.of(turned.rig().left()),
                            notices())) {
                result = setup.calibrate(cameras, known, turned, output);
            }
        }
        out().println(RigFile.describe(output, result));
        out().print(new RigFacts(result.calibration().rig(), output.toString()).toWords());
    }

    private SelfCalibration ofFilm(Path first, Path second, Measurements known, @Nullable Calibration turned) {
        OutputFiles.prepare(output);
        FootageOptions options =
                new FootageOptions(0, cameraFlags.packing.value, turned == null ? 0 : turned.viewShape(), notices());
        try (Footage film = Footage.open(first, second, options)) {
            SelfCalibrator calibrator =
                    new SelfCalibrator(known, notices()).addFilm(film, at == null ? film.frameCount() - 1 : at);
            SelfCalibration result = (turned == null ? calibrator : calibrator.keepLenses(turned)).calibrate();
            RigFile.write(output, result.calibration(), List.of(), notices());
            return result;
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
        return (new File(given).exists() && !given.matches("\\d"))
                || given.matches("[./~].*|[\\w-]+/[^ ]*|(?i).*\\.(avi|mp4|mkv|mov|webm)");
    }

    private Board board() {
        try {
            return new Board(
                    corners.width(), corners.height(), Lengths.metres(square, "--square", "25mm, 2.5cm or 1in"));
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
