package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * The pictures of two cameras, paired: equal places in the lists belong together.
 *
 * @param times of the left pictures, if their names hold any
 * @param unpaired how many pictures were left out for lack of a partner
 */
public record PicturePairs(
        List<Path> left, List<Path> right, @Nullable NameTimes times, int unpaired) {
    /** Pairs by the times or the numbers in the names, so that a gap on one side shifts nothing; failing that, by order. */
    public static PicturePairs find(Path leftFolder, Path rightFolder, Notices notices) {
        return isSame(leftFolder, rightFolder)
                ? within(leftFolder, notices)
                : of(pictures(leftFolder), pictures(rightFolder), leftFolder + " and " + rightFolder, notices);
    }

    /** One folder holds a folder for each camera, or a series of names for each, or both views in each picture. */
    private static PicturePairs within(Path folder, Notices notices) {
        if (ImageFolders.images(folder).isEmpty()) {
            for (Path left : SideNames.left(ImageFolders.entries(folder))) {
                Path right = Files.isDirectory(left) ? SideNames.rightOf(left) : null;
                if (right != null) {
                    return find(left, right, notices);
                }
            }
        }
        List<Path> all = pictures(folder);
        List<Path> left = SideNames.left(all);
        List<Path> right = SideNames.right(all);
        if (!left.isEmpty() && !right.isEmpty()) {
            return of(left, right, folder.toString(), notices);
        }
        Map<String, List<Path>> series = FrameSeries.of(all);
        if (series.size() == 2 && all.size() > 2) {
            List<String> names = List.copyOf(series.keySet());
            notices.note(folder + " holds two series of pictures. Taking " + Node.quote(names.get(0)) + " as left and "
                    + Node.quote(names.get(1)) + " as right; if they are not two cameras, move one of them away.");
            List<List<Path>> sides = List.copyOf(series.values());
            return sides.get(0).size() == sides.get(1).size()
                            && ImageFolders.byNumber(sides.get(0)).isEmpty()
                    ? new PicturePairs(sides.get(0), sides.get(1), NameTimes.of(sides.get(0)), 0)
                    : of(sides.get(0), sides.get(1), folder.toString(), notices);
        }
        return new PicturePairs(all, all, NameTimes.of(all), 0);
    }

    private static PicturePairs of(List<Path> left, List<Path> right, String folders, Notices notices) {
        NameTimes leftTimes = NameTimes.of(left);
        NameTimes rightTimes = NameTimes.of(right);
        if (leftTimes == null || rightTimes == null) {
            return byNumber(left, right, folders, notices);
        }
        Pairing pairs = Pairing.byTime(leftTimes.seconds(), rightTimes.seconds(), folders, notices);
        double[] seconds = IntStream.range(0, pairs.size())
                .mapToDouble(i -> leftTimes.seconds()[pairs.left(i)])
                .toArray();
        return new PicturePairs(
                IntStream.range(0, pairs.size())
                        .mapToObj(i -> left.get(pairs.left(i)))
                        .toList(),
                IntStream.range(0, pairs.size())
                        .mapToObj(i -> right.get(pairs.right(i)))
                        .toList(),
                new NameTimes(seconds, leftTimes.unit()),
                pairs.unpaired());
    }

    private static PicturePairs byNumber(List<Path> left, List<Path> right, String folders, Notices notices) {
        NavigableMap<Double, Path> lefts = ImageFolders.byNumber(left);
        NavigableMap<Double, Path> rights = ImageFolders.byNumber(right);
        List<Double> shared =
                lefts.keySet().stream().filter(rights::containsKey).toList();
        if (2 * shared.size() > Math.min(left.size(), right.size())) {
            int lonely = left.size() + right.size() - 2 * shared.size();
            if (lonely > 0) {
                notices.warn(
                        lonely + " pictures in " + folders + " have no partner of the same number, and are left out.");
            }
            return new PicturePairs(
                    shared.stream().map(lefts::get).toList(),
                    shared.stream().map(rights::get).toList(),
                    null,
                    lonely);
        }
        if (left.size() != right.size()) {
            throw new InputException("There are " + left.size() + " left and " + right.size() + " right pictures in "
                    + folders
                    + ", and their names do not tell which belong together. Give the two of a pair the same number.");
        }
        return new PicturePairs(left, right, null, 0);
    }

    /** Whether each picture holds both views. */
    public boolean isPacked() {
        return left.equals(right);
    }

    public static boolean isSame(Path a, Path b) {
        return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }

    private static List<Path> pictures(Path folder) {
        List<Path> pictures = ImageFolders.images(folder);
        if (pictures.isEmpty()) {
            throw new InputException(
                    folder + " holds no pictures (PNG, JPEG, PGM or PPM). Name the folder that has the frames.");
        }
        return pictures;
    }
}
