package org.voxtouch.vision.recording;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.FrameSeries;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.NameTimes;
import org.voxtouch.vision.pipeline.read.rgbd.UnreadDepth;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * The frames in a folder, and what its layout says of them.
 *
 * @param listed whether they come from TUM's lists
 * @param series the camera that they are of, if the folder holds several; else empty
 */
record DepthFolder(List<FrameFiles> frames, boolean listed, String series) {

    /** @param unfinishedAllowed whether the last frame listed may be missing without a word, as after a crash */
    static DepthFolder scan(Path folder, List<Path> entries, boolean unfinishedAllowed, RecordingOptions options) {
        Notices notices = options.notices();
        List<FrameFiles> listed = TumIndex.read(folder, entries);
        if (listed == null) {
            return unlisted(folder, entries, options);
        }
        List<FrameFiles> present = new ArrayList<>(
                listed.stream().filter(frame -> Files.exists(frame.depth())).toList());
        if (present.isEmpty()) {
            throw new InputException(folder
                    + (listed.isEmpty()
                            ? " lists no depth frames. Check its depth.txt, or record again."
                            : " lists " + listed.size() + " depth frames, but none is there, such as "
                                    + listed.get(0).depth() + ". Unpack the pictures beside the lists."));
        }
        List<FrameFiles> finished = unfinishedAllowed ? listed.subList(0, listed.size() - 1) : listed;
        List<Path> missing = finished.stream()
                .map(FrameFiles::depth)
                .filter(file -> !Files.exists(file))
                .toList();
        if (!missing.isEmpty()) {
            notices.warn(missing.size() + " of the frames that " + folder + " lists are missing and skipped, such as "
                    + missing.get(0) + ".");
        }
        if (!unfinishedAllowed) {
            present.sort(Comparator.comparingDouble(FrameFiles::time));
        }
        return new DepthFolder(present, true, "");
    }

    private static DepthFolder unlisted(Path folder, List<Path> entries, RecordingOptions options) {
        Path depthFolder = ImageFolders.find(entries, "depth", "depths", "depth_images");
        Path colorFolder = ImageFolders.find(entries, "color", "colour", "rgb", "image", "images");
        Path place = depthFolder == null ? folder : depthFolder;
        List<Path> depths = ImageFolders.images(place);
        List<Path> colors =
                colorFolder == null || !Files.isDirectory(colorFolder) ? List.of() : ImageFolders.images(colorFolder);
        if (depthFolder == null && !ImageFolders.named(depths, "depth").isEmpty()) {
            colors = colors.isEmpty() ? ImageFolders.named(depths, "^(?!.*depth).*(colou?r|rgb)") : colors;
            depths = ImageFolders.named(depths, "depth");
        }
        List<Path> arrays = ImageFolders.arrays(place);
        // Beside arrays, pictures are mostly the colour, or the depth as the eye likes it.
        if (!arrays.isEmpty() && (depths.isEmpty() || !isDepth(depths.get(0)))) {
            colors = colors.isEmpty() && depthFolder == null
                    ? ImageFolders.named(ImageFolders.images(place), "^(?!.*depth)")
                    : colors;
            depths = ImageFolders.named(arrays, "depth").isEmpty() ? arrays : ImageFolders.named(arrays, "depth");
        }
        if (depths.isEmpty()) {
            UnreadDepth.refuseAny(ImageFolders.entries(place));
            throw new InputException(
                    folder
                            + " holds no depth frames: 16-bit PNG, TIFF, PGM, PFM or .npy, in depth/ or at its top. For stereo pictures or videos, give --left and --right.");
        }
        Map<String, List<Path>> cameras = FrameSeries.of(depths);
        String series = cameras.size() == 1 ? "" : choose(folder, List.copyOf(cameras.keySet()), options);
        List<List<Path>> colorSeries = List.copyOf(FrameSeries.of(colors).values());
        List<Path> itsColors = colorSeries.size() == cameras.size()
                ? colorSeries.get(List.copyOf(cameras.keySet()).indexOf(series))
                : colorSeries.get(0);
        return new DepthFolder(paired(requireNonNull(cameras.get(series)), itsColors), false, series);
    }

    private static boolean isDepth(Path picture) {
        try {
            return ImageFiles.readDepth(picture, null).width > 0;
        } catch (InputException e) {
            return false;
        }
    }

    private static String choose(Path folder, List<String> cameras, RecordingOptions options) {
        String holds = folder + " holds the frames of " + cameras.size() + " cameras or takes: "
                + String.join(", ", cameras) + ". ";
        String choice = options.choice();
        if (choice == null) {
            options.notices().warn(holds + "Playing " + cameras.get(0) + " alone; --choose picks another.");
            return cameras.get(0);
        }
        return Stream.concat(
                        cameras.stream().filter(choice::equalsIgnoreCase),
                        cameras.stream()
                                .filter(name ->
                                        name.toLowerCase(Locale.ROOT).contains(choice.toLowerCase(Locale.ROOT))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        holds + "None is called " + Node.quote(choice) + ". Give --choose one of them."));
    }

    /** By the times or the numbers in the names where they agree, so that gaps and extra colour frames shift nothing; else by order. */
    private static List<FrameFiles> paired(List<Path> depths, List<Path> colors) {
        NavigableMap<Double, Path> numbered = ImageFolders.byNumber(colors);
        double[] numbers = depths.stream().mapToDouble(ImageFolders::number).toArray();
        NameTimes times = NameTimes.of(depths);
        NameTimes colorTimes = times == null ? null : NameTimes.of(colors);
        NavigableMap<Double, Path> timed = new TreeMap<>();
        for (int i = 0; colorTimes != null && i < colors.size(); i++) {
            timed.put(colorTimes.seconds()[i], colors.get(i));
        }
        boolean agree = 2 * Arrays.stream(numbers).filter(numbered::containsKey).count()
                > Math.min(depths.size(), colors.size());
        List<FrameFiles> frames = new ArrayList<>();
        for (int i = 0; i < depths.size(); i++) {
            double time = times == null ? Double.NaN : times.seconds()[i];
            Path color = !timed.isEmpty()
                    ? TumIndex.nearest(timed, time)
                    : agree ? numbered.get(numbers[i]) : i < colors.size() ? colors.get(i) : null;
            frames.add(new FrameFiles(depths.get(i), color, time));
        }
        return frames;
    }

    boolean hasTimes() {
        return !Double.isNaN(frames.get(0).time());
    }
}
