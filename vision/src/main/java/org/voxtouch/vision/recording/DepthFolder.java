package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import org.voxtouch.vision.imagefile.ImageFolders;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/**
 * The frames in a folder, and what its layout says of them.
 *
 * @param listed whether they come from TUM's lists
 */
record DepthFolder(List<FrameFiles> frames, boolean listed) {
    /** Names with a fraction and from this number on are seconds since 1970. */
    private static final double EPOCH_SECONDS = 1e9;

    /** @param unfinishedAllowed whether the last frame listed may be missing without a word, as after a crash */
    static DepthFolder scan(Path folder, List<Path> entries, boolean unfinishedAllowed, Notices notices) {
        List<FrameFiles> listed = TumIndex.read(folder, entries);
        if (listed == null) {
            return new DepthFolder(unlisted(folder, entries), false);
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
        return new DepthFolder(present, true);
    }

    private static List<FrameFiles> unlisted(Path folder, List<Path> entries) {
        Path depthFolder = ImageFolders.find(entries, "depth", "depths", "depth_images");
        Path colorFolder = ImageFolders.find(entries, "color", "colour", "rgb", "image", "images");
        List<Path> depths = ImageFolders.images(depthFolder == null ? folder : depthFolder);
        List<Path> colors =
                colorFolder == null || !Files.isDirectory(colorFolder) ? List.of() : ImageFolders.images(colorFolder);
        if (depthFolder == null && !ImageFolders.named(depths, "depth").isEmpty()) {
            colors = colors.isEmpty() ? ImageFolders.named(depths, "^(?!.*depth).*(colou?r|rgb)") : colors;
            depths = ImageFolders.named(depths, "depth");
        }
        if (depths.isEmpty()) {
            throw new InputException(
                    folder
                            + " holds no depth frames: 16-bit PNG, PGM or PFM, in depth/ or at its top. For stereo pictures or videos, give --left and --right.");
        }
        return paired(depths, colors);
    }

    /** By the numbers in the names where they agree, so that gaps and extra colour frames shift nothing; else by order. */
    private static List<FrameFiles> paired(List<Path> depths, List<Path> colors) {
        NavigableMap<Double, Path> numbered = ImageFolders.byNumber(colors);
        double[] numbers = depths.stream().mapToDouble(ImageFolders::number).toArray();
        boolean timed =
                Arrays.stream(numbers).allMatch(number -> number >= EPOCH_SECONDS && number < 10 * EPOCH_SECONDS)
                        && Arrays.stream(numbers).anyMatch(number -> number % 1 != 0);
        boolean agree = 2 * Arrays.stream(numbers).filter(numbered::containsKey).count()
                > Math.min(depths.size(), colors.size());
        List<FrameFiles> frames = new ArrayList<>();
        for (int i = 0; i < depths.size(); i++) {
            Path color = timed
                    ? TumIndex.nearest(numbered, numbers[i])
                    : agree ? numbered.get(numbers[i]) : i < colors.size() ? colors.get(i) : null;
            frames.add(new FrameFiles(depths.get(i), color, timed ? numbers[i] : Double.NaN));
        }
        return frames;
    }

    boolean hasTimes() {
        return !Double.isNaN(frames.get(0).time());
    }
}
