package org.voxtouch.demo.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.read.text.TextFiles;
import org.voxtouch.vision.selfcalibration.SelfCalibration;

/** Our own calibration file, with the cameras that it was made for in two comments. */
public final class RigFile {
    public static final Path USUAL = Path.of("rig.yml");

    private static final String CAMERA = "# camera: ";

    private RigFile() {}

    /** A file that is there already is kept beside it, with .old after its name. */
    public static void write(Path file, Calibration calibration, List<String> cameraIds, Notices notices) {
        if (Files.isRegularFile(file)) {
            Path old = file.resolveSibling(file.getFileName() + ".old");
            try {
                Files.copy(file, old, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw InputException.writing(old, e);
            }
            notices.note("The calibration that was in " + file + " is kept as " + old + ".");
        }
        OutputFiles.write(
                file,
                calibration.toYaml()
                        + cameraIds.stream()
                                .map(id -> CAMERA + id.replaceAll("\\R", " ") + "\n")
                                .collect(Collectors.joining()));
    }

    /** The ids of the cameras that were named left and right; none if the files do not say. */
    public static List<String> cameraIds(List<Path> files) {
        return lines(files)
                .filter(line -> line.startsWith(CAMERA))
                .map(line -> line.substring(CAMERA.length()))
                .toList();
    }

    /** Where a mended calibration goes: into our own file, or beside another tool's. */
    public static Path mendedFor(List<Path> files) {
        Path first = files.get(0);
        return lines(files).anyMatch(line -> line.startsWith("voxtouch_format:"))
                ? first
                : first.resolveSibling("rig-mended.yml");
    }

    private static Stream<String> lines(List<Path> files) {
        return files.size() == 1
                        && Files.isRegularFile(files.get(0))
                        && ImageFolders.extension(files.get(0)).matches("ya?ml")
                ? TextFiles.read(files.get(0), TextFiles.MAX_DOCUMENT_BYTES).lines()
                : Stream.empty();
    }

    /** How good a result is, in two sentences. */
    public static String describe(Path file, SelfCalibration result) {
        return "Wrote " + file + " from " + result.corners() + " corners, whose rows are "
                + Numbers.format(result.rowErrorPixels(), 2) + " px apart. Around the player, at "
                + Numbers.format(result.distance(), 2) + " m, distances are good to about "
                + Math.max(1, Math.round(100 * result.errorMetres())) + " cm.";
    }
}
