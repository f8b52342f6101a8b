package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.output.Timings;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.DisparityMatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "disparity",
        description = "Match a rectified pair with the pipeline's own matcher and all its filters.",
        footer = "  voxtouch disparity left.png right.png --max-disparity 64 -o disparity.pfm")
final class DisparityCommand extends Subcommand {
    /** As in KITTI's maps. */
    private static final int PNG_UNITS_PER_PIXEL = 256;

    @Parameters(
            arity = "2",
            paramLabel = "IMAGE",
            description = "The left image and the right one: PNG, JPEG, PGM or PPM.")
    private List<Path> images = new ArrayList<>();

    @Option(
            names = "--max-disparity",
            paramLabel = "N",
            description = "Search from 0 to N - 1 pixels; N is at most 256 (default: 64).")
    private int disparities = 64;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .pfm in pixels, infinite where unknown; or a 16-bit .png in 256ths, 0 where unknown.")
    private @Nullable Path output;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Do the whole computation N times, and print the median time.")
    private int repeat = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core, up to 4.")
    private int threads = VisionSettings.DEFAULT.threads();

    @Override
    void run() {
        Path file = requireNonNull(output);
        require(
                disparities >= 2 && disparities <= DisparityMatcher.MAX_DISPARITIES,
                "--max-disparity must be 2 to " + DisparityMatcher.MAX_DISPARITIES + "; for more, halve the images");
        require(repeat >= 1, "--repeat must be 1 or more");
        require(
                threads >= 1 && threads <= VisionSettings.MAX_THREADS,
                "--threads must be 1 to " + VisionSettings.MAX_THREADS);
        requireExtension(file, "-o", "pfm", "png");
        require(
                images.stream().noneMatch(image -> PicturePairs.isSame(image, file)),
                "-o would overwrite the input " + file);
        DisparityMatcher.warmUp();
        RgbImage left = ImageFiles.readColor(images.get(0));
        RgbImage right = ImageFiles.readColor(images.get(1));
        if (!left.hasSizeOf(right)) {
            throw new InputException(images.get(0) + " is " + left + ", but " + images.get(1) + " is " + right
                    + ". The two images of a pair must have the same size.");
        }
        OutputFiles.prepare(file);
        Timings timings = new Timings();
        float[] pixels = match(left, right, timings);
        OutputFiles.write(
                file,
                ImageFolders.extension(file).equals("pfm")
                        ? ImageEncoder.pfm(left.width(), left.height(), pixels)
                        : ImageEncoder.png(left.width(), left.height(), toShorts(pixels)));
        long known = IntStream.range(0, pixels.length)
                .filter(i -> Float.isFinite(pixels[i]))
                .count();
        out().println(left + ", " + disparities + " disparities, " + 100 * known / pixels.length + "% matched in "
                + Numbers.format(timings.percentile(0.5), 2) + " ms ("
                + DisparityMatcher.kernelName() + ", threads: " + threads + ").");
    }

    private float[] match(RgbImage left, RgbImage right, Timings timings) {
        try (DisparityMatcher matcher = new DisparityMatcher(left.width(), left.height(), disparities, threads)) {
            for (int round = 1; ; round++) {
                long start = System.nanoTime();
                DisparityMatcher.Disparities found = matcher.match(left, right);
                timings.add(System.nanoTime() - start);
                if (round == repeat) {
                    return found.toArray();
                }
            }
        }
    }

    private static short[] toShorts(float[] pixels) {
        short[] values = new short[pixels.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (short) (Float.isFinite(pixels[i]) ? Math.round(pixels[i] * PNG_UNITS_PER_PIXEL) : 0);
        }
        return values;
    }
}
